package org.terralane.edit.internal;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.internal.Box;
import org.terralane.work.internal.LruCache;

/**
 * A bounded cache of what is made of edited land. It keeps the last few versions of each entry,
 * since workers that lag behind the latest edit, and an undo, need an earlier one. Any thread may
 * use it.
 */
public final class EditCache<K, V> {
  private static final int VERSIONS = 4;

  private final LruCache<K, List<Version<V>>> entries;

  /**
   * A value with all edits up to {@code changed}, which is null for none. It was last found to be
   * right as far as {@code checked}.
   */
  private record Version<V>(V value, @Nullable Operation changed, @Nullable Operation checked) {}

  /** Makes a cache of at most so many entries. */
  public EditCache(int capacity) {
    entries = new LruCache<>(capacity);
  }

  /**
   * Returns an entry under a land's edits.
   *
   * @param box where edits matter to it
   * @param update makes it from an earlier version, or from null, and the edits in the box since
   *     that
   */
  public V get(
      K key, EditedLand land, Box box, BiFunction<@Nullable V, List<Operation>, V> update) {
    List<Version<V>> versions = Objects.requireNonNullElse(entries.find(key), List.of());
    Version<V> best = null;
    for (Version<V> version : versions) {
      if ((version.changed() == null || land.has(version.changed()))
          && (best == null || after(version.changed()) > after(best.changed()))) {
        best = version;
      }
    }
    int from =
        best == null
            ? 0
            : after(
                best.checked() != null && land.has(best.checked())
                    ? best.checked()
                    : best.changed());
    if (best != null && from == land.operations().size()) {
      return best.value();
    }
    List<Operation> since = land.touching(box, from);
    Operation latest =
        land.operations().isEmpty() ? null : land.operations().get(land.operations().size() - 1);
    V value =
        best != null && since.isEmpty()
            ? best.value()
            : update.apply(best == null ? null : best.value(), since);
    Version<V> made =
        new Version<>(
            value,
            !since.isEmpty() ? since.get(since.size() - 1) : best == null ? null : best.changed(),
            latest);
    entries.put(
        key,
        Stream.concat(
                Stream.of(made),
                versions.stream()
                    .filter(version -> !Objects.equals(version.changed(), made.changed())))
            .limit(VERSIONS)
            .toList());
    return value;
  }

  /** Returns the index of the operation that follows one, or that is first. */
  private static int after(@Nullable Operation operation) {
    return operation == null ? 0 : operation.index() + 1;
  }
}
