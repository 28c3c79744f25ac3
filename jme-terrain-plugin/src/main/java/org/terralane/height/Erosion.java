package org.terralane.height;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;
import org.terralane.work.Job;

/**
 * The erosion that follows a source: hydraulic first, then thermal. The result is the same on any
 * number of threads.
 */
public record Erosion(
    @Key(value = "Hydraulic erosion by droplets, which cut gullies and lay fans.", toggle = true)
        @EditorRow("Rain erosion")
        @Nullable Hydraulic hydraulic,
    @Key(value = "Thermal erosion, by which steep slopes slump into scree.", toggle = true)
        @EditorRow("Slumping")
        @Nullable Thermal thermal) {
  /** No erosion. */
  public static final Erosion NONE = new Erosion(null, null);

  /**
   * Hydraulic erosion: droplets run downhill, cutting gullies where they speed up and laying fans
   * where they slow.
   */
  public record Hydraulic(
      @Key(value = "Droplets for each sample. Time grows with it.", min = 0.01, max = 20)
          double rain,
      @Key(
              value = "A droplet's sediment capacity. Above 2, level ground gets lumpy.",
              min = 0.01,
              max = 10)
          double strength) {
    /** Clear valleys and gullies. */
    public static final Hydraulic DEFAULT = new Hydraulic(0.5, 1);

    /** Checks the ranges. */
    public Hydraulic {
      Specs.check(Hydraulic.class, rain, strength);
    }
  }

  /** Thermal erosion: slopes that are too steep slump into scree. */
  public record Thermal(
      @Key(value = "The steepest slope that is stable.", unit = "°", min = 1, max = 80)
          double talus,
      @Key(value = "Iterations; ground moves one sample in each at most.", min = 1, max = 2000)
          int steps) {
    /** Scree at its natural angle. */
    public static final Thermal DEFAULT = new Thermal(35, 40);

    /** Checks the ranges. */
    public Thermal {
      Specs.check(Thermal.class, talus, steps);
    }
  }

  /**
   * Eroded land.
   *
   * @param flow how much water ran over each sample, from 0 on crests to 1 in streams; null if none
   *     ran
   */
  public record Result(Land land, @Nullable HeightField flow) {}

  /**
   * Erodes land, keeping each step's result in the domain. It stays within the range that it had.
   */
  public Result apply(Land land, Domain domain, Job job) {
    Hydraulic water = hydraulic;
    Result washed =
        water == null
            ? new Result(land, null)
            : domain.cached(
                "hydraulic",
                Result.class,
                List.of(land, water),
                () -> HydraulicErosion.on(land, water, domain.seed(), job));
    Thermal slopes = thermal;
    if (slopes == null) {
      return washed;
    }
    return domain.cached(
        "thermal",
        Result.class,
        List.of(washed, slopes),
        () -> {
          double drop = StrictMath.tan(Math.toRadians(slopes.talus())) * land.spacing();
          return new Result(
              new Land(
                  ThermalErosion.of(washed.land().heights(), drop, slopes.steps(), job),
                  land.extent()),
              washed.flow());
        });
  }
}
