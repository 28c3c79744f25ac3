package org.terralane.marking;

import org.terralane.check.internal.Require;

/**
 * Ragged outlines: some texels take the state of a random neighbour, which changes only those at
 * the contour of the paint or of a hole. The paper swaps the two; taking keeps the painted area on
 * average too, and does not depend on the order of the texels.
 *
 * @param percent P<sub>m</sub>, the share of texels that do, 0..100
 * @param reach N<sub>l</sub>, how far a neighbour may be, in texels of 4 mm, 1..4
 */
public record EdgeShuffle(double percent, int reach) {

  /** Checks the ranges. */
  public EdgeShuffle {
    Require.range("percent", percent, 0, 100);
    Require.range("reach", reach, 1, 4);
  }
}
