package org.terralane.format.internal.vector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.io.InputLimits;
import org.terralane.format.internal.text.Decimal;
import org.terralane.format.internal.text.DocumentNode;
import org.terralane.format.internal.text.Yaml;
import org.terralane.geo.internal.Crs;

/** Reads the polygons, lines and points of a GeoJSON file. */
public final class GeoJson {
  private final List<Feature> features = new ArrayList<>();
  private final List<Position> singles = new ArrayList<>();
  private int points;

  /** The id of the feature that is being read. */
  private String id = "";

  /**
   * A position as it was written.
   *
   * @param z its third coordinate, or 0
   * @param location the file and the line
   */
  public record Position(double x, double y, double z, String location) {}

  /** A line, or the rings of a polygon, with the properties and any id of its feature. */
  public record Feature(
      List<List<Position>> lines,
      Map<String, DocumentNode> properties,
      String location,
      boolean polygon,
      String id) {
    /** Makes one with no id. */
    public Feature(
        List<List<Position>> lines,
        Map<String, DocumentNode> properties,
        String location,
        boolean polygon) {
      this(lines, properties, location, polygon, "");
    }
  }

  /**
   * A whole file.
   *
   * @param crs the system that its {@code crs} member names, if it has one
   * @param points those of its {@code Point}s and {@code MultiPoint}s that are well formed
   */
  public record Document(List<Feature> features, @Nullable Crs crs, List<Position> points) {}

  private GeoJson() {}

  /** Reads a file. */
  public static Document read(Path file) {
    return read(file, null);
  }

  /** Reads a file, in a given system if that is not null, whatever the file names. */
  public static Document read(Path file, @Nullable Crs crs) {
    GeoJson reader = new GeoJson();
    DocumentNode root = Yaml.read(file);
    reader.object(root, Map.of());
    return new Document(reader.features, crs != null ? crs : crs(root), reader.singles);
  }

  /** RFC 7946 dropped the member, but GDAL and QGIS write it for every system but its own. */
  private static @Nullable Crs crs(DocumentNode root) {
    if (root instanceof DocumentNode.Mapping top
        && top.entries().get("crs") instanceof DocumentNode.Mapping crs
        && crs.entries().get("properties") instanceof DocumentNode.Mapping properties
        && properties.entries().getOrDefault("name", properties.entries().get("code"))
            instanceof DocumentNode.Scalar name) {
      return ErrorContext.at(name.origin().location(), () -> Crs.parse(name.text()));
    }
    return null;
  }

  private void object(DocumentNode value, Map<String, DocumentNode> properties) {
    if (!(value instanceof DocumentNode.Mapping object)
        || !(object.entries().get("type") instanceof DocumentNode.Scalar type)) {
      throw new BadInputException(
          value.origin().location(), "a GeoJSON object with a \"type\" was expected");
    }
    switch (type.text()) {
      case "FeatureCollection" ->
          items(member(object, "features")).forEach(item -> object(item, properties));
      case "GeometryCollection" ->
          items(member(object, "geometries")).forEach(item -> object(item, properties));
      case "Feature" -> {
        id =
            object.entries().get("id") instanceof DocumentNode.Scalar given && !Yaml.isEmpty(given)
                ? given.text()
                : "";
        Optional.of(member(object, "geometry"))
            .filter(shape -> !Yaml.isEmpty(shape))
            .ifPresent(
                shape ->
                    object(
                        shape,
                        object.entries().get("properties") instanceof DocumentNode.Mapping own
                            ? own.entries()
                            : Map.of()));
      }
      case "LineString" -> add(List.of(member(object, "coordinates")), properties, false);
      case "MultiLineString" ->
          items(member(object, "coordinates"))
              .forEach(line -> add(List.of(line), properties, false));
      case "Polygon" -> add(items(member(object, "coordinates")), properties, true);
      case "MultiPolygon" ->
          items(member(object, "coordinates"))
              .forEach(polygon -> add(items(polygon), properties, true));
      case "Point" -> addSingle(object.entries().get("coordinates"));
      case "MultiPoint" -> {
        if (object.entries().get("coordinates") instanceof DocumentNode.Sequence list) {
          list.items().forEach(this::addSingle);
        }
      }
      default ->
          throw new BadInputException(
              type.origin().location(), "GeoJSON has no type " + Spelling.quote(type.text()));
    }
  }

  private void add(
      List<DocumentNode> lines, Map<String, DocumentNode> properties, boolean polygon) {
    if (!lines.isEmpty()) {
      features.add(
          new Feature(
              lines.stream()
                  .map(line -> items(line).stream().map(this::position).toList())
                  .toList(),
              properties,
              lines.get(0).origin().location(),
              polygon,
              id));
    }
  }

  /** Most readers have no use for points, so one that is empty or damaged is no error. */
  private void addSingle(@Nullable DocumentNode position) {
    if (position instanceof DocumentNode.Sequence list
        && list.items().size() >= 2
        && list.items().stream()
            .allMatch(
                item ->
                    item instanceof DocumentNode.Scalar value
                        && Decimal.parse(value.text()).isPresent())) {
      singles.add(
          new Position(
              number(list.items().get(0)),
              number(list.items().get(1)),
              0,
              position.origin().location()));
    }
  }

  private Position position(DocumentNode position) {
    if (++points > InputLimits.POINTS) {
      throw new BadInputException(
          position.origin().location(), InputLimits.exceeded(InputLimits.POINTS, "points"));
    }
    List<DocumentNode> numbers = items(position);
    if (numbers.size() < 2) {
      throw new BadInputException(position.origin().location(), "a position needs x and y");
    }
    return new Position(
        number(numbers.get(0)),
        number(numbers.get(1)),
        numbers.size() > 2 ? number(numbers.get(2)) : 0,
        position.origin().location());
  }

  private static DocumentNode member(DocumentNode.Mapping object, String key) {
    return Optional.ofNullable(object.entries().get(key))
        .orElseThrow(
            () -> new BadInputException(object.origin().location(), "\"" + key + "\" is missing"));
  }

  private static List<DocumentNode> items(DocumentNode value) {
    if (value instanceof DocumentNode.Sequence list) {
      return list.items();
    }
    throw new BadInputException(
        value.origin().location(), "a list in square brackets was expected");
  }

  public static double number(DocumentNode value) {
    String text = value instanceof DocumentNode.Scalar scalar ? scalar.text() : "a list or object";
    return Decimal.parse(text)
        .orElseThrow(
            () ->
                new BadInputException(
                    value.origin().location(),
                    "a number was expected, not " + Spelling.quote(text)))
        .doubleValue();
  }
}
