package org.terralane.format.internal.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A value in a YAML or JSON document, which remembers where it was written. */
public sealed interface DocumentNode {
  /**
   * Where a value was written.
   *
   * @param location a file and line, or a command-line flag, for messages
   * @param folder what a relative path in the value starts from
   */
  record Origin(String location, Path folder) {}

  /** Returns where the value was written. */
  Origin origin();

  /** A number, word or path, as it was typed; empty if there is no value. */
  record Scalar(Origin origin, String text) implements DocumentNode {}

  /** A list. */
  record Sequence(Origin origin, List<DocumentNode> items) implements DocumentNode {}

  /** Keys with their values, in the order written. */
  record Mapping(Origin origin, Map<String, DocumentNode> entries) implements DocumentNode {}
}
