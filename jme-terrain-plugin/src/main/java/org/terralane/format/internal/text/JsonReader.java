package org.terralane.format.internal.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.terralane.check.BadInputException;

/**
 * Reads a JSON file that a program wrote. Keys that are not asked for are skipped, and an error
 * names its line.
 */
public final class JsonReader {
  private final DocumentNode node;
  private final String name;

  private JsonReader(DocumentNode node, String name) {
    this.node = node;
    this.name = name;
  }

  /** Parses a file. */
  public static JsonReader read(Path file) {
    return new JsonReader(Yaml.read(file), "the file");
  }

  /** Returns the value under a key that must be there. */
  public JsonReader get(String key) {
    return find(key).orElseThrow(() -> error("has no '" + key + "'"));
  }

  /** Returns the value under a key. */
  public Optional<JsonReader> find(String key) {
    if (node instanceof DocumentNode.Mapping object) {
      return Optional.ofNullable(object.entries().get(key))
          .map(value -> new JsonReader(value, key));
    }
    throw error("must be an object");
  }

  /** Returns the items of a list. */
  public List<JsonReader> items() {
    if (node instanceof DocumentNode.Sequence list) {
      return list.items().stream().map(item -> new JsonReader(item, name)).toList();
    }
    throw error("must be a list");
  }

  /** Returns the items of a list that must have so many. */
  public List<JsonReader> items(int count) {
    List<JsonReader> items = items();
    if (items.size() != count) {
      throw error("must have " + count + " items, not " + items.size());
    }
    return items;
  }

  /** Returns a list of so many numbers. */
  public List<Double> numbers(int count) {
    return items(count).stream().map(JsonReader::number).toList();
  }

  /** Returns a single value as it was written. */
  public String text() {
    if (node instanceof DocumentNode.Scalar scalar) {
      return scalar.text();
    }
    throw error("must be a single value");
  }

  /** Returns a number. */
  public double number() {
    return Decimal.parse(text()).orElseThrow(() -> error("must be a number")).doubleValue();
  }

  /** Returns a whole number. */
  public int intValue() {
    return (int) number();
  }

  /** Tells whether the value is true. */
  public boolean isTrue() {
    return text().equals("true");
  }

  /** Returns an exception about this value. */
  public BadInputException error(String problem) {
    return new BadInputException(node.origin().location(), name + " " + problem);
  }
}
