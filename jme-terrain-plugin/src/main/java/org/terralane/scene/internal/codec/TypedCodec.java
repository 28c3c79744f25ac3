package org.terralane.scene.internal.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.BadSettingException;
import org.terralane.format.internal.text.Json;

/**
 * A section whose {@code type} chooses its record. The reader, the writer and the schema all go by
 * one list.
 *
 * @param name what the schema calls it
 */
record TypedCodec(String name, List<Variant> variants) implements SectionCodec {
  static final String TYPE = "type";

  /** One of the records, with its name in a scene. */
  record Variant(String name, Class<?> type, String summary) {}

  @Override
  public Object read(Section section, @Nullable Object fallback, Scope scope) {
    if (!section.isGiven(TYPE)) {
      throw new BadSettingException(TYPE, "is missing; it is one of " + String.join(", ", names()));
    }
    return Codecs.section(typeOf(section, variants.get(0).name())).read(section, null, scope);
  }

  /** Returns the record that a section names, or else that of an implied name. */
  Class<?> typeOf(Section section, String implied) {
    Map<String, Variant> byName =
        variants.stream().collect(Collectors.toMap(Variant::name, variant -> variant));
    return section.choice(TYPE, byName, Objects.requireNonNull(byName.get(implied))).type();
  }

  Optional<Variant> variantOf(Object value) {
    return variants.stream().filter(variant -> variant.type().isInstance(value)).findFirst();
  }

  List<String> names() {
    return variants.stream().map(Variant::name).toList();
  }

  @Override
  public Map<String, Object> write(Object value, WriteContext context) {
    Variant variant = variantOf(value).orElseThrow();
    Map<String, Object> section = Json.object(TYPE, variant.name());
    section.putAll(Codecs.section(variant.type()).write(value, context));
    return section;
  }

  @Override
  public Map<String, Object> schema(@Nullable Object fallback, Schemas schemas) {
    return schemas.shared(
        name,
        () ->
            Schemas.anyOf(
                variants.stream()
                    .map(
                        variant -> {
                          Map<String, Object> schema = schemaOf(variant, schemas);
                          List<Object> required = new ArrayList<>(List.of(TYPE));
                          required.addAll((List<?>) schema.getOrDefault("required", List.of()));
                          schema.put("required", required);
                          return schema;
                        })
                    .toList()));
  }

  /** Returns a variant's schema, which does not yet require the type. */
  static Map<String, Object> schemaOf(Variant variant, Schemas schemas) {
    Map<String, Object> own =
        Codecs.section(variant.type()).schema(Defaults.of(variant.type()), schemas);
    Map<String, Object> schema = Schemas.object();
    Schemas.properties(schema).put(TYPE, Json.object("const", variant.name()));
    Schemas.merge(own, schema);
    schema.put("description", variant.summary());
    if (own.containsKey("required")) {
      schema.put("required", own.get("required"));
    }
    return schema;
  }
}
