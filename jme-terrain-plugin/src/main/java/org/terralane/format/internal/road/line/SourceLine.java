package org.terralane.format.internal.road.line;

import java.util.List;

/**
 * One line of a file.
 *
 * @param number the place of its track or feature in the file, from 1; segments share it
 * @param names its name, and the ids that {@code road.id} may also pick it by
 */
public record SourceLine(int number, List<String> names, Kind kind, List<Waypoint> points) {
  /** What a line is. Unless one is picked, the road is made of the first kind that a file has. */
  public enum Kind {
    /** A recording. */
    TRACK,
    /** A route, or a drawn line. */
    LINE,
    /** A pit lane, a service road or a footway. */
    MINOR,
    /** The ring of a polygon. */
    OUTLINE,
    /** Single points, in the file's order. */
    POINTS
  }

  /** Leaves out blank names. */
  public SourceLine {
    names = names.stream().map(String::strip).filter(name -> !name.isEmpty()).toList();
  }

  /** Returns its name, or an empty text. */
  String name() {
    return names.isEmpty() ? "" : names.get(0);
  }

  SourceLine withPoints(List<Waypoint> others) {
    return new SourceLine(number, names, kind, others);
  }
}
