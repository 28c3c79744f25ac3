package org.terralane.marking;

/**
 * What all the parts of a marking share.
 *
 * @param label its value in the paint and shape masks
 * @param width the metres across a stroke of it
 */
public record Coat(int label, PaintColor color, Wear wear, double width) {
  /** The label of arrows, stop lines and crossings. */
  public static final int SYMBOL = 252;

  /** The label of the left edge line. */
  public static final int LEFT = 253;

  /** The label of lines between the edges. */
  public static final int BETWEEN = 254;

  /** The label of the right edge line. */
  public static final int RIGHT = 255;
}
