package org.terralane.internal.format;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.terralane.check.BadInputException;
import org.terralane.internal.check.Spelling;

/**
 * An element of an XML file, with all that it holds but text.
 *
 * @param place its file and line
 */
record Element(String name, Map<String, String> attributes, List<Element> children, String place) {
  /** Returns a file's root. */
  static Element read(Path file, String format) {
    Element document = new Element("", Map.of(), new ArrayList<>(), file.toString());
    Deque<Element> open = new ArrayDeque<>(List.of(document));
    Xml.walk(
        file,
        format,
        xml -> {
          Element element =
              new Element(xml.name(), xml.attributes(), new ArrayList<>(), xml.place());
          open.getFirst().children.add(element);
          open.push(element);
        },
        open::pop);
    return document.children.get(0);
  }

  /** Returns the elements at the end of a path of names, in order. */
  List<Element> all(String... path) {
    List<Element> found = List.of(this);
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
  String text(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /** Returns an attribute that must be a number of at most a billion. */
  double number(String attribute) {
    return Decimal.parse(text(attribute))
        .map(BigDecimal::doubleValue)
        .filter(value -> Math.abs(value) <= 1e9)
        .orElseThrow(
            () ->
                fault(
                    attributes.containsKey(attribute)
                        ? attribute
                            + " must be a number within a billion, not "
                            + Spelling.quote(text(attribute))
                        : "<" + name + "> lacks its " + attribute));
  }

  double number(String attribute, double fallback) {
    return text(attribute).isEmpty() ? fallback : number(attribute);
  }

  BadInputException fault(String cause) {
    return new BadInputException(place, cause);
  }
}
