package org.terralane.contour.internal;

import java.util.List;
import java.util.function.UnaryOperator;
import org.terralane.contour.Ring;

/**
 * A line of a contour map, or a piece of one, in either direction.
 *
 * @param points two or more; the line is closed if the last repeats the first
 */
public record Isoline(List<Ring.Point> points, double elevation) {
  /** Returns the line with each point moved. */
  public Isoline transform(UnaryOperator<Ring.Point> move) {
    return new Isoline(points.stream().map(move).toList(), elevation);
  }
}
