package org.terralane.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.check.Spelling;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;

/**
 * Seeds from the polygons and lines of a GeoJSON file. Lines are closed, and points are skipped.
 */
final class GeoJsonSeeds {
  private final List<Seed> seeds = new ArrayList<>();
  private final Set<Setting> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private GeoJsonSeeds() {}

  static List<Seed> read(Path file) {
    GeoJsonSeeds reader = new GeoJsonSeeds();
    reader.object(Yaml.read(file), OptionalDouble.empty());
    return reader.seeds;
  }

  private void object(Setting value, OptionalDouble inherited) {
    if (!(value instanceof Setting.Mapping object)
        || !(object.entries().get("type") instanceof Setting.Scalar type)) {
      throw new BadInputException(
          value.origin().place(), "a GeoJSON object with a \"type\" was expected");
    }
    switch (type.text()) {
      case "FeatureCollection" ->
          items(member(object, "features")).forEach(item -> object(item, inherited));
      case "GeometryCollection" ->
          items(member(object, "geometries")).forEach(item -> object(item, inherited));
      case "Feature" ->
          Optional.of(member(object, "geometry"))
              .filter(shape -> !Yaml.isEmpty(shape))
              .ifPresent(shape -> object(shape, elevation(object)));
      case "LineString" -> add(List.of(member(object, "coordinates")), inherited);
      case "MultiLineString" ->
          items(member(object, "coordinates")).forEach(line -> add(List.of(line), inherited));
      case "Polygon" -> add(items(member(object, "coordinates")), inherited);
      case "MultiPolygon" ->
          items(member(object, "coordinates")).forEach(polygon -> add(items(polygon), inherited));
      case "Point", "MultiPoint" -> {}
      default ->
          throw new BadInputException(
              type.origin().place(), "GeoJSON has no type " + Spelling.quote(type.text()));
    }
  }

  private void add(List<Setting> lines, OptionalDouble given) {
    List<Ring> rings = new ArrayList<>();
    Set<Double> heights = new HashSet<>();
    for (Setting line : lines) {
      List<Ring.Point> points = new ArrayList<>();
      for (Setting position : items(line)) {
        List<Setting> numbers = items(position);
        if (numbers.size() < 2) {
          throw new BadInputException(position.origin().place(), "a position needs x and y");
        }
        points.add(new Ring.Point(number(numbers.get(0)), number(numbers.get(1))));
        heights.add(numbers.size() > 2 ? number(numbers.get(2)) : 0);
      }
      rings.add(BadInputException.at(line.origin().place(), () -> new Ring(points)));
    }
    // A third coordinate is the elevation if it is the same all round; many programs write 0 for
    // none.
    OptionalDouble height =
        given.isPresent() || heights.size() != 1
            ? given
            : heights.stream().mapToDouble(z -> z).filter(z -> z != 0).findAny();
    if (!rings.isEmpty()) {
      seeds.add(BadInputException.at(lines.get(0).origin().place(), () -> new Seed(rings, height)));
    }
  }

  private static OptionalDouble elevation(Setting.Mapping feature) {
    if (!(feature.entries().get("properties") instanceof Setting.Mapping properties)) {
      return OptionalDouble.empty();
    }
    return Stream.of(SeedFiles.ELEVATION.split("\\|", -1))
        .flatMap(
            name ->
                properties.entries().entrySet().stream()
                    .filter(entry -> entry.getKey().equalsIgnoreCase(name)))
        .map(Map.Entry::getValue)
        .filter(value -> !Yaml.isEmpty(value))
        .mapToDouble(GeoJsonSeeds::number)
        .findFirst();
  }

  private static Setting member(Setting.Mapping object, String key) {
    return Optional.ofNullable(object.entries().get(key))
        .orElseThrow(
            () -> new BadInputException(object.origin().place(), "\"" + key + "\" is missing"));
  }

  private List<Setting> items(Setting value) {
    // A list that comes twice is a YAML alias, with which a small file could name endless points.
    if (value instanceof Setting.Sequence list && seen.add(list)) {
      return list.items();
    }
    throw new BadInputException(value.origin().place(), "a list in square brackets was expected");
  }

  private static double number(Setting value) {
    String text = value instanceof Setting.Scalar scalar ? scalar.text() : "a list or object";
    return Decimal.parse(text)
        .orElseThrow(
            () ->
                new BadInputException(
                    value.origin().place(), "a number was expected, not " + Spelling.quote(text)))
        .doubleValue();
  }
}
