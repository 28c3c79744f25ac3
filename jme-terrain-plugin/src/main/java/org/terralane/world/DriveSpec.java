package org.terralane.world;

import java.util.Objects;
import org.terralane.check.internal.Require;

/**
 * How the camera moves.
 *
 * @param spacing metres between captured frames, 0.001..100000
 * @param speed metres a second, 0.1..200; it sets the frames' times, and the pace of the demo
 * @param car whether a capture's poses come from a simulated car on autopilot, which needs Minie.
 *     {@code speed} is then its limit, and frames are {@code spacing / speed} seconds apart.
 * @param traffic how many other cars there are, 0..500
 * @param vary what changes from frame to frame of a capture
 */
public record DriveSpec(double spacing, double speed, boolean car, int traffic, Variation vary) {
  /** Ten frames a second at 72 km/h. */
  public static final DriveSpec DEFAULT = new DriveSpec(2, 20);

  /** Checks the ranges. */
  public DriveSpec {
    Require.range("spacing", spacing, 0.001, 100_000);
    Require.range("speed", speed, 0.1, 200);
    Require.range("traffic", traffic, 0, 500);
    Objects.requireNonNull(vary, "vary");
  }

  /** Makes a drive on which nothing varies. */
  public DriveSpec(double spacing, double speed) {
    this(spacing, speed, false, 0, Variation.NONE);
  }
}
