package org.terralane.road.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.Road;
import org.terralane.work.Job;

/**
 * How much of a road's cut and fill each sample of the land takes: 1 within the planned width, and
 * exactly 0 beyond the reach. The plan is spread from the road by inverse distance weighting, so
 * the land has no step where it changes or where two stretches meet.
 */
final class GradingMask {
  /** Metres over which grading of the full width fades out; a narrower one fades sooner. */
  static final double FADE = 20;

  private static final double SHORTEST_FADE = 4;

  /** Metres within which all of the road counts alike. */
  private static final double SOFTENING = 4;

  /** The road is sampled at every so many intervals. */
  private static final int STRIDE = 2;

  /** Rows of the land that one task takes. */
  private static final int BAND = 16;

  private final Land land;
  private final GradingPlan plan;
  private final Vec3[] centers;
  private final Vec3[] rights;

  /** Metres from the center line to the end of the level strip, and to the end of the reach. */
  private final double level;

  private final double reach;

  private GradingMask(Land land, Road road, GradingPlan plan) {
    this.land = land;
    this.plan = plan;
    centers = new Vec3[(plan.intervals().count() + STRIDE - 1) / STRIDE];
    rights = new Vec3[centers.length];
    Arrays.setAll(centers, i -> road.point(plan.intervals().middle(i * STRIDE), 0));
    Arrays.setAll(rights, i -> road.right(plan.intervals().middle(i * STRIDE)));
    reach = Earthworks.reach(land, road);
    level = reach - GradingPlan.FULL_WIDTH - FADE;
  }

  /** Takes graded heights back to the natural ones, as far as the plan does not want them. */
  static void apply(Land natural, Road road, GradingPlan plan, float[] graded, Job job) {
    // A wider plan has met the land all along, so there is nothing to take back.
    if (plan.fullWidth() > GradingPlan.FULL_WIDTH) {
      return;
    }
    GradingMask mask = new GradingMask(natural, road, plan);
    job.forEach((natural.size() + BAND - 1) / BAND, band -> mask.applyToBand(band * BAND, graded));
  }

  private void applyToBand(int top, float[] graded) {
    int size = land.size();
    int bottom = Math.min(size, top + BAND);
    int[] near =
        IntStream.range(0, centers.length)
            .filter(
                i ->
                    centers[i].z() > land.toMetres(top) - reach
                        && centers[i].z() < land.toMetres(bottom) + reach)
            .toArray();
    for (int row = top; row < bottom; row++) {
      Sums sums = new Sums(size);
      for (int i : near) {
        accumulate(i, row, graded, sums);
      }
      for (int column = 0; column < size; column++) {
        double weight = weight(sums, column);
        if (weight < 1) {
          float natural = land.heights().get(column, row);
          graded[row * size + column] =
              weight == 0
                  ? natural
                  : (float) ScalarMath.mix(natural, graded[row * size + column], weight);
        }
      }
    }
  }

  /** Adds one point of the road to the samples of a row that grading has changed. */
  private void accumulate(int point, int row, float[] graded, Sums sums) {
    Vec3 center = centers[point];
    double south = land.toMetres(row) - center.z();
    int last = land.cellOf(center.x() + reach) + 1;
    for (int column = land.cellOf(center.x() - reach); column <= last; column++) {
      if (graded[row * land.size() + column] == land.heights().get(column, row)) {
        continue;
      }
      double east = land.toMetres(column) - center.x();
      double squared = east * east + south * south;
      if (squared < reach * reach) {
        double kernel = kernel(squared, reach);
        double width =
            plan.width(
                point * STRIDE, east * rights[point].x() + south * rights[point].z() < 0 ? -1 : 1);
        sums.total[column] += kernel;
        sums.ungraded[column] += width == GradingPlan.UNGRADED ? kernel : 0;
        sums.narrowing[column] += kernel * (GradingPlan.FULL_WIDTH - Math.max(0, width));
        sums.nearness[column] = Math.max(sums.nearness[column], reach * reach - squared);
      }
    }
  }

  private double weight(Sums sums, int column) {
    return sums.total[column] == 0
        ? 0
        : weight(
            sums.narrowing[column] / sums.total[column],
            sums.ungraded[column] / sums.total[column],
            Math.sqrt(reach * reach - sums.nearness[column]) - level);
  }

  /** Returns the weight of a point of the road at a squared distance, within a reach. */
  static double kernel(double squared, double reach) {
    double kernel = (reach * reach - squared) / (squared + SOFTENING * SOFTENING);
    return kernel * (kernel * kernel);
  }

  /**
   * Returns the mask at a sample.
   *
   * @param narrowing the weighted mean of the metres by which the plan is short of the full width
   * @param ungraded the weighted share of the road that is not graded
   * @param beyond metres from the level strip
   */
  static double weight(double narrowing, double ungraded, double beyond) {
    double width = GradingPlan.FULL_WIDTH - narrowing;
    double fade = ScalarMath.mix(SHORTEST_FADE, FADE, width / GradingPlan.FULL_WIDTH);
    return (1 - ungraded) * ScalarMath.smoothstep(width + fade, width, beyond);
  }

  /**
   * The weighted sums of one row. They count what is lacking, so that a full plan gives exactly 1.
   */
  private record Sums(double[] total, double[] ungraded, double[] narrowing, double[] nearness) {
    Sums(int size) {
      this(new double[size], new double[size], new double[size], new double[size]);
    }
  }
}
