package org.terralane.format.internal.road.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;

/**
 * Finds where a line runs over its own earlier course, in either direction.
 *
 * <p>Each sample is matched with the nearest earlier one that lies beside it and is parallel. A run
 * of matches is a retracing if enough of it lies within the tolerance; the rest of it may stray
 * several times as far. The legs of a switchback keep their distance, and at a crossing the two
 * passes are close only briefly, so neither counts.
 */
final class Retracing {
  /** The most metres between samples, and the least. */
  private static final double STEP = 4;

  private static final double LEAST_STEP = 1.5;

  /** How many times the tolerance a retracing may stray. */
  private static final double STRAY = 4;

  /** How many times the tolerance the passes of a recording drift apart where a retracing ends. */
  private static final double DRIFT = 2.5;

  /** The cosine of the greatest angle between parallel passes. */
  private static final double PARALLEL = 0.8;

  /** Metres with no match that a run goes on over. */
  private static final double MAX_GAP = 30;

  /** How many times the tolerance a run must stay within it. A crossing at 10° does not. */
  private static final double LEAST_RUN = 12;

  /** At a U-turn or an end of the line, it is enough that this share of a run does. */
  private static final double LEAST_SHARE = 0.4;

  private final List<Fix> samples = new ArrayList<>();
  private final BitSet vertices = new BitSet();
  private final double tolerance;
  private final double[] stations;
  private final Vec3[] headings;
  private final int[] partners;
  private final double[] offsets;
  private final double drift;
  private final BitSet retraced = new BitSet();
  private final Map<Long, List<Integer>> grid = new HashMap<>();

  /**
   * Matches a line of two or more fixes with itself.
   *
   * @param tolerance the metres within which two passes are on one road
   * @param recorded whether the line has a receiver's drift
   */
  Retracing(List<Fix> line, double tolerance, boolean recorded) {
    drift = recorded ? DRIFT * tolerance : tolerance;
    this.tolerance = tolerance;
    subdivide(Polylines.thinned(line, LEAST_STEP));
    int count = samples.size();
    stations = Polylines.stations(samples);
    headings = new Vec3[count];
    Arrays.setAll(
        headings, i -> point(Math.min(count - 1, i + 1)).minus(point(Math.max(0, i - 1))).unit());
    partners = new int[count];
    offsets = new double[count];
    Arrays.fill(offsets, Double.POSITIVE_INFINITY);
    int first = -1;
    int last = -1;
    for (int i = 0; i < count; i++) {
      if (first >= 0 && stations[i] - stations[last] > MAX_GAP) {
        judge(first, last);
        first = -1;
      }
      match(i);
      if (partners[i] >= 0) {
        first = first < 0 ? i : first;
        last = i;
      }
      // Close samples stay out of the grid, so that many laps do not crowd it.
      if (offsets[i] >= tolerance) {
        insert(i);
      }
    }
    if (first >= 0) {
      judge(first, last);
    }
  }

  /** Returns the line's fixes, with further ones along its long edges. */
  List<Fix> samples() {
    return samples;
  }

  /** Tells whether a sample is one of the line's own fixes. */
  boolean isVertex(int sample) {
    return vertices.get(sample);
  }

  double station(int sample) {
    return stations[sample];
  }

  boolean isEmpty() {
    return retraced.isEmpty();
  }

  boolean isRetraced(int sample) {
    return retraced.get(sample);
  }

  /** Returns the earlier sample that a retraced one lies beside. */
  int partner(int sample) {
    return partners[sample];
  }

  private void subdivide(List<Fix> line) {
    for (int i = 0; i < line.size(); i++) {
      int steps =
          i == 0 ? 0 : (int) Math.ceil(line.get(i).distanceTo(line.get(i - 1)) / STEP - 0.1);
      for (int k = 1; k < steps; k++) {
        samples.add(line.get(i - 1).toward(line.get(i), (double) k / steps));
      }
      vertices.set(samples.size());
      samples.add(line.get(i));
    }
  }

  private void match(int sample) {
    partners[sample] = -1;
    double least = STRAY * tolerance;
    for (int near = 0; near < 9; near++) {
      for (int other : grid.getOrDefault(cell(sample, near % 3 - 1, near / 3 - 1), List.of())) {
        Vec3 away = point(sample).minus(point(other));
        double along = away.dot(headings[other]);
        if (Math.abs(along) <= STEP
            && away.length() < least
            && stations[other] + along > 0.5
            && stations[sample] - stations[other] > 2 * STEP
            && Math.abs(headings[sample].dot(headings[other])) > PARALLEL) {
          least = away.length();
          partners[sample] = other;
          offsets[sample] = Math.abs(away.cross(headings[other]).y());
        }
      }
    }
  }

  /** Decides on a run of matches, whose close samples are not in the grid yet. */
  private void judge(int first, int last) {
    int[] close = within(first, last, tolerance);
    int[] near = within(first, last, drift);
    if (near.length == 0) {
      return;
    }
    boolean turns = stations[first] - stations[partners[first]] < 2 * STRAY * tolerance;
    boolean ends = stations[samples.size() - 1] - stations[last] < MAX_GAP / 2;
    boolean starts = Math.min(stations[partners[first]], stations[partners[last]]) < 2 * STEP;
    // A line that ends on its own start overruns it or has come home, however it drifted.
    boolean home =
        ends && starts && (close.length > 0 || headings[last].dot(headings[partners[last]]) > 0);
    int[] counted = home ? near : close;
    double metres = Arrays.stream(counted).mapToDouble(i -> stations[i] - stations[i - 1]).sum();
    boolean mostly =
        counted.length > 1 && metres >= LEAST_SHARE * (stations[last] - stations[first - 1]);
    if (metres < LEAST_RUN * tolerance && !(mostly && (turns || ends || starts))) {
      Arrays.stream(close).forEach(this::insert);
      return;
    }
    int from = turns ? first : near[0];
    int to = ends ? samples.size() - 1 : near[near.length - 1];
    retraced.set(from, to + 1);
    for (int i = from; i <= to; i++) {
      partners[i] = partners[i] < 0 ? partners[i - 1] : partners[i];
    }
  }

  private int[] within(int first, int last, double metres) {
    return IntStream.rangeClosed(first, last).filter(i -> offsets[i] < metres).toArray();
  }

  private void insert(int sample) {
    grid.computeIfAbsent(cell(sample, 0, 0), key -> new ArrayList<>()).add(sample);
  }

  private long cell(int sample, int east, int south) {
    double side = STRAY * tolerance;
    return ((long) Math.floor(point(sample).x() / side) + east) * 1_000_003
        + (long) Math.floor(point(sample).z() / side)
        + south;
  }

  private Vec3 point(int sample) {
    return samples.get(sample).point();
  }
}
