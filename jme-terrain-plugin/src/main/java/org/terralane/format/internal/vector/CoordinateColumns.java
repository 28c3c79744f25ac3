package org.terralane.format.internal.vector;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.terralane.format.internal.text.NumberTable;

/**
 * Where a table of points has x and y.
 *
 * @param header the names of all columns, or none
 */
public record CoordinateColumns(int x, int y, List<String> header) {
  private static final String X = "([a-z]+[_. ])?x|east|easting";
  private static final String Y = "([a-z]+[_. ])?y|north|northing";
  private static final String DEGREES = "lat|latitude|lon|lng|longitude";

  /** The columns of a logger's other sensors, such as {@code accel_x}, which are no coordinates. */
  private static final String SENSOR = "(?i)(acc|g[_. ]|gyr|grav|mag|vel|speed|rot).*";

  /** A name may have a prefix, and any unit: {@code gps_lat}, {@code Latitude (°)}. */
  private static final String ANGLE =
      "([a-z]+[_. :]?)??(NAME)([_ ]?(deg(rees)?|dd|wgs_?84))?( ?[(\\[].*[)\\]])?";

  /**
   * Returns the columns of longitude (x) and latitude (y), if a header names them and no x and y.
   */
  public static Optional<CoordinateColumns> geographic(NumberTable table) {
    for (int i = table.preamble().size() - 1; i >= 0; i--) {
      List<String> names = table.preamble().get(i).cells();
      int x = find(names, ANGLE.replace("NAME", "lon|lng|long|longitude"));
      int y = find(names, ANGLE.replace("NAME", "lat|latitude"));
      int east = find(names, X);
      if (east >= 0 && find(names, Y) >= 0 && !names.get(east).matches(SENSOR)) {
        break;
      }
      if ((x < 0 || y < 0) && find(names, DEGREES) >= 0) {
        throw table.error(
            table.preamble().get(i), "the header names no " + (x < 0 ? "longitude" : "latitude"));
      }
      if (x >= 0 && y >= 0) {
        checkWidths(table, table.preamble().get(i));
        return Optional.of(new CoordinateColumns(x, y, names));
      }
    }
    return Optional.empty();
  }

  /** Takes the last header that names both, or else the first two columns if that is no guess. */
  public static CoordinateColumns of(NumberTable table) {
    for (int i = table.preamble().size() - 1; i >= 0; i--) {
      NumberTable.Row row = table.preamble().get(i);
      CoordinateColumns named =
          new CoordinateColumns(find(row.cells(), X), find(row.cells(), Y), row.cells());
      if (named.x >= 0 && named.y >= 0) {
        checkWidths(table, row);
        return named;
      }
      if (find(row.cells(), DEGREES) >= 0) {
        throw table.error(row, "the points must be x and y in metres, not longitude and latitude");
      }
    }
    if (!table.preamble().isEmpty() && !table.rows().isEmpty()) {
      NumberTable.Row last = table.preamble().get(table.preamble().size() - 1);
      long names = last.cells().stream().filter(cell -> !cell.isEmpty()).count();
      if (names >= 2
          && last.cells().size() > 2
          && last.cells().size() == table.rows().get(0).cells().size()) {
        throw table.error(
            last, "the header does not say which columns hold the points; name them x and y");
      }
    }
    return new CoordinateColumns(0, 1, List.of());
  }

  /** Returns the column with the shortest of some names, given as a regular expression, or -1. */
  public int find(String names) {
    return find(header, names);
  }

  /** A name may have a unit, as in {@code x_m} or {@code X (m)}. */
  private static int find(List<String> header, String names) {
    Pattern name =
        Pattern.compile("(?i)[#\\s\"]*(" + names + ")([_ (\\[]+(m|metres|meters|deg)[)\\]]?)?\"?");
    return IntStream.range(0, header.size())
        .filter(i -> name.matcher(header.get(i)).matches())
        .boxed()
        .min(Comparator.comparingInt(i -> header.get(i).length()))
        .orElse(-1);
  }

  /** Decimal commas between commas would pass for twice as many whole numbers. */
  private static void checkWidths(NumberTable table, NumberTable.Row header) {
    for (NumberTable.Row row : table.rows()) {
      if (row.number(header.cells().size()).isPresent()) {
        throw table.error(
            row,
            "there are more numbers than the header has columns; with decimal commas, part the columns with semicolons");
      }
    }
  }
}
