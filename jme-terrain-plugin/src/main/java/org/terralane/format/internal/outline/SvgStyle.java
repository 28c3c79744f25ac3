package org.terralane.format.internal.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.InputLimits;
import org.terralane.format.internal.text.XmlElement;

/**
 * The CSS cascade of a drawing, for the properties that decide whether a shape is seen. Selectors
 * may have types, classes, ids and ancestors; rules with others, and at-rules, are skipped.
 */
final class SvgStyle {
  private static final Set<String> PROPERTIES =
      Set.of(
          "display",
          "visibility",
          "opacity",
          "fill",
          "stroke",
          "fill-opacity",
          "stroke-opacity",
          "stroke-width",
          "clip-path",
          "mask",
          "mask-type");
  private static final Pattern SIMPLE = Pattern.compile("[.#]?[\\w-]++|[*>]");
  private static final int LONGEST_SELECTOR = 200;

  /** The most times that rules are tried on a drawing's elements. */
  private static final int MAX_MATCHES = 20_000_000;

  private static final int INLINE = 1 << 24;
  private static final int IMPORTANT = 1 << 25;

  /** An element in its place in the tree. */
  record Node(XmlElement element, @Nullable Node parent, Set<String> selectors) {
    Node(XmlElement element, @Nullable Node parent) {
      this(
          element,
          parent,
          Stream.concat(
                  Stream.of("*", element.name(), "#" + element.text("id")),
                  Stream.of(element.text("class").split("\\s+", -1)).map(name -> "." + name))
              .collect(Collectors.toSet()));
    }
  }

  private record Rule(
      List<List<String>> selector, int specificity, int order, Map<String, String> declarations) {}

  /** The rules, by the last simple selector of each. */
  private final Map<String, List<Rule>> rules = new HashMap<>();

  private int count;
  private int matches;

  /** Adds the text of a {@code style} element. */
  void addSheet(String sheet) {
    String css = withoutComments(sheet);
    int start = 0;
    int body = 0;
    int depth = 0;
    for (int at = 0; at < css.length(); at++) {
      char mark = css.charAt(at);
      if (mark == '{' && depth++ == 0) {
        body = at;
      } else if (mark == '}' && depth > 0 && --depth == 0) {
        addRule(css.substring(start, body).strip(), declarations(css.substring(body + 1, at)));
        start = at + 1;
      } else if (mark == ';' && depth == 0) {
        start = at + 1;
      }
    }
  }

  private static String withoutComments(String css) {
    StringBuilder kept = new StringBuilder();
    int at = 0;
    for (int open = css.indexOf("/*"); open >= 0; open = css.indexOf("/*", at)) {
      kept.append(css, at, open);
      int close = css.indexOf("*/", open + 2);
      at = close < 0 ? css.length() : close + 2;
    }
    return kept.append(css, at, css.length()).toString();
  }

  private void addRule(String selectors, Map<String, String> declarations) {
    if (selectors.startsWith("@") || declarations.isEmpty()) {
      return;
    }
    for (StringTokenizer list = new StringTokenizer(selectors, ","); list.hasMoreTokens(); ) {
      String text = list.nextToken().strip();
      if (text.length() > LONGEST_SELECTOR || !text.matches("[\\w\\s.#*>-]*[\\w*-]")) {
        continue;
      }
      if (++count > InputLimits.POINTS) {
        throw new BadInputException(InputLimits.exceeded(InputLimits.POINTS, "style rules"));
      }
      List<List<String>> selector =
          Stream.of(text.replace(">", " > ").strip().split("\\s+", -1))
              .map(compound -> SIMPLE.matcher(compound).results().map(MatchResult::group).toList())
              .toList();
      int specificity = selector.stream().flatMap(List::stream).mapToInt(SvgStyle::weight).sum();
      List<String> subject = selector.get(selector.size() - 1);
      rules
          .computeIfAbsent(subject.get(subject.size() - 1), key -> new ArrayList<>())
          .add(new Rule(selector, specificity, count, declarations));
    }
  }

  private static int weight(String simple) {
    return switch (simple.charAt(0)) {
      case '#' -> 1 << 16;
      case '.' -> 1 << 8;
      case '*', '>' -> 0;
      default -> 1;
    };
  }

  private static Map<String, String> declarations(String block) {
    Map<String, String> declarations = new HashMap<>();
    for (StringTokenizer list = new StringTokenizer(block, ";"); list.hasMoreTokens(); ) {
      String[] parts = list.nextToken().split(":", 2);
      String property = parts[0].strip().toLowerCase(Locale.ROOT);
      if (parts.length == 2 && PROPERTIES.contains(property)) {
        declarations.put(property, parts[1].strip());
      }
    }
    return declarations;
  }

  /**
   * Returns the properties that are set on an element itself: by attributes, rules and its style.
   */
  Map<String, String> of(Node node) {
    Map<String, String> values = new HashMap<>(node.element().attributes());
    values.keySet().retainAll(PROPERTIES);
    Map<String, Integer> weights = new HashMap<>();
    Stream.concat(
            node.selectors().stream()
                .flatMap(key -> rules.getOrDefault(key, List.of()).stream())
                .filter(rule -> matches(rule.selector(), rule.selector().size() - 1, node))
                .sorted(Comparator.comparingInt(Rule::order)),
            Stream.of(
                new Rule(
                    List.of(),
                    INLINE,
                    0,
                    declarations(withoutComments(node.element().text("style"))))))
        .forEachOrdered(
            rule ->
                rule.declarations()
                    .forEach(
                        (property, value) -> {
                          int mark = value.indexOf('!');
                          int weight = rule.specificity() + (mark < 0 ? 0 : IMPORTANT);
                          if (weights.merge(property, weight, Math::max) == weight) {
                            values.put(
                                property, mark < 0 ? value : value.substring(0, mark).strip());
                          }
                        }));
    values.values().removeIf(value -> value.isEmpty() || value.equals("inherit"));
    return values;
  }

  /** Tells whether a selector, up to one of its compounds, selects a node. */
  private boolean matches(List<List<String>> selector, int last, @Nullable Node node) {
    if (++matches > MAX_MATCHES) {
      throw new BadInputException(InputLimits.exceeded(MAX_MATCHES, "uses of style rules"));
    }
    if (node == null || last < 0 || !node.selectors().containsAll(selector.get(last))) {
      return false;
    } else if (last == 0) {
      return true;
    } else if (selector.get(last - 1).contains(">")) {
      return matches(selector, last - 2, node.parent());
    }
    for (Node above = node.parent(); above != null; above = above.parent()) {
      if (matches(selector, last - 1, above)) {
        return true;
      }
    }
    return false;
  }
}
