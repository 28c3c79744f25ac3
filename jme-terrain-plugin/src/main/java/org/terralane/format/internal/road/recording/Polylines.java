package org.terralane.format.internal.road.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;

/** Measures, cuts and resamples a line of fixes. */
final class Polylines {
  private Polylines() {}

  static List<Vec3> points(List<Fix> line) {
    return line.stream().map(Fix::point).toList();
  }

  /** Returns the metres along the line to each fix. */
  static double[] stations(List<Fix> line) {
    double[] stations = new double[line.size()];
    for (int i = 1; i < stations.length; i++) {
      stations[i] = stations[i - 1] + line.get(i).distanceTo(line.get(i - 1));
    }
    return stations;
  }

  static double length(List<Fix> line) {
    return line.isEmpty() ? 0 : stations(line)[line.size() - 1];
  }

  /** Returns the metres between neighbours. */
  static DoubleStream steps(List<Fix> line) {
    return IntStream.range(1, line.size())
        .mapToDouble(i -> line.get(i).distanceTo(line.get(i - 1)));
  }

  /** Returns the value that a share of the values lie below, or NaN if there are none. */
  static double quantile(DoubleStream values, double share) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[(int) (share * sorted.length)];
  }

  static double median(DoubleStream values) {
    return quantile(values, 0.5);
  }

  /** Tells whether the long steps of a line are under three times its short ones. */
  static boolean isEven(List<Fix> line) {
    return quantile(steps(line), 0.9) < 3 * quantile(steps(line), 0.25);
  }

  /** Returns the fixes at which a line turns back by more than 120°. */
  static IntStream reversals(List<Fix> line) {
    return IntStream.range(1, line.size() - 1)
        .filter(i -> Math.abs(turnAt(line, i)) > 2 * Math.PI / 3);
  }

  /** Returns the radians by which one direction turns to another, positive to the right. */
  static double turn(Vec3 in, Vec3 out) {
    return StrictMath.atan2(out.cross(in).y(), in.dot(out));
  }

  /** Returns the turn at a fix that is not an end. */
  static double turnAt(List<Fix> line, int at) {
    Vec3 here = line.get(at).point();
    return turn(here.minus(line.get(at - 1).point()), line.get(at + 1).point().minus(here));
  }

  /** Tells whether the edges that start at two fixes cross. */
  static boolean cross(List<Fix> line, int first, int second) {
    return straddles(line, first, second) && straddles(line, second, first);
  }

  private static boolean straddles(List<Fix> line, int edge, int other) {
    Vec3 from = line.get(edge).point();
    Vec3 along = line.get(edge + 1).point().minus(from);
    return along.cross(line.get(other).point().minus(from)).y()
            * along.cross(line.get(other + 1).point().minus(from)).y()
        < 0;
  }

  /** Keeps the first fix, and each that is some metres from the last one kept. */
  static List<Fix> thinned(List<Fix> line, double metres) {
    List<Fix> kept = new ArrayList<>();
    for (Fix fix : line) {
      if (kept.isEmpty() || fix.distanceTo(kept.get(kept.size() - 1)) >= metres) {
        kept.add(fix);
      }
    }
    return kept;
  }

  /** Returns the line at equal steps of about some metres, with both its ends. */
  static List<Fix> resampled(List<Fix> line, double step) {
    double[] stations = stations(line);
    double length = stations[stations.length - 1];
    int steps = Math.max(1, (int) Math.round(length / step));
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> at(line, stations, length * i / steps))
        .toList();
  }

  /** Returns the part between two stations that lie on it. */
  static List<Fix> between(List<Fix> line, double from, double to) {
    double[] stations = stations(line);
    List<Fix> part = new ArrayList<>(List.of(at(line, stations, from)));
    IntStream.range(0, line.size())
        .filter(i -> stations[i] > from && stations[i] < to)
        .forEach(i -> part.add(line.get(i)));
    part.add(at(line, stations, to));
    return part;
  }

  private static Fix at(List<Fix> line, double[] stations, double station) {
    int found = Arrays.binarySearch(stations, station);
    int next = found >= 0 ? found : -found - 1;
    if (found >= 0 || next >= line.size()) {
      return line.get(Math.min(next, line.size() - 1));
    }
    return line.get(next - 1)
        .toward(
            line.get(next), (station - stations[next - 1]) / (stations[next] - stations[next - 1]));
  }
}
