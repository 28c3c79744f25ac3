package org.terralane.world;

import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.BadSettingException;
import org.terralane.format.internal.road.RoadFile;
import org.terralane.geo.internal.Crs;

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
        !file.ignored().contains(CenterLine.Part.MARKS),
        crs(file.crs()),
        file.stretch(),
        file.clean());
  }

  /** Returns the system that {@code road.crs} names, or null if it is empty. */
  static @Nullable Crs crs(String definition) {
    try {
      return definition.isEmpty() ? null : Crs.parse(definition);
    } catch (BadInputException e) {
      throw new BadSettingException("crs", "cannot be used: " + e.getMessage());
    }
  }
}
