package org.terralane.scene.internal.codec;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.terralane.spec.internal.DeclaredKey;

/** Reads, writes and describes the value of a key. */
interface ValueCodec {
  /** Returns the key's value in a section, or {@code fallback} if it has none. */
  @Nullable Object read(Section section, DeclaredKey key, @Nullable Object fallback, Scope scope);

  /** Returns a value as text, numbers, lists and maps. */
  Object write(Object value, DeclaredKey key, WriteContext context);

  /** Returns the JSON schema of the key's values. */
  Map<String, Object> schema(DeclaredKey key, @Nullable Object fallback, Schemas schemas);
}
