package org.terralane.format.internal.vector;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.io.InputLimits;
import org.terralane.format.internal.text.Decimal;

/**
 * The {@code coordinates} of a geometry, or a list within them. The geometry's type may come later
 * in the file, so a list is read as a position, as a line and as a list of parts at once, and keeps
 * the first fault of each reading until one is asked for.
 */
final class Coordinates {
  static final String NO_LIST = "a list in square brackets was expected";

  /** The most characters of a number that {@link Decimal} need not look at. */
  private static final int PLAIN_LENGTH = 40;

  private final Source source;
  private final int line;
  private final int start;
  private final double[] numbers = new double[3];
  private int items;
  private int size;
  private boolean nested;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;
  private List<Coordinates> parts = List.of();
  private @Nullable Fault notPosition;
  private @Nullable Fault notLine;
  private @Nullable Fault notParts;

  /**
   * What the lists of one file share.
   *
   * @param limit the most points in its lines
   */
  record Source(JsonScanner json, Positions positions, int limit) {
    /** Single points are no part of the limit, so they have the room of three values each. */
    private void add(double x, double y, int line) {
      if (positions.size() >= Math.max(limit, InputLimits.VALUES / 3)) {
        throw json.error(line, InputLimits.exceeded(limit, "points"));
      }
      positions.add(x, y, line);
    }
  }

  private record Fault(int line, String cause) {}

  /** Reads the next value, and places it on a line. */
  Coordinates(Source source, int line) {
    this.source = source;
    this.line = line;
    start = source.positions().size();
    if (source.json().peek() == '[') {
      source.json().list(this::readItem);
      if (items < 2) {
        notPosition = new Fault(line, "a position needs x and y");
      }
    } else {
      source.json().value(line);
      notPosition = new Fault(line, NO_LIST);
      notLine = notPosition;
      notParts = notPosition;
    }
  }

  private void readItem() {
    JsonScanner json = source.json();
    int at = json.line();
    String text = "a list or object";
    if (json.peek() == '[') {
      nested = true;
      add(new Coordinates(source, at));
    } else {
      if (json.peek() == '{') {
        json.value(at);
      } else {
        text = json.scalar();
      }
      notLine = notLine == null ? new Fault(at, NO_LIST) : notLine;
      notParts = notParts == null ? notLine : notParts;
    }
    if (items < numbers.length && notPosition == null) {
      numbers[items] = number(text);
      if (Double.isNaN(numbers[items])) {
        notPosition = new Fault(at, "a number was expected, not " + Spelling.quote(text));
      }
    }
    items++;
  }

  private void add(Coordinates item) {
    if (item.notPosition == null) {
      source.add(item.numbers[0], item.numbers[1], item.line);
      size = source.positions().size() - start;
      lowest = Math.min(lowest, item.numbers[2]);
      highest = Math.max(highest, item.numbers[2]);
    } else if (notLine == null) {
      notLine = item.notPosition;
    }
    if (item.nested || item.items == 0) {
      source.json().countValue();
      parts = parts.isEmpty() ? new ArrayList<>(1) : parts;
      parts.add(item);
    } else if (notParts == null) {
      notParts = item.notParts;
    }
  }

  /** Returns what {@link Decimal} makes of a text, or NaN, and is quicker for plain digits. */
  private static double number(String text) {
    int digits = 0;
    int marks = 0;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      digits += character >= '0' && character <= '9' ? 1 : 0;
      marks += character == '.' ? 1 : 0;
    }
    int signs = text.startsWith("-") ? 1 : 0;
    return digits > 0
            && digits < PLAIN_LENGTH
            && marks < 2
            && signs + digits + marks == text.length()
        ? Double.parseDouble(text) + 0.0
        : Decimal.parse(text).map(Number::doubleValue).orElse(Double.NaN);
  }

  String location() {
    return source.json().origin(line).location();
  }

  /** Returns the position that this is, or none if it is empty or damaged. */
  PositionList asPoint() {
    int at = source.positions().size();
    if (notPosition == null) {
      source.add(numbers[0], numbers[1], line);
    }
    return new PositionList(
        source.positions(), at, source.positions().size() - at, numbers[2], numbers[2]);
  }

  /** Returns the positions in this list that are well formed. */
  PositionList asPoints() {
    return new PositionList(source.positions(), start, size, lowest, highest);
  }

  PositionList asLine() {
    refuse(notLine);
    return asPoints();
  }

  List<Coordinates> asParts() {
    refuse(notParts);
    return parts;
  }

  private void refuse(@Nullable Fault fault) {
    if (fault != null) {
      throw source.json().error(fault.line(), fault.cause());
    }
  }
}
