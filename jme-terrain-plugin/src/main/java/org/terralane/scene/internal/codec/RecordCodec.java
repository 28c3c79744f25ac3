package org.terralane.scene.internal.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.BadSettingException;
import org.terralane.format.internal.text.Json;
import org.terralane.spec.internal.DeclaredKey;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.SpecType;

/** A spec record as a section, with a key for each component that declares one. */
record RecordCodec(Class<?> type) implements SectionCodec {
  @Override
  public Object read(Section section, @Nullable Object fallback, Scope outer) {
    SpecType spec = SpecType.of(type);
    Object defaults = fallback != null ? fallback : Defaults.of(type);
    keys()
        .filter(key -> key.declaration().shorthand())
        .forEach(key -> section.shorthand(key.name()));
    Scope scope =
        outer.enter(
            type, (inner, name) -> readComponent(section, spec.named(name), defaults, inner));
    List<@Nullable Object> values = new ArrayList<>();
    spec.components().forEach(part -> values.add(scope.value(part.name())));
    for (DeclaredKey key : keys().filter(RecordCodec::isRequired).toList()) {
      if (!section.isGiven(key.name())) {
        // A misspelt key is the likelier cause.
        section.refuseOtherKeys();
        List<String> names = DependentKeys.suggestions(type, key);
        throw new BadSettingException(
            key.name(),
            "is missing; "
                + key.declaration().required()
                + (names.isEmpty() ? "" : ": " + String.join(", ", names)));
      }
    }
    return spec.create(values);
  }

  private @Nullable Object readComponent(
      Section section, SpecType.Component part, Object defaults, Scope scope) {
    Object fallback = DependentKeys.fallback(type, part.name(), part.valueIn(defaults), scope);
    if (part.key() == null) {
      return part.inline() == null ? fallback : sectionOf(part).read(section, fallback, scope);
    }
    Object value = new KeyCodec(part.key()).read(section, fallback, scope);
    DependentKeys.check(type, part.key(), value, scope);
    return value;
  }

  @Override
  public Map<String, Object> write(Object value, WriteContext context) {
    Map<String, Object> section = Json.object();
    for (SpecType.Component part : SpecType.of(type).inSceneOrder()) {
      Object own = part.valueIn(value);
      DeclaredKey key = part.key();
      if (isLeftOut(part, value)) {
        continue;
      }
      if (key != null) {
        new KeyCodec(key)
            .write(own, context)
            .ifPresent(written -> section.put(key.name(), written));
      } else if (part.inline() != null && own != null) {
        section.putAll(sectionOf(part).write(own, context));
      }
    }
    return section;
  }

  private boolean isLeftOut(SpecType.Component part, Object spec) {
    Key key = part.key() == null ? null : part.key().declaration();
    if (key != null && !key.replacedBy().isEmpty()) {
      return SpecType.of(type).named(key.replacedBy()).valueIn(spec) != null;
    }
    boolean optional =
        key != null ? key.omitDefault() : part.inline() != null && part.inline().omitDefault();
    return optional && Objects.equals(part.valueIn(spec), part.valueIn(Defaults.of(type)));
  }

  /** With no fallback, the defaults depend on where the section stands, and none is given. */
  @Override
  public Map<String, Object> schema(@Nullable Object fallback, Schemas schemas) {
    Map<String, Object> schema = Schemas.object();
    for (SpecType.Component part : SpecType.of(type).inSceneOrder()) {
      Object own = fallback == null ? null : part.valueIn(fallback);
      DeclaredKey key = part.key();
      if (key != null) {
        Map<String, Object> property = new KeyCodec(key).schema(own, fallback != null, schemas);
        List<String> suggestions = DependentKeys.suggestions(type, key);
        if (!suggestions.isEmpty()) {
          property.put("examples", suggestions);
        }
        Schemas.properties(schema).put(key.name(), property);
        if (key.declaration().shorthand()) {
          schema.put(Schemas.SHORTHAND, key.name());
        }
      } else if (part.inline() != null) {
        Schemas.merge(sectionOf(part).schema(own, schemas), schema);
      }
    }
    List<String> required = keys().filter(RecordCodec::isRequired).map(DeclaredKey::name).toList();
    if (!required.isEmpty()) {
      schema.put("required", required);
    }
    return schema;
  }

  private Stream<DeclaredKey> keys() {
    return SpecType.of(type).components().stream().flatMap(part -> Stream.ofNullable(part.key()));
  }

  private static boolean isRequired(DeclaredKey key) {
    return !key.declaration().required().isEmpty();
  }

  private static SectionCodec sectionOf(SpecType.Component part) {
    return Codecs.section(part.reflected().getType());
  }
}
