package org.terralane.format.internal.outline;

import java.util.AbstractList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.terralane.contour.Ring;
import org.terralane.format.internal.text.DocumentNode;
import org.terralane.format.internal.text.Yaml;
import org.terralane.format.internal.vector.GeoJson;
import org.terralane.format.internal.vector.PositionList;

/** The polygons and lines of a GeoJSON file, as features of a GIS layer. */
final class GeoJsonSeeds {
  /** A line's points, which are made as they are asked for, since a map has millions. */
  private static final class Points extends AbstractList<Ring.Point> implements RandomAccess {
    private final PositionList positions;

    Points(PositionList positions) {
      this.positions = positions;
    }

    @Override
    public Ring.Point get(int index) {
      return new Ring.Point(positions.x(index), positions.y(index));
    }

    @Override
    public int size() {
      return positions.size();
    }
  }

  private GeoJsonSeeds() {}

  static List<GisFeature> features(GeoJson.Document document) {
    IdentityHashMap<Map<String, DocumentNode>, Map<String, String>> attributes =
        new IdentityHashMap<>();
    return document.features().stream()
        .map(
            feature ->
                new GisFeature(
                    feature.lines().stream().<List<Ring.Point>>map(Points::new).toList(),
                    feature.polygon(),
                    GisFeature.constant(
                        feature.lines().stream().flatMapToDouble(PositionList::zLimits)),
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
