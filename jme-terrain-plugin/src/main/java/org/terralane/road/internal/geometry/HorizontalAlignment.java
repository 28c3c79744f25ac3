package org.terralane.road.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Gaussian;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * A road's horizontal alignment: its smooth center line on the map, sampled at equal steps of arc
 * length.
 *
 * @param x metres east of each sample
 * @param z metres south of each sample
 * @param step metres between samples
 * @param closed whether the first sample follows the last
 */
public record HorizontalAlignment(double[] x, double[] z, double step, boolean closed) {
  private static final double STEP = 0.5;

  /** Smooths the jumps in curvature at the given points; a 20 m bend moves in by 10 cm. */
  private static final double SMOOTHING = 2;

  /**
   * Sparse points leave larger jumps. They are smoothed over this share of their spacing, and at
   * most over these metres.
   */
  private static final double SPARSE_SHARE = 1 / 6.0;

  private static final double SPARSE_SMOOTHING = 5;

  /**
   * For each metre of noise: the metres within which points are merged, and those of added
   * smoothing.
   */
  private static final double CLUSTER_RADIUS = 6;

  private static final double NOISE_SMOOTHING = 8;

  /** How many times its neighbour's length makes an edge a straight. */
  private static final double STRAIGHT = 3;

  private static final int MAX_ITERATIONS = 40;

  /** Metres round a loop that is a GPS glitch, and no part of the road. */
  private static final double GLITCH = 30;

  private static final double MAX_SMOOTHING = 20;
  private static final double NEGLIGIBLE_NOISE = 0.02;

  /**
   * Interpolates points with a centripetal Catmull-Rom spline, which neither loops nor overshoots
   * where they are unevenly spaced.
   *
   * @param points at least two, or three if closed, and no two in a row the same; y is not used
   */
  public static HorizontalAlignment interpolating(List<Vec3> points, boolean closed) {
    return spline(points, closed).smoothed(SMOOTHING);
  }

  /** Interpolates clean points, and approximates those of a noisy recording. */
  public static HorizontalAlignment fitted(List<Vec3> points, boolean closed) {
    double noise = TrackNoise.estimate(points);
    List<Vec3> filtered =
        noise < NEGLIGIBLE_NOISE ? points : TrackNoise.clustered(points, CLUSTER_RADIUS * noise);
    if (filtered.size() < 4) {
      return interpolating(points, closed);
    }
    double easing =
        ScalarMath.clamp(SPARSE_SHARE * TrackNoise.spacing(points), SMOOTHING, SPARSE_SMOOTHING);
    return spline(filtered, closed)
        .smoothed(Math.min(MAX_SMOOTHING, easing + NOISE_SMOOTHING * noise));
  }

