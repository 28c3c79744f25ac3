package org.terralane.marking.internal;

import java.util.Arrays;
import org.terralane.grid.Pixels;

/**
 * The worn paint on some rows of a road. Its four channels can be filtered, all but the last.
 *
 * @param firstRow the road's row that row 0 shows
 */
public record Decal(Pixels pixels, DecalColumns columns, int firstRow) {
  /** The channel of the paint's brightness in linear light, premultiplied by its coverage. */
  public static final int TONE = 0;

  /** The channel that is 255 where paint is seen, after all wear. */
  public static final int COVERAGE = 1;

  /** The channel that is 255 where the marking was first painted. */
  public static final int SHAPE = 2;

  /**
   * The channel of where paint differs from shape: {@link #TORN} inside it, the label outside it,
   * and else 0. The outline can thus be analytic, and not aliased by texels.
   */
  public static final int CHANGE = 3;

  /** The change of a texel that has lost its paint. */
  public static final int TORN = 1;

  /** Returns a channel at one of the road's texels, which is 0 beside the bands. */
  public int get(int column, int row, int channel) {
    int x = columns.column(column);
    return x < 0 ? 0 : pixels.get(x, row - firstRow, channel);
  }

  /** Tells whether a texel has paint in the pixel ground truth, which uniform wear leaves alone. */
  public boolean hasPaint(int column, int row) {
    int change = get(column, row, CHANGE);
    return change == 0 ? get(column, row, SHAPE) > 0 : change != TORN;
  }

  /** Returns the pixels downsampled for far segments. A texel is torn if most of its shape is. */
  public Pixels downsampled(int factor) {
    Pixels small = new Pixels(pixels.width() / factor, pixels.height() / factor, 4);
    byte[] data = pixels.data();
    int[] sums = new int[small.width() * 4];
    for (int y = 0; y < small.height(); y++) {
      Arrays.fill(sums, 0);
      for (int row = y * factor; row < (y + 1) * factor; row++) {
        for (int x = 0; x < pixels.width(); x++) {
          int from = 4 * (row * pixels.width() + x);
          if (data[from + SHAPE] != 0 || data[from + CHANGE] != 0) {
            int to = 4 * (x / factor);
            sums[to + TONE] += data[from + TONE] & 0xFF;
            sums[to + COVERAGE] += data[from + COVERAGE] & 0xFF;
            sums[to + SHAPE] += data[from + SHAPE] & 0xFF;
            sums[to + CHANGE] += data[from + CHANGE] == TORN ? 255 : 0;
          }
        }
      }
      int texels = factor * factor;
      for (int i = 0; i < sums.length; i++) {
        int torn = 2 * sums[i] > sums[i - i % 4 + SHAPE] ? TORN : 0;
        small.data()[y * sums.length + i] =
            (byte) (i % 4 == CHANGE ? torn : (sums[i] + texels / 2) / texels);
      }
    }
    return small;
  }
}
