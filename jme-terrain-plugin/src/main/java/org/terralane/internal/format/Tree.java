package org.terralane.internal.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.terralane.check.BadInputException;

/**
 * Reads a JSON file that a program wrote. Keys that are not asked for are skipped, and a fault
 * names its line.
 */
public final class Tree {
  private final Setting setting;
  private final String name;

  private Tree(Setting setting, String name) {
    this.setting = setting;
    this.name = name;
  }

  /** Parses a file. */
  public static Tree read(Path file) {
    return new Tree(Yaml.read(file), "the file");
  }

  /** Returns the value under a key that must be there. */
  public Tree get(String key) {
    return find(key).orElseThrow(() -> fault("has no '" + key + "'"));
  }

  /** Returns the value under a key. */
  public Optional<Tree> find(String key) {
    if (setting instanceof Setting.Mapping object) {
      return Optional.ofNullable(object.entries().get(key)).map(value -> new Tree(value, key));
    }
    throw fault("must be an object");
  }

  /** Returns the items of a list. */
  public List<Tree> items() {
    if (setting instanceof Setting.Sequence list) {
      return list.items().stream().map(item -> new Tree(item, name)).toList();
    }
    throw fault("must be a list");
  }

  /** Returns the items of a list that must have so many. */
  public List<Tree> items(int count) {
    List<Tree> items = items();
    if (items.size() != count) {
      throw fault("must have " + count + " items, not " + items.size());
    }
    return items;
  }

  /** Returns a list of so many numbers. */
  public List<Double> numbers(int count) {
    return items(count).stream().map(Tree::number).toList();
  }

  /** Returns a single value as it was written. */
  public String text() {
    if (setting instanceof Setting.Scalar scalar) {
      return scalar.text();
    }
    throw fault("must be a single value");
  }

  /** Returns a number. */
  public double number() {
    return Decimal.parse(text()).orElseThrow(() -> fault("must be a number")).doubleValue();
  }

  /** Returns a whole number. */
  public int count() {
    return (int) number();
  }

  /** Tells whether the value is true. */
  public boolean isTrue() {
    return text().equals("true");
  }

  /** Returns a complaint about this value. */
  public BadInputException fault(String problem) {
    return new BadInputException(setting.origin().place(), name + " " + problem);
  }
}
