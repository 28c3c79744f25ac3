package org.terralane.format.internal.elevation;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.io.TextStream;
import org.terralane.format.internal.text.Decimal;

/**
 * The words of a text of numbers, which white space or semicolons separate and {@code #} comments
 * out.
 */
final class GridText implements AutoCloseable {
  /** The characters of a word, beyond which it is no number. */
  private static final int LONGEST_WORD = 200;

  /** A double holds any number of so many digits exactly. */
  private static final int EXACT_DIGITS = 15;

  private final TextStream text;
  private final StringBuilder word = new StringBuilder();

  GridText(TextStream text) {
    this.text = text;
  }

  /** Moves to the next word, and tells whether there is one. */
  boolean next() {
    word.setLength(0);
    for (int next = text.read(); next >= 0 && word.length() < LONGEST_WORD; next = text.read()) {
      if (next == '#' && word.isEmpty()) {
        text.skipLine();
      } else if (next > ' ' && next != ';' && next != '\u00a0') {
        word.append((char) next);
      } else if (!word.isEmpty()) {
        break;
      }
    }
    return !word.isEmpty();
  }

  /** Returns the word in lower case; it is empty at the end. */
  String word() {
    return word.toString().toLowerCase(Locale.ROOT);
  }

  double number() {
    OptionalDouble number = parse(word);
    if (number.isEmpty()) {
      throw error("a number was expected, not " + Spelling.quote(word.toString()));
    }
    return number.getAsDouble();
  }

  /** Reads a number with a decimal point or comma. The words for a missing one give NaN. */
  static OptionalDouble parse(CharSequence word) {
    long digits = 0;
    int count = 0;
    double divisor = 0;
    int at = !word.isEmpty() && word.charAt(0) == '-' ? 1 : 0;
    boolean negative = at == 1;
    for (; at < word.length() && count < EXACT_DIGITS; at++) {
      char next = word.charAt(at);
      if (next >= '0' && next <= '9') {
        digits = 10 * digits + (next - '0');
        divisor *= 10;
        count++;
      } else if ((next == '.' || next == ',') && divisor == 0) {
        divisor = 1;
      } else {
        break;
      }
    }
    if (at == word.length() && count > 0) {
      return OptionalDouble.of((double) (negative ? -digits : digits) / Math.max(1, divisor));
    }
    Optional<BigDecimal> number = Decimal.parse(word.toString().replace(',', '.'));
    if (number.isPresent()) {
      return OptionalDouble.of(number.get().doubleValue());
    }
    return word.toString().matches("(?i)[-+]?(nan|inf|infinity|null)")
        ? OptionalDouble.of(Double.NaN)
        : OptionalDouble.empty();
  }

  void skipLine() {
    text.skipLine();
  }

  BadInputException error(String cause) {
    return text.error(cause);
  }

  @Override
  public void close() {
    text.close();
  }
}
