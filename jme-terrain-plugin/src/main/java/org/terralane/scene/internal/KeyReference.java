package org.terralane.scene.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.terralane.check.internal.Require;
import org.terralane.format.internal.text.Json;
import org.terralane.scene.internal.codec.Schemas;

/** The reference of all scene keys, as a Markdown page. It is made from the schema. */
public final class KeyReference {
  private static final String INTRODUCTION =
"""
# Scene keys

Every key of a [scene](scenes.md), with its default and its values. `[]` stands for an item of a list. This page is generated from the
declarations in the code, by `./terralane keys`.
""";

  private final StringBuilder page = new StringBuilder(INTRODUCTION);

  private KeyReference() {}

  /** Returns the page. */
  public static String markdown() {
    Map<String, Object> root = SceneSchema.tree();
    KeyReference reference = new KeyReference();
    Map<String, Object> top = new LinkedHashMap<>(Schemas.properties(root));
    top.remove("$schema");
    reference.table("## Top level", "");
    top.forEach((name, schema) -> reference.row(name, Schemas.asMap(schema), false));
    top.forEach(
        (name, schema) -> {
          if (hasKeys(Schemas.asMap(schema))) {
            reference.table("## " + name, "");
            reference.children(name, Schemas.asMap(schema));
          }
        });
    Schemas.asMap(Objects.requireNonNull(root.get("definitions")))
        .forEach((name, schema) -> reference.shared(name, Schemas.asMap(schema)));
    return reference.page.toString();
  }

  private void shared(String name, Map<String, Object> schema) {
    List<Map<String, Object>> variants =
        Schemas.alternatives(schema).stream().filter(KeyReference::hasKeys).toList();
    if (variants.size() == 1) {
      table("## " + name, "A " + name + " is " + values(schema) + ".");
      children("", schema);
      return;
    }
    page.append("\n## ")
        .append(name)
        .append("\n\nIts `type` chooses among these")
        .append(
            variants.size() < Schemas.alternatives(schema).size()
                ? ", and may stand alone.\n"
                : ".\n");
    for (Map<String, Object> variant : variants) {
      Object type =
          Schemas.asMap(Objects.requireNonNull(Schemas.properties(variant).get("type")))
              .get("const");
      table("### " + type + " " + name, String.valueOf(variant.get("description")));
      children("", variant);
    }
  }

  private void table(String heading, String text) {
    page.append('\n')
        .append(heading)
        .append("\n\n")
        .append(text.isEmpty() ? "" : text + "\n\n")
        .append("| Key | Default | Values | Meaning |\n|---|---|---|---|\n");
  }

  /** Adds the rows of the keys within a value. */
  private void children(String path, Map<String, Object> schema) {
    String prefix = path.isEmpty() ? "" : path + ".";
    for (Map<String, Object> choice : Schemas.alternatives(schema)) {
      List<?> required = choice.get("required") instanceof List<?> names ? names : List.of();
      Schemas.properties(choice)
          .forEach(
              (name, value) -> {
                Map<String, Object> key = Schemas.asMap(value);
                if (key.containsKey("description")) {
                  row(prefix + name, key, required.contains(name));
                  children(prefix + name, key);
                }
              });
      if (choice.get("items") instanceof Map<?, ?> items) {
        children(path + "[]", Schemas.asMap(items));
      }
      if (choice.get("additionalProperties") instanceof Map<?, ?> named) {
        children(prefix + "NAME", Schemas.asMap(named));
      }
    }
  }

  private void row(String path, Map<String, Object> schema, boolean required) {
    Object fallback = schema.get("default");
    page.append(
        String.join(
            " | ",
            "| `" + path + "`",
            required
                ? "required"
                : fallback != null && !fallback.equals("")
                    ? literal(fallback)
                    : schema.getOrDefault(Schemas.COMPUTED, "").toString(),
            values(schema),
            schema.get("description") + " |\n"));
  }

  private static boolean hasKeys(Map<String, Object> schema) {
    return Schemas.alternatives(schema).stream()
        .anyMatch(
            choice ->
                choice.containsKey("properties")
                    || (choice.get("items") instanceof Map<?, ?> items
                        && hasKeys(Schemas.asMap(items))));
  }

  private static String values(Map<String, Object> schema) {
    return values(schema, schema.containsKey(Schemas.UNIT) ? " " + schema.get(Schemas.UNIT) : "")
        .replace(" °", "°");
  }

  private static String values(Map<String, Object> schema, String unit) {
    return Schemas.alternatives(schema).stream()
        .map(choice -> alternative(choice, unit))
        .filter(text -> !text.isEmpty())
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private static String alternative(Map<String, Object> schema, String unit) {
    if (schema.containsKey("properties") || schema.containsKey("additionalProperties")) {
      return "a section"
          + (schema.containsKey(Schemas.SHORTHAND)
              ? ", or its `" + schema.get(Schemas.SHORTHAND) + "` alone"
              : "");
    }
    if (schema.containsKey(Schemas.SHORTHAND)) {
      return "";
    }
    if (schema.get("$ref") instanceof String target) {
      String name = target.substring(target.lastIndexOf('/') + 1);
      return (name.matches("[aeiou].*") ? "an [" : "a [") + name + "](#" + name + ")";
    }
    if (schema.get("enum") instanceof List<?> words) {
      return words.stream().map(KeyReference::literal).collect(Collectors.joining(", "));
    }
    if (schema.get("items") instanceof Map<?, ?> map) {
      Map<String, Object> items = Schemas.asMap(map);
      String length = schema.containsKey("minItems") ? " of " + schema.get("minItems") : "";
      return items.containsKey("minimum")
          ? "`[low, high]` in " + alternative(items, unit)
          : Schemas.alternatives(items).get(0).containsKey("$ref")
              ? "a list, each " + values(items, "")
              : "a list" + length;
    }
    if (schema.get("minimum") instanceof Double least
        && schema.get("maximum") instanceof Double most) {
      return Require.plain(least) + ".." + Require.plain(most) + unit;
    }
    return switch (String.valueOf(schema.get("type"))) {
      case "boolean" -> "`true`, `false`";
      case "integer" -> "an integer";
      case "number" -> "a number" + (unit.isEmpty() ? "" : " in" + unit);
      default -> schema.containsKey(Schemas.FILE) ? "a file" : "text";
    };
  }

  private static String literal(Object value) {
    String text = Json.line(SceneSchema.published(value)).replace("\"", "");
    return value instanceof Number ? text : "`" + text + "`";
  }
}
