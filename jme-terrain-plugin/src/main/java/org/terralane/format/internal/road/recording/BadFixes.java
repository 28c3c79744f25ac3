package org.terralane.format.internal.road.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;

/**
 * Finds fixes that a receiver got far wrong. A <em>jump</em> is an edge much longer than the speed
 * around it allows. The long straights of a drawn line are such edges too, so without times a jump
 * must also leave the line at an angle.
 */
final class BadFixes {
  /** A jump is this many times the usual step, and this many metres longer. */
  private static final double JUMP_RATIO = 2.5;

  private static final double JUMP_METRES = 20;

  /** Edges on either side that give the usual speed. */
  private static final int NEIGHBOURS = 10;

  /** The most fixes in one excursion, in a recording and in a line that may be drawn. */
  private static final int LONG_EXCURSION = 120;

  private static final int SHORT_EXCURSION = 10;

  /** Radians that the turns out of and back into the line add up to; a hairpin's add up to none. */
  private static final double LEAST_TURN = Math.toRadians(120);

  /** Metres from which a pause in the recording may part it, and from which it always does. */
  private static final double PAUSE = 500;

  private static final double LONG_PAUSE = 2000;

  /** Without times, a bad end is this many usual steps away. */
  private static final double FAR_END = 10;

  /** Radians within which a long edge runs on from the line, as a straight or a tunnel does. */
  private static final double ALIGNED = Math.toRadians(15);

  /** The share of a jump that the jump back may miss by. */
  private static final double MISS = 0.15;

  private final List<Fix> line;
  private final Signal signal;

  /** The metres that the usual speed gives for each edge. */
  private final double[] expected;

  BadFixes(List<Fix> line, Signal signal) {
    this.line = line;
    this.signal = signal;
    expected = new double[line.size() - 1];
    double[] speeds = new double[expected.length];
    Arrays.setAll(speeds, i -> edge(i).length() / duration(i));
    Arrays.setAll(expected, i -> duration(i) * Polylines.quantile(around(speeds, i), 0.7));
  }

  /**
   * Returns a line without the fixes between each jump away and its jump back. Short excursions go
   * first, so that their jumps are not paired with those of others.
   */
  static List<Fix> withoutExcursions(List<Fix> line, Signal signal) {
    List<Fix> rest = new BadFixes(line, signal).withoutExcursions(SHORT_EXCURSION);
    return new BadFixes(rest, signal)
        .withoutExcursions(signal.recorded() ? LONG_EXCURSION : SHORT_EXCURSION);
  }

  private List<Fix> withoutExcursions(int longest) {
    List<Fix> kept = new ArrayList<>();
    for (int i = 0; i < line.size(); i++) {
      kept.add(line.get(i));
      int out = i;
      // A jump near the start may be the one from a bad first fix, which no long excursion follows.
      int most = out < SHORT_EXCURSION ? out + 1 : longest;
      if (out < expected.length && isJump(out)) {
        i =
            IntStream.range(out + 1, Math.min(expected.length, out + 1 + most))
                .filter(back -> isJump(back) && returns(out, back))
                .findFirst()
                .orElse(out);
      }
    }
    return kept;
  }

  /** Returns the longest part between jumps that never return, such as one from a first fix. */
  List<Fix> longestPart() {
    double[] travelled = new double[line.size()];
    for (int i = 0; i < expected.length; i++) {
      travelled[i + 1] = travelled[i] + (isJump(i) || isPause(i) ? 0 : edge(i).length());
    }
    int bestFirst = 0;
    int bestLast = 0;
    int first = 0;
    for (int i = 0; i < line.size(); i++) {
      if (i == expected.length || parts(i, travelled)) {
        if (travelled[i] - travelled[first] >= travelled[bestLast] - travelled[bestFirst]) {
          bestFirst = first;
          bestLast = i;
        }
        first = i + 1;
      }
    }
    return bestLast > bestFirst ? line.subList(bestFirst, bestLast + 1) : line;
  }

