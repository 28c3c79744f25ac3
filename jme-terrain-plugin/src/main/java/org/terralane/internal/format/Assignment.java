package org.terralane.internal.format;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.terralane.check.BadInputException;
import org.terralane.internal.check.Spelling;

/** Applies a {@code key.path=value} from the command line to a document. */
public final class Assignment {
  private static final String FLAG = "--set ";

  /** The key that says which other keys a section has. */
  private static final String TYPE = "type";

  private static final Pattern FORM =
      Pattern.compile("\\s*([^=.\\s]+(?:\\.[^=.\\s]+){0,63})\\s*=(.*)", Pattern.DOTALL);

  private Assignment() {}

  /**
   * Returns the document with one value replaced. A value that starts with a bracket or a quote is
   * YAML, and any other is taken as it is. Paths start from the working folder.
   */
  public static Setting apply(Setting document, String assignment) {
    Matcher parts = FORM.matcher(assignment);
    if (!parts.matches()) {
      throw new BadInputException(FLAG + Spelling.quote(assignment), "write it as key.path=value");
    }
    Setting.Origin origin = new Setting.Origin(FLAG + parts.group(1), Path.of(""));
    String text = parts.group(2).strip();
    if (text.isEmpty()) {
      throw new BadInputException(origin.place(), "there is no value after the =");
    }
    Setting value =
        "[{\"'".indexOf(text.charAt(0)) >= 0
            ? Yaml.parse(text, line -> origin)
            : new Setting.Scalar(origin, text);
    return put(document, List.of(parts.group(1).split("\\.", -1)), value);
  }

  private static Setting put(Setting parent, List<String> keys, Setting value) {
    if (keys.isEmpty()) {
      return value;
    }
    Map<String, Setting> entries = new LinkedHashMap<>();
    if (parent instanceof Setting.Mapping mapping) {
      entries.putAll(mapping.entries());
    } else if (!Yaml.isEmpty(parent)) {
      entries.put(Section.SHORTHAND, parent);
    }
    String key = keys.get(0);
    Setting old = entries.getOrDefault(key, new Setting.Scalar(value.origin(), ""));
    if (key.equals(TYPE) && changes(old, value)) {
      // The document's other keys belong to the type that it had.
      entries.values().removeIf(other -> !other.origin().place().startsWith(FLAG));
    }
    entries.put(key, put(old, keys.subList(1, keys.size()), value));
    return new Setting.Mapping(
        parent instanceof Setting.Mapping ? parent.origin() : value.origin(), entries);
  }

  private static boolean changes(Setting old, Setting value) {
    return old instanceof Setting.Scalar before
        && value instanceof Setting.Scalar after
        && !before.text().isEmpty()
        && !before.text().equalsIgnoreCase(after.text());
  }
}
