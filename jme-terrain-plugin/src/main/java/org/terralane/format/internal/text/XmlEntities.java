package org.terralane.format.internal.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.InputLimits;

/**
 * Expands the general entities that a document declares in its internal subset, as Illustrator's
 * do. External and parameter entities stay undeclared, so nothing is ever loaded.
 */
final class XmlEntities {
  private static final Pattern DOCTYPE =
      Pattern.compile("<!DOCTYPE(?:[^\\[>\"']++|\"[^\"]*+\"|'[^']*+'){0,9}\\[");
  private static final Pattern SUBSET_PART =
      Pattern.compile(
          "(?s)<!ENTITY\\s++([\\w.:-]++)\\s++(\"[^\"]*+\"|'[^']*+')|<!--.*?(?:-->|\\z)|\"[^\"]*+\"|'[^']*+'|]");
  private static final Pattern REFERENCE =
      Pattern.compile("(?s)&([\\w.:-]++);|<!--.*?(?:-->|\\z)|<!\\[CDATA\\[.*?(?:]]>|\\z)");
  private static final Set<String> PREDEFINED = Set.of("lt", "gt", "amp", "quot", "apos");

  /** The characters that all uses of entities may add. */
  private static final int MAX_EXPANSION = 16 << 20;

  private static final int MAX_ENTITIES = 100_000;

  private final Map<String, String> values = new HashMap<>();
  private long expansion;

  private XmlEntities() {}

  /**
   * Returns a document with its entities expanded and an empty subset. Its lines keep their
   * numbers.
   */
  static String expand(String document) {
    Matcher doctype = DOCTYPE.matcher(document);
    int start = document.indexOf("<!DOCTYPE");
    if (start < 0 || !doctype.region(start, document.length()).lookingAt()) {
      return document;
    }
    XmlEntities entities = new XmlEntities();
    Matcher part = SUBSET_PART.matcher(document).region(doctype.end(), document.length());
    while (part.find()) {
      if (part.group(1) != null) {
        entities.declare(part.group(1), part.group(2).substring(1, part.group(2).length() - 1));
      } else if (document.charAt(part.start()) == ']') {
        StringBuilder expanded = new StringBuilder().append(document, 0, doctype.end());
        expanded.append(
            "\n"
                .repeat(
                    (int)
                        document
                            .substring(doctype.end(), part.start())
                            .chars()
                            .filter(c -> c == '\n')
                            .count()));
        entities.append(document.substring(part.start()), expanded, 0);
        return expanded.toString();
      }
    }
    throw new BadInputException("the DOCTYPE is cut short");
  }

  private void declare(String name, String value) {
    if (values.size() >= MAX_ENTITIES) {
      throw new BadInputException(InputLimits.exceeded(MAX_ENTITIES, "entities"));
    }
    // A quote in plain text must not end the attribute that it is used in.
    String text =
        value.contains("<") ? value : value.replace("\"", "&quot;").replace("'", "&apos;");
    if (!PREDEFINED.contains(name)) {
      values.putIfAbsent(name, text.replace('\n', ' '));
    }
  }

  private void append(String text, StringBuilder expanded, int depth) {
    if (depth > InputLimits.NESTING) {
      throw new BadInputException(InputLimits.tooDeep("entities"));
    }
    int copied = 0;
    for (Matcher reference = REFERENCE.matcher(text); reference.find(); ) {
      String value = reference.group(1) == null ? null : values.get(reference.group(1));
      if (value != null) {
        expansion += 1 + value.length();
        if (expansion > MAX_EXPANSION) {
          throw new BadInputException(
              InputLimits.exceeded(MAX_EXPANSION >> 20, "MB of expanded entities"));
        }
        append(value, expanded.append(text, copied, reference.start()), depth + 1);
        copied = reference.end();
      }
    }
    expanded.append(text, copied, text.length());
  }
}
