package org.terralane.format.internal.vector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.io.InputLimits;
import org.terralane.format.internal.io.TextStream;
import org.terralane.format.internal.text.DocumentNode;

/**
 * A pull parser of JSON, which holds only the values that it is asked for. It also takes what
 * people type: comments, trailing commas, and single quotes or none.
 */
final class JsonScanner {
  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");
  private static final String ESCAPES = "\"'\\/bfnrt";
  private static final String ESCAPED = "\"'\\/\b\f\n\r\t";
  private static final char NON_BREAKING_SPACE = 0xA0;

  private final Path file;
  private final Path folder;
  private final TextStream text;
  private final StringBuilder token = new StringBuilder();
  private int next;
  private int line = 1;
  private int depth;
  private int values;
  private int characters;
  private int originLine;
  private DocumentNode.Origin origin;

  JsonScanner(Path file, TextStream text) {
    this.file = file;
    this.text = text;
    folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    origin = new DocumentNode.Origin(file.toString(), folder);
    next = text.read();
  }

  /** Returns the first character of the next token, or -1 at the end. */
  int peek() {
    while (isSpace(next) || next == '\n' || next == '#' || next == '/') {
      int skipped = take();
      if (skipped == '/' && next != '/') {
        throw invalid("a comment starts with //");
      }
      while ((skipped == '#' || skipped == '/') && next >= 0 && next != '\n') {
        take();
      }
    }
    return next;
  }

  /** Returns the line of the next token. */
  int line() {
    peek();
    return line;
  }

  /** Returns a line's place in messages. */
  DocumentNode.Origin origin(int of) {
    if (of != originLine) {
      originLine = of;
      origin = new DocumentNode.Origin(file + ":" + of, folder);
    }
    return origin;
  }

  BadInputException error(int at, String cause) {
    return new BadInputException(origin(at).location(), cause);
  }

  /** Reads the list that comes next, by an action that reads one item. */
  void list(Runnable item) {
    items(']', item);
  }

  /** Reads the object that comes next, by an action that is given a key and its line. */
  void object(BiConsumer<String, Integer> member) {
    Set<String> keys = new HashSet<>();
    items(
        '}',
        () -> {
          int at = line();
          String key = counted(word(true));
          if (key.isEmpty()) {
            throw error(at, "a key must be a word");
          } else if (!keys.add(key)) {
            throw error(at, "the key " + Spelling.quote(key) + " is given twice");
          } else if (peek() != ':') {
            throw invalid("expected ':' after " + Spelling.quote(key) + ", but " + found());
          }
          take();
          member.accept(key, at);
        });
  }

  /** Reads the next value whole, and places it on a line. */
  DocumentNode value(int at) {
    DocumentNode.Origin here = origin(at);
    countValue();
    if (peek() == '[') {
      List<DocumentNode> items = new ArrayList<>();
      list(() -> items.add(value(line())));
      return new DocumentNode.Sequence(here, items);
    } else if (peek() == '{') {
      Map<String, DocumentNode> entries = new LinkedHashMap<>();
      object((key, keyLine) -> entries.put(key, value(keyLine)));
      return new DocumentNode.Mapping(here, entries);
    }
    return new DocumentNode.Scalar(here, counted(scalar()));
  }

  /** Reads a string, a number or a word; null is empty. */
  String scalar() {
    return word(false);
  }

  /** Counts a value that the caller keeps. */
  void countValue() {
    if (++values > InputLimits.VALUES) {
      throw error(line, InputLimits.exceeded(InputLimits.VALUES, "values"));
    }
  }

  /** Refuses anything but the file's end. */
  void end() {
    if (peek() >= 0) {
      throw next == '{'
          ? error(line, "a second document starts here; a file holds one")
          : invalid("expected the end of the file, but " + found());
    }
  }

  private String counted(String kept) {
    characters += kept.length();
    if (characters > InputLimits.TEXT_BYTES) {
      throw error(
          line, InputLimits.exceeded(InputLimits.TEXT_BYTES >> 20, "MB besides its coordinates"));
    }
    return kept;
  }

  private void items(char close, Runnable item) {
    int start = line();
    if (++depth > InputLimits.NESTING + 1) {
      throw error(start, InputLimits.tooDeep("values"));
    }
    take();
    while (peek() != close) {
      if (next < 0 || next == ',') {
        throw unclosed("a value", close, start);
      }
      item.run();
      if (peek() == ',') {
        take();
      } else if (next != close) {
        throw unclosed("','", close, start);
      }
    }
    take();
    depth--;
  }

  private BadInputException unclosed(String expected, char close, int start) {
    return invalid(
        "expected "
            + expected
            + " or '"
            + close
            + "', but "
            + found()
            + (start < line ? ", within brackets from line " + start : ""));
  }

  private String word(boolean key) {
    token.setLength(0);
    if (peek() == '"' || next == '\'') {
      return quoted();
    }
    boolean spaced = false;
    while (!endsWord(next) && !(key && next == ':') && !(spaced && (next == '#' || next == '/'))) {
      spaced = isSpace(next);
      append(spaced ? ' ' : next);
      take();
    }
    String word = token.toString().strip();
    if (word.isEmpty() && next < 0 && depth > 0) {
      throw invalid("expected a value, but " + found());
    }
    return !key && word.length() <= "null".length() && NULLS.contains(word) ? "" : word;
  }

  private String quoted() {
    int start = line;
    int quote = take();
    while (true) {
      if (next < 0) {
        throw invalid("the file ends within quotes from line " + start);
      }
      int character = take();
      if (character == quote) {
        // Within single quotes, two stand for one.
        if (quote == '"' || next != quote) {
          return token.toString();
        }
        take();
      }
      append(character == '\\' && quote == '"' ? escape() : character == '\n' ? ' ' : character);
    }
  }

  private int escape() {
    int letter = take();
    int code = letter == 'u' ? 0 : -1;
    for (int i = 0; i < 4 && code >= 0; i++) {
      int digit = Character.digit(take(), 16);
      code = digit < 0 ? -1 : 16 * code + digit;
    }
    if (code < 0 && ESCAPES.indexOf(letter) < 0) {
      throw invalid("a backslash starts no known escape; write \\\\ for one");
    }
    return code < 0 ? ESCAPED.charAt(ESCAPES.indexOf(letter)) : code;
  }

  private void append(int character) {
    if (character < ' ' && character == next) {
      throw error(line, "a control character is not allowed here");
    } else if (token.append((char) character).length() > InputLimits.VALUE_LENGTH) {
      throw error(line, "a value is over the limit of 1 MB");
    }
  }

  private int take() {
    int taken = next;
    line += taken == '\n' ? 1 : 0;
    next = text.read();
    return taken;
  }

  private static boolean isSpace(int character) {
    return character == ' ' || character == '\t' || character == NON_BREAKING_SPACE;
  }

  private static boolean endsWord(int character) {
    return switch (character) {
      case -1, '\n', ',', '[', ']', '{', '}' -> true;
      default -> false;
    };
  }

  private String found() {
    return next < 0 ? "the file ends" : "found " + Spelling.quote(Character.toString(next));
  }

  private BadInputException invalid(String problem) {
    return error(line, "not valid JSON: " + problem);
  }
}
