package org.terralane.road.internal;

import org.terralane.road.internal.geometry.HorizontalAlignment;

/**
 * A road cut into segments of equal length, and the grid of texels that bitumen and paint share.
 * Columns of texels are counted from offset 0, and rows from station 0.
 *
 * @param length metres in each segment
 * @param closed whether the first segment follows the last
 */
public record RoadSegments(int count, double length, boolean closed) {
  /** Metres across a texel. Along the road's middle a texel is this or a little less. */
  public static final double TEXEL = 0.004;

  /** Rows of texels in a segment. */
  public static final int ROWS = 3072;

  /** Returns the fewest segments that cover an alignment. */
  public static RoadSegments of(HorizontalAlignment alignment) {
    int count = (int) Math.ceil(alignment.length() / (ROWS * TEXEL));
    return new RoadSegments(count, alignment.length() / count, alignment.closed());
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
