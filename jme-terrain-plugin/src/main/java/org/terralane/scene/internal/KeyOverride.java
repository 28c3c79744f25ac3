package org.terralane.scene.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.text.DocumentNode;
import org.terralane.format.internal.text.Yaml;
import org.terralane.scene.internal.codec.Section;

/** Applies a {@code key.path=value} from the command line to a document. */
final class KeyOverride {
  private static final String FLAG = "--set ";

  /** The key that says which other keys a section has. */
  private static final String TYPE = "type";

  private static final Pattern FORM =
      Pattern.compile("\\s*([^=.\\s]+(?:\\.[^=.\\s]+){0,63})\\s*=(.*)", Pattern.DOTALL);

  private KeyOverride() {}

  /**
   * Returns the document with one value replaced. A value that starts with a bracket or a quote is
   * YAML, and any other is taken as it is. Paths start from the working folder.
   */
  static DocumentNode apply(DocumentNode document, String assignment) {
    Matcher parts = FORM.matcher(assignment);
    if (!parts.matches()) {
      throw new BadInputException(FLAG + Spelling.quote(assignment), "write it as key.path=value");
    }
    DocumentNode.Origin origin = new DocumentNode.Origin(FLAG + parts.group(1), Path.of(""));
    String text = parts.group(2).strip();
    if (text.isEmpty()) {
      throw new BadInputException(origin.location(), "there is no value after the =");
    }
    DocumentNode value =
        "[{\"'".indexOf(text.charAt(0)) >= 0
            ? Yaml.parse(text, line -> origin)
            : new DocumentNode.Scalar(origin, text);
    return put(document, List.of(parts.group(1).split("\\.", -1)), value);
  }

  private static DocumentNode put(DocumentNode parent, List<String> keys, DocumentNode value) {
    if (keys.isEmpty()) {
      return value;
    }
    Map<String, DocumentNode> entries = new LinkedHashMap<>();
    if (parent instanceof DocumentNode.Mapping mapping) {
      entries.putAll(mapping.entries());
    } else if (!Yaml.isEmpty(parent)) {
      entries.put(Section.SHORTHAND, parent);
    }
    String key = keys.get(0);
    DocumentNode old = entries.getOrDefault(key, new DocumentNode.Scalar(value.origin(), ""));
    if (key.equals(TYPE) && changes(old, value)) {
      // The document's other keys belong to the type that it had.
      entries.values().removeIf(other -> !other.origin().location().startsWith(FLAG));
    }
    entries.put(key, put(old, keys.subList(1, keys.size()), value));
    return new DocumentNode.Mapping(
        parent instanceof DocumentNode.Mapping ? parent.origin() : value.origin(), entries);
  }

  private static boolean changes(DocumentNode old, DocumentNode value) {
    return old instanceof DocumentNode.Scalar before
        && value instanceof DocumentNode.Scalar after
        && !before.text().isEmpty()
        && !before.text().equalsIgnoreCase(after.text());
  }
}
