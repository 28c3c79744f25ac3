package org.terralane.check.internal;

import java.math.BigDecimal;

/** The checks that specs make on their settings. */
public final class Require {
  private Require() {}

  /** Refuses a value outside {@code min..max}, ends included, and NaN. */
  public static void range(String key, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new BadSettingException(
          key, "must be in " + plain(min) + ".." + plain(max) + ", not " + plain(value));
    }
  }

  /** Writes a number as a person would type it, whatever the locale. */
  public static String plain(double value) {
    if (!Double.isFinite(value)
        || Math.abs(value) >= 1e15
        || (value != 0 && Math.abs(value) < 1e-30)) {
      return Double.toString(value);
    }
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
