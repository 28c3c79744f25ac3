package org.terralane.format.internal.text;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.check.internal.Spelling;

/**
 * An element of an XML tree, with its attributes and children but not its text.
 *
 * @param location its file and line
 */
public record XmlElement(
    String name, Map<String, String> attributes, List<XmlElement> children, String location) {
  /** Returns a file's root. */
  public static XmlElement read(Path file, String format) {
    return read(file, format, (element, text) -> {});
  }

  /**
   * Returns a file's root, and hands each element that ends, with the text after its last child, to
   * {@code ended}.
   */
  public static XmlElement read(Path file, String format, BiConsumer<XmlElement, String> ended) {
    StringBuilder text = new StringBuilder();
    XmlElement document = new XmlElement("", Map.of(), new ArrayList<>(), file.toString());
    Deque<XmlElement> open = new ArrayDeque<>(List.of(document));
    Xml.walk(
        file,
        format,
        xml -> {
          XmlElement element =
              new XmlElement(xml.name(), xml.attributes(), new ArrayList<>(), xml.location());
          open.getFirst().children.add(element);
          open.push(element);
          text.setLength(0);
        },
        text::append,
        () -> {
          XmlElement element = open.pop();
          ErrorContext.at(
              element.location,
              () -> {
                ended.accept(element, text.toString());
                return element;
              });
          text.setLength(0);
        });
    return document.children.get(0);
  }

  /** Returns the elements at the end of a path of names, in order. */
  public List<XmlElement> all(String... path) {
    List<XmlElement> found = List.of(this);
    for (String step : path) {
      found =
          found.stream()
              .flatMap(element -> element.children.stream())
              .filter(child -> child.name.equals(step))
              .toList();
    }
    return found;
  }

  /** Returns an attribute, or an empty text. */
  public String text(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /** Returns an attribute that must be a number of at most a billion. */
  public double number(String attribute) {
    return Decimal.parse(text(attribute))
        .map(BigDecimal::doubleValue)
        .filter(value -> Math.abs(value) <= 1e9)
        .orElseThrow(
            () ->
                error(
                    attributes.containsKey(attribute)
                        ? attribute
                            + " must be a number within a billion, not "
                            + Spelling.quote(text(attribute))
                        : "<" + name + "> lacks its " + attribute));
  }

  public double number(String attribute, double fallback) {
    return text(attribute).isEmpty() ? fallback : number(attribute);
  }

  public BadInputException error(String cause) {
    return new BadInputException(location, cause);
  }
}
