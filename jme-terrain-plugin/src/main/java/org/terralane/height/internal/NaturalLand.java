package org.terralane.height.internal;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.height.SourceSampler;
import org.terralane.noise.internal.Fbm;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

/**
 * The land before any road or edit, at any place and spacing. Where the source has heights of its
 * own they are taken, plus what erosion did to the base grid; elsewhere the base grid is
 * interpolated, and {@link FieldExtension extended} beyond its square. {@link FractalDetail} adds
 * what is finer than both.
 */
public final class NaturalLand implements Sampler {
  /** Metres below the water to which an open sea deepens, and over how many sides of the square. */
  private static final double SEA_DEPTH = 40;

  private static final double SHELF = 0.1;

  /**
   * In sides of the square: the wavelength of the hills that the far horizon gains, and where they
   * start.
   */
  private static final double SWELL_WAVELENGTH = 3.3;

  /** Their height, in standard deviations of the base grid. */
  private static final double SWELL = 3;

  private final Land base;
  private final FieldExtension extended;
  private final @Nullable Refinement refinement;
  private final @Nullable FractalDetail detail;
  private final Fbm swell;

  /** The bed of the sea that surrounds the square, or NaN if there is none. */
  private final double seaBed;

  /**
   * A source's own heights.
   *
   * @param scale metres in one of its units
   * @param offset the metres of its 0
   * @param uneroded what it gave for the base grid, in metres
   */
  public record Source(SourceSampler sampler, double scale, double offset, HeightField uneroded) {}

  private record Refinement(Source source, @Nullable FieldExtension erosion) {}

  /** Sets up for an eroded base grid, and the height of its water or else minus infinity. */
  public NaturalLand(
      Land base, Lattice lattice, @Nullable Source source, double water, long seed, Job job) {
    this.base = base;
    HeightField heights = base.heights();
    extended = new FieldExtension(heights, base.extent(), seed);
    refinement =
        source == null
            ? null
            : new Refinement(
                source,
                heights.equals(source.uneroded())
                    ? null
                    : new FieldExtension(
                        HeightField.of(
                            base.size(),
                            base.size(),
                            job,
                            (x, y) -> heights.get(x, y) - source.uneroded().get(x, y)),
                        base.extent(),
                        seed));
    double resolution = source == null ? base.spacing() : source.sampler().resolution();
    detail =
        lattice.isTiled() && resolution > 0 ? new FractalDetail(base, resolution, seed, job) : null;
    swell = new Fbm(Hash.of(seed, "swell"), 2, 0.6, 2.3);
    seaBed = isIsland(base, water) ? Math.min(heights.min(), water - SEA_DEPTH) : Double.NaN;
  }

  /** Tells whether water lies above a land's whole edge. */
  public static boolean isIsland(Land land, double water) {
    HeightField heights = land.heights();
    int last = land.size() - 1;
    return IntStream.rangeClosed(0, last)
        .allMatch(
            i ->
                Math.max(
                        Math.max(heights.get(i, 0), heights.get(i, last)),
                        Math.max(heights.get(0, i), heights.get(last, i)))
                    < water);
  }

  @Override
  public float[] sample(Window window) {
    float[] heights =
        refinement == null
            ? Sampler.of(this::invented).sample(window)
            : refined(refinement, window);
    if (detail != null) {
      detail.addTo(window, heights);
    }
    for (int i = 0; !Double.isNaN(seaBed) && i < heights.length; i++) {
      double x = window.x(i % window.width());
      double z = window.z(i / window.width());
      double beyond = extended.beyond(x, z);
      if (beyond > 0) {
        // Past the shelf nothing rises from the sea again.
        double shelf =
            ScalarMath.mix(base.heightAt(x, z), seaBed, ScalarMath.smoothstep(0, SHELF, beyond));
        heights[i] = (float) ScalarMath.mix(heights[i], shelf, Math.min(1, beyond * base.size()));
      }
    }
    return heights;
  }

  private float[] refined(Refinement own, Window window) {
    Source source = own.source();
    FieldExtension erosion = own.erosion();
    float[] heights = source.sampler().heights(window);
    float[] coverage = source.sampler().coverage(window);
    for (int i = 0; i < heights.length; i++) {
      double x = window.x(i % window.width());
      double z = window.z(i / window.width());
      double share = coverage == null ? 1 : coverage[i];
      double height =
          share == 0
              ? 0
              : source.offset()
                  + source.scale() * heights[i]
                  + (erosion == null ? 0 : erosion.at(x, z));
      heights[i] = (float) (share == 1 ? height : ScalarMath.mix(invented(x, z), height, share));
    }
    return heights;
  }

  /** Patches of the square have nothing larger than themselves, which a skyline needs. */
  private double invented(double x, double z) {
    double beyond = extended.beyond(x, z);
    double scale = 1 / (SWELL_WAVELENGTH * base.extent());
    return extended.at(x, z)
        + (beyond == 0
            ? 0
            : SWELL
                * extended.deviation()
                * ScalarMath.smoothstep(0, SWELL_WAVELENGTH / 2, beyond)
                * swell.at(x * scale, z * scale));
  }
}
