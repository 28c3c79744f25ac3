package org.terralane.format.internal.elevation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.InputFile;
import org.terralane.grid.HeightField;

/** Grids with no header: RAW, R16 and R32, and the HGT tiles of SRTM. */
public final class RawHeights {
  private static final Pattern TILE_NAME = Pattern.compile("(?i)([NS])(\\d\\d)([EW])(\\d{3})");

  /** A tile spans one degree, in a whole number of cells for each minute. */
  private static final int MINUTES = 60;

  private static final int WGS_84 = 4326;

  /** How many times smoother the big-endian reading must be to be taken. */
  private static final double SMOOTHER = 3;

  private RawHeights() {}

  /**
   * Reads a RAW file.
   *
   * @param givenWidth samples in a row, or 0 for a square
   * @param givenBits bits in a sample, or 0 to detect them
   * @param order the byte order, or null to detect it
   */
  public static ElevationRaster read(
      Path file, int givenWidth, int givenBits, @Nullable ByteOrder order) {
    ByteBuffer bytes = InputFile.buffer(file);
    int bits = givenBits != 0 ? givenBits : detectBits(file, givenWidth, bytes);
    int count = bytes.limit() / (bits / 8);

    boolean whole = count > 0 && count * (bits / 8) == bytes.limit();
    int width = givenWidth != 0 ? givenWidth : side(count);
    int across = width == 0 ? (int) Math.max(1, Math.sqrt(count)) : width;
    ElevationRaster.checkSize(file, across, Math.max(1, count / across));
    IntToDoubleFunction stored = samples(bytes, bits, order, count);
    OptionalInt other =
        whole && givenWidth == 0 ? RowWidth.of(stored, count, width) : OptionalInt.empty();
    if (other.isPresent()) {
      throw new BadInputException(
          file,
          "the samples look like "
              + other.getAsInt()
              + "x"
              + count / other.getAsInt()
              + ", and not like a square; set the file's width to say which it is");
    }
    if (!whole || width == 0 || count % width != 0) {
      throw new BadInputException(
          file,
          bytes.limit()
              + " bytes are no "
              + (givenWidth == 0 ? "square" : "whole number of rows")
              + " of "
              + bits
              + "-bit samples; the file is cut short, or needs its width and bits set");
    }

    float[] samples = new float[count];
    for (int i = 0; i < count; i++) {
      samples[i] = (float) stored.applyAsDouble(i);
    }
    return new ElevationRaster(
        ElevationRaster.filled(file, width, samples, Float.NaN), bits % 32, null);
  }

  private static int detectBits(Path file, int givenWidth, ByteBuffer bytes) {
    String extension = InputFile.extension(file);

    // Only bytes make a square whose length is odd.
    boolean oddSquare = givenWidth == 0 && side(bytes.limit()) % 2 == 1;
    if (extension.equals("raw") && (oddSquare || isSmoothAsBytes(bytes))) {
      return 8;
    }
    return extension.equals("r32") ? 32 : 16;
  }

  /**
   * Among 8-bit heights a byte is more like the next than like the one after that. Among 16-bit
   * ones it is less so, unless both bytes of each sample are the same.
   */
  private static boolean isSmoothAsBytes(ByteBuffer bytes) {
    IntToDoubleFunction at = samples(bytes, 8);
    int pairs = Math.min(bytes.limit() / 2 - 1, 1 << 18);
    int first = (bytes.limit() / 2 - pairs) / 2;
    double within = 0;
    double between = 0;
    for (int i = 2 * first; i < 2 * (first + pairs); i += 2) {
      within += Math.abs(at.applyAsDouble(i) - at.applyAsDouble(i + 1));
      between +=
          Math.abs(at.applyAsDouble(i) - at.applyAsDouble(i + 2))
              + Math.abs(at.applyAsDouble(i + 1) - at.applyAsDouble(i + 3));
    }
    return pairs >= 100 && within > 0.2 * between && within < 0.4 * between;
  }

