package org.terralane.check.internal;

import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;

/**
 * Lines that tell the user how a file was read: what was assumed, mended or left out. A reader adds
 * them on the thread that called it, never within a parallel loop, and whoever started the reading
 * collects them. With no collector they are logged.
 */
public final class Notes {
  private static final ThreadLocal<@Nullable Consumer<String>> COLLECTOR = new ThreadLocal<>();

  private Notes() {}

  /** Adds a line about a file, or a place in one. */
  public static void add(Object place, String note) {
    add(String.valueOf(new BadInputException(place, note).getMessage()));
  }

  /** Adds a line as it is. */
  public static void add(String line) {
    Consumer<String> collector = COLLECTOR.get();
    if (collector == null) {
      Logger.getLogger(Notes.class.getName()).warning(line);
    } else {
      collector.accept(line);
    }
  }

  /** Returns what {@code work} does, and hands its notes to {@code collector} alone. */
  public static <T> T collect(Consumer<String> collector, Supplier<T> work) {
    Consumer<String> outer = COLLECTOR.get();
    COLLECTOR.set(collector);
    try {
      return work.get();
    } finally {
      COLLECTOR.set(outer);
    }
  }
}
