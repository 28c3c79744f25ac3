package org.terralane.format;

import java.util.OptionalDouble;
import java.util.Set;
import org.terralane.check.Internal;
import org.terralane.check.internal.BadSettingException;
import org.terralane.format.internal.elevation.ElevationRaster;
import org.terralane.format.internal.elevation.HeightEncoding;
import org.terralane.format.internal.elevation.SampleFormat;
import org.terralane.format.internal.elevation.VerticalUnit;
import org.terralane.format.internal.elevation.VoidPolicy;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * What a height file does not say about itself: above all, the layout of a RAW file. The defaults
 * suit the files of Unity and Unreal.
 */
public record RawLayout(
    @Key(
            value = "Samples in a row of a RAW file, or 0 for a square.",
            min = 0,
            max = ElevationRaster.MAX_SIDE)
        int width,
    @Key(
            value =
                "Bits in a RAW sample: 32 and 64 are floats, and 0 goes by the file's name and content.",
            values = {0, 8, 16, 32, 64})
        int bits,
    @Key("The byte order of a RAW file.") Order order,
    @Key("Whether the first row is the southern one, as Unity has it unless told to flip.")
        boolean flip,
    @Key(value = "The kind of number in a RAW file.", omitDefault = true) @Internal
        SampleFormat sampleFormat,
    @Key(
            value =
                "How a PNG's or a TIFF's colors stand for heights: as a picture's greys, as Terrarium, or as Mapbox's Terrain-RGB.",
            aliases = "terrain-rgb=mapbox",
            omitDefault = true)
        @Internal
        HeightEncoding encoding,
    @Key(
            value = "The unit of the file's heights, in place of the one that it declares.",
            aliases = "meters=metres",
            omitDefault = true)
        @Internal
        VerticalUnit unit,
    @Key(
            value =
                "The stored value that marks a void, in place of the one that the file declares.",
            none = "auto",
            omitDefault = true)
        @Internal
        OptionalDouble noData,
    @Key(
            value =
                "Which samples are filled as voids: also spikes and undeclared values such as -9999, only the declared ones, or none but NaN and `noData`.",
            omitDefault = true)
        @Internal
        VoidPolicy voids) {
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
  @Internal
  public RawLayout {
    Specs.check(
        RawLayout.class, width, bits, order, flip, sampleFormat, encoding, unit, noData, voids);
    if (!Set.of(0, 8, 16, 32, 64).contains(bits)) {
      throw new BadSettingException("bits", "must be 8, 16, 32 or 64, not " + bits);
    }
  }

  /** Makes a layout that leaves all else to be detected. */
  public RawLayout(int width, int bits, Order order, boolean flip) {
    this(
        width,
        bits,
        order,
        flip,
        SampleFormat.AUTO,
        HeightEncoding.AUTO,
        VerticalUnit.AUTO,
        OptionalDouble.empty(),
        VoidPolicy.AUTO);
  }
}
