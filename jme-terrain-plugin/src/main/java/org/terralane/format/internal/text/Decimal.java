package org.terralane.format.internal.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Parses numbers as people write them, and nothing else that Java would take for one. */
public final class Decimal {
  private static final Pattern FORM =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?]|#{2,})");
  private static final int LONGEST = 100;
  private static final char MINUS_SIGN = 0x2212;

  private Decimal() {}

  /**
   * Tells whether a cell is what a failed formula leaves, which would otherwise pass for a comment.
   */
  public static boolean isSpreadsheetError(String cell) {
    return SPREADSHEET_ERROR.matcher(cell).matches();
  }

  public static Optional<BigDecimal> parse(String text) {
    String plain = text.strip().replace(MINUS_SIGN, '-');
    return plain.length() <= LONGEST && FORM.matcher(plain).matches()
        ? Optional.of(new BigDecimal(plain))
        : Optional.empty();
  }
}
