package org.terralane.spec.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What spec records do with their own declarations: check their values, and copy themselves. */
public final class Specs {
  private Specs() {}

  /**
   * Checks a constructor's arguments against the declared ranges, and refuses null where a
   * component is not nullable.
   *
   * @param values those of the first components, in order: all that a promised constructor takes.
   *     Later components are set only by {@link #with} and by scenes, which check every one.
   */
  public static void check(Class<? extends Record> type, @Nullable Object... values) {
    SpecType.of(type).check(Arrays.asList(values));
  }

  /** Checks one value against a declared key. */
  public static void checkKey(Class<? extends Record> type, String key, Object value) {
    SpecType.of(type).key(key).check(value);
  }

  /**
   * Returns a copy with some components changed. Unlike a call to a constructor, it keeps the
   * components that a record gains later.
   *
   * @param changes components' names and their new values, in turn
   */
  @SuppressWarnings("unchecked")
  public static <T extends Record> T with(T spec, @Nullable Object... changes) {
    SpecType type = SpecType.of(spec.getClass());
    List<@Nullable Object> values = new ArrayList<>();
    type.components().forEach(part -> values.add(part.valueIn(spec)));
    for (int i = 0; i < changes.length; i += 2) {
      values.set(type.named(String.valueOf(changes[i])).index(), changes[i + 1]);
    }
    return (T) type.create(values);
  }
}
