package org.terralane.road.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;

/**
 * Pushes apart the stretches of an alignment that touch without crossing, and cuts off an open end
 * that runs into another stretch. One step does part of it; {@link AlignmentRepair} repeats it.
 */
final class Separation {
  /** Metres over which a push fades out along the road. */
  private static final double FADE = 10;

  /** The metres beyond the clearance that a push aims for, so that the steps come to an end. */
  private static final double OVERSHOOT = 1;

  /** How many clearances of an end may be cut off. */
  private static final double LONGEST_CUT = 4;

  private final HorizontalAlignment line;
  private final double clearance;

  /** Metres along the road within which samples belong to one stretch. */
  private final double halfTurn;

  /** For each sample, the nearest one of another stretch within the clearance, or -1. */
  private final int[] other;

  /** The metres that each sample is to move to its right. */
  private final double[] push;

  private int first;
  private int last;
  private boolean touches;

  /**
   * Finds where an alignment touches itself.
   *
   * @param clearance the least metres between the center lines of two stretches
   * @param radius the least radius of a bend
   */
  Separation(HorizontalAlignment line, double clearance, double radius) {
    this.line = line;
    this.clearance = clearance;
    halfTurn = Math.PI * radius;
    AlignmentIndex index = new AlignmentIndex(line, clearance);
    other = new int[line.count()];
    Arrays.setAll(other, i -> index.nearest(line.x()[i], line.z()[i], j -> apart(i, j) > halfTurn));
    push = new double[other.length];
    last = other.length - 1;
    SelfCrossing.forEachOverlap(line, other, halfTurn, this::resolve);
  }

  /** Tells whether any stretches touch. */
  boolean touches() {
    return touches;
  }

  /** Returns the alignment after one step, in which bends below a radius swell toward it too. */
  HorizontalAlignment separated(double radius) {
    for (int i = 0; i < push.length; i++) {
      double curvature = line.curvature(i);
      if (Math.abs(curvature) * radius > 1) {
        push[i] -= Math.signum(curvature) * radius - 1 / curvature;
      }
    }
    double[] shift = line.smooth(push, FADE);
    double[] weight = line.smooth(Arrays.stream(push).map(p -> p == 0 ? 0 : 1).toArray(), FADE);
    // Smoothing thins out a short push, which is made up for where it acts.
    Arrays.setAll(shift, i -> shift[i] / Math.max(0.5, weight[i]));
    List<Vec3> points =
        IntStream.rangeClosed(first, last)
            .mapToObj(i -> line.point(i).plus(right(i).times(shift[i])))
            .toList();
    return points.size() < 4 ? line : HorizontalAlignment.resampled(points, line.closed());
  }

  private void resolve(int from, int to) {
    int entry = SelfCrossing.side(line, partner(from), from);
    int exit = SelfCrossing.side(line, partner(to), to);
    // Legs that cross just before their hairpin are untwisted: there is no room for a bridge.
    boolean hairpinBehind = apart(from, partner(from)) < 2 * halfTurn;
    boolean hairpinAhead = apart(to, partner(to)) < 2 * halfTurn;
    boolean atEnd = !line.closed() && (from == 0 || to == other.length - 1);
    if (atEnd
        && (to - from) * line.step() < LONGEST_CUT * clearance
        && pointsAtPartner(from == 0 ? from : to)) {
      first = from == 0 ? to + 1 : first;
      last = from == 0 ? last : from - 1;
      touches = true;
    } else if (entry == exit || hairpinBehind || hairpinAhead || meetsEnd(from, to)) {
      boolean byExit = apart(to, partner(to)) > apart(from, partner(from));
      int side = byExit ? exit : entry;
      for (int i = from; i <= to; i++) {
        Vec3 away = right(partner(i)).times(side);
        double lack = clearance + OVERSHOOT - line.point(i).minus(line.point(partner(i))).dot(away);
        push[line.index(i)] = Math.min(lack, clearance) / 2 * away.dot(right(i));
      }
      touches = true;
    }
  }

  /** Tells whether an end runs into what it overlaps, and does not merely lie beside it. */
  private boolean pointsAtPartner(int end) {
    Vec3 away = line.point(partner(end)).minus(line.point(end));
    return Math.abs(away.dot(right(end))) < clearance / 2;
  }

  /** Tells whether a long overlap has an open end in it, where its side is chance. */
  private boolean meetsEnd(int from, int to) {
    return !line.closed()
        && (to - from) * line.step() >= LONGEST_CUT * clearance
        && IntStream.of(from, to, partner(from), partner(to))
            .anyMatch(i -> i == 0 || i == other.length - 1);
  }

  private int partner(int sample) {
    return other[line.index(sample)];
  }

  private double apart(int sample, int another) {
    return Math.abs(line.stepsBetween(sample, another)) * line.step();
  }

  private Vec3 right(int sample) {
    Vec3 tangent = line.tangent(sample);
    return tangent.cross(Vec3.UP).times(1 / Math.max(1e-9, tangent.length()));
  }
}
