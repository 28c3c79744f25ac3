package org.terralane.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.terralane.check.BadInputException;
import org.terralane.grid.Vec3;

/**
 * Reads a road's center line from a table of points in metres, x east and y north. A header may
 * name the two columns; without one they are the first two. Other columns are not used.
 */
public final class CenterLineCsv {
  /** Metres within which a point repeats the one before it. */
  private static final double SAME_POINT = 0.01;

  private static final double MAX_COORDINATE = 1e8;

  private CenterLineCsv() {}

  /**
   * A center line as a file gives it.
   *
   * @param points at least two, in world axes at height 0, and no two in a row the same
   * @param lines the line of the file that each point is on
   * @param returns whether the file repeated its first point at the end, which is then left out
   */
  public record Track(List<Vec3> points, List<Long> lines, boolean returns) {}

  /** Reads a file. */
  public static Track read(Path file) {
    Table table = Table.read(file);
    Columns columns = Columns.of(table);
    List<Vec3> points = new ArrayList<>();
    List<Long> lines = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      Vec3 point =
          new Vec3(table.number(row, columns.x(), "x"), 0, -table.number(row, columns.y(), "y"));
      if (point.length() > MAX_COORDINATE) {
        throw new BadInputException(
            file + ":" + row.line(), "the point is over 100,000 km from the origin");
      }
      if (points.isEmpty() || !same(point, points.get(points.size() - 1))) {
        points.add(point);
        lines.add(row.line());
      }
    }
    if (points.size() < 2) {
      throw new BadInputException(
          file,
          "a center line needs two or more different points, as x,y in metres; found "
              + points.size());
    }
    boolean returns = points.size() > 3 && same(points.get(0), points.get(points.size() - 1));
    int count = returns ? points.size() - 1 : points.size();
    return new Track(points.subList(0, count), lines.subList(0, count), returns);
  }

  private static boolean same(Vec3 a, Vec3 b) {
    return a.minus(b).length() < SAME_POINT;
  }
}
