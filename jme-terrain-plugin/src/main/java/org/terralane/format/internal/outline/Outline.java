package org.terralane.format.internal.outline;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.terralane.check.BadInputException;
import org.terralane.contour.Ring;
import org.terralane.contour.internal.Lines;

/**
 * A line of a file, or the rings of one shape, in the file's coordinates.
 *
 * @param lines each is closed if its last point repeats its first
 * @param elevation in metres
 * @param location the file and the line
 */
record Outline(List<List<Ring.Point>> lines, OptionalDouble elevation, String location) {
  Outline {
    if (!lines.stream()
        .flatMap(List::stream)
        .allMatch(point -> Math.abs(point.x()) < 1e9 && Math.abs(point.y()) < 1e9)) {
      throw new BadInputException(
          location, "a contour's coordinates must be numbers below a billion");
    }
  }

  /** Returns the bounding box of some lines. */
  static Envelope box(Stream<List<Ring.Point>> lines) {
    Envelope box = new Envelope();
    lines.flatMap(List::stream).forEach(point -> box.expandToInclude(point.x(), point.y()));
    return box;
  }

  boolean isOpen() {
    return lines.stream().anyMatch(Lines::isOpen);
  }
}
