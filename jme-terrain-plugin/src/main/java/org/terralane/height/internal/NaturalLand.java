package org.terralane.height.internal;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.noise.internal.PerlinRows;
import org.terralane.work.Job;

/**
 * The land before any road or edit, at any place and spacing. Where the source has heights of its
 * own they are taken, plus what erosion did to the base grid; elsewhere the base grid is
 * interpolated, with {@link InventedLand} beyond its square. {@link FractalDetail} adds what is
 * finer than both.
 */
public final class NaturalLand implements Sampler {
  private final Sampler invented;
  private final @Nullable Refinement refinement;

  /**
   * A source's own heights.
   *
   * @param scale metres in one of its units
   * @param offset the metres of its 0
   * @param uneroded what it gave for the base grid, in metres
   */
  public record Source(SourceSampler sampler, double scale, double offset, HeightField uneroded) {
    private float[] metres(Window window) {
      float[] heights = sampler.heights(window);
      for (int i = 0; i < heights.length; i++) {
        heights[i] = (float) (offset + scale * heights[i]);
      }
      return heights;
    }
  }

  private record Refinement(SourceSampler source, Sampler heights) {}

  /** Sets up for an eroded base grid, and the height of its water or else minus infinity. */
  public NaturalLand(Land base, @Nullable Source source, double water, long seed, Job job) {
    long detail = Hash.of(seed, "detail");
    invented =
        new FractalDetail(
            new Upsampler(new InventedLand(base, water, seed), base.spacing()),
            base.spacing(),
            detail);
    if (source == null) {
      refinement = null;
      return;
    }
    double resolution = source.sampler().resolution();
    double spacing = base.spacing();
    // The nearest level's.
    while (resolution > 0 && spacing > Math.sqrt(2) * resolution) {
      spacing /= 2;
    }
    Sampler own =
        resolution > 0 ? new FractalDetail(source::metres, spacing, detail) : source::metres;
    HeightField eroded = base.heights();
    if (!eroded.equals(source.uneroded())) {
      HeightField change =
          HeightField.of(
              base.size(),
              base.size(),
              job,
              (x, y) -> eroded.get(x, y) - source.uneroded().get(x, y));
      Sampler erosion = new FieldExtension(change, base.extent(), seed);
      own = sum(own, new FractalDetail(erosion, base.spacing(), Hash.of(seed, "erosion")));
    }
    refinement = new Refinement(source.sampler(), own);
  }

  private static Sampler sum(Sampler first, Sampler second) {
    return window -> {
      float[] sum = first.sample(window);
      PerlinRows.add(second.sample(window), 1, sum);
      return sum;
    };
  }

  /** Tells whether water lies above a land's whole edge. */
  public static boolean isIsland(Land land, double water) {
    return edge(land).allMatch(height -> height < water);
  }

  /** Tells whether it reaches some of the edge. Else the land does not depend on the water. */
  public static boolean hasCoast(Land land, double water) {
    return edge(land).anyMatch(height -> height <= water);
  }

  private static DoubleStream edge(Land land) {
    HeightField heights = land.heights();
    int last = land.size() - 1;
    return IntStream.rangeClosed(0, last)
        .boxed()
        .flatMapToDouble(
            i ->
                DoubleStream.of(
                    heights.get(i, 0),
                    heights.get(i, last),
                    heights.get(0, i),
                    heights.get(last, i)));
  }

  @Override
  public float[] sample(Window window) {
    if (refinement == null) {
      return invented.sample(window);
    }
    float[] coverage = refinement.source().coverage(window);
    if (coverage == null) {
      return refinement.heights().sample(window);
    }
    float[] heights = invented.sample(window);
    if (IntStream.range(0, coverage.length).anyMatch(i -> coverage[i] > 0)) {
      float[] own = refinement.heights().sample(window);
      for (int i = 0; i < heights.length; i++) {
        heights[i] =
            coverage[i] == 1 ? own[i] : (float) ScalarMath.mix(heights[i], own[i], coverage[i]);
      }
    }
    return heights;
  }
}
