package org.terralane.format.internal.road.line;

import java.util.ArrayList;
import java.util.List;
import org.terralane.format.internal.io.InputLimits;

/** Gathers the points, segments and names that a streaming reader meets, into numbered lines. */
final class LineCollector {
  private final List<SourceLine> lines = new ArrayList<>();
  private final List<SourceLine> segments = new ArrayList<>();
  private final List<Waypoint> points = new ArrayList<>();
  private final List<Waypoint> singles = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private int count;
  private int number;

  /** Adds a point to the present segment. */
  void add(Waypoint point) {
    InputLimits.requirePoints(++count);
    points.add(point);
  }

  /** Adds a point that stands by itself. */
  void addSingle(Waypoint point) {
    InputLimits.requirePoints(++count);
    singles.add(point);
  }

  /** Adds a name to the present line. */
  void name(String name) {
    names.add(name);
  }

  /** Ends a segment. */
  void endSegment(SourceLine.Kind kind) {
    if (!points.isEmpty()) {
      segments.add(new SourceLine(0, List.of(), kind, List.copyOf(points)));
      points.clear();
    }
  }

  /** Ends a line. One with no points takes no number. */
  void endLine(SourceLine.Kind kind) {
    endSegment(kind);
    number += segments.isEmpty() ? 0 : 1;
    segments.forEach(part -> lines.add(new SourceLine(number, names, part.kind(), part.points())));
    segments.clear();
    names.clear();
  }

  /** Returns the lines or, if there are none, the single points as one. */
  List<SourceLine> lines() {
    return lines.isEmpty()
        ? List.of(new SourceLine(1, List.of(), SourceLine.Kind.POINTS, singles))
        : lines;
  }
}
