package org.terralane.format;

import java.util.Set;
import org.terralane.check.internal.BadSettingException;
import org.terralane.format.internal.elevation.ElevationRaster;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** What a RAW file does not say about itself. The defaults suit the files of Unity and Unreal. */
public record RawLayout(
    @Key(
            value = "Samples in a row of a RAW file, or 0 for a square.",
            min = 0,
            max = ElevationRaster.MAX_SIDE)
        int width,
    @Key(
            value = "Bits in a RAW sample: 32 is float, and 0 goes by the file's name and length.",
            values = {0, 8, 16, 32})
        int bits,
    @Key("The byte order of a RAW file.") Order order,
    @Key("Whether the first row is the southern one, as Unity has it unless told to flip.")
        boolean flip) {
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
    Specs.check(RawLayout.class, width, bits, order, flip);
    if (!Set.of(0, 8, 16, 32).contains(bits)) {
      throw new BadSettingException("bits", "must be 8, 16 or 32, not " + bits);
    }
  }
}
