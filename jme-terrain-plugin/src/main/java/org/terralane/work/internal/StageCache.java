package org.terralane.work.internal;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.terralane.check.internal.Notes;

/** Memoizes the last result of each stage of a build, with the inputs that gave it. */
public final class StageCache {
  private static final Map<String, SoftReference<Object>> CONSTANTS = new ConcurrentHashMap<>();

  private record Result(List<?> inputs, Object value, List<String> notes) {}

  private final Map<String, Result> last = new ConcurrentHashMap<>();

  /**
   * Returns a stage's cached result if the inputs equal its last ones, and otherwise makes a new
   * one.
   */
  public <T> T get(String stage, Class<T> type, List<?> inputs, Supplier<T> make) {
    Result result = last.get(stage);
    if (result == null || !result.inputs().equals(inputs)) {
      List<String> notes = new ArrayList<>();
      result = new Result(inputs, Notes.collect(notes::add, make), notes);
      last.put(stage, result);
    }
    result.notes().forEach(Notes::add);
    return type.cast(result.value());
  }

  /**
   * Returns something that no setting changes, such as a built-in texture. All builds share it for
   * as long as the heap has room.
   */
  public static <T> T constant(String name, Class<T> type, Supplier<T> make) {
    SoftReference<Object> cached = CONSTANTS.get(name);
    Object value = cached == null ? null : cached.get();
    if (value == null) {
      value = make.get();
      CONSTANTS.put(name, new SoftReference<>(value));
    }
    return type.cast(value);
  }

  /**
   * Returns each file's size and modification time: a cache key that changes when one of the files
   * is saved again.
   */
  public static List<String> fileStamps(List<Path> files) {
    return files.stream().map(StageCache::fileStamp).toList();
  }

  private static String fileStamp(Path file) {
    try {
      return Files.size(file) + "@" + Files.getLastModifiedTime(file);
    } catch (IOException e) {
      // The stage that reads the file reports this.
      return "unreadable";
    }
  }
}
