package org.terralane.marking.internal;

import org.terralane.grid.Vec3;
import org.terralane.marking.PaintColor;
import org.terralane.marking.Wear;

/**
 * The paint that all the quads of a marking share.
 *
 * @param label its value in the paint and shape masks
 * @param width the metres across a stroke of it
 * @param stroke its instance index, which tells it from other dashes, unbroken stretches and
 *     symbols
 */
public record MarkingPaint(int label, PaintColor color, Wear wear, double width, int stroke) {
  /** The label of arrows, stop lines and crossings. */
  public static final int SYMBOL = 252;

  /** The label of the left edge line. */
  public static final int LEFT = 253;

  /** The label of lines between the edges. */
  public static final int BETWEEN = 254;

  /** The label of the right edge line. */
  public static final int RIGHT = 255;

  /** Makes the paint of a marking that stands alone. */
  public MarkingPaint(int label, PaintColor color, Wear wear, double width) {
    this(label, color, wear, width, 0);
  }

  /** Returns red, green and blue in linear light, the largest being 1. */
  public Vec3 linearColor() {
    return switch (color) {
      case WHITE -> new Vec3(1, 0.985, 0.94);
      case YELLOW -> new Vec3(1, 0.56, 0.03);
    };
  }
}
