package org.terralane.format.internal.outline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;
import org.terralane.contour.Ring;
import org.terralane.format.internal.text.NumberTable;
import org.terralane.format.internal.vector.CoordinateColumns;

/**
 * Outlines from a table of points. A line ends where its first point repeats, or where the column
 * for its elevation or its name changes.
 */
final class CsvSeeds {
  private static final String NAME = "ring|seed|id|name|part";
  private static final String GIS_NAME = "fid|objectid|line|(line|shape|feature|contour)_?id";

  private final NumberTable table;
  private final CoordinateColumns columns;
  private final List<String> names;
  private final boolean inDegrees;

  CsvSeeds(Path file) {
    table = NumberTable.read(file);
    Optional<CoordinateColumns> geographic = CoordinateColumns.geographic(table);
    inDegrees = geographic.isPresent();
    columns = geographic.orElseGet(() -> CoordinateColumns.of(table));
    names = columns.header().stream().map(name -> name.replaceAll("^[#\\s\"]+|\"$", "")).toList();
  }

  /** Tells whether the header says that the points are longitudes and latitudes. */
  boolean isInDegrees() {
    return inDegrees
        || (!names.isEmpty()
            && ElevationField.words(names.get(columns.x()))
                .matches(".*\\b(lon|lng|long|longitude)\\b.*"));
  }

  Outlines read(OutlineOptions options, OptionalDouble verticalUnit) {
    int elevation = elevationColumn(options.field());
    ElevationField field =
        ElevationField.of(
            elevation < 0 ? "" : names.get(elevation), verticalUnit, options.heightUnit());
    int name = columns.find(NAME) >= 0 ? columns.find(NAME) : columns.find(GIS_NAME);
    List<NumberTable.Row> rows = inDegrees ? table.rowsBelow(columns.header()) : table.rows();
    // A column that differs on every row numbers the points, not the rings.
    boolean named =
        name >= 0 && rows.stream().map(row -> row.cell(name)).distinct().count() < rows.size();
    List<Outline> outlines = new ArrayList<>();
    List<Ring.Point> points = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      NumberTable.Row row = rows.get(i);
      Ring.Point point =
          new Ring.Point(table.number(row, columns.x(), "x"), table.number(row, columns.y(), "y"));
      points.add(point);
      OptionalDouble height =
          elevation < 0
              ? OptionalDouble.empty()
              : OptionalDouble.of(table.number(row, elevation, "elevation"));
      boolean last =
          i == rows.size() - 1
              || (points.size() > 3 && point.equals(points.get(0)))
              || (named && !rows.get(i + 1).cell(name).equals(row.cell(name)))
              || (height.isPresent()
                  && table.number(rows.get(i + 1), elevation, "elevation") != height.getAsDouble());
      if (last) {
        outlines.add(
            new Outline(
                List.of(List.copyOf(points)),
                height.stream().map(value -> value * field.metresPerUnit()).findFirst(),
                table.file() + ":" + row.line()));
        points.clear();
      }
    }
    return new Outlines(
        outlines,
        named ? Set.of() : Set.of(Outlines.Trait.UNDIVIDED),
        elevation < 0
            ? FeatureHeights.noHeights(otherNames().stream(), outlines.size())
            : List.of(field.describe(Spelling.quote(field.name()))));
  }

  private List<String> otherNames() {
    return IntStream.range(0, names.size())
        .filter(i -> i != columns.x() && i != columns.y() && !names.get(i).isEmpty())
        .mapToObj(names::get)
        .toList();
  }

  /** Returns the column of heights, or -1. */
  private int elevationColumn(String wanted) {
    if (!wanted.isEmpty()) {
      return IntStream.range(0, names.size())
          .filter(i -> names.get(i).equalsIgnoreCase(wanted))
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInputException(
                      table.file(),
                      "it has no column "
                          + Spelling.quote(wanted)
                          + (names.isEmpty()
                              ? ""
                              : ", only " + FeatureHeights.shown(names.stream()))));
    }
    int usual = columns.find(ElevationField.USUAL);
    return usual >= 0
        ? usual
        : ElevationField.candidates(otherNames()).stream()
            .mapToInt(names::indexOf)
            .filter(i -> table.rows().stream().anyMatch(row -> row.number(i).isPresent()))
            .findFirst()
            .orElse(-1);
  }
}
