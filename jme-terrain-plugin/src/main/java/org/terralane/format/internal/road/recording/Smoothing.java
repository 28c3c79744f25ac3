package org.terralane.format.internal.road.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Gaussian;

/** Takes a receiver's noise out of a line. */
final class Smoothing {
  /** Metres between the fixes of a smoothed line. */
  private static final double STEP = 4;

  /** For each metre of noise: the metres within which fixes are merged, and those of smoothing. */
  private static final double MERGE = 4;

  private static final double DEVIATION = 4;

  private static final double MAX_DEVIATION = 20;

  /** The most metres within which fixes are merged for being closer than is usual. */
  private static final double MAX_MERGE = 10;

  /** The share of their spacing over which sparse fixes are smoothed, which hides the corners. */
  private static final double SPARSE_SHARE = 0.6;

  /** Metres round a loop that is too short for a bridge: drift, or a turn in a car park. */
  private static final double SMALL_LOOP = 200;

  private Smoothing() {}

  /** Returns the line at equal steps, smoothed as much as its noise calls for. */
  static List<Fix> smoothed(List<Fix> line, double noise) {
    double spacing = Polylines.median(Polylines.steps(line));
    double deviation =
        Math.min(MAX_DEVIATION, Math.max(STEP + DEVIATION * noise, SPARSE_SHARE * spacing));
    List<Fix> even =
        Polylines.resampled(
            merged(
                line,
                Math.max(
                    Math.min(MAX_MERGE, Math.max(STEP, SPARSE_SHARE * spacing)), MERGE * noise)),
            STEP);
    double[] x = twiced(even.stream().mapToDouble(fix -> fix.point().x()).toArray(), deviation);
    double[] z = twiced(even.stream().mapToDouble(fix -> fix.point().z()).toArray(), deviation);
    return Polylines.resampled(
        IntStream.range(0, x.length)
            .mapToObj(i -> even.get(i).movedTo(new Vec3(x[i], 0, z[i])))
            .toList(),
        STEP);
  }

  /** Returns a smoothed line without the small loops in which it crosses itself. */
  static List<Fix> withoutSmallLoops(List<Fix> line) {
    int window = (int) Math.min(SMALL_LOOP / STEP, line.size() / 2.0);
    List<Fix> kept = new ArrayList<>();
    for (Fix fix : line) {
      kept.add(fix);
      int last = kept.size() - 2;
      IntStream.range(Math.max(0, last - window), last - 1)
          .filter(edge -> Polylines.cross(kept, edge, last))
          .findFirst()
          .ifPresent(edge -> kept.subList(edge + 1, last + 1).clear());
    }
    return kept;
  }

  /** Replaces each run of fixes within some metres of its first by their mean. */
  private static List<Fix> merged(List<Fix> line, double metres) {
    List<Fix> means = new ArrayList<>();
    int first = 0;
    while (first < line.size()) {
      Vec3 sum = new Vec3(0, 0, 0);
      int end = first;
      for (; end < line.size() && line.get(end).distanceTo(line.get(first)) < metres; end++) {
        sum = sum.plus(line.get(end).point());
      }
      means.add(line.get((first + end) / 2).movedTo(sum.times(1.0 / (end - first))));
      first = end;
    }
    return means;
  }

  /** Tukey's twicing adds the smoothed residual back, so that bends keep their radius. */
  private static double[] twiced(double[] series, double metres) {
    double[] once = Gaussian.smooth(series, metres / STEP, Gaussian.Ends.EXTRAPOLATED);
    double[] twice = Gaussian.smooth(once, metres / STEP, Gaussian.Ends.EXTRAPOLATED);
    Arrays.setAll(twice, i -> 2 * once[i] - twice[i]);
    return twice;
  }
}
