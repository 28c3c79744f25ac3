package org.terralane.contour.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

/**
 * The heights that a contour map allows at each sample of a grid. No line lies between a sample and
 * its nearest one, so it is within an interval of that line: above it on the uphill side, and below
 * it on the other. This needs no closed regions, so it holds for broken lines too.
 */
final class ElevationBounds {
  /** The share of an interval that a summit may rise; at a whole one it would have a contour. */
  private static final double REACH = 0.95;

  /** How far the slopes across a line must agree, from 0 to 1, to tell which side is uphill. */
  private static final double AGREEMENT = 0.5;

  private final float[] low;
  private final float[] high;

  /**
   * Finds the bounds.
   *
   * @param levels all elevations of the map, in order
   * @param leastRise the least share of a straight slope to the next line by which land leaves a
   *     line
   * @param estimate a surface through the lines, which tells their uphill sides
   */
  ElevationBounds(
      IsolineSegments lines, double[] levels, double leastRise, HeightField estimate, Job job) {
    int size = estimate.width();
    low = new float[size * size];
    high = new float[size * size];
    int[] nearest = lines.distances(any -> true, size, job).nearest();
    DistanceField even =
        lines.distances(level -> Arrays.binarySearch(levels, level + 0.0) % 2 == 0, size, job);
    DistanceField odd =
        lines.distances(level -> Arrays.binarySearch(levels, level + 0.0) % 2 == 1, size, job);
    int[] uphill = uphillSides(lines, estimate);
    double usual = medianInterval(levels);
    double[][] steps = steps(lines.all(), nearest, size, usual);
    for (int at = 0; at < nearest.length; at++) {
      int index = nearest[at];
      IsolineSegments.Segment segment = lines.all().get(index);
      int row = at / size;
      double distance = lines.signedDistance(index, at % size / (size - 1.0), row / (size - 1.0));
      if (Double.isNaN(distance)) {
        low[at] = (float) (levels[0] - REACH * usual);
        high[at] = (float) (levels[levels.length - 1] + REACH * usual);
        continue;
      }
      double side = distance * uphill[segment.line()];
      double rise =
          leastRise
              * Math.min(usual, gap(levels, segment.elevation(), side))
              * Math.min(even.distance(at), odd.distance(at))
              / Math.max(1e-9, even.distance(at) + odd.distance(at));
      low[at] = (float) (segment.elevation() + (side > 0 ? rise : -REACH * steps[0][index]));
      high[at] = (float) (segment.elevation() + (side < 0 ? -rise : REACH * steps[1][index]));
    }
  }

  /**
   * Returns the step from a level to the next one above or below, by a sign; infinite if there is
   * none.
   */
  private static double gap(double[] levels, double level, double sign) {
    int next = Arrays.binarySearch(levels, level + 0.0) + (sign > 0 ? 1 : -1);
    return next < 0 || next >= levels.length
        ? Double.POSITIVE_INFINITY
        : Math.abs(levels[next] - level);
  }

  /** Returns the bound that each height passes, or NaN. */
  float[] violated(double[] heights) {
    float[] bounds = new float[heights.length];
    for (int at = 0; at < bounds.length; at++) {
      bounds[at] = heights[at] < low[at] ? low[at] : heights[at] > high[at] ? high[at] : Float.NaN;
    }
    return bounds;
  }

  /** Returns the median step between two or more levels, which are in order. */
  private static double medianInterval(double[] levels) {
    return IntStream.range(1, levels.length)
        .mapToDouble(i -> levels[i] - levels[i - 1])
        .sorted()
        .toArray()[(levels.length - 1) / 2];
  }

  /**
   * Returns each segment's steps down and up to its Voronoi neighbours. They exceed the usual
   * interval where a map leaves lines out.
   */
  private static double[][] steps(
      List<IsolineSegments.Segment> segments, int[] nearest, int size, double usual) {
    double[][] steps = new double[2][segments.size()];
    Arrays.fill(steps[0], usual);
    Arrays.fill(steps[1], usual);
    for (int at = 0; at < nearest.length; at++) {
      for (int axis = 0; axis < 2; axis++) {
        int own = nearest[at];
        int other = nearest[axis == 0 ? at - Math.min(1, at % size) : at < size ? at : at - size];
        double step = segments.get(other).elevation() - segments.get(own).elevation();
        int lower = step > 0 ? own : other;
        int upper = step > 0 ? other : own;
        steps[0][upper] = Math.max(steps[0][upper], Math.abs(step));
        steps[1][lower] = Math.max(steps[1][lower], Math.abs(step));
      }
    }
    return steps;
  }

  /** Returns for each line the sign of the offsets on its uphill side, or 0 if that is unclear. */
  private static int[] uphillSides(IsolineSegments lines, HeightField estimate) {
    double[] net = new double[lines.lineCount()];
    double[] gross = new double[lines.lineCount()];
    int cells = estimate.width() - 1;
    for (IsolineSegments.Segment segment : lines.all()) {
      int x = (int) ScalarMath.clamp((segment.x() + segment.dx() / 2) * cells, 0, cells - 1);
      int y = (int) ScalarMath.clamp((segment.y() + segment.dy() / 2) * cells, 0, cells - 1);
      double falling = estimate.get(x + 1, y + 1) - estimate.get(x, y);
      double rising = estimate.get(x + 1, y) - estimate.get(x, y + 1);
      double east = falling + rising;
      double south = falling - rising;
      net[segment.line()] += east * segment.dy() - south * segment.dx();
      gross[segment.line()] += Math.sqrt(east * east + south * south) * segment.length();
    }
    return IntStream.range(0, net.length)
        .map(
            line ->
                Math.abs(net[line]) > AGREEMENT * gross[line] ? (int) Math.signum(net[line]) : 0)
        .toArray();
  }
}
