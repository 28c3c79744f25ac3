package org.terralane.marking;

/** A French pattern of dashes. */
public enum Modulation {
  /** A center line. */
  T1(3, 10),
  /** An edge line. */
  T2(3, 3.5);

  private final double dash;
  private final double gap;

  Modulation(double dash, double gap) {
    this.dash = dash;
    this.gap = gap;
  }

  /** Returns the metres of paint in each period. */
  public double dash() {
    return dash;
  }

  /** Returns the metres between dashes. */
  public double gap() {
    return gap;
  }
}
