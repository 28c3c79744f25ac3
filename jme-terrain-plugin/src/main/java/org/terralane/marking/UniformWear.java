package org.terralane.marking;

import org.terralane.check.internal.Require;

/**
 * Paint rubbed off the pale tops of stones, and sunk into the dark gaps between them. It stays
 * where the bitumen's grey lies in an interval. The paper calls the ends L<sub>th</sub> and
 * H<sub>th</sub>, in either order.
 *
 * @param darkest 0..255
 * @param palest from {@code darkest} to 255
 */
public record UniformWear(double darkest, double palest) {
  /** Checks the ranges. */
  public UniformWear {
    Require.range("darkest", darkest, 0, 255);
    Require.range("palest", palest, darkest, 255);
  }
}
