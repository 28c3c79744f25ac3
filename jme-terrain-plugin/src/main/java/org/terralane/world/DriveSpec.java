package org.terralane.world;

import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** The drive of a capture: how the ego vehicle moves, and what else is on the road. */
public record DriveSpec(
    @Key(value = "Between captured frames.", unit = "m", min = 0.001, max = 100_000) double spacing,
    @Key(
            value = "Sets the frames' times, and the speed limit of the demo and of traffic.",
            unit = "m/s",
            min = 0.1,
            max = 200)
        @EditorRow(
            value = "Limit, m/s",
            ends = {5, 45})
        double speed,
    @Key(
            "Takes the poses from a simulated car on autopilot, which pitches and rolls and needs Minie. Frames are then `spacing / speed` seconds apart. The car is not drawn.")
        boolean car,
    @Key(
            value =
                "Other cars, as many as have room. They keep their lanes and their distance, occlude what is behind them, and are labelled.",
            min = 0,
            max = 500)
        @EditorRow(
            value = "Other cars",
            ends = {0, 60})
        int traffic,
    @Key(
            value =
                "Domain randomization: ranges from which each sequence of frames draws its own values.",
            toggle = true)
        Variation vary) {
  /** Ten frames a second at 72 km/h. */
  public static final DriveSpec DEFAULT = new DriveSpec(2, 20);

  /** Checks the ranges. */
  public DriveSpec {
    Specs.check(DriveSpec.class, spacing, speed, car, traffic, vary);
  }

  /** Makes a drive on which nothing varies. */
  public DriveSpec(double spacing, double speed) {
    this(spacing, speed, false, 0, Variation.NONE);
  }
}
