package org.terralane.format.internal.outline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.terralane.check.internal.ErrorContext;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;
import org.terralane.format.internal.text.NumberTable;
import org.terralane.format.internal.vector.CoordinateColumns;

/**
 * Seeds from a table of points. A ring ends where its first point repeats, or where the column for
 * its elevation or its name changes.
 */
final class CsvSeeds {
  private static final String NAME = "ring|seed|id|name|part";

  private CsvSeeds() {}

  static List<Seed> read(Path file) {
    NumberTable table = NumberTable.read(file);
    CoordinateColumns columns = CoordinateColumns.of(table);
    int elevation = columns.find(SeedFiles.ELEVATION);
    int name = columns.find(NAME);
    // A column that differs on every row numbers the points, not the rings.
    boolean named =
        name >= 0
            && table.rows().stream().map(row -> row.cell(name)).distinct().count()
                < table.rows().size();
    List<Seed> seeds = new ArrayList<>();
    List<Ring.Point> points = new ArrayList<>();
    List<NumberTable.Row> rows = table.rows();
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
        seeds.add(
            ErrorContext.at(
                file + ":" + row.line(), () -> new Seed(List.of(new Ring(points)), height)));
        points.clear();
      }
    }
    return seeds;
  }
}
