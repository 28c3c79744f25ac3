package org.terralane.format.internal.road.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Lines that follow each other.
 *
 * @param lines each with its points in the order of travel
 * @param closed whether the last ends where the first begins
 */
record Chain(List<SourceLine> lines, boolean closed) {
  /** Returns all points. Where two lines meet, both have theirs. */
  List<Waypoint> points() {
    return lines.stream().flatMap(line -> line.points().stream()).toList();
  }

  Chain reversed() {
    List<SourceLine> back = new ArrayList<>();
    for (SourceLine line : lines) {
      List<Waypoint> points = new ArrayList<>(line.points());
      Collections.reverse(points);
      back.add(line.withPoints(points));
    }
    Collections.reverse(back);
    return new Chain(back, closed);
  }
}
