package org.terralane.format.internal.vector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.io.InputLimits;
import org.terralane.format.internal.io.TextStream;
import org.terralane.format.internal.text.DocumentNode;
import org.terralane.geo.internal.Crs;

/**
 * Reads the polygons, lines and points of a GeoJSON file as a stream. Members may come in any
 * order, so an object is interpreted where it ends.
 */
public final class GeoJson {
  /** The member in which each type holds other objects. */
  private static final Map<String, String> CHILDREN =
      Map.of(
          "FeatureCollection", "features",
          "GeometryCollection", "geometries",
          "Feature", "geometry");

  private final JsonScanner json;
  private final Coordinates.Source source;
  private final List<PositionList> singles = new ArrayList<>();
  private int points;
  private int lines;

  /** A line, or the rings of a polygon, with the properties and any id of its feature. */
  public record Feature(
      List<PositionList> lines,
      Map<String, DocumentNode> properties,
      String location,
      boolean polygon,
      String id) {}

  /**
   * A whole file.
   *
   * @param crs the system that its {@code crs} member names, if it has one
   * @param points those of its {@code Point}s and {@code MultiPoint}s that are well formed
   */
  public record Document(List<Feature> features, @Nullable Crs crs, List<PositionList> points) {}

  /** The members of one object. */
  private static final class Members {
    final Map<String, DocumentNode> plain = new HashMap<>();
    final Map<String, List<Feature>> children = new HashMap<>();
    @Nullable Coordinates coordinates;

    String text(String key) {
      return plain.get(key) instanceof DocumentNode.Scalar scalar ? scalar.text() : "";
    }
  }

  private GeoJson(Path file, TextStream text, int limit) {
    json = new JsonScanner(file, text);
    source = new Coordinates.Source(json, new Positions(file), limit);
  }

  /** Reads a center line, in a given system if that is not null, whatever the file names. */
  public static Document read(Path file, @Nullable Crs crs) {
    return read(file, crs, InputLimits.TEXT_BYTES, InputLimits.POINTS);
  }

  private static Document read(Path file, @Nullable Crs crs, int bytes, int points) {
    try (TextStream text = TextStream.checked(file, bytes)) {
      GeoJson reader = new GeoJson(file, text, points);
      Members root = new Members();
      List<Feature> features = reader.object(reader.json.line(), root);
      reader.json.end();
      return new Document(features, crs != null ? crs : crs(root), reader.singles);
    }
  }

  /** Reads a file within the limits of a contour map, and otherwise as {@link #read} does. */
  public static Document readMap(Path file, @Nullable Crs crs) {
    return read(file, crs, InputLimits.FILE_BYTES, InputLimits.MAP_POINTS);
  }

  /** RFC 7946 dropped the member, but GDAL and QGIS write it for every system but its own. */
  private static @Nullable Crs crs(Members root) {
    if (root.plain.get("crs") instanceof DocumentNode.Mapping crs
        && crs.entries().get("properties") instanceof DocumentNode.Mapping properties
        && properties.entries().getOrDefault("name", properties.entries().get("code"))
            instanceof DocumentNode.Scalar name) {
      return ErrorContext.at(name.origin().location(), () -> Crs.parse(name.text()));
    }
    return null;
  }

  /** Reads the next value into some members, and returns its lines and polygons. */
  private List<Feature> object(int line, Members members) {
    json.countValue();
    if (json.peek() == '{') {
      json.object((key, at) -> readMember(key, at, members));
    }
    if (!(members.plain.get("type") instanceof DocumentNode.Scalar type)) {
      throw noObject(line);
    }
    Optional<Coordinates> coordinates = Optional.ofNullable(members.coordinates);
    return switch (type.text()) {
      case "FeatureCollection" -> required(members.children.get("features"), "features", line);
      case "GeometryCollection" -> required(members.children.get("geometries"), "geometries", line);
      case "Feature" ->
          labelled(required(members.children.get("geometry"), "geometry", line), members);
      case "LineString", "MultiLineString", "Polygon", "MultiPolygon" ->
          shapes(type.text(), required(members.coordinates, "coordinates", line));
      case "Point", "MultiPoint" -> {
        // Most readers have no use for points, so one that is empty or damaged is no error.
        coordinates
            .map(type.text().equals("Point") ? Coordinates::asPoint : Coordinates::asPoints)
            .ifPresent(singles::add);
        yield List.of();
      }
      default ->
          throw new BadInputException(
              type.origin().location(), "GeoJSON has no type " + Spelling.quote(type.text()));
    };
  }

  private void readMember(String key, int line, Members members) {
    String type = members.text("type");
    if (key.equals("coordinates")) {
      members.coordinates = new Coordinates(source, line);
    } else if (type.isEmpty() ? CHILDREN.containsValue(key) : key.equals(CHILDREN.get(type))) {
      members.children.put(key, key.equals("geometry") ? geometry(line) : collection(line));
    } else {
      members.plain.put(key, json.value(line));
    }
  }

  private List<Feature> geometry(int line) {
    if (json.peek() == '{' || json.peek() == '[') {
      return object(line, new Members());
    } else if (!json.scalar().isEmpty()) {
      throw noObject(line);
    }
    return List.of();
  }

  private List<Feature> collection(int line) {
    if (json.peek() != '[') {
      throw json.error(line, Coordinates.NO_LIST);
    }
    List<Feature> features = new ArrayList<>();
    json.list(() -> features.addAll(object(json.line(), new Members())));
    return features;
  }

  /** Gives shapes the properties and the id of their feature. */
  private static List<Feature> labelled(List<Feature> shapes, Members feature) {
    Map<String, DocumentNode> properties =
        feature.plain.get("properties") instanceof DocumentNode.Mapping own
            ? own.entries()
            : Map.of();
    return shapes.stream()
        .map(
            shape ->
                new Feature(
                    shape.lines(),
                    properties,
                    shape.location(),
                    shape.polygon(),
                    feature.text("id")))
        .toList();
  }

  private List<Feature> shapes(String type, Coordinates coordinates) {
    boolean polygon = type.endsWith("Polygon");
    List<Feature> shapes = new ArrayList<>();
    for (Coordinates part :
        type.startsWith("Multi") ? coordinates.asParts() : List.of(coordinates)) {
      List<Coordinates> rings = polygon ? part.asParts() : List.of(part);
      if (!rings.isEmpty()) {
        shapes.add(
            new Feature(
                rings.stream().map(this::line).toList(),
                Map.of(),
                rings.get(0).location(),
                polygon,
                ""));
      }
    }
    return shapes;
  }

  private PositionList line(Coordinates coordinates) {
    PositionList line = coordinates.asLine();
    if (line.size() > source.limit() - points) {
      throw new BadInputException(
          line.location(source.limit() - points), InputLimits.exceeded(source.limit(), "points"));
    } else if (++lines > InputLimits.LINES) {
      throw new BadInputException(
          coordinates.location(), InputLimits.exceeded(InputLimits.LINES, "lines"));
    }
    points += line.size();
    return line;
  }

  private <T> T required(@Nullable T member, String key, int line) {
    if (member == null) {
      throw json.error(line, "\"" + key + "\" is missing");
    }
    return member;
  }

  private BadInputException noObject(int line) {
    return json.error(line, "a GeoJSON object with a \"type\" was expected");
  }
}
