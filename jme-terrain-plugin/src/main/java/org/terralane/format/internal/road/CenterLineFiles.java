package org.terralane.format.internal.road;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.InputLimits;
import org.terralane.format.internal.text.Decimal;
import org.terralane.format.internal.text.NumberTable;
import org.terralane.format.internal.text.Xml;
import org.terralane.format.internal.vector.CoordinateColumns;
import org.terralane.format.internal.vector.GeoJson;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.Footprint;
import org.terralane.geo.internal.LocalProjection;
import org.terralane.geo.internal.MapPlane;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;

/** Reads a road's center line from CSV with its widths, GeoJSON or GPX. Heights are not used. */
public final class CenterLineFiles {
  /** Metres within which a point repeats the one before it. */
  private static final double SAME_POINT = 0.01;

  private static final double MAX_COORDINATE = 1e8;

  /** The most metres from the center line to an edge. */
  private static final double WIDEST = 30;

  /** The names of the columns of widths; SIDE stands for left or right. */
  private static final String SIDE = "((w|width|w_tr)[_ ]?)?SIDE|SIDE[_ ]?(w|width)";

  private static final String WHOLE = "w|(road[_ ]?|track[_ ]?)?width";

  private CenterLineFiles() {}

  /** Reads a file with all that it gives. */
  public static Track read(Path file) {
    return read(file, true);
  }

  /**
   * Reads a file in the format that its extension names; any other is a table.
   *
   * @param withWidths whether to read a table's widths
   */
  public static Track read(Path file, boolean withWidths) {
    List<Range> given = new ArrayList<>();
    Crs[] declared = {null};
    List<GeoJson.Position> positions =
        switch (InputFile.extension(file)) {
          case "geojson", "json" -> {
            GeoJson.Document document = GeoJson.read(file);
            declared[0] = document.crs();
            yield geoJson(document);
          }
          case "gpx" -> {
            declared[0] = Crs.WGS84;
            yield gpx(file);
          }
          default -> {
            NumberTable table = NumberTable.read(file);
            given.addAll(withWidths ? widths(table) : List.of());
            yield points(table);
          }
        };
    MapPlane plane = plane(file, positions, declared[0]);
    List<Vec3> points = new ArrayList<>();
    List<String> locations = new ArrayList<>();
    List<Range> widths = new ArrayList<>();
    for (int i = 0; i < positions.size(); i++) {
      GeoJson.Position position = positions.get(i);
      MapPoint metres = plane.toMetres(new MapPoint(position.x(), position.y()));
      Vec3 point = new Vec3(metres.x(), 0, -metres.y());
      if (point.length() > MAX_COORDINATE) {
        throw new BadInputException(
            position.location(), "the point is over 100,000 km from the origin");
      }
      if (points.isEmpty() || !same(point, points.get(points.size() - 1))) {
        points.add(point);
        locations.add(position.location());
        if (!given.isEmpty()) {
          widths.add(given.get(i));
        }
      }
    }
    if (points.size() < 2) {
      throw new BadInputException(
          file, "a center line needs two or more different points; found " + points.size());
    }
    boolean closed = points.size() > 3 && same(points.get(0), points.get(points.size() - 1));
    int count = closed ? points.size() - 1 : points.size();
    return new Track(
        points.subList(0, count),
        locations.subList(0, count),
        widths.subList(0, Math.min(count, widths.size())),
        closed,
        plane);
  }

  private static List<Range> widths(NumberTable table) {
    CoordinateColumns columns = CoordinateColumns.of(table);
    int left = columns.find(SIDE.replace("SIDE", "left"));
    int right = columns.find(SIDE.replace("SIDE", "right"));
    int whole = columns.find(WHOLE);
    if ((left < 0) != (right < 0)) {
      throw new BadInputException(
          table.file(),
          "the header names a "
              + (left < 0 ? "right width but no left" : "left width but no right")
              + " one");
    }
    if (left < 0 && whole < 0) {
      return List.of();
    }
    List<Range> widths = new ArrayList<>();
    for (NumberTable.Row row : table.rows()) {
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
      widths.add(edges);
    }
    return widths;
  }

  private static List<GeoJson.Position> points(NumberTable table) {
    CoordinateColumns columns = CoordinateColumns.of(table);
    return table.rows().stream()
        .map(
            row ->
                new GeoJson.Position(
                    table.number(row, columns.x(), "x"),
                    table.number(row, columns.y(), "y"),
                    0,
                    table.file() + ":" + row.line()))
        .toList();
  }

  /** Joins lines of which each starts or ends where the one before it ended. */
  private static List<GeoJson.Position> geoJson(GeoJson.Document document) {
    List<GeoJson.Position> joined = new ArrayList<>();
    for (GeoJson.Feature feature : document.features()) {
      for (List<GeoJson.Position> given :
          feature.lines().stream().filter(line -> !line.isEmpty()).toList()) {
        List<GeoJson.Position> line = new ArrayList<>(given);
        if (!joined.isEmpty() && !continues(joined, line)) {
          Collections.reverse(line);
        }
        if (!joined.isEmpty() && !continues(joined, line)) {
          throw new BadInputException(
              given.get(0).location(),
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
            List<GeoJson.Position> line =
                points.computeIfAbsent(xml.name(), name -> new ArrayList<>());
            InputLimits.requirePoints(line.size() + 1);
            line.add(
                new GeoJson.Position(degrees(xml, "lon"), degrees(xml, "lat"), 0, xml.location()));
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

  private static boolean same(Vec3 a, Vec3 b) {
    return a.minus(b).length() < SAME_POINT;
  }

  private static MapPlane plane(
      Path file, List<GeoJson.Position> positions, @Nullable Crs declared) {
    Footprint box =
        Footprint.of(declared, positions.stream().map(p -> new MapPoint(p.x(), p.y())).toList());
    boolean degrees = new LocalProjection(box.xs(), box.ys()).isLikelyDegrees();
    if (InputFile.extension(file).equals("gpx") && !degrees) {
      throw new BadInputException(
          file, "the points must be longitudes and latitudes within 5 degrees of each other");
    }
    Crs crs =
        declared != null && !declared.isGeographic()
            ? declared
            : degrees && InputFile.extension(file).matches("gpx|.*json")
                ? Objects.requireNonNullElse(declared, Crs.WGS84)
                : null;
    return ErrorContext.at(file, () -> MapPlane.of(crs, box.xs(), box.ys()));
  }

  /** Reads a road file that is not OpenDRIVE. */
  public static Track read(RoadFile source) {
    return read(source.path(), source.widths());
  }
}
