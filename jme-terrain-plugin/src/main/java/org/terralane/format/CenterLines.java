package org.terralane.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.terralane.check.BadInputException;
import org.terralane.check.Spelling;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;

/** Reads a road's center line from CSV, GeoJSON or GPX. Heights in the file are not used. */
public final class CenterLines {
  /** Metres within which a point repeats the one before it. */
  private static final double SAME_POINT = 0.01;

  private static final double MAX_COORDINATE = 1e8;

  private CenterLines() {}

  /**
   * A center line as a file gives it.
   *
   * @param points at least two, in metres and world axes at height 0, and no two in a row the same
   * @param places the file and line of each point
   * @param returns whether the file repeated its first point at the end, which is then left out
   */
  public record Track(List<Vec3> points, List<String> places, boolean returns) {}

  /** Reads a file in the format that its extension names; any other is a table. */
  public static Track read(Path file) {
    List<GeoJson.Position> positions =
        switch (InputFile.extension(file)) {
          case "geojson", "json" -> inMetres(file, geoJson(file), false);
          case "gpx" -> inMetres(file, gpx(file), true);
          default -> table(file);
        };
    List<Vec3> points = new ArrayList<>();
    List<String> places = new ArrayList<>();
    for (GeoJson.Position position : positions) {
      Vec3 point = new Vec3(position.x(), 0, -position.y());
      if (point.length() > MAX_COORDINATE) {
        throw new BadInputException(
            position.place(), "the point is over 100,000 km from the origin");
      }
      if (points.isEmpty() || !same(point, points.get(points.size() - 1))) {
        points.add(point);
        places.add(position.place());
      }
    }
    if (points.size() < 2) {
      throw new BadInputException(
          file, "a center line needs two or more different points; found " + points.size());
    }
    boolean returns = points.size() > 3 && same(points.get(0), points.get(points.size() - 1));
    int count = returns ? points.size() - 1 : points.size();
    return new Track(points.subList(0, count), places.subList(0, count), returns);
  }

  private static List<GeoJson.Position> table(Path file) {
    Table table = Table.read(file);
    Columns columns = Columns.of(table);
    return table.rows().stream()
        .map(
            row ->
                new GeoJson.Position(
                    table.number(row, columns.x(), "x"),
                    table.number(row, columns.y(), "y"),
                    0,
                    file + ":" + row.line()))
        .toList();
  }

  /** Joins lines of which each starts or ends where the one before it ended. */
  private static List<GeoJson.Position> geoJson(Path file) {
    List<GeoJson.Position> joined = new ArrayList<>();
    for (GeoJson.Figure figure : GeoJson.read(file)) {
      for (List<GeoJson.Position> given :
          figure.lines().stream().filter(line -> !line.isEmpty()).toList()) {
        List<GeoJson.Position> line = new ArrayList<>(given);
        if (!joined.isEmpty() && !continues(joined, line)) {
          Collections.reverse(line);
        }
        if (!joined.isEmpty() && !continues(joined, line)) {
          throw new BadInputException(
              given.get(0).place(),
              "this line does not join the end of the one before it; a road is one line");
        }
        joined.addAll(line);
      }
    }
    return joined;
  }

  private static boolean continues(List<GeoJson.Position> joined, List<GeoJson.Position> line) {
    GeoJson.Position end = joined.get(joined.size() - 1);
    return end.x() == line.get(0).x() && end.y() == line.get(0).y();
  }

  /** Takes the track, with all its segments, or else the route. */
  private static List<GeoJson.Position> gpx(Path file) {
    Map<String, List<GeoJson.Position>> points = new HashMap<>();
    Set<String> opened = new HashSet<>();
    Xml.walk(
        file,
        "GPX",
        xml -> {
          if (Set.of("trk", "rte").contains(xml.name()) && !opened.add(xml.name())) {
            throw new BadInputException(
                "a second " + xml.name() + " starts here; a road is one track or route");
          }
          if (Set.of("trkpt", "rtept").contains(xml.name())) {
            points
                .computeIfAbsent(xml.name(), name -> new ArrayList<>())
                .add(
                    new GeoJson.Position(degrees(xml, "lon"), degrees(xml, "lat"), 0, xml.place()));
          }
        },
        () -> {});
    return points.getOrDefault("trkpt", points.getOrDefault("rtept", List.of()));
  }

  private static double degrees(Xml xml, String name) {
    return Decimal.parse(xml.attribute(name))
        .orElseThrow(
            () ->
                new BadInputException(
                    name + " must be a number, not " + Spelling.quote(xml.attribute(name))))
        .doubleValue();
  }

  private static List<GeoJson.Position> inMetres(
      Path file, List<GeoJson.Position> positions, boolean surelyDegrees) {
    DoubleSummaryStatistics x =
        positions.stream().mapToDouble(GeoJson.Position::x).summaryStatistics();
    DoubleSummaryStatistics y =
        positions.stream().mapToDouble(GeoJson.Position::y).summaryStatistics();
    Globe globe = new Globe(new Range(x.getMin(), x.getMax()), new Range(y.getMin(), y.getMax()));
    if (surelyDegrees && !globe.isLikely()) {
      throw new BadInputException(
          file, "the points must be longitudes and latitudes within 5 degrees of each other");
    }
    return globe.isLikely()
        ? positions.stream()
            .map(p -> new GeoJson.Position(globe.east(p.x()), globe.north(p.y()), 0, p.place()))
            .toList()
        : positions;
  }

  private static boolean same(Vec3 a, Vec3 b) {
    return a.minus(b).length() < SAME_POINT;
  }
}
