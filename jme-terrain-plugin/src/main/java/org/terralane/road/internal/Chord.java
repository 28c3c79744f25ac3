package org.terralane.road.internal;

import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.Road;

/**
 * A short, straight piece of a road, with the two planes of its surface.
 *
 * @param middle the center line's point halfway along it
 * @param east the x of its level direction, and {@code south} the z
 * @param reach metres that it counts ahead and behind: half its length, and what closes the gap to
 *     its neighbours in a bend
 * @param left the offset of the pavement's left edge, and {@code right} that of the right one
 */
record Chord(
    Vec3 middle,
    double east,
    double south,
    double length,
    double reach,
    double grade,
    double leftRise,
    double rightRise,
    double left,
    double right,
    double station,
    boolean tunnel) {
  /** Metres beside the pavement to which chords overlap in a bend. */
  private static final double OVERLAP = 5;

  static Chord of(Road road, double from, double to, boolean tunnel) {
    double station = (from + to) / 2;
    Vec3 middle = road.point(station, 0);
    Vec3 right = road.right(station);
    double turn = road.right(to).minus(road.right(from)).length();
    return new Chord(
        middle,
        right.z(),
        -right.x(),
        to - from,
        (to - from + turn * (road.section().reach() + OVERLAP)) / 2,
        (road.height(to, 0) - road.height(from, 0)) / (to - from),
        road.height(station, -1) - middle.y(),
        road.height(station, 1) - middle.y(),
        Math.min(road.section().edge(from, -1), road.section().edge(to, -1)),
        Math.max(road.section().edge(from, 1), road.section().edge(to, 1)),
        station,
        tunnel);
  }

  /** Returns a box that holds all within some metres of its pavement. */
  Box box(double margin) {
    return Box.around(
        middle.x(), middle.z(), reach + Math.max(Math.abs(left), Math.abs(right)) + margin);
  }

  double ahead(double x, double z) {
    return (x - middle.x()) * east + (z - middle.z()) * south;
  }

  double offset(double x, double z) {
    return (z - middle.z()) * east - (x - middle.x()) * south;
  }

  /** Returns the metres from a place to its pavement, widened by some metres on each side. */
  double distance(double ahead, double offset, double widening) {
    double along = ahead - ScalarMath.clamp(ahead, -reach, reach);
    double across = offset - ScalarMath.clamp(offset, left - widening, right + widening);
    return Math.sqrt(along * along + across * across);
  }

  /** Returns the height of its planes at the nearest point of that. */
  double height(double ahead, double offset, double widening) {
    double across = ScalarMath.clamp(offset, left - widening, right + widening);
    return middle.y()
        + grade * ScalarMath.clamp(ahead, -reach, reach)
        + (across < 0 ? -leftRise : rightRise) * across;
  }

  /** Receives a sample of a window with its place beside a chord. */
  @FunctionalInterface
  interface Visitor {
    void visit(int index, double ahead, double offset);
  }

  /** Visits the samples that may lie within some metres of its pavement. */
  void forSamples(Window window, double margin, Visitor visitor) {
    Window part = window.within(box(margin));
    for (int row = 0; row < part.height(); row++) {
      double z = part.z(row);
      for (int column = 0, at = window.indexOf(part, row); column < part.width(); column++, at++) {
        visitor.visit(at, ahead(part.x(column), z), offset(part.x(column), z));
      }
    }
  }
}
