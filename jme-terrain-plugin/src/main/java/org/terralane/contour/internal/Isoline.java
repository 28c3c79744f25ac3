package org.terralane.contour.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.terralane.contour.Ring;

/**
 * A line of a contour map, or a piece of one, in either direction.
 *
 * @param points two or more; the line is closed if the last repeats the first
 */
public record Isoline(List<Ring.Point> points, double elevation) {
  /** Joins the pieces of one elevation that share an end, and returns all from the lowest up. */
  public static List<Isoline> joined(List<Isoline> pieces) {
    Map<Double, List<List<Ring.Point>>> levels = new TreeMap<>();
    pieces.forEach(
        piece ->
            levels.computeIfAbsent(piece.elevation, key -> new ArrayList<>()).add(piece.points));
    List<Isoline> lines = new ArrayList<>();
    levels.forEach(
        (level, own) -> Lines.joined(own).forEach(line -> lines.add(new Isoline(line, level))));
    return lines;
  }

  /** Returns the line with each point moved. */
  public Isoline transform(UnaryOperator<Ring.Point> move) {
    return new Isoline(points.stream().map(move).toList(), elevation);
  }
}
