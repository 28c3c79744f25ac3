package org.terralane.cover.internal;

import org.jspecify.annotations.Nullable;
import org.terralane.grid.internal.Gaussian;
import org.terralane.grid.internal.HeightPyramid;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.TileKey;

/**
 * What the cover reads of one page of unedited land.
 *
 * @param gully how far each sample lies below its surroundings at the scale of a few metres (a
 *     negated topographic position index): 1 in a hollow, -1 on a crest
 * @param valley the same at the scale of hills
 * @param flow the flow accumulation, 0..1; null without hydraulic erosion
 * @param road the metres to the pavement outside tunnels, as far as they count; null where it is
 *     not near
 */
public record Relief(
    Raster heights, Raster gully, Raster valley, @Nullable Raster flow, @Nullable Raster road) {
  /** The standard deviations of the surroundings, in metres. */
  private static final double GULLY = 7;

  private static final double VALLEY = 45;

  /**
   * The blur's most standard deviation and its radius, in samples of the level that it is done on.
   */
  private static final double WIDEST = 1.5;

  private static final int REACH = 4;

  /** Measures a page. */
  static Relief of(HeightPyramid land, TileKey key, @Nullable Sampler flow, @Nullable Raster road) {
    Raster heights = land.page(key);
    double spacing = heights.window().spacing();
    return new Relief(
        heights,
        concavity(land, key, Math.max(GULLY, spacing), 4),
        concavity(land, key, Math.max(VALLEY, 2 * spacing), 3),
        flow == null ? null : Raster.of(flow, heights.window()),
        road);
  }

  /** A hollow counts in full when it is {@code shallowness} times as wide as deep. */
  private static Raster concavity(
      HeightPyramid land, TileKey key, double metres, double shallowness) {
    Raster heights = land.page(key);
    Raster coarse =
        land.page(key.ancestor(Math.max(0, land.lattice().levelOf(metres / WIDEST) - key.level())));
    float[] depths =
        Gaussian.resample(coarse, heights.window(), metres / coarse.window().spacing(), REACH);
    float scale = (float) (shallowness / metres);
    for (int i = 0; i < depths.length; i++) {
      depths[i] = Math.max(-1, Math.min(1, (depths[i] - heights.values()[i]) * scale));
    }
    return new Raster(heights.window(), depths);
  }

  /**
   * Returns the metres from a point to the pavement, roughly, or the greatest double if it is far.
   */
  public double roadDistance(double x, double z) {
    return road == null ? Double.MAX_VALUE : road.at(x, z);
  }
}
