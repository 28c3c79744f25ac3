package org.terralane.world;

import org.terralane.format.internal.road.RoadFile;

/** Turns a spec's center line into what the readers take. */
final class RoadFiles {
  private RoadFiles() {}

  static RoadFile of(CenterLine.InFile file) {
    return new RoadFile(
        file.path(),
        file.closure() == CenterLine.Closure.AUTO
            ? null
            : file.closure() == CenterLine.Closure.CLOSED,
        file.id(),
        !file.ignored().contains(CenterLine.Part.WIDTHS),
        !file.ignored().contains(CenterLine.Part.HEIGHTS),
        !file.ignored().contains(CenterLine.Part.MARKS));
  }
}
