package org.terralane.marking;

import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * Ragged outlines: some texels take the state of a random neighbour, which changes only those at
 * the contour of the paint or of a hole. The paper swaps the two; taking keeps the painted area on
 * average too, and does not depend on the order of the texels. It calls the settings P<sub>m</sub>
 * and N<sub>l</sub>.
 */
public record EdgeShuffle(
    @Key(
            value = "The texels that take the state of a random neighbour.",
            unit = "%",
            min = 0,
            max = 100,
            shorthand = true)
        double percent,
    @Key(value = "How far that neighbour may be.", unit = "texels of 4 mm", min = 1, max = 4)
        int reach) {

  /** Checks the ranges. */
  public EdgeShuffle {
    Specs.check(EdgeShuffle.class, percent, reach);
  }
}
