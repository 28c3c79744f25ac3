package org.terralane.scene.internal.codec;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.terralane.check.internal.EnumWords;
import org.terralane.format.internal.text.Json;
import org.terralane.spec.internal.DeclaredKey;

/** The codecs of numbers, booleans, text and enums. */
final class ScalarCodecs {
  static final ValueCodec DOUBLE =
      new SimpleCodec<>(
          Double.class,
          (section, key) -> section.number(key.name()).orElseThrow(),
          (value, key) -> value,
          key -> number("number", key));

  static final ValueCodec OPTIONAL_DOUBLE =
      new SimpleCodec<>(
          OptionalDouble.class,
          (section, key) -> section.number(key.name()),
          (value, key) -> value.orElseThrow(),
          key -> number("number", key));

  static final ValueCodec INT =
      new SimpleCodec<>(
          Integer.class,
          (section, key) -> section.intValue(key.name(), 0),
          (value, key) -> value,
          key -> number("integer", key));

  static final ValueCodec LONG =
      new SimpleCodec<>(
          Long.class,
          (section, key) -> section.longValue(key.name(), 0),
          (value, key) -> value,
          key -> number("integer", key));

  static final ValueCodec BOOLEAN =
      new SimpleCodec<>(
          Boolean.class,
          (section, key) ->
              words(key).isEmpty()
                  ? section.flag(key.name(), false)
                  : section.choice(
                      key.name(), Map.of(words(key).get(0), false, words(key).get(1), true), false),
          (value, key) -> words(key).isEmpty() ? value : words(key).get(value ? 1 : 0),
          key -> words(key).isEmpty() ? Json.object("type", "boolean") : Schemas.words(words(key)));

  /** YAML reads a name of digits as an integer. */
  static final ValueCodec TEXT =
      new SimpleCodec<>(
          String.class,
          ScalarCodecs::text,
          (value, key) -> value,
          key -> withExamples(Json.object("type", List.of("string", "integer")), key));

  static final ValueCodec ENUM =
      new SimpleCodec<>(
          Object.class,
          (section, key) -> constant(key, key.type(), text(section, key)),
          (value, key) -> EnumWords.of((Enum<?>) value),
          key -> enumSchema(key, key.type()));

  /** A list of an enum's words. One word is a list of one, and commas part words too. */
  static final ValueCodec ENUM_SET =
      new SimpleCodec<>(
          Object.class,
          (section, key) ->
              section.words(key.name()).stream()
                  .flatMap(text -> Stream.of(text.split(",", -1)))
                  .map(word -> constant(key, key.itemType(), word))
                  .collect(Collectors.toSet()),
          (value, key) ->
              Stream.of(key.itemType().getEnumConstants())
                  .filter(((Set<?>) value)::contains)
                  .map(constant -> EnumWords.of((Enum<?>) constant))
                  .toList(),
          key -> oneOrMore(enumSchema(key, key.itemType())));

  /** A list of names. One name is a list of one. */
  static final ValueCodec TEXT_LIST =
      new SimpleCodec<>(
          Object.class,
          (section, key) -> section.words(key.name()),
          (value, key) -> value,
          key -> oneOrMore(Json.object("type", "string")));

  private ScalarCodecs() {}

  static String text(Section section, DeclaredKey key) {
    return section.text(key.name()).orElseThrow();
  }

  /** Adds the examples that a key declares to a schema. */
  static Map<String, Object> withExamples(Map<String, Object> schema, DeclaredKey key) {
    if (key.declaration().examples().length > 0) {
      schema.put(
          "examples",
          Stream.of(key.declaration().examples())
              .map(text -> key.hasRange() ? (Object) Double.valueOf(text) : text)
              .toList());
    }
    return schema;
  }

  private static List<String> words(DeclaredKey key) {
    return List.of(key.declaration().words());
  }

  private static Map<String, Object> number(String type, DeclaredKey key) {
    Map<String, Object> range = withExamples(Schemas.number(type, key), key);
    Map<String, Object> values =
        Schemas.words(Arrays.stream(key.declaration().values()).boxed().toList());
    return key.declaration().values().length == 0
        ? range
        : key.hasRange() ? Schemas.anyOf(List.of(values, range)) : values;
  }

  private static Object constant(DeclaredKey key, Class<?> type, String word) {
    return EnumWords.option(
        key.name(),
        aliases(key).getOrDefault(word.toLowerCase(Locale.ROOT), word),
        constants(type));
  }

  private static Map<String, Object> constants(Class<?> type) {
    Map<String, Object> constants = new LinkedHashMap<>();
    Stream.of(type.getEnumConstants())
        .forEach(constant -> constants.put(EnumWords.of((Enum<?>) constant), constant));
    return constants;
  }

  private static Map<String, String> aliases(DeclaredKey key) {
    Map<String, String> aliases = new LinkedHashMap<>();
    Stream.of(key.declaration().aliases())
        .map(alias -> alias.split("=", 2))
        .forEach(pair -> aliases.put(pair[0], pair[1]));
    return aliases;
  }

  private static Map<String, Object> enumSchema(DeclaredKey key, Class<?> type) {
    Map<String, Object> words = Schemas.words(List.copyOf(constants(type).keySet()));
    List<Object> others =
        aliases(key).keySet().stream()
            .map(alias -> alias.matches("true|false") ? (Object) Boolean.valueOf(alias) : alias)
            .toList();
    return others.isEmpty() ? words : Schemas.anyOf(List.of(words, Schemas.words(others)));
  }

  private static Map<String, Object> oneOrMore(Map<String, Object> item) {
    return Schemas.anyOf(List.of(item, Schemas.list(item)));
  }
}
