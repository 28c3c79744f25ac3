package org.terralane.scene.internal.codec;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.terralane.format.internal.text.Json;
import org.terralane.spec.internal.DeclaredKey;

/** The path of a file that exists, relative to the document. */
record PathCodec() implements ValueCodec {
  @Override
  public @Nullable Object read(
      Section section, DeclaredKey key, @Nullable Object fallback, Scope scope) {
    return section.isGiven(key.name()) ? section.file(key.name()).orElseThrow() : fallback;
  }

  @Override
  public Object write(Object value, DeclaredKey key, WriteContext context) {
    return context.paths().apply((Path) value);
  }

  @Override
  public Map<String, Object> schema(DeclaredKey key, @Nullable Object fallback, Schemas schemas) {
    return ScalarCodecs.withExamples(Json.object("type", "string", Schemas.FILE, true), key);
  }
}
