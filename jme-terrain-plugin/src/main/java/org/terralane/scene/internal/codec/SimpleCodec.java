package org.terralane.scene.internal.codec;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.terralane.spec.internal.DeclaredKey;

/**
 * The codec of a type whose value needs nothing but its own key.
 *
 * @param reader is called only for a key that has a value
 */
record SimpleCodec<T>(
    Class<T> type,
    BiFunction<Section, DeclaredKey, T> reader,
    BiFunction<T, DeclaredKey, Object> writer,
    Function<DeclaredKey, Map<String, Object>> schema)
    implements ValueCodec {
  @Override
  public @Nullable Object read(
      Section section, DeclaredKey key, @Nullable Object fallback, Scope scope) {
    return section.isGiven(key.name()) ? reader.apply(section, key) : fallback;
  }

  @Override
  public Object write(Object value, DeclaredKey key, WriteContext context) {
    return writer.apply(type.cast(value), key);
  }

  @Override
  public Map<String, Object> schema(DeclaredKey key, @Nullable Object fallback, Schemas schemas) {
    return schema.apply(key);
  }
}
