package org.terralane.marking;

/** A national standard for road markings. The figures come from secondary sources. */
public enum Standard {
  /** Modulations T1 to T4, with widths in the unit u of the road's type. */
  FRANCE,
  /** Dashes of 10 ft, and yellow between opposing lanes. */
  US,
  /** Gaps twice as long as dashes, and solid edges. */
  GERMANY
}
