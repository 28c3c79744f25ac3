package org.terralane.format.internal.outline;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.terralane.contour.Ring;
import org.terralane.format.internal.text.DocumentNode;
import org.terralane.format.internal.text.Yaml;
import org.terralane.format.internal.vector.GeoJson;

/** The polygons and lines of a GeoJSON file, as features of a GIS layer. */
final class GeoJsonSeeds {
  private GeoJsonSeeds() {}

  static List<GisFeature> features(GeoJson.Document document) {
    IdentityHashMap<Map<String, DocumentNode>, Map<String, String>> attributes =
        new IdentityHashMap<>();
    return document.features().stream()
        .map(
            feature ->
                new GisFeature(
                    feature.lines().stream()
                        .map(line -> line.stream().map(p -> new Ring.Point(p.x(), p.y())).toList())
                        .toList(),
                    feature.polygon(),
                    GisFeature.constant(
                        feature.lines().stream()
                            .flatMap(List::stream)
                            .mapToDouble(GeoJson.Position::z)),
                    attributes.computeIfAbsent(feature.properties(), GeoJsonSeeds::texts),
                    feature.location()))
        .toList();
  }

  private static Map<String, String> texts(Map<String, DocumentNode> properties) {
    Map<String, String> texts = new LinkedHashMap<>();
    properties.forEach(
        (name, value) -> {
          if (!Yaml.isEmpty(value)) {
            texts.put(
                name,
                value instanceof DocumentNode.Scalar scalar ? scalar.text() : "a list or object");
          }
        });
    return texts;
  }
}
