package org.terralane.format.internal.elevation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terralane.geo.internal.LocalFrame;
import org.terralane.grid.Land;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.height.internal.BaseGridSampler;
import org.terralane.height.internal.SourceSampler;
import org.terralane.height.internal.Upsampler;
import org.terralane.work.Job;

/**
 * The heights of elevation files at every level of a lattice. Fine levels are read from the files
 * as they are needed. Coarse ones are means of the base grid, or of the {@link Surroundings}. A
 * void takes the next coarser level, joined smoothly to the data around it.
 */
public final class ElevationSampler implements SourceSampler {
  /** Jacobi iterations that join a void at each level; as many samples around it count. */
  private static final int ITERATIONS = 6;

  /** Base cells beyond the square over which its heights fade out, if the files end there. */
  private static final double EDGE_CELLS = 2;

  /** Files are finer than the base grid if their cell is under this share of its. */
  private static final double FINER = 0.99;

  private final List<WindowWarp> warps;
  private final Land base;
  private final Box square;
  private final double cell;
  private final @Nullable Surroundings surroundings;
  private final MeanPyramid coarse;

  private ElevationSampler(
      List<WindowWarp> warps, Land base, double cell, @Nullable Surroundings around, Job job) {
    this.warps = warps;
    this.base = base;
    this.cell = cell;
    square = Box.around(0, 0, base.extent() / 2);
    surroundings = around;
    coarse = new MeanPyramid(around == null ? base : around.land(), job);
  }

  /**
   * Returns the sampler of files that have more for a lattice than its base grid holds.
   *
   * @param base what the files gave for the base grid
   */
  public static Optional<SourceSampler> of(
      ElevationMosaic mosaic, LocalFrame frame, Land base, Lattice lattice, Job job) {
    // First, so that the files are noted as they are before they are read.
    List<WindowWarp> warps = mosaic.paged(frame);
    double cell = mosaic.cell(frame);
    Surroundings around =
        lattice.horizon() ? Surroundings.of(mosaic, frame, base, job).orElse(null) : null;
    return around != null || (lattice.isTiled() && cell < FINER * base.spacing())
        ? Optional.of(new ElevationSampler(warps, base, cell, around, job))
        : Optional.empty();
  }

  @Override
  public double resolution() {
    return cell;
  }

  @Override
  public float @Nullable [] coverage(Window window) {
    if (window.within(square).equals(window)) {
      return null;
    }
    float[] shares = Sampler.of(this::coverage).sample(window);
    for (float share : shares) {
      if (share < 1) {
        return shares;
      }
    }
    return null;
  }

  private double coverage(double x, double z) {
    double near = ScalarMath.smoothstep(EDGE_CELLS * base.spacing(), 0, square.distanceTo(x, z));
    return near == 1 || surroundings == null
        ? near
        : ScalarMath.mix(near, 1, surroundings.coverage(x, z));
  }

  @Override
  public float[] heights(Window window) {
    return window.spacing() == base.spacing()
        ? new BaseGridSampler(base, this::own).sample(window)
        : own(window);
  }

  private float[] own(Window window) {
    if (window.spacing() >= coarse.spacing()) {
      return coarse.sample(window);
    }
    float[] heights = read(window);
    for (float height : heights) {
      if (Float.isNaN(height)) {
        Window around =
            window.part(
                -ITERATIONS,
                -ITERATIONS,
                window.width() + 2 * ITERATIONS,
                window.height() + 2 * ITERATIONS);
        return new Raster(around, filled(around)).part(window).values();
      }
    }
    return heights;
  }

  private float[] read(Window window) {
    float[] heights = new float[window.count()];
    Arrays.fill(heights, Float.NaN);
    warps.forEach(warp -> warp.fill(window, heights));
    return heights;
  }

  /** Fills the voids. Within {@link #ITERATIONS} of its edge, they depend on the window. */
  private float[] filled(Window window) {
    float[] heights = read(window);
    float[] coarser = new Upsampler(this::heights, 2 * window.spacing()).sample(window);
    float[] rest = new float[heights.length];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = Float.isNaN(heights[i]) ? 0 : heights[i] - coarser[i];
    }
    int width = window.width();
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      float[] last = rest.clone();
      for (int i = width; i < rest.length - width; i++) {
        if (Float.isNaN(heights[i])) {
          rest[i] = (last[i] + last[i - 1] + last[i + 1] + last[i - width] + last[i + width]) / 5;
        }
      }
    }
    for (int i = 0; i < rest.length; i++) {
      heights[i] = Float.isNaN(heights[i]) ? coarser[i] + rest[i] : heights[i];
    }
    return heights;
  }
}
