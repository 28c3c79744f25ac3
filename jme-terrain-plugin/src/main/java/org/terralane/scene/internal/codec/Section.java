package org.terralane.scene.internal.codec;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.EnumWords;
import org.terralane.check.internal.Require;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.io.ZipArchive;
import org.terralane.format.internal.text.Decimal;
import org.terralane.format.internal.text.DocumentNode;
import org.terralane.format.internal.text.Yaml;

/**
 * Reads typed values from one mapping of a document. The keys that the reading code asks for are
 * the valid ones, so there is no second list to keep in step. Every fault is reported with its
 * line.
 */
public final class Section {
  /** Holds the word that a section was given as, until the reader says which key that sets. */
  public static final String SHORTHAND = "";

  private final String prefix;
  private final DocumentNode.Origin origin;
  private final Map<String, DocumentNode> entries = new LinkedHashMap<>();
  private final Set<String> asked = new LinkedHashSet<>();

  private @Nullable String shorthandKey;

  private Section(String prefix, DocumentNode setting) {
    this.prefix = prefix;
    this.origin = setting.origin();
    if (setting instanceof DocumentNode.Mapping mapping) {
      entries.putAll(mapping.entries());
    } else if (!Yaml.isEmpty(setting)) {
      entries.put(SHORTHAND, setting);
    }
  }

  /** Reads a whole document. */
  public static <T> T read(DocumentNode document, Function<Section, T> reader) {
    return new Section("", document).finish(reader);
  }

  /** Reads the section under a key. One that is absent has no keys. */
  public <T> T section(String key, Function<Section, T> reader) {
    return new Section(prefix + key + ".", find(key).orElse(new DocumentNode.Scalar(origin, "")))
        .finish(reader);
  }

  /** Reads a section that is off if absent or false, and has its defaults if true or empty. */
  public <T> Optional<T> optionalSection(String key, Function<Section, T> reader) {
    if (is(key, "false") || is(key, "none") || !has(key)) {
      return Optional.empty();
    }
    if (is(key, "true")) {
      entries.remove(key);
    }
    return Optional.of(
        section(
            key,
            section -> {
              // An override of one key leaves the true that was there.
              section.entries.computeIfPresent(
                  SHORTHAND,
                  (word, value) ->
                      value instanceof DocumentNode.Scalar scalar
                              && scalar.text().matches("(?i)true|false")
                          ? null
                          : value);
              return reader.apply(section);
            }));
  }

  /** Reads each section of a list. */
  public <T> List<T> sections(String key, Function<Section, T> reader) {
    if (find(key).isPresent() && !isList(key)) {
      throw new BadSettingException(key, "must be a list");
    }
    return items(key).stream()
        .map(item -> new Section(prefix + key + ".", item).finish(reader))
        .toList();
  }

  /** Makes a key valid here, and tells whether it has a value. */
  public boolean isGiven(String key) {
    return find(key).isPresent();
  }

  /** Tells whether a key's value is a list. */
  public boolean isList(String key) {
    return find(key).filter(DocumentNode.Sequence.class::isInstance).isPresent();
  }

  /** Tells whether a key's value is a list that starts with a list. */
  public boolean isListOfLists(String key) {
    return items(key).stream().limit(1).anyMatch(DocumentNode.Sequence.class::isInstance);
  }

  /** Returns the numbers of a list of pairs, x and y in turn. */
  public Optional<double[]> pairs(String key) {
    return tuples(key, 2, "pairs, such as [[0, 0.2], [1, 1]]");
  }

  /**
   * Returns the numbers of a list of lists of one length, in turn. A message calls them {@code
   * what}.
   */
  Optional<double[]> tuples(String key, int length, String what) {
    return find(key)
        .map(
            value ->
                (value instanceof DocumentNode.Sequence list ? list.items() : List.of(value))
                    .stream()
                        .flatMap(
                            item -> {
                              if (item instanceof DocumentNode.Sequence tuple
                                  && tuple.items().size() == length) {
                                return tuple.items().stream();
                              }
                              throw new BadSettingException(key, "must be a list of " + what);
                            })
                        .mapToDouble(number -> decimal(key, number).doubleValue())
                        .toArray());
  }

  /** Returns the keys that are there, for a section whose keys are the user's own names. */
  public List<String> keys() {
    return entries.keySet().stream().filter(key -> !key.equals(SHORTHAND)).toList();
  }

  /** Returns a list of words; a single word is a list of one. */
  public List<String> words(String key) {
    return isList(key)
        ? items(key).stream().map(item -> text(key, item)).toList()
        : text(key).stream().toList();
  }

  /** Returns a single value as it was typed. */
  public Optional<String> text(String key) {
    return find(key).map(value -> text(key, value));
  }

  /** Returns a number that has no default. */
  public OptionalDouble number(String key) {
    return find(key).stream().mapToDouble(value -> decimal(key, value).doubleValue()).findAny();
  }

  /** Lets this section be given as one word, which is then the value of {@code key}. */
  public void shorthand(String key) {
    DocumentNode word = entries.remove(SHORTHAND);
    if (word != null && entries.putIfAbsent(key, word) == null) {
      shorthandKey = key;
    }
  }

  /** Passes over a key that is meant for other programs. */
  public void skip(String key) {
    entries.remove(key);
  }

  /** Tells whether a key is there, with or without a value. */
  public boolean has(String key) {
    return entries.containsKey(key);
  }

  /** Tells whether a key's value is the given word, in any case. */
  public boolean is(String key, String word) {
    return find(key)
        .filter(
            value ->
                value instanceof DocumentNode.Scalar scalar && scalar.text().equalsIgnoreCase(word))
        .isPresent();
  }

