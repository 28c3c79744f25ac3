package org.terralane.road.internal;

import org.terralane.road.internal.geometry.HorizontalAlignment;

/**
 * A road cut into pieces of equal length, and the grid of texels that bitumen and paint share.
 * Columns of texels are counted from offset 0, and rows from station 0.
 *
 * @param length metres in each piece
 * @param closed whether the first piece follows the last
 */
public record RoadSegments(int count, double length, boolean closed) {
  /** Metres across a texel. Along the road's middle a texel is this or a little less. */
  public static final double TEXEL = 0.004;

  /** Rows of texels in a piece. */
  public static final int ROWS = 3072;

  /** Returns the fewest pieces that cover a course. */
  public static RoadSegments of(HorizontalAlignment plan) {
    int count = (int) Math.ceil(plan.length() / (ROWS * TEXEL));
    return new RoadSegments(count, plan.length() / count, plan.closed());
  }

  /** Returns the metres along a texel. */
  public double rowLength() {
    return length / ROWS;
  }

  /** Returns the rows after which the road repeats, or 0 for an open one. */
  public int lapRows() {
    return closed ? count * ROWS : 0;
  }
}
