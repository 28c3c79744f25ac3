package org.terralane.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
  private static final Pattern X = header("x|east|easting");
  private static final Pattern Y = header("y|north|northing");
  private static final Pattern DEGREES = header("lat|latitude|lon|lng|longitude");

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
    int[] columns = columns(table);
    List<Vec3> points = new ArrayList<>();
    List<Long> lines = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      Vec3 point =
          new Vec3(table.number(row, columns[0], "x"), 0, -table.number(row, columns[1], "y"));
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

  /** Takes the last header that names both columns. */
  private static int[] columns(Table table) {
    for (int i = table.preamble().size() - 1; i >= 0; i--) {
      Table.Row row = table.preamble().get(i);
      int x = find(row, X);
      int y = find(row, Y);
      if (x >= 0 && y >= 0) {
        checkWidths(table, row);
        return new int[] {x, y};
      }
      if (find(row, DEGREES) >= 0) {
        throw new BadInputException(
            table.file() + ":" + row.line(),
            "the points must be x and y in metres, not longitude and latitude");
      }
    }
    return new int[] {0, 1};
  }

  /** Decimal commas between commas would pass for twice as many whole numbers. */
  private static void checkWidths(Table table, Table.Row header) {
    for (Table.Row row : table.rows()) {
      if (row.number(header.cells().size()).isPresent()) {
        throw new BadInputException(
            table.file() + ":" + row.line(),
            "there are more numbers than the header has columns; with decimal commas, part the columns with semicolons");
      }
    }
  }

  private static int find(Table.Row row, Pattern name) {
    return IntStream.range(0, row.cells().size())
        .filter(i -> name.matcher(row.cell(i)).matches())
        .findFirst()
        .orElse(-1);
  }

  /** A name, with or without a unit as in {@code x_m} or {@code X (m)}. */
  private static Pattern header(String names) {
    return Pattern.compile(
        "(?i)[#\\s\"]*(" + names + ")([_ (\\[]+(m|metres|meters|deg)[)\\]]?)?\"?");
  }

  private static boolean same(Vec3 a, Vec3 b) {
    return a.minus(b).length() < SAME_POINT;
  }
}