  /** Returns a whole number of up to 64 bits. */
  public long longValue(String key, long fallback) {
    try {
      return find(key).map(value -> decimal(key, value).longValueExact()).orElse(fallback);
    } catch (ArithmeticException e) {
      throw new BadSettingException(key, "must be a whole number of at most 18 digits");
    }
  }

  /** Returns a whole number of up to 32 bits. */
  public int intValue(String key, int fallback) {
    long value = longValue(key, fallback);
    if (value != (int) value) {
      throw new BadSettingException(key, "is far out of range at " + value);
    }
    return (int) value;
  }

  /** Returns a list of as many numbers as the fallback has. */
  public List<Double> numbers(String key, List<Double> fallback) {
    Optional<DocumentNode> value = find(key);
    if (value.isEmpty()) {
      return fallback;
    }
    if (value.get() instanceof DocumentNode.Sequence list
        && list.items().size() == fallback.size()) {
      return list.items().stream().map(item -> decimal(key, item).doubleValue()).toList();
    }
    throw new BadSettingException(
        key,
        "must be a list of "
            + fallback.size()
            + " numbers, such as "
            + fallback.stream().map(Require::plain).toList());
  }

  /** Returns the numbers of a list, or of a list of rows. */
  public Optional<List<Double>> matrix(String key) {
    if (find(key).isPresent() && !isList(key)) {
      throw new BadSettingException(key, "must be a list of numbers in brackets");
    }
    return find(key)
        .map(
            value ->
                items(key).stream()
                    .flatMap(
                        row ->
                            row instanceof DocumentNode.Sequence list
                                ? list.items().stream()
                                : Stream.of(row))
                    .map(item -> decimal(key, item).doubleValue())
                    .toList());
  }

  /** Returns true or false. */
  public boolean flag(String key, boolean fallback) {
    return choice(key, Map.of("true", true, "false", false, "yes", true, "no", false), fallback);
  }

  /** Returns the option that a word names, in any case. The options' names are in lower case. */
  public <T> T choice(String key, Map<String, T> options, T fallback) {
    return text(key).map(word -> EnumWords.option(key, word, options)).orElse(fallback);
  }

  /** Returns the path of a file that exists, starting from the folder in which it was written. */
  public Optional<Path> file(String key) {
    return find(key).map(value -> file(key, value));
  }

  /** If a key lists files, leaves it the first and returns the rest. */
  List<Path> takeFilesAfterFirst(String key) {
    List<DocumentNode> items = items(key);
    if (!items.isEmpty()) {
      entries.put(key, items.get(0));
    }
    return items.stream().skip(1).map(item -> file(key, item)).toList();
  }

  private static Path file(String key, DocumentNode value) {
    String text = text(key, value);
    try {
      Path file = value.origin().folder().resolve(text);
      // A scene that was written on Windows opens anywhere.
      Path slashed = value.origin().folder().resolve(text.replace('\\', '/'));
      if (ZipArchive.escapes(value.origin().folder(), file)
          || ZipArchive.escapes(value.origin().folder(), slashed)) {
        throw new BadSettingException(
            key, "names " + Spelling.quote(text) + ", which is outside the project");
      }
      if (Files.notExists(file) && Files.notExists(slashed)) {
        throw new BadSettingException(key, "names " + file + ", but there is no such file");
      }
      return Files.notExists(file) ? slashed : file;
    } catch (InvalidPathException e) {
      throw new BadSettingException(
          key,
          "is not a path that this system can open ("
              + e.getReason()
              + "): "
              + Spelling.quote(text));
    }
  }

  /** A key with no value counts as absent. */
  private Optional<DocumentNode> find(String key) {
    asked.add(key);
    return Optional.ofNullable(entries.get(key)).filter(value -> !Yaml.isEmpty(value));
  }

  private List<DocumentNode> items(String key) {
    return find(key).orElse(null) instanceof DocumentNode.Sequence list ? list.items() : List.of();
  }

  private static String text(String key, DocumentNode value) {
    if (value instanceof DocumentNode.Scalar scalar) {
      return scalar.text();
    }
    throw new BadSettingException(key, "must be a single value, not a list or a section");
  }

  private static BigDecimal decimal(String key, DocumentNode value) {
    String text = text(key, value);
    return Decimal.parse(text)
        .orElseThrow(
            () ->
                new BadSettingException(
                    key,
                    "must be a number"
                        + (text.matches("[-+]?\\d+,\\d+")
                            ? " with a decimal point and no comma"
                            : "")
                        + ", not "
                        + Spelling.quote(text)));
  }

  /** Reports the first key that the reader has not asked for. Reading ends with this by itself. */
  public void refuseOtherKeys() {
    entries.forEach(
        (key, value) -> {
          String valid = String.join(", ", asked);
          if (key.equals(SHORTHAND)) {

            throw new BadInputException(
                value.origin().location(),
                name() + " must hold 'key: value' pairs; its keys are " + valid);
          }
          if (!asked.contains(key)) {
            throw new BadInputException(
                value.origin().location(),
                "unknown key "
                    + Spelling.quote(prefix + key)
                    + "; the nearest valid key is '"
                    + prefix
                    + Spelling.nearest(key, asked)
                    + "' (of "
                    + valid
                    + ")");
          }
        });
  }

  private String name() {
    return prefix.isEmpty() ? "the file" : prefix.substring(0, prefix.length() - 1);
  }

  private <T> T finish(Function<Section, T> reader) {
    try {
      T result = reader.apply(this);
      refuseOtherKeys();
      return result;
    } catch (BadSettingException e) {
      DocumentNode value = entries.get(e.key());
      String name = e.key().equals(shorthandKey) ? name() : prefix + e.key();
      throw new BadInputException(
          (value == null ? origin : value.origin()).location(), name + " " + e.problem());
    }
  }
}
