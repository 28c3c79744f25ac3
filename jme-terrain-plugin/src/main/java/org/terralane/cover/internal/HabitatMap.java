package org.terralane.cover.internal;

import org.jspecify.annotations.Nullable;
import org.terralane.cover.Habitat;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Fbm;
import org.terralane.work.Job;

/**
 * The height, slope and flow in the middle of each cell, which habitats are tested against.
 *
 * @param heights metres, perturbed by noise so that the borders of bands are not level
 * @param slopes degrees, likewise
 * @param flow 0..1
 */
public record HabitatMap(HeightField heights, HeightField slopes, HeightField flow) {
  /** Metres over which a border's raggedness changes. */
  private static final double NOISE_WAVELENGTH = 90;

  /**
   * Samples the land.
   *
   * @param floor the height of the lowest dry ground; borders near it stay level, as a shore's do
   */
  public static HabitatMap of(
      Land land,
      Concavity concavity,
      @Nullable HeightField flow,
      int cells,
      double ragged,
      double floor,
      long seed,
      Job job) {
    Fbm noise = new Fbm(seed, 3, 0.55, 2.3);
    double band = band(land);
    Land gullies = new Land(concavity.gully(), land.extent());
    Land water = flow == null ? null : new Land(flow, land.extent());
    double cell = land.extent() / cells;
    float[] slopes = new float[cells * cells];
    float[] flows = new float[cells * cells];
    HeightField heights =
        HeightField.of(
            cells,
            cells,
            job,
            (column, row) -> {
              double x = (column + 0.5) * cell - land.extent() / 2;
              double z = (row + 0.5) * cell - land.extent() / 2;
              double patch = noise.at(x / NOISE_WAVELENGTH, z / NOISE_WAVELENGTH);
              double gully = gullies.heightAt(x, z);
              Vec3 normal = land.normalAt(x, z);
              double slope = Math.toDegrees(StrictMath.acos(Math.min(1, normal.y())));
              slopes[row * cells + column] =
                  (float)
                      (slope
                          + ragged
                              * (10 * patch - 6 * gully)
                              * ScalarMath.smoothstep(0, 15, slope));
              flows[row * cells + column] = water == null ? 0 : (float) water.heightAt(x, z);
              // Snow lasts in hollows and on north faces, so those count as higher.
              double height = land.heightAt(x, z);
              return height
                  + ragged
                      * band
                      * (1.5 * patch + 0.8 * gully - 0.6 * normal.z())
                      * ScalarMath.smoothstep(0, 4 * band, height - floor);
            });
    return new HabitatMap(
        heights, new HeightField(cells, cells, slopes), new HeightField(cells, cells, flows));
  }

  /** Returns the metres over which the cover of a land changes with height. */
  public static double band(Land land) {
    return ScalarMath.clamp(0.1 * land.heights().range().span(), 1, 200);
  }

  /** Tells whether a habitat holds a cell. */
  public boolean isIn(Habitat habitat, int column, int row) {
    return inBand(habitat.heights(), heights.get(column, row), Habitat.ANYWHERE.heights())
        && inBand(habitat.slopes(), slopes.get(column, row), Habitat.ANYWHERE.slopes())
        && inBand(habitat.flow(), flow.get(column, row), Habitat.ANYWHERE.flow());
  }

  /** A band includes its low end, and its high end only where that is the limit of {@code all}. */
  private static boolean inBand(Range band, double value, Range all) {
    return (value >= band.low() || (band.low() == all.low() && band.span() > 0))
        && (value < band.high() || band.high() == all.high());
  }
}
