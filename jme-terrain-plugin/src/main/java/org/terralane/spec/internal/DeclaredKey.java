package org.terralane.spec.internal;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.Require;
import org.terralane.grid.Range;

/**
 * One {@link Key} with its type.
 *
 * @param component the name of its record component
 * @param genericType its Java type, with any type arguments
 */
public record DeclaredKey(
    String component, Class<?> type, Type genericType, Key declaration, @Nullable EditorRow row) {
  /** Returns its name in a scene. */
  public String name() {
    return declaration.name().isEmpty() ? component : declaration.name();
  }

  /** Tells whether it has a numeric range. */
  public boolean hasRange() {
    return Double.isFinite(declaration.min()) && Double.isFinite(declaration.max());
  }

  /** Returns the type of a list's or a set's items. */
  public Class<?> itemType() {
    return (Class<?>) ((ParameterizedType) genericType).getActualTypeArguments()[0];
  }

  /** Refuses a number, an optional one or a {@link Range} that is outside the declared range. */
  public void check(@Nullable Object value) {
    if (value instanceof Number number) {
      checkNumber(number.doubleValue());
    } else if (value instanceof OptionalDouble optional) {
      optional.ifPresent(this::checkNumber);
    } else if (value instanceof Range range && hasRange()) {
      checkNumber(range.low());
      Require.range(name(), range.high(), range.low(), declaration.max());
    }
  }

  private void checkNumber(double value) {
    if (hasRange() && Arrays.stream(declaration.values()).noneMatch(valid -> valid == value)) {
      Require.range(name(), value, declaration.min(), declaration.max());
    }
  }
}
