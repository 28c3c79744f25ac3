package org.terralane.format.internal.outline;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.check.internal.Spelling;
import org.terralane.contour.Ring;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.InputLimits;
import org.terralane.format.internal.text.Decimal;

/** A CSV table with a column of well-known text (WKT), as ogr2ogr and QGIS write a layer. */
final class WktTable {
  private static final Pattern GEOMETRY =
      Pattern.compile("(?i)(?:MULTI)?(?:LINESTRING|POLYGON) ?Z?M? ?\\(");

  /** The characters at a file's start that are searched for a geometry. */
  private static final int SNIFFED = 1 << 14;

  private final List<GisFeature> features = new ArrayList<>();
  private List<String> header = List.of();
  private int points;
  private int otherRows;

  private WktTable() {}

  /** Reads a file, if it is such a table. */
  static Optional<WktTable> read(Path file) {
    String text = InputFile.text(file);
    Matcher first = GEOMETRY.matcher(text).region(0, Math.min(SNIFFED, text.length()));
    if (!first.find()) {
      return Optional.empty();
    }
    String start = text.substring(0, text.lastIndexOf('\n', first.start()) + 1);
    char separator = start.contains("\t") ? '\t' : start.contains(";") ? ';' : ',';
    WktTable table = new WktTable();
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .commentStrategy(CommentStrategy.SKIP)
            .ofCsvRecord(text)) {
      long cells = 0;
      for (CsvRecord row : reader) {
        String location = file + ":" + row.getStartingLineNumber();
        cells += row.getFieldCount();
        if (cells > InputLimits.TABLE_CELLS) {
          throw new BadInputException(
              location, InputLimits.exceeded(InputLimits.TABLE_CELLS, "cells"));
        }
        table.add(
            row.getFields().stream().map(cell -> cell.replace('\u00a0', ' ').strip()).toList(),
            location);
      }
    } catch (IOException | CsvParseException e) {
      throw new BadInputException(file, "this is not a table of geometries");
    }
    return Optional.of(table);
  }

  List<GisFeature> features() {
    return features;
  }

  /** Returns the clause of a note on the rows that hold something else, if there are any. */
  List<String> remarks() {
    return otherRows == 0
        ? List.of()
        : List.of(OutlineFile.count(otherRows, "row") + " with no line or polygon left out");
  }

  private static boolean namesGeometry(String cell) {
    return cell.matches("(?i)(wkt|the_)?_?(geom(etry)?)?(?<=.)");
  }

  /** The header is the row that names the geometry, or else the last row of words before it. */
  private void add(List<String> cells, String location) {
    Optional<String> wkt =
        cells.stream().filter(cell -> GEOMETRY.matcher(cell).lookingAt()).findFirst();
    if (wkt.isEmpty()) {
      if (cells.stream().anyMatch(cell -> Decimal.parse(cell).isPresent())) {
        otherRows++;
      } else if (features.isEmpty()
          && cells.stream().anyMatch(cell -> !cell.isEmpty())
          && (cells.stream().anyMatch(WktTable::namesGeometry)
              || header.stream().noneMatch(WktTable::namesGeometry))) {
        header = cells;
      }
      return;
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < Math.min(header.size(), cells.size()); i++) {
      if (!cells.get(i).isEmpty() && !cells.get(i).equals(wkt.get())) {
        // Three digits after a comma may be thousands, and stay unread.
        attributes.put(
            header.get(i), cells.get(i).replaceFirst("^([-+]?\\d+),(?!\\d{3}$)(\\d+)$", "$1.$2"));
      }
    }
    Geometry geometry = ErrorContext.at(location, () -> parse(wkt.get()));
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      Geometry part = geometry.getGeometryN(i);
      List<?> lines = LinearComponentExtracter.getLines(part);
      features.add(
          new GisFeature(
              lines.stream()
                  .map(
                      line ->
                          Stream.of(((Geometry) line).getCoordinates())
                              .map(c -> new Ring.Point(c.x, c.y))
                              .toList())
                  .toList(),
              part.getDimension() == 2,
              GisFeature.constant(
                  Stream.of(part.getCoordinates())
                      .mapToDouble(c -> Double.isNaN(c.getZ()) ? 0 : c.getZ())),
              attributes,
              location));
    }
  }

  private Geometry parse(String wkt) {
    points += 1 + (int) wkt.chars().filter(c -> c == ',').count();
    InputLimits.requirePoints(points);
    try {
      WKTReader reader = new WKTReader();
      reader.setFixStructure(true);
      return reader.read(wkt);
    } catch (ParseException | IllegalArgumentException e) {
      throw new BadInputException(
          "not valid WKT: " + Spelling.quote(wkt) + " is damaged, cut short or not in quotes");
    }
  }
}