  /**
   * A long edge beside a much shorter one is a straight that leads into a bend. A point near its
   * end keeps the spline from bulging all along it.
   */
  private static List<Vec3> withStraights(List<Vec3> points, boolean closed) {
    int n = points.size();
    IntToDoubleFunction length =
        i ->
            closed || (i >= 0 && i < n - 1)
                ? points.get((i + 1) % n).minus(points.get((i + n) % n)).length()
                : Double.POSITIVE_INFINITY;
    List<Vec3> more = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      more.add(points.get(i));
      if (closed || i < n - 1) {
        Vec3 end = points.get((i + 1) % n);
        Vec3 along = end.minus(points.get(i)).unit();
        if (length.applyAsDouble(i) > STRAIGHT * length.applyAsDouble(i - 1)) {
          more.add(points.get(i).plus(along.times(length.applyAsDouble(i - 1))));
        }
        if (length.applyAsDouble(i) > STRAIGHT * length.applyAsDouble(i + 1)) {
          more.add(end.minus(along.times(length.applyAsDouble(i + 1))));
        }
      }
    }
    return more;
  }

  private static HorizontalAlignment spline(List<Vec3> given, boolean closed) {
    List<Vec3> points = withStraights(given, closed);
    List<Vec3> dense = new ArrayList<>();
    int n = points.size();
    for (int i = 0; i < (closed ? n : n - 1); i++) {
      Vec3 from = points.get(i);
      Vec3 to = points.get((i + 1) % n);
      Vec3 before = closed || i > 0 ? points.get((i + n - 1) % n) : from.times(2).minus(to);
      Vec3 after = closed || i + 2 < n ? points.get((i + 2) % n) : to.times(2).minus(from);
      int steps = (int) Math.ceil(to.minus(from).length() / STEP);
      for (int k = 0; k < steps; k++) {
        dense.add(catmullRom(before, from, to, after, (double) k / steps));
      }
    }
    if (!closed) {
      dense.add(points.get(n - 1));
    }
    return resampled(dense, closed);
  }

  /** Follows a line that is smooth already, and given by close points. */
  public static HorizontalAlignment traced(List<Vec3> line, boolean closed) {
    return resampled(line, closed).smoothed(STEP);
  }

  /** Resamples a polyline at equal steps of arc length. */
  public static HorizontalAlignment resampled(List<Vec3> line, boolean closed) {
    int segments = closed ? line.size() : line.size() - 1;
    double[] stations = new double[segments + 1];
    for (int i = 0; i < segments; i++) {
      stations[i + 1] = stations[i] + line.get((i + 1) % line.size()).minus(line.get(i)).length();
    }
    int steps = Math.max(4, (int) Math.round(stations[segments] / STEP));
    double step = stations[segments] / steps;
    double[] x = new double[closed ? steps : steps + 1];
    double[] z = new double[x.length];
    int segment = 0;
    for (int i = 0; i < x.length; i++) {
      while (segment < segments - 1 && stations[segment + 1] <= i * step) {
        segment++;
      }
      double span = stations[segment + 1] - stations[segment];
      double share = span > 0 ? (i * step - stations[segment]) / span : 0;
      Vec3 to = line.get((segment + 1) % line.size());
      x[i] = ScalarMath.mix(line.get(segment).x(), to.x(), share);
      z[i] = ScalarMath.mix(line.get(segment).z(), to.z(), share);
    }
    return new HorizontalAlignment(x, z, step, closed);
  }

  /** Returns the number of samples. */
  public int count() {
    return x.length;
  }

  /** Returns the length in metres. */
  public double length() {
    return step * (closed ? count() : count() - 1);
  }

  /** Returns the metres that the alignment spans from west to east. */
  public double width() {
    return span(x);
  }

  /** Returns the metres that the alignment spans from north to south. */
  public double depth() {
    return span(z);
  }

  /** Returns this alignment with the middle of its bounding box on the origin. */
  public HorizontalAlignment centered() {
    return new HorizontalAlignment(aroundZero(x), aroundZero(z), step, closed);
  }

  /**
   * Returns this alignment with bends that are tighter than a radius rounded off, as far as some
   * metres of cutting the corner allow. The rest is left alone, and so is the whole alignment if
   * that would remove a loop of it.
   */
  public HorizontalAlignment withMinRadius(double radius) {
    HorizontalAlignment alignment = this;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      HorizontalAlignment last = alignment;
      double[] tight =
          IntStream.range(0, last.count())
              .mapToDouble(i -> Math.abs(last.curvature(i)) * radius > 1 ? 1 : 0)
              .toArray();
      if (Arrays.stream(tight).sum() == 0) {
        break;
      }
      double[] nearby = last.smooth(tight, radius);
      HorizontalAlignment filtered =
          new HorizontalAlignment(
              last.smooth(last.x, SMOOTHING), last.smooth(last.z, SMOOTHING), last.step, closed);
      alignment =
          resampled(
                  IntStream.range(0, last.count())
                      .mapToObj(
                          i ->
                              last.point(i)
                                  .plus(
                                      filtered
                                          .point(i)
                                          .minus(last.point(i))
                                          .times(ScalarMath.smoothstep(0, 0.05, nearby[i]))))
                      .toList(),
                  closed)
              .smoothed(STEP);
    }
    boolean lostLoop =
        Math.abs(alignment.totalCurvature() - totalCurvature()) > Math.PI
            && length() - alignment.length() > GLITCH;
    return lostLoop ? this : alignment;
  }

  /** Returns the radians that the alignment turns to the right, less those to the left. */
  private double totalCurvature() {
    return step * IntStream.range(0, count()).mapToDouble(this::curvature).sum();
  }

  /** Returns a sample as a point at height 0. */
  public Vec3 point(int sample) {
    int i = index(sample);
    return new Vec3(x[i], 0, z[i]);
  }

  /** Returns the direction of travel at a sample, at no particular length. */
  Vec3 tangent(int sample) {
    return point(sample + 1).minus(point(sample - 1));
  }

  /** Returns the curvature (1 over the radius) at a sample, positive in a right-hand bend. */
  public double curvature(int sample) {
    Vec3 in = point(sample).minus(point(sample - 1));
    Vec3 out = point(sample + 1).minus(point(sample));
    boolean end = !closed && (sample <= 0 || sample >= count() - 1);
    return end ? 0 : StrictMath.atan2(out.cross(in).y(), in.dot(out)) / step;
  }

  /** Returns a value for each sample, from its station. */
  public double[] series(DoubleUnaryOperator ofStation) {
    return IntStream.range(0, count())
        .mapToDouble(i -> ofStation.applyAsDouble(i * step))
        .toArray();
  }

  /** Interpolates linearly, at a station, a series that has one for each sample. */
  public double at(double[] series, double station) {
    double at = within(station) / step;
    int i = (int) at;
    return ScalarMath.mix(series[index(i)], series[index(i + 1)], at - i);
  }

  /** Wraps a station on a closed alignment, and clamps it on an open one. */
  public double within(double station) {
    return closed
        ? station - Math.floor(station / length()) * length()
        : ScalarMath.clamp(station, 0, length());
  }

  /** Returns the steps from one sample to another, the shorter way round. */
  public int stepsBetween(int from, int to) {
    return closed ? Math.floorMod(to - from + count() / 2, count()) - count() / 2 : to - from;
  }

  /** Wraps a sample's index on a closed alignment, and clamps it on an open one. */
  public int index(int sample) {
    return closed ? Math.floorMod(sample, count()) : Math.max(0, Math.min(count() - 1, sample));
  }

  /** Smooths a value that is given for each sample, over about {@code metres} either way. */
  public double[] smooth(double[] series, double metres) {
    return Gaussian.smooth(
        series, metres / step, closed ? Gaussian.Ends.WRAPPED : Gaussian.Ends.EXTRAPOLATED);
  }

  public HorizontalAlignment smoothed(double metres) {
    HorizontalAlignment moved =
        new HorizontalAlignment(smooth(x, metres), smooth(z, metres), step, closed);
    HorizontalAlignment even =
        resampled(IntStream.range(0, count()).mapToObj(moved::point).toList(), closed);
    // The new samples lie on chords, which leaves a ripple in the curvature.
    return new HorizontalAlignment(
        even.smooth(even.x, STEP), even.smooth(even.z, STEP), even.step, closed);
  }

  private static Vec3 catmullRom(Vec3 p0, Vec3 p1, Vec3 p2, Vec3 p3, double t) {
    double before = Math.sqrt(p1.minus(p0).length());
    double here = Math.sqrt(p2.minus(p1).length());
    double after = Math.sqrt(p3.minus(p2).length());
    Vec3 chord = p2.minus(p1);
    Vec3 startTangent =
        chord
            .plus(p1.minus(p0).times(here / before))
            .minus(p2.minus(p0).times(here / (before + here)));
    Vec3 endTangent =
        chord
            .plus(p3.minus(p2).times(here / after))
            .minus(p3.minus(p1).times(here / (here + after)));
    return p1.plus(chord.times(t * t * (3 - 2 * t)))
        .plus(startTangent.times(t * (1 - t) * (1 - t)))
        .plus(endTangent.times(t * t * (t - 1)));
  }

  private static double span(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private static double[] aroundZero(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return Arrays.stream(values).map(v -> v - (range.getMin() + range.getMax()) / 2).toArray();
  }

  /** Returns the middle of its bounding box, which {@link #centered} moves to the origin. */
  public Vec3 middle() {
    HorizontalAlignment moved = centered();
    return new Vec3(x[0] - moved.x[0], 0, z[0] - moved.z[0]);
  }
}
