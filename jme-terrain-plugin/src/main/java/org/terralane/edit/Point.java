package org.terralane.edit;

import java.util.List;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;
import org.terralane.check.Internal;
import org.terralane.check.internal.Require;

/** A point of the map, in metres. */
@Internal
public record Point(double x, double z) {
  /** Metres from the origin within which edits may lie. */
  public static final double LIMIT = 500_000;

  /** Checks the range. */
  public Point {
    Require.range("a coordinate", x, -LIMIT, LIMIT);
    Require.range("a coordinate", z, -LIMIT, LIMIT);
  }

  /** Returns the points of x and z in turn. */
  public static List<Point> of(double... coordinates) {
    if (coordinates.length % 2 != 0) {
      throw new BadInputException(
          "points need an x and a z each, and there are " + coordinates.length + " numbers");
    }
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
        .toList();
  }
}
