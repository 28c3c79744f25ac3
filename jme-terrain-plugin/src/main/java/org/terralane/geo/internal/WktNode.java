package org.terralane.geo.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;

/**
 * One element of well-known text, such as {@code UNIT["Meter",1.0]}.
 *
 * @param keyword in upper case
 * @param values its quoted texts, numbers and bare words, in order
 */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  private static final Pattern TOKEN =
      Pattern.compile("\"([^\"]*+)\"|([^\\s,\"\\[\\]()]++)(\\s*+[\\[(])?|[\\])]");
  private static final int MAX_DEPTH = 16;

  /** Parses the first element of a text. */
  static WktNode parse(String text) {
    Deque<WktNode> open = new ArrayDeque<>();
    for (Matcher token = TOKEN.matcher(text); token.find() && open.size() < MAX_DEPTH; ) {
      if (token.group(3) != null) {
        open.push(
            new WktNode(
                token.group(2).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
      } else if (open.isEmpty()) {
        break;
      } else if (token.group(1) != null || token.group(2) != null) {
        open.element().values.add(Objects.requireNonNullElse(token.group(1), token.group(2)));
      } else {
        WktNode done = open.pop();
        if (open.isEmpty()) {
          return done;
        }
        open.element().children.add(done);
      }
    }
    throw new BadInputException(
        "the coordinate system is not valid WKT: its brackets do not match");
  }

  /**
   * Returns this element and all below it whose keywords match a regular expression, outermost
   * first.
   */
  Stream<WktNode> all(String keywords) {
    return Stream.concat(
        Stream.of(this).filter(node -> node.keyword.matches(keywords)),
        children.stream().flatMap(child -> child.all(keywords)));
  }

  /** Returns the first child whose keyword matches a regular expression. */
  Optional<WktNode> child(String keywords) {
    return children.stream().filter(node -> node.keyword.matches(keywords)).findFirst();
  }

  /** Returns its name in lower case, with letters, digits and plus signs alone. */
  String name() {
    return normalized(values.get(0));
  }

  double number(int index) {
    return Double.parseDouble(values.get(index));
  }

  static String normalized(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9+]", "");
  }
}
