package org.terralane.world;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the last result of one stage of the build, with the inputs that gave it. */
final class Stage<T> {
  private record Result<T>(List<?> inputs, T value) {}

  private volatile @Nullable Result<T> last;

  /** Returns the kept result if the inputs equal the last ones, and otherwise makes a new one. */
  T get(List<?> inputs, Supplier<T> make) {
    Result<T> result = last;
    if (result == null || !result.inputs().equals(inputs)) {
      result = new Result<>(inputs, make.get());
      last = result;
    }
    return result.value();
  }

  /** Returns an input that changes when one of the files is saved again. */
  static List<String> stamps(List<Path> files) {
    return files.stream()
        .map(Path::toFile)
        .map(file -> file.length() + "@" + file.lastModified())
        .toList();
  }
}
