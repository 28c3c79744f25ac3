package org.terralane.world;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.terralane.format.internal.outline.OutlineFile;

/**
 * Passes a file of contours from the stage that places it to the one that generates its land, so
 * that a build parses it once. It holds one file, until that is taken or memory is short.
 */
final class LastOutlines {
  private static final AtomicReference<@Nullable Entry> LAST = new AtomicReference<>();

  private record Entry(List<?> key, SoftReference<OutlineFile> outlines) {}

  private LastOutlines() {}

  static void put(List<?> key, OutlineFile outlines) {
    LAST.set(new Entry(key, new SoftReference<>(outlines)));
  }

  /** Returns what was put under a key, if it is still there, and forgets it. */
  static @Nullable OutlineFile take(List<?> key) {
    Entry last = LAST.getAndSet(null);
    return last != null && last.key().equals(key) ? last.outlines().get() : null;
  }
}
