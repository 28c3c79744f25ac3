package org.terralane.format.internal.elevation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.io.TextStream;
import org.terralane.format.internal.text.Decimal;

/**
 * Reads the lines of an XYZ file: x, y and z, unless a header names its columns in another order.
 */
final class XyzPoints implements AutoCloseable {
  private static final int LONGEST_LINE = 4096;

  /** How many lines may come before the first point. */
  private static final int TITLES = 20;

  private static final List<Pattern> NAMES =
      Stream.of(
              "x|e|east(ing)?|lon|lng|long(itude)?",
              "y|n|north(ing)?|lat(itude)?",
              "z|h|alt(itude)?|ele(v|vation)?|height")
          .map(names -> Pattern.compile("(?i)(?:point_)?(" + names + ")(?![\\p{L}\\d]).*"))
          .toList();

  private final TextStream text;
  private final double[] point = new double[3];
  private int[] columns = {0, 1, 2};
  private int fields;
  private int titles;
  private boolean degrees;

  XyzPoints(TextStream text) {
    this.text = text;
  }

  /** Moves to the next point, and tells whether there is one. */
  boolean next() {
    for (String line = text.readLine(LONGEST_LINE);
        line != null;
        line = text.readLine(LONGEST_LINE)) {
      if (line.length() == LONGEST_LINE) {
        throw error("this line is too long for a point");
      }
      List<String> cells = split(line.replace('\u00a0', ' ').strip());
      if (cells.stream().allMatch(String::isEmpty)) {
        continue;
      }
      String first = cells.get(0);
      boolean comment =
          (first.startsWith("#") && !Decimal.isSpreadsheetError(first))
              || first.startsWith("//")
              || first.startsWith("```");
      if (fields == 0 && (comment || isTitle(cells))) {
        readHeader(split(line.replaceAll("^[\\s#/]+|\\s*[(\\[][^()\\[\\]]*+[)\\]]", "").strip()));
      } else if (!comment) {
        readPoint(cells);
        return true;
      }
    }
    return false;
  }

  double x() {
    return point[0];
  }

  double y() {
    return point[1];
  }

  /** Returns the height, which is NaN where it is left out. */
  double z() {
    return point[2];
  }

  /** Tells whether the header names a longitude. */
  boolean namesDegrees() {
    return degrees;
  }

  /** A line with two numbers is a point, if a bad one. */
  private boolean isTitle(List<String> cells) {
    long numbers = cells.stream().filter(cell -> GridText.parse(cell).isPresent()).count();
    return numbers < Math.max(2, (cells.size() + 1) / 2) && titles++ < TITLES;
  }

  private void readHeader(List<String> cells) {
    int[] named =
        NAMES.stream()
            .mapToInt(
                name ->
                    IntStream.range(0, cells.size())
                        .filter(i -> name.matcher(cells.get(i)).matches())
                        .findFirst()
                        .orElse(-1))
            .toArray();
    if (named[0] >= 0 && named[1] >= 0) {
      // A height of any other name is the third of three columns, or else follows the two.
      if (named[2] < 0) {
        named[2] = cells.size() == 3 ? 3 - named[0] - named[1] : Math.max(named[0], named[1]) + 1;
      }
      columns = named;
      degrees = cells.get(named[0]).toLowerCase(Locale.ROOT).startsWith("l");
    }
  }

  private void readPoint(List<String> cells) {
    if (fields == 0) {
      fields = Math.max(cells.size(), Math.max(columns[0], Math.max(columns[1], columns[2])) + 1);
    }
    if (cells.size() != fields) {
      throw error("a point needs " + fields + " values, and this line has " + cells.size());
    }
    for (int axis = 0; axis < point.length; axis++) {
      String cell = cells.get(columns[axis]);
      OptionalDouble number =
          axis == 2 && cell.isEmpty() ? OptionalDouble.of(Double.NaN) : GridText.parse(cell);
      if (number.isEmpty() || (axis < 2 && !(Math.abs(number.getAsDouble()) < 1e15))) {
        throw error("a number was expected, not " + Spelling.quote(cell));
      }
      point[axis] = number.getAsDouble();
    }
  }

  /** A comma is a decimal one where something else separates the values. */
  private static List<String> split(String line) {
    for (char separator : new char[] {';', '|'}) {
      if (line.indexOf(separator) >= 0) {
        return split(line, separator);
      }
    }
    List<String> words = split(line.replace('\t', ' '), ' ');
    words.removeIf(String::isEmpty);
    boolean commas =
        line.indexOf(',') >= 0
            && (words.size() < 3
                || words.stream().anyMatch(word -> word.endsWith(",") || word.startsWith(",")));
    return commas ? split(line, ',') : words;
  }

  private static List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    boolean quoted = false;
    for (int at = 0; at <= line.length(); at++) {
      if (at == line.length() || (line.charAt(at) == separator && !quoted)) {
        cells.add(line.substring(start, at).replace("\"", "").strip());
        start = at + 1;
      } else if (line.charAt(at) == '"') {
        quoted = !quoted;
      }
    }
    return cells;
  }

  BadInputException error(String cause) {
    return text.error(cause);
  }

  @Override
  public void close() {
    text.close();
  }
}
