package org.terralane.marking;

import org.terralane.check.Internal;
import org.terralane.internal.check.Require;

/**
 * Ragged outlines: some texels take the state of a random neighbour, which changes only those at
 * the contour of the paint or of a hole. The paper swaps the two; taking keeps the painted area on
 * average too, and does not depend on the order of the texels.
 *
 * @param percent P<sub>m</sub>, the share of texels that do, 0..100
 * @param reach N<sub>l</sub>, how far a neighbour may be, in texels of 4 mm, 1..4
 */
public record EdgeShuffle(double percent, int reach) {
  @Internal public static final int MAX_REACH = 4;

  /** Checks the ranges. */
  public EdgeShuffle {
    Require.range("percent", percent, 0, 100);
    Require.range("reach", reach, 1, MAX_REACH);
  }

  /**
   * Returns how far away, in an array of rows, the texel lies whose state this one takes.
   *
   * @param dice 64 random bits
   */
  @Internal
  public int shift(long dice, int rowLength) {
    if ((dice >>> 32) * 0x1p-32 * 100 >= percent) {
      return 0;
    }
    int side = 2 * reach + 1;
    int pick = (int) (((dice & 0xFFFFFFFFL) * (side * side - 1)) >>> 32);
    int neighbour = pick < side * side / 2 ? pick : pick + 1;
    return (neighbour / side - reach) * rowLength + neighbour % side - reach;
  }
}
