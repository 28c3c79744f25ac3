package org.terralane.scene.internal.codec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.spec.internal.DeclaredKey;
import org.terralane.spec.internal.Key;

/**
 * One declared key: the codec of its type, with the words for nothing that its declaration adds.
 */
record KeyCodec(DeclaredKey key) {
  private static final Map<Class<?>, Object> ABSENT =
      Map.of(
          OptionalDouble.class,
          OptionalDouble.empty(),
          OptionalInt.class,
          OptionalInt.empty(),
          double.class,
          0.0);

  @Nullable Object read(Section section, @Nullable Object fallback, Scope scope) {
    Key declaration = key.declaration();
    if (section.isGiven(key.name())) {
      if (section.is(key.name(), declaration.none())) {
        return ABSENT.get(key.type());
      }
      if (section.is(key.name(), declaration.empty())) {
        return key.type() == Set.class ? Set.of() : List.of();
      }
    }
    return Codecs.of(key).read(section, key, fallback, scope);
  }

  /** Returns a value as a document has it, or nothing if the key is left out. */
  Optional<Object> write(@Nullable Object value, WriteContext context) {
    Key declaration = key.declaration();
    boolean absent =
        value == null
            || (value.equals(ABSENT.get(key.type()))
                && (key.type() != double.class || !declaration.none().isEmpty()));
    if (value != null && !absent) {
      return Optional.of(Codecs.of(key).write(value, key, context));
    }
    return declaration.toggle()
        ? Optional.of(false)
        : Optional.<Object>of(declaration.none()).filter(word -> !word.equals(""));
  }

  /**
   * Returns the key's schema.
   *
   * @param hasDefault whether {@code fallback} is its default wherever the key stands
   */
  Map<String, Object> schema(@Nullable Object fallback, boolean hasDefault, Schemas schemas) {
    Key declaration = key.declaration();
    Map<String, Object> schema =
        Codecs.of(key).schema(key, declaration.computed().isEmpty() ? fallback : null, schemas);
    List<String> words =
        Stream.of(declaration.none(), declaration.empty()).filter(word -> !word.isEmpty()).toList();
    if (!words.isEmpty()) {
      schema = Schemas.anyOf(List.of(Schemas.words(words), schema));
    }
    if (hasDefault && declaration.computed().isEmpty() && declaration.required().isEmpty()) {
      Optional<Object> written = write(fallback, WriteContext.ABSOLUTE);
      if (written.isPresent() && !(written.get() instanceof Map)) {
        schema.put("default", written.get());
      } else if (written.isPresent()
          && Schemas.asMap(written.get()).get("type") instanceof String type) {
        schema.put("default", type);
      }
    }
    return Schemas.described(schema, key);
  }
}
