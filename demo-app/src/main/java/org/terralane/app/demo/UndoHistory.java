package org.terralane.app.demo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Pixels;
import org.terralane.world.WorldSpec;

/**
 * The undo tree of the worlds that were built, listed oldest first. None is lost by an undo: an
 * edit after one starts a branch.
 */
final class UndoHistory {
  private static final int MAX_ENTRIES = 200;

  private final List<Entry> entries = new ArrayList<>();
  private final Deque<Entry> redoStack = new ArrayDeque<>();
  private @Nullable Entry current;

  /** One world, and the edit that led to it. */
  static final class Entry {
    final String mergeKey;
    final String title;
    final WorldSpec spec;
    @Nullable Entry parent;
    @Nullable Pixels thumbnail;

    private Entry(String mergeKey, String title, WorldSpec spec, @Nullable Entry parent) {
      this.mergeKey = mergeKey;
      this.title = title;
      this.spec = spec;
      this.parent = parent;
    }
  }

  List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  Optional<Entry> current() {
    return Optional.ofNullable(current);
  }

  /**
   * Adds a world.
   *
   * @param mergeKey the same for all the steps of one drag, which merge into one entry
   */
  Entry add(String mergeKey, String title, WorldSpec spec) {
    Entry parent = current;
    if (parent != null
        && parent.mergeKey.equals(mergeKey)
        && parent.equals(entries.get(entries.size() - 1))) {
      entries.remove(parent);
      parent = parent.parent;
    }
    if (entries.size() == MAX_ENTRIES) {
      Entry oldest = entries.remove(0);
      entries.stream()
          .filter(entry -> oldest.equals(entry.parent))
          .forEach(entry -> entry.parent = null);
    }
    Entry entry = new Entry(mergeKey, title, spec, parent);
    entries.add(entry);
    select(entry);
    return entry;
  }

  /** Forgets the current entry, which was the last to be added, and goes to its parent. */
  void discardCurrent() {
    if (current != null && current.parent != null) {
      entries.remove(current);
      select(current.parent);
    }
  }

  void select(Entry entry) {
    current = entry;
    redoStack.clear();
  }

  /** Goes to the world that the current one was made from, if there is one. */
  void undo() {
    if (current != null && current.parent != null) {
      redoStack.push(current);
      current = current.parent;
    }
  }

  void redo() {
    current = redoStack.isEmpty() ? current : redoStack.pop();
  }
}