  /** A tile is signed, big-endian, and named after its south-west corner. */
  public static ElevationRaster readHgt(Path file) {
    ByteBuffer bytes = InputFile.buffer(file);
    int side = bytes.limit() % 2 == 0 ? side(bytes.limit() / 2) : 0;
    if (side < 2 || (side - 1) % MINUTES != 0) {
      throw new BadInputException(
          file,
          bytes.limit()
              + " bytes are no SRTM tile, which is a square such as 1201x1201 or 3601x3601 of 2 bytes each");
    }
    ElevationRaster.checkSize(file, side, side);
    ShortBuffer in = bytes.asShortBuffer();
    float[] samples = new float[side * side];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = in.get(i);
    }
    Matcher name = TILE_NAME.matcher(String.valueOf(file.getFileName()));
    double cell = 1.0 / (side - 1);
    GeoTransform geoTransform = null;
    if (name.find()) {
      int south = Integer.parseInt(name.group(2)) * (name.group(1).equalsIgnoreCase("S") ? -1 : 1);
      int west = Integer.parseInt(name.group(4)) * (name.group(3).equalsIgnoreCase("W") ? -1 : 1);
      geoTransform =
          new GeoTransform(west - cell / 2, south + 1 + cell / 2, cell, cell, true, WGS_84);
    }
    return new ElevationRaster(
        ElevationRaster.filled(file, side, samples, Short.MIN_VALUE), 0, geoTransform);
  }

  /** Returns little-endian samples; below 32 bits they are rounded. */
  public static byte[] encode(HeightField heights, int bits) {
    float[] samples = heights.toArray();
    ByteBuffer out =
        ByteBuffer.allocate(samples.length * (bits / 8)).order(ByteOrder.LITTLE_ENDIAN);
    for (float sample : samples) {
      switch (bits) {
        case 8 -> out.put((byte) Math.round(sample));
        case 16 -> out.putShort((short) Math.round(sample));
        default -> out.putFloat(sample);
      }
    }
    return out.array();
  }

  /** Returns the side of a square of so many samples, or 0 if there is none. */
  private static int side(long count) {
    long side = Math.round(Math.sqrt((double) count));
    return side * side == count ? (int) side : 0;
  }

  private static IntToDoubleFunction samples(
      ByteBuffer bytes, int bits, @Nullable ByteOrder order, int count) {
    if (order != null) {
      return samples(bytes.duplicate().order(order), bits);
    }
    IntToDoubleFunction little = samples(bytes.duplicate().order(ByteOrder.LITTLE_ENDIAN), bits);
    IntToDoubleFunction big = samples(bytes.duplicate().order(ByteOrder.BIG_ENDIAN), bits);
    return bits > 8 && SMOOTHER * roughness(big, count) < roughness(little, count) ? big : little;
  }

  private static IntToDoubleFunction samples(ByteBuffer in, int bits) {
    return switch (bits) {
      case 8 -> i -> Byte.toUnsignedInt(in.get(i));
      case 16 -> i -> Short.toUnsignedInt(in.getShort(2 * i));
      default -> i -> in.getFloat(4 * i);
    };
  }

  /** The mean step over the mean distance from the middle, both with huge floats clamped. */
  private static double roughness(IntToDoubleFunction samples, int count) {
    int taken = Math.min(count, 1 << 20);
    double[] clamped =
        IntStream.range(0, taken)
            .mapToDouble(i -> samples.applyAsDouble((count - taken) / 2 + i))
            .filter(Double::isFinite)
            .map(v -> Math.abs(v) <= 0x10000 ? v : Math.copySign(0x10000, v))
            .toArray();
    double mean = Arrays.stream(clamped).average().orElse(0);
    double steps =
        IntStream.range(1, clamped.length)
            .mapToDouble(i -> Math.abs(clamped[i] - clamped[i - 1]))
            .sum();
    return steps / Arrays.stream(clamped).map(v -> Math.abs(v - mean)).sum();
  }
}
