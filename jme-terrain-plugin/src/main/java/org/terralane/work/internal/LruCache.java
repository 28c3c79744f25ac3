package org.terralane.work.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A cache of pure results that drops the least recently used. Any thread may use it. A value is
 * made outside the lock, so two threads may make the same one, and neither waits for the other.
 */
public final class LruCache<K, V> {
  private final int capacity;
  private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);

  /** Makes a cache of at most so many entries. */
  public LruCache(int capacity) {
    this.capacity = capacity;
  }

  /** Returns a key's value, which is made if it is not there. */
  public V get(K key, Function<K, V> make) {
    V value = find(key);
    if (value == null) {
      value = make.apply(key);
      put(key, value);
    }
    return value;
  }

  /** Returns a key's value, if it is there. */
  public synchronized @Nullable V find(K key) {
    return entries.get(key);
  }

  /** Sets a key's value. */
  public synchronized void put(K key, V value) {
    entries.put(key, value);
    if (entries.size() > capacity) {
      entries.remove(entries.keySet().iterator().next());
    }
  }
}
