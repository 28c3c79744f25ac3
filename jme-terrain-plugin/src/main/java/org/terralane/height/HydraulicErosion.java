package org.terralane.height;

import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.internal.Resampler;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

/**
 * Hydraulic erosion from coarse to fine. A droplet runs some tens of samples, so those on coarse
 * grids cut the valleys, and those on fine ones the gullies.
 */
final class HydraulicErosion {
  /** Cells per side of the coarsest grid. */
  private static final int COARSEST = 128;

  /** Times the mean flow accumulation at which flow reads one half. */
  private static final double HALF_FLOW = 2;

  private HydraulicErosion() {}

  static Erosion.Result on(Land land, Erosion.Hydraulic settings, long seed, Job job) {
    int size = land.size();
    HeightField heights = land.heights();
    float[] flow = new float[size * size];
    int grids = 0;
    for (int cells = Math.min(COARSEST, size - 1); cells < size; cells *= 2) {

      HeightField before = Resampler.resize(heights, cells + 1, cells + 1, job);
      DropletErosion droplets = new DropletErosion(before, settings.strength());
      droplets.simulate(settings.rain(), Hash.of(seed, cells, 0), job);
      HeightField change = Resampler.resize(droplets.change(before, job), size, size, job);
      HeightField accumulation = Resampler.resize(droplets.flowAccumulation(), size, size, job);
      HeightField last = heights;
      heights =
          HeightField.of(
              size,
              size,
              job,
              (x, y) -> {
                flow[y * size + x] += accumulation.get(x, y);
                return ScalarMath.clamp(
                    last.get(x, y) + change.get(x, y), land.heights().min(), land.heights().max());
              });
      grids++;
    }
    double half = HALF_FLOW * grids;
    HeightField shares =
        HeightField.of(
            size,
            size,
            job,
            (x, y) -> {
              double wet = flow[y * size + x] / half;
              return wet * wet / (1 + wet * wet);
            });
    return new Erosion.Result(new Land(heights, land.extent()), shares);
  }
}
