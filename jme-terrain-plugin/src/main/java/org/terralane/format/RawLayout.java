package org.terralane.format;

import java.util.Objects;
import java.util.Set;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Require;
import org.terralane.format.internal.elevation.ElevationRaster;

/**
 * What a RAW file does not say about itself. The defaults suit the files of Unity and Unreal.
 *
 * @param width samples in a row, or 0 for a square
 * @param bits 8 or 16 for whole numbers, 32 for floats, or 0 to go by the extension and the length
 * @param order the order of a sample's bytes
 * @param flip whether the first row is the southern one, as Unity has it unless told to flip
 */
public record RawLayout(int width, int bits, Order order, boolean flip) {
  /** A square, with north first. */
  public static final RawLayout DEFAULT = new RawLayout(0, 0, Order.AUTO, false);

  /** The order of a sample's bytes. */
  public enum Order {
    /** Little, unless big gives far smoother land. */
    AUTO,
    /** Least significant first; Unity's "Windows". */
    LITTLE,
    /** Most significant first; Unity's "Mac". */
    BIG
  }

  /** Checks the ranges. */
  public RawLayout {
    Require.range("width", width, 0, ElevationRaster.MAX_SIDE);
    if (!Set.of(0, 8, 16, 32).contains(bits)) {
      throw new BadSettingException("bits", "must be 8, 16 or 32, not " + bits);
    }
    Objects.requireNonNull(order, "order");
  }
}
