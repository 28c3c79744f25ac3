package org.terralane.cover;

import org.jspecify.annotations.Nullable;
import org.terralane.grid.Gaussian;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Pixels;
import org.terralane.grid.Ramp;
import org.terralane.grid.Vec3;
import org.terralane.noise.Fbm;
import org.terralane.noise.Hash;
import org.terralane.work.Job;

/**
 * The two maps that the ground shader reads, each with one texel for each height sample.
 *
 * @param splat how much soil, scree, rock and snow there is; each lies over those before it, and
 *     all of them over grass
 * @param relief the normal's x and z (0.5 is level), the share of sky in sight, and how dry the
 *     grass is
 */
public record Cover(Pixels splat, Pixels relief) {
  /** Metres over which a hollow counts as a gully, and as a valley. */
  private static final double GULLY = 7;

  private static final double VALLEY = 45;

  /**
   * Places the materials by height and slope, with noise to keep their borders from being level.
   *
   * @param flow how much water ran over each sample, if any did; it greens pasture and strews
   *     gullies with scree
   */
  public static Cover of(
      Land land, @Nullable HeightField flow, CoverSpec spec, long seed, Job job) {
    int size = land.size();
    HeightField heights = land.heights();
    HeightField local = Gaussian.blur(heights, Math.max(1, GULLY / land.spacing()), job);
    HeightField broad = Gaussian.blur(heights, Math.max(2, VALLEY / land.spacing()), job);
    Fbm patches = new Fbm(Hash.of(seed, "patches"), 3, 0.55, 2.3);
    Fbm meadows = new Fbm(Hash.of(seed, "meadows"), 3, 0.55, 2.3);
    double band = Ramp.clamp(0.12 * (heights.max() - heights.min()), 1, 200);
    double gullyDepth = Math.max(GULLY, land.spacing()) / 4;
    double valleyDepth = Math.max(VALLEY, 2 * land.spacing()) / 3;
    Cover cover = new Cover(new Pixels(size, size, 4), new Pixels(size, size, 4));
    job.forEach(
        size,
        row -> {
          for (int column = 0; column < size; column++) {
            double x = land.toMetres(column);
            double z = land.toMetres(row);
            double height = heights.get(column, row);
            double patch = patches.at(x / 90, z / 90);
            Site site =
                new Site(
                    land.normal(column, row),
                    (height - spec.snowLine()) / band + 1.5 * patch,
                    Ramp.clamp((local.get(column, row) - height) / gullyDepth, -1, 1),
                    Ramp.clamp((broad.get(column, row) - height) / valleyDepth, -1, 1),
                    patch,
                    meadows.at(x / 170, z / 170),
                    flow == null ? 0 : Ramp.smooth(0.25, 0.9, flow.get(column, row)));
            cover.place(column, row, site, spec.rockSlope());
          }
        });
    return cover;
  }

  /**
   * What decides the cover at one sample.
   *
   * @param altitude height over the snow line, in bands
   * @param gully 1 in a small hollow, -1 on a small crest
   * @param valley the same at the scale of hills
   */
  private record Site(
      Vec3 normal,
      double altitude,
      double gully,
      double valley,
      double patch,
      double meadow,
      double stream) {}

  private void place(int column, int row, Site site, double rockSlope) {
    Vec3 normal = site.normal();
    double slope = Math.toDegrees(StrictMath.acos(normal.y()));
    double barren = Ramp.smooth(-2.6, -0.4, site.altitude());
    double steepness = slope - rockSlope + 10 * site.patch() + 9 * barren;
    double soil =
        Ramp.smooth(0.12, 0.75, site.patch()) * 0.45 + 0.4 * Ramp.smooth(-18, 2, steepness);
    double scree =
        Ramp.smooth(-9, 5, steepness + 9 * site.gully() + 10 * site.stream()) * 0.62 + 0.6 * barren;
    double rock = Ramp.smooth(-7, 9, steepness - 9 * site.gully() - 8 * site.stream());
    // Snow lasts in hollows and on north faces, and slides off cliffs.
    double snow =
        Ramp.smooth(-0.9, 0.7, site.altitude() + 0.8 * site.gully() - 0.6 * normal.z())
            * Ramp.smooth(62, 36, slope - 12 * site.gully());
    splat.set(column, row, 0, soil);
    splat.set(column, row, 1, scree);
    splat.set(column, row, 2, rock);
    splat.set(column, row, 3, snow);
    relief.set(column, row, 0, 0.5 + normal.x() / 2);
    relief.set(column, row, 1, 0.5 + normal.z() / 2);
    relief.set(
        column, row, 2, 1 - 0.35 * Math.max(0, site.gully()) - 0.3 * Math.max(0, site.valley()));
    relief.set(
        column,
        row,
        3,
        0.4
            + 0.8 * site.meadow()
            - 0.3 * site.gully()
            - 0.3 * site.valley()
            + 0.2 * normal.z()
            - 0.35 * site.stream()
            + 0.3 * barren);
  }
}
