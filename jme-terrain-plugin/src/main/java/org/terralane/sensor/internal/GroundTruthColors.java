package org.terralane.sensor.internal;

import java.awt.Color;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.terralane.grid.Pixels;
import org.terralane.grid.Range;
import org.terralane.grid.internal.PixelOps;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.marking.internal.MarkingPaint;
import org.terralane.noise.internal.Hash;
import org.terralane.render.Label;
import org.terralane.render.Thing;

/** False colors for visualizing ground truth. Each method gives the 0xRRGGBB of a pixel. */
public final class GroundTruthColors {
  /** Metres of depth at the two ends of its colors. */
  private static final Range DEPTHS = new Range(2, 2000);

  /** The colors of symbols and of the left, middle and right lines. */
  private static final int[] PAINTS = {0xFF40FF, 0xFF3030, 0xFFE000, 0x20C0FF};

  private GroundTruthColors() {}

  /** Returns an image from a color for each pixel index. */
  public static Pixels picture(int width, int height, IntUnaryOperator rgb) {
    Pixels colors = new Pixels(width, height, 3);
    for (int i = 0; i < width * height; i++) {
      PixelOps.setRgb(colors, i, rgb.applyAsInt(i));
    }
    return colors;
  }

  /** Returns that of a value in the paint or shape mask; none is black. */
  public static int ofPaint(int label) {
    return label == 0 ? 0 : PAINTS[Math.floorMod(label - MarkingPaint.SYMBOL, PAINTS.length)];
  }

  /** Returns a hue from red to violet, by the logarithm; the sky is black. */
  public static int ofDepth(float metres) {
    return metres == 0
        ? 0
        : Color.HSBtoRGB(
            (float)
                (0.75
                    * ScalarMath.clamp(
                        StrictMath.log(metres / DEPTHS.low())
                            / StrictMath.log(DEPTHS.high() / DEPTHS.low()),
                        0,
                        1)),
            0.8f,
            1);
  }

  /** Returns a hue that stays with an object instance from frame to frame. */
  public static int ofInstance(Thing thing) {
    return Color.HSBtoRGB((float) Hash.unit(0, thing.track().hashCode(), 0), 0.6f, 0.9f);
  }

  /** Returns red for right, green for up and blue for toward the camera. */
  public static int ofNormal(float x, float y, float z) {
    return ((int) (127.5f + 127 * x) << 16)
        | ((int) (127.5f - 127 * y) << 8)
        | (int) (127.5f - 127 * z);
  }

  /**
   * Returns a hue for the direction, whose saturation grows with the flow's magnitude; unknown flow
   * is black.
   */
  public static int ofFlow(float x, float y) {
    float length = (float) Math.sqrt(x * x + y * y);
    return Float.isNaN(length)
        ? 0
        : Color.HSBtoRGB((float) (Math.atan2(y, x) / (2 * Math.PI)), length / (length + 3), 1);
  }

  /** Returns the colors of classes, by their ids. */
  public static int[] ofClasses(List<Label> classes) {
    int[] colors = new int[Character.MAX_VALUE + 1];
    classes.forEach(label -> colors[label.id()] = label.rgb());
    return colors;
  }
}
