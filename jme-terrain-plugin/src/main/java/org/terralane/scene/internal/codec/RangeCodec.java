package org.terralane.scene.internal.codec;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Range;
import org.terralane.spec.internal.DeclaredKey;

/**
 * A range, as {@code [low, high]}. An optional one that is named with no value is its key's two
 * examples.
 */
record RangeCodec() implements ValueCodec {
  @Override
  public @Nullable Object read(
      Section section, DeclaredKey key, @Nullable Object fallback, Scope scope) {
    if (fallback == null && !section.has(key.name())) {
      return null;
    }
    return read(
        section,
        key.name(),
        fallback != null
            ? ends((Range) fallback)
            : Stream.of(key.declaration().examples()).map(Double::valueOf).toList());
  }

  @Override
  public Object write(Object value, DeclaredKey key, WriteContext context) {
    return ends((Range) value);
  }

  @Override
  public Map<String, Object> schema(DeclaredKey key, @Nullable Object fallback, Schemas schemas) {
    return Schemas.list(Schemas.number("number", key), 2);
  }

  /** Reads two ends. {@code example} is the default, and the hint in a message. */
  static Range read(Section section, String name, List<Double> example) {
    List<Double> ends = section.numbers(name, example);
    return new Range(ends.get(0), ends.get(1));
  }

  static List<Double> ends(Range range) {
    return List.of(range.low(), range.high());
  }
}
