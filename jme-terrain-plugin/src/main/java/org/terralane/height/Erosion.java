package org.terralane.height;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.Require;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.work.Job;

/**
 * The weathering that follows a source: water first, then slumping. The result is the same on any
 * number of threads.
 *
 * @param hydraulic the work of running water, or null for none
 * @param thermal the slumping of steep slopes, or null for none
 */
public record Erosion(@Nullable Hydraulic hydraulic, @Nullable Thermal thermal) {
  /** No erosion. */
  public static final Erosion NONE = new Erosion(null, null);

  /**
   * Drops of rain run downhill, cutting gullies where they speed up and laying fans where they
   * slow.
   *
   * @param rain drops for each sample, 0.01..20
   * @param strength how much ground a drop can carry, 0.01..10
   */
  public record Hydraulic(double rain, double strength) {
    /** Clear valleys and gullies. */
    public static final Hydraulic DEFAULT = new Hydraulic(0.5, 1);

    /** Checks the ranges. */
    public Hydraulic {
      Require.range("rain", rain, 0.01, 20);
      Require.range("strength", strength, 0.01, 10);
    }
  }

  /**
   * Slopes that are too steep slump into scree.
   *
   * @param talus degrees of slope that are stable, 1..80
   * @param steps how long it goes on, 1..2000; ground moves one sample a step at most
   */
  public record Thermal(double talus, int steps) {
    /** Scree at its natural angle. */
    public static final Thermal DEFAULT = new Thermal(35, 40);

    /** Checks the ranges. */
    public Thermal {
      Require.range("talus", talus, 1, 80);
      Require.range("steps", steps, 1, 2000);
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
            : domain.kept(
                "hydraulic",
                Result.class,
                List.of(land, water),
                () -> HydraulicErosion.on(land, water, domain.seed(), job));
    Thermal slopes = thermal;
    if (slopes == null) {
      return washed;
    }
    return domain.kept(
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
