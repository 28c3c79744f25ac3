package org.terralane.scene.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.terralane.format.internal.text.Json;
import org.terralane.scene.internal.codec.Codecs;
import org.terralane.scene.internal.codec.Schemas;
import org.terralane.world.WorldSpec;

/** The JSON schema of scene files, which gives editors completion and validation. */
public final class SceneSchema {
  /** The most characters of an object that is written on one line. */
  private static final int LINE = 150;

  private SceneSchema() {}

  /** Returns the schema's file. */
  public static String json() {
    return indented(published(tree()), "") + "\n";
  }

  /** Returns the schema with the keywords that only the key reference uses. */
  static Map<String, Object> tree() {
    Schemas schemas = new Schemas();
    Map<String, Object> scene = Codecs.section(WorldSpec.class).schema(WorldSpec.DEFAULT, schemas);
    Map<String, Object> properties =
        Json.object(
            "$schema",
            Json.object("type", "string", "description", "Names this schema, for editors."),
            "version",
            Objects.requireNonNull(Schemas.properties(scene).get("version")));
    properties.putAll(Schemas.properties(scene));
    Map<String, Object> root =
        Json.object(
            "$schema",
            "http://json-schema.org/draft-07/schema#",
            "title",
            "Terralane scene",
            "description",
            "A world: terrain, ground cover, a road, a sky and a camera. Paths start from this file.");
    root.putAll(scene);
    root.put("properties", properties);
    root.put("definitions", schemas.definitions());
    return root;
  }

  /** Returns a value with standard keywords alone, and with whole numbers as integers. */
  static Object published(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(SceneSchema::published).toList();
    }
    if (value instanceof Double number && number == Math.rint(number)) {
      return number.longValue();
    }
    if (!(value instanceof Map<?, ?> map)) {
      return value;
    }
    Map<String, Object> standard = Json.object();
    Schemas.asMap(map)
        .forEach(
            (key, item) -> {
              if (!key.startsWith("x-")) {
                standard.put(key, published(item));
              }
            });
    if (map.get(Schemas.UNIT) instanceof String unit) {
      standard.computeIfPresent("description", (key, text) -> text + " Unit: " + unit + ".");
    }
    return standard;
  }

  private static String indented(Object value, String indent) {
    String line = Json.line(value);
    String inner = indent + "  ";
    if (line.length() > LINE && value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(
              entry -> inner + Json.line(entry.getKey()) + ": " + indented(entry.getValue(), inner))
          .collect(Collectors.joining(",\n", "{\n", "\n" + indent + "}"));
    }
    if (line.length() > LINE && value instanceof List<?> list && list.get(0) instanceof Map) {
      return list.stream()
          .map(item -> inner + indented(item, inner))
          .collect(Collectors.joining(",\n", "[\n", "\n" + indent + "]"));
    }
    return line;
  }
}
