package org.terralane.internal.cover;

import org.jspecify.annotations.Nullable;
import org.terralane.cover.Habitat;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.internal.grid.Ramp;
import org.terralane.internal.noise.Fbm;
import org.terralane.work.Job;

/**
 * What the land is like in the middle of each cell, as the habitats see it.
 *
 * @param heights metres, moved up and down so that the borders of bands are not level
 * @param slopes degrees, likewise
 * @param flow 0..1
 */
public record Sites(HeightField heights, HeightField slopes, HeightField flow) {
  /** Metres over which a border's raggedness changes. */
  private static final double PATCH = 90;

  /**
   * Looks at the land.
   *
   * @param floor the height of the lowest dry ground; borders near it stay level, as a shore's do
   */
  public static Sites of(
      Land land,
      Hollows hollows,
      @Nullable HeightField flow,
      int cells,
      double ragged,
      double floor,
      long seed,
      Job job) {
    Fbm noise = new Fbm(seed, 3, 0.55, 2.3);
    double band = band(land);
    Land gullies = new Land(hollows.gully(), land.extent());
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
              double patch = noise.at(x / PATCH, z / PATCH);
              double gully = gullies.heightAt(x, z);
              Vec3 normal = land.normalAt(x, z);
              double slope = Math.toDegrees(StrictMath.acos(Math.min(1, normal.y())));
              slopes[row * cells + column] =
                  (float) (slope + ragged * (10 * patch - 6 * gully) * Ramp.smooth(0, 15, slope));
              flows[row * cells + column] = water == null ? 0 : (float) water.heightAt(x, z);
              // Snow lasts in hollows and on north faces, so those count as higher.
              double height = land.heightAt(x, z);
              return height
                  + ragged
                      * band
                      * (1.5 * patch + 0.8 * gully - 0.6 * normal.z())
                      * Ramp.smooth(0, 4 * band, height - floor);
            });
    return new Sites(
        heights, new HeightField(cells, cells, slopes), new HeightField(cells, cells, flows));
  }

  /** Returns the metres over which the cover of a land changes with height. */
  public static double band(Land land) {
    return Ramp.clamp(0.1 * land.heights().range().span(), 1, 200);
  }

  /** Tells whether a habitat holds a cell. */
  public boolean isIn(Habitat habitat, int column, int row) {
    return habitat.holds(heights.get(column, row), slopes.get(column, row), flow.get(column, row));
  }
}
