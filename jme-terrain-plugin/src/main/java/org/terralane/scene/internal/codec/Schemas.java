package org.terralane.scene.internal.codec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.terralane.format.internal.text.Json;
import org.terralane.spec.internal.DeclaredKey;
import org.terralane.spec.internal.Key;

/**
 * Builds the parts of a JSON schema (draft 7), and collects those that are shared. Keywords that
 * start with {@code x-} serve the key reference, and are left out of the schema's file.
 */
public final class Schemas {
  /** The keyword for a key's unit. */
  public static final String UNIT = "x-unit";

  /** The keyword for a default that is given in words. */
  public static final String COMPUTED = "x-default";

  /** The keyword that marks text as the path of a file. */
  public static final String FILE = "x-file";

  /** The keyword for the key that a section may be given as. */
  public static final String SHORTHAND = "x-shorthand";

  private final Map<String, Object> definitions = new LinkedHashMap<>();

  /** Returns the shared parts by name. */
  public Map<String, Object> definitions() {
    return definitions;
  }

  /** Returns a reference to a shared part, which may refer to itself. */
  Map<String, Object> shared(String name, Supplier<Map<String, Object>> schema) {
    if (definitions.putIfAbsent(name, Map.of()) == null) {
      definitions.put(name, schema.get());
    }
    return anyOf(List.of(Json.object("$ref", "#/definitions/" + name)));
  }

  /** Returns a section with no keys yet. */
  static Map<String, Object> object() {
    return Json.object(
        "type",
        List.of("object", "null"),
        "additionalProperties",
        false,
        "properties",
        Json.object());
  }

  /** Returns the keys of a section's schema, to read or to add to. */
  public static Map<String, Object> properties(Map<String, Object> section) {
    return asMap(section.getOrDefault("properties", Map.of()));
  }

  /** Adds the keys of one section's schema to another's. */
  static void merge(Map<String, Object> part, Map<String, Object> into) {
    properties(into).putAll(properties(part));
    Optional.ofNullable(part.get(SHORTHAND)).ifPresent(key -> into.put(SHORTHAND, key));
  }

  /** Returns a section's schema, with its shorthand as an alternative. */
  static Map<String, Object> withShorthand(Map<String, Object> section) {
    Object key = section.get(SHORTHAND);
    if (key == null) {
      return section;
    }
    Map<String, Object> brief =
        new LinkedHashMap<>(asMap(Objects.requireNonNull(properties(section).get(key))));
    brief.keySet().removeAll(List.of("default", "description"));
    brief.put(SHORTHAND, key);
    return anyOf(List.of(brief, section));
  }

  /** Returns a choice of schemas. One that is only a choice itself is flattened. */
  static Map<String, Object> anyOf(List<Map<String, Object>> choices) {
    return Json.object(
        "anyOf",
        choices.stream()
            .flatMap(
                choice ->
                    choice.keySet().equals(Set.of("anyOf"))
                        ? alternatives(choice).stream()
                        : Stream.of(choice))
            .toList());
  }

  /** Returns the alternatives of a choice, or else the schema itself. */
  public static List<Map<String, Object>> alternatives(Map<String, Object> schema) {
    return schema.get("anyOf") instanceof List<?> choices
        ? choices.stream().map(Schemas::asMap).toList()
        : List.of(schema);
  }

  static Map<String, Object> words(List<?> words) {
    return Json.object("enum", words);
  }

  static Map<String, Object> number() {
    return Json.object("type", "number");
  }

  /** Returns a number of a JSON type, within a key's range. */
  static Map<String, Object> number(String type, DeclaredKey key) {
    Map<String, Object> schema = Json.object("type", type);
    if (key.hasRange()) {
      schema.put("minimum", key.declaration().min());
      schema.put("maximum", key.declaration().max());
    }
    return schema;
  }

  static Map<String, Object> list(Map<String, Object> items) {
    return Json.object("type", "array", "items", items);
  }

  static Map<String, Object> list(Map<String, Object> items, int length) {
    return Json.object("type", "array", "items", items, "minItems", length, "maxItems", length);
  }

  /** Adds a key's sentence and unit to its schema. */
  static Map<String, Object> described(Map<String, Object> schema, DeclaredKey key) {
    Key declaration = key.declaration();
    schema.put("description", declaration.value());
    if (!declaration.unit().isEmpty()) {
      schema.put(UNIT, declaration.unit());
    }
    if (!declaration.computed().isEmpty()) {
      schema.put(COMPUTED, declaration.computed());
    }
    return schema;
  }

  /** Returns a part of a schema that is an object. */
  @SuppressWarnings("unchecked")
  public static Map<String, Object> asMap(Object schema) {
    return (Map<String, Object>) schema;
  }
}
