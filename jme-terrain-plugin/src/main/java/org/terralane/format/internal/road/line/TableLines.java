package org.terralane.format.internal.road.line;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.format.internal.elevation.Sidecars;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.text.Decimal;
import org.terralane.format.internal.text.NumberTable;
import org.terralane.format.internal.vector.CoordinateColumns;
import org.terralane.geo.internal.Crs;
import org.terralane.grid.Range;

/** Reads the line in a table: x and y, or latitude and longitude, with any widths and times. */
final class TableLines {
  /** The most metres from the center line to an edge. */
  private static final double WIDEST = 30;

  /** The names of the columns of widths; SIDE stands for left or right. */
  private static final String SIDE = "((w|width|w_tr)[_ ]?)?SIDE|SIDE[_ ]?(w|width)";

  private static final String WHOLE = "w|(road[_ ]?|track[_ ]?)?width";

  private static final String TIME = "t|(date[_ ]?)?time(stamp)?([_ (]+m?s\\)?)?|seconds";

  /** Degrees with a sign, or a hemisphere before or after them. */
  private static final Pattern ANGLE =
      Pattern.compile("(?i)([NSEW]?) ?([-+\u2212]?[\\d.,]+) ?°? ?([NSEW]?)");

  private final NumberTable table;
  private final CoordinateColumns columns;
  private final int left;
  private final int right;
  private final int whole;

  private TableLines(NumberTable table, CoordinateColumns columns, boolean widths) {
    this.table = table;
    this.columns = columns;
    left = widths ? columns.find(SIDE.replace("SIDE", "left")) : -1;
    right = widths ? columns.find(SIDE.replace("SIDE", "right")) : -1;
    whole = widths ? columns.find(WHOLE) : -1;
    if ((left < 0) != (right < 0)) {
      throw new BadInputException(
          table.file(),
          "the header names a "
              + (left < 0 ? "right width but no left" : "left width but no right")
              + " one");
    }
  }

  static LineFile read(Path file, @Nullable Crs given, boolean widths, Consumer<String> remarks) {
    NumberTable table = NumberTable.read(file);
    if (table.preamble().stream()
        .anyMatch(
            row ->
                row.cells().stream()
                    .anyMatch(cell -> cell.matches("(?s)(MULTI)?LINESTRING ?Z?M? ?\\(.*")))) {
      throw LineFile.unread(file);
    }
    Optional<CoordinateColumns> degrees = CoordinateColumns.geographic(table);
    CoordinateColumns columns = degrees.orElseGet(() -> CoordinateColumns.of(table));
    List<Waypoint> points = new TableLines(table, columns, widths).points(degrees.isPresent());
    Crs crs = given != null ? given : sidecar(file);
    if (degrees.isPresent() && given == null && (crs == null || !crs.isGeographic())) {
      crs = Crs.WGS84;
    } else if (crs == null && Degrees.areLikely(points, 1, 0)) {
      if (columns.header().isEmpty()) {
        throw new BadInputException(
            file,
            "the points look like degrees, but no header says which is which; name the columns lat and lon");
      }
      remarks.accept("read x as longitude and y as latitude (road.crs names another system)");
      crs = Crs.WGS84;
    } else if (crs != null && crs.isGeographic() && columns.header().isEmpty()) {
      remarks.accept("read the first column as longitude (a header of lat and lon says otherwise)");
    }
    return new LineFile(
        List.of(new SourceLine(1, List.of(), SourceLine.Kind.LINE, points)), crs, false);
  }

  /** Returns the system in a {@code .prj} file of the same name. */
  private static @Nullable Crs sidecar(Path file) {
    return Sidecars.prj(file)
        .map(
            prj -> {
              String text = InputFile.text(prj);
              return ErrorContext.at(prj, () -> Crs.parse(text));
            })
        .orElse(null);
  }

  private List<Waypoint> points(boolean degrees) {
    int time = columns.find(TIME);
    List<Waypoint> points = new ArrayList<>();
    for (NumberTable.Row row : degrees ? table.rowsBelow(columns.header()) : table.rows()) {
      points.add(
          new Waypoint(
              degrees ? angle(row, columns.x(), "longitude") : table.number(row, columns.x(), "x"),
              degrees ? angle(row, columns.y(), "latitude") : table.number(row, columns.y(), "y"),
              time < 0 ? Double.NaN : Waypoint.parseTime(row.cell(time)),
              table.file() + ":" + row.line(),
              left < 0 && whole < 0 ? null : edges(row)));
    }
    return points;
  }

  /** Returns NaN for the blank that a logger with no fix leaves. */
  private double angle(NumberTable.Row row, int column, String name) {
    String cell = row.cell(column);
    if (cell.matches("(?i)|nan|null|n/?a")) {
      return Double.NaN;
    }
    Matcher parts = ANGLE.matcher(cell);
    Optional<BigDecimal> number =
        parts.matches() ? Decimal.parse(parts.group(2).replace(',', '.')) : Optional.empty();
    if (number.isEmpty()) {
      return table.number(row, column, name);
    }
    double value = number.get().doubleValue();
    return (parts.group(1) + parts.group(3)).matches("(?i)[SW]") ? -Math.abs(value) : value;
  }

  private Range edges(NumberTable.Row row) {
    Range edges =
        left < 0
            ? new Range(
                -table.number(row, whole, "width") / 2, table.number(row, whole, "width") / 2)
            : new Range(
                -table.number(row, left, "the left width"),
                table.number(row, right, "the right width"));
    if (edges.low() > 0 || edges.high() < 0 || Math.max(-edges.low(), edges.high()) > WIDEST) {
      throw table.error(row, "each side of the road must be 0 to 30 m wide");
    }
    return edges;
  }
}
