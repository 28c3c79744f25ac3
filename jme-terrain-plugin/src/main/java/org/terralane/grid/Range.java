package org.terralane.grid;

/** An interval: the numbers from {@code low} to {@code high}. */
public record Range(double low, double high) {
  /** From 0 to 1. */
  public static final Range UNIT = new Range(0, 1);

  /** Returns the number halfway between the ends. */
  public double middle() {
    return (low + high) / 2;
  }

  /** Returns how far apart the ends are. */
  public double span() {
    return high - low;
  }
}
