package org.terralane.road.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;

/**
 * Estimates the noise in a recorded (GPS) track. A point's offset from the middle of its neighbours
 * changes slowly along a real bend, and flips from side to side under noise.
 */
public final class TrackNoise {
  /** Fewer points than this, or points further apart in metres, are taken as drawn on purpose. */
  private static final int MIN_POINTS = 20;

  private static final double MAX_SPACING = 40;

  /** The share of changes in the offset that must flip. Pure noise flips 77 % of them. */
  private static final double FLIPS = 0.62;

  /** The median change between offsets, in deviations of the noise: 0.6745 × √5. */
  private static final double MEDIAN_CHANGE = 1.508;

  private TrackNoise() {}

  /** Returns the noise's standard deviation in metres, or 0 for a clean line. */
  public static double estimate(List<Vec3> points) {
    int n = points.size();
    if (n < MIN_POINTS || spacing(points) > MAX_SPACING) {
      return 0;
    }
    double[] offsets =
        IntStream.range(2, n - 2)
            .mapToDouble(
                i -> {
                  Vec3 side = points.get(i + 2).minus(points.get(i - 2)).cross(Vec3.UP);
                  Vec3 chord = points.get(i + 1).minus(points.get(i - 1));
                  // Measured from the chord where that is long enough to have a direction.
                  Vec3 across = chord.length() > side.length() / 3 ? chord.cross(Vec3.UP) : side;
                  return points.get(i).minus(points.get(i - 1).plus(chord.times(0.5))).dot(across)
                      / Math.max(1e-9, across.length());
                })
            .toArray();
    double[] changes =
        IntStream.range(1, offsets.length).mapToDouble(i -> offsets[i] - offsets[i - 1]).toArray();
    double flips =
        IntStream.range(1, changes.length).filter(i -> changes[i] * changes[i - 1] < 0).count()
            / (changes.length - 1.0);
    return flips < FLIPS ? 0 : median(Arrays.stream(changes).map(Math::abs)) / MEDIAN_CHANGE;
  }

  /**
   * Replaces each run of points within a distance of its first by their mean, which also ends the
   * wandering of a standstill.
   */
  static List<Vec3> clustered(List<Vec3> points, double distance) {
    List<Vec3> means = new ArrayList<>();
    int first = 0;
    Vec3 sum = new Vec3(0, 0, 0);
    for (int i = 0; i < points.size(); i++) {
      sum = sum.plus(points.get(i));
      if (i + 1 == points.size()
          || points.get(i + 1).minus(points.get(first)).length() >= distance) {
        Vec3 mean = sum.times(1.0 / (i + 1 - first));
        if (means.isEmpty() || mean.minus(means.get(means.size() - 1)).length() >= distance / 2) {
          means.add(mean);
        }
        first = i + 1;
        sum = new Vec3(0, 0, 0);
      }
    }
    return means;
  }

  /** Returns the median metres between neighbouring points. */
  static double spacing(List<Vec3> points) {
    return median(
        IntStream.range(1, points.size())
            .mapToDouble(i -> points.get(i).minus(points.get(i - 1)).length()));
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