  private boolean parts(int edge, double[] travelled) {
    if (!isJump(edge) && !isPause(edge)) {
      return false;
    }
    double metres = edge(edge).length();
    double before = travelled[edge];
    double after = travelled[expected.length] - travelled[edge + 1];
    if (signal.timed()) {
      return metres > Math.min(LONG_PAUSE, Math.min(before, after));
    }
    if (signal.recorded()) {
      return metres > FAR_END * expected[edge]
          && metres > Math.min(LONG_PAUSE, 2 * Math.min(before, after))
          && (!isAligned(edge) || metres > 2 * Math.max(before, after));
    }
    boolean start = before < after;
    int lost = start ? edge + 1 : expected.length - edge;
    if (lost > SHORT_EXCURSION || line.size() - lost < 2 * NEIGHBOURS) {
      return false;
    }
    List<Fix> rest = start ? line.subList(edge + 1, line.size()) : line.subList(0, edge + 1);
    return metres > FAR_END * Math.max(expected[edge], JUMP_METRES / 2)
        && metres > 2 * Math.min(before, after)
        && Polylines.isEven(rest)
        && (metres > 2 * Math.max(before, after)
            || Math.abs(Polylines.turnAt(line, start ? edge + 1 : edge)) > LEAST_TURN / 2);
  }

  private boolean isAligned(int edge) {
    return IntStream.of(edge, edge + 1)
        .allMatch(
            i -> i == 0 || i == expected.length || Math.abs(Polylines.turnAt(line, i)) < ALIGNED);
  }

  private boolean isJump(int edge) {
    double metres = edge(edge).length();
    return metres > JUMP_RATIO * expected[edge] && metres > expected[edge] + JUMP_METRES;
  }

  /** Tells whether the recording was off for far longer than it takes to travel an edge. */
  private boolean isPause(int edge) {
    double metres = edge(edge).length();
    return signal.timed() && metres > PAUSE && JUMP_RATIO * metres < expected[edge];
  }

  private boolean returns(int out, int back) {
    Vec3 away = edge(out);
    Vec3 home = edge(back);
    double reach = Math.min(away.length(), home.length());
    double gap = line.get(out).distanceTo(line.get(back + 1));
    // The way that was travelled meanwhile is part of each edge, and no part of the error.
    double travel = Math.min(expected[out], expected[back]);
    boolean cancels = away.plus(home).length() < MISS * reach + 2 * travel + JUMP_METRES / 2;
    boolean inReach =
        gap < reach / 2
            && gap
                < JUMP_METRES
                    + JUMP_RATIO
                        * Arrays.stream(expected, out, back + 1).filter(Double::isFinite).sum();

    boolean atAngle =
        (out == 0 || back + 1 == expected.length)
            ? (signal.recorded() && gap < reach / 2)
            : Math.abs(Polylines.turnAt(line, out)) + Math.abs(Polylines.turnAt(line, back + 1))
                > (signal.recorded() ? 2 * ALIGNED : LEAST_TURN);
    if (signal.recorded()) {
      return atAngle && (cancels || inReach);
    }
    return atAngle
        && gap < 2 * travel * (back + 1 - out)
        && (back == out + 1 ? gap < reach : gap < reach / 2)
        && Polylines.isEven(
            line.subList(
                Math.max(0, out - 2 * NEIGHBOURS), Math.min(line.size(), back + 2 * NEIGHBOURS)));
  }

  private Vec3 edge(int edge) {
    return line.get(edge + 1).point().minus(line.get(edge).point());
  }

  /** Without times, fixes are taken to come at a steady rate. NaN makes an edge no jump. */
  private double duration(int edge) {
    double time = line.get(edge + 1).time() - line.get(edge).time();
    return !signal.timed() ? 1 : time > 0 ? time : Double.NaN;
  }

  private static DoubleStream around(double[] speeds, int edge) {
    return Arrays.stream(
            speeds, Math.max(0, edge - NEIGHBOURS), Math.min(speeds.length, edge + NEIGHBOURS + 1))
        .filter(Double::isFinite);
  }
}
