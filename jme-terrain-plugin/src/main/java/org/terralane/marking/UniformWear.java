package org.terralane.marking;

import org.terralane.check.internal.Require;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * Paint rubbed off the pale tops of stones, and sunk into the dark gaps between them. It stays
 * where the bitumen's grey lies in an interval. The paper calls the ends L<sub>th</sub> and
 * H<sub>th</sub>, in either order.
 */
public record UniformWear(
    @Key(value = "The darkest bitumen grey on which paint stays.", min = 0, max = 255)
        double darkest,
    @Key(value = "The palest; no less than `darkest`.", min = 0, max = 255, dependent = true)
        double palest) {
  /** Checks the ranges. */
  public UniformWear {
    Specs.check(UniformWear.class, darkest, palest);
    Require.range("palest", palest, darkest, 255);
  }
}
