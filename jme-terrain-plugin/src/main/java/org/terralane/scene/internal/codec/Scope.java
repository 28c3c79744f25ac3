package org.terralane.scene.internal.codec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.terralane.height.HeightSource;

/**
 * The records that are being read, from the innermost out. A key that depends on another reads it
 * through this, on demand and once.
 */
public final class Scope {
  private final @Nullable Scope parent;
  private final Class<?> type;
  private final BiFunction<Scope, String, @Nullable Object> reader;
  private final List<HeightSource> ownSources;
  private final Map<String, @Nullable Object> values = new HashMap<>();

  private Scope(
      @Nullable Scope parent,
      Class<?> type,
      BiFunction<Scope, String, @Nullable Object> reader,
      List<HeightSource> ownSources) {
    this.parent = parent;
    this.type = type;
    this.reader = reader;
    this.ownSources = ownSources;
  }

  /**
   * Returns the scope of a document that may refer, by index, to height sources of the game's own.
   */
  public static Scope root(List<HeightSource> ownSources) {
    return new Scope(null, Void.class, (scope, component) -> null, ownSources);
  }

  /**
   * Returns the scope of a record within this one, whose components {@code componentReader} reads
   * by name.
   */
  Scope enter(Class<?> record, BiFunction<Scope, String, @Nullable Object> componentReader) {
    return new Scope(this, record, componentReader, ownSources);
  }

  /** Returns a component of the innermost record. */
  @Nullable Object value(String component) {
    if (!values.containsKey(component)) {
      values.put(component, reader.apply(this, component));
    }
    return values.get(component);
  }

  /** Returns a component of the nearest enclosing record of a type. */
  <T> T value(Class<?> record, String component, Class<T> as) {
    return type == record
        ? as.cast(Objects.requireNonNull(value(component)))
        : Objects.requireNonNull(parent).value(record, component, as);
  }

  /** Returns how many of the enclosing records are of a type. */
  int depth(Class<?> record) {
    return (type == record ? 1 : 0) + (parent == null ? 0 : parent.depth(record));
  }

  List<HeightSource> ownSources() {
    return ownSources;
  }
}
