package org.terralane.marking.internal;

import org.terralane.check.internal.Require;
import org.terralane.grid.Range;
import org.terralane.marking.LinePattern;
import org.terralane.marking.PaintColor;
import org.terralane.marking.Wear;

/**
 * How a stretch of line is painted.
 *
 * @param width metres across each strand; those of a double line lie as far apart
 */
public record LineStyle(LinePattern pattern, double width, PaintColor color, Wear wear) {
  /** The least and the most metres across a strand. */
  public static final Range WIDTHS = new Range(0.04, 1);

  /** Checks the range. */
  public LineStyle {
    Require.range("width", width, WIDTHS.low(), WIDTHS.high());
  }

  /** Returns a copy with another pattern. */
  public LineStyle withPattern(LinePattern other) {
    return new LineStyle(other, width, color, wear);
  }

  /** Returns the metres from the line's middle to that of a strand. */
  double shift(int strand) {
    return (2 * strand + 1 - pattern.strands().size()) * width;
  }
}
