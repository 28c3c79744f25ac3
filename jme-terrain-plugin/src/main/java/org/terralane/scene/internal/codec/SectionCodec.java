package org.terralane.scene.internal.codec;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads, writes and describes something that takes several keys of a section. */
public interface SectionCodec {
  /**
   * Reads the keys. Those that are absent come from {@code fallback}, or else from the type's
   * default.
   */
  Object read(Section section, @Nullable Object fallback, Scope scope);

  /** Returns the keys, in order. */
  Map<String, Object> write(Object value, WriteContext context);

  /** Returns the JSON schema of the section. */
  Map<String, Object> schema(@Nullable Object fallback, Schemas schemas);
}
