package org.terralane.format.internal.outline;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.terralane.check.internal.ErrorContext;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;
import org.terralane.format.internal.text.Yaml;
import org.terralane.format.internal.vector.GeoJson;

/** Seeds from the polygons and lines of a GeoJSON file. Lines are closed. */
final class GeoJsonSeeds {
  private GeoJsonSeeds() {}

  static List<Seed> read(Path file) {
    return GeoJson.read(file).features().stream()
        .map(
            feature -> {
              OptionalDouble elevation = elevation(feature);
              return ErrorContext.at(
                  feature.location(),
                  () ->
                      new Seed(
                          feature.lines().stream()
                              .map(
                                  line ->
                                      new Ring(
                                          line.stream()
                                              .map(p -> new Ring.Point(p.x(), p.y()))
                                              .toList()))
                              .toList(),
                          elevation));
            })
        .toList();
  }

  /**
   * A third coordinate is the elevation if it is the same all round; many programs write 0 for
   * none.
   */
  private static OptionalDouble elevation(GeoJson.Feature feature) {
    double[] heights =
        feature.lines().stream()
            .flatMap(List::stream)
            .mapToDouble(GeoJson.Position::z)
            .distinct()
            .toArray();
    DoubleStream named =
        Stream.of(SeedFiles.ELEVATION.split("\\|", -1))
            .flatMap(
                name ->
                    feature.properties().entrySet().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(name)))
            .map(Map.Entry::getValue)
            .filter(value -> !Yaml.isEmpty(value))
            .limit(1)
            .mapToDouble(GeoJson::number);
    return DoubleStream.concat(
            named, Arrays.stream(heights).filter(z -> heights.length == 1 && z != 0))
        .findFirst();
  }
}
