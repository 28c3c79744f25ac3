package org.terralane.internal.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A value in a YAML or JSON document, which remembers where it was written. */
public sealed interface Setting {
  /**
   * Where a value was written.
   *
   * @param place a file and line, or a command-line flag, for messages
   * @param folder what a relative path in the value starts from
   */
  record Origin(String place, Path folder) {}

  /** Returns where the value was written. */
  Origin origin();

  /** A number, word or path, as it was typed; empty if there is no value. */
  record Scalar(Origin origin, String text) implements Setting {}

  /** A list. */
  record Sequence(Origin origin, List<Setting> items) implements Setting {}

  /** Keys with their values, in the order written. */
  record Mapping(Origin origin, Map<String, Setting> entries) implements Setting {}
}
