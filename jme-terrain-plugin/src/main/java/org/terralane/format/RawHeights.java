package org.terralane.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;
import org.terralane.grid.HeightField;

/** Grids with no header: RAW, R16 and R32, and the HGT tiles of SRTM. */
final class RawHeights {
  private static final Pattern TILE_NAME = Pattern.compile("(?i)([NS])(\\d\\d)([EW])(\\d{3})");

  /** A tile spans one degree, in a whole number of cells for each minute. */
  private static final int MINUTES = 60;

  private static final int WGS_84 = 4326;

  /** How many times smoother the big-endian reading must be to be taken. */
  private static final double SMOOTHER = 3;

  private RawHeights() {}

  static Elevation read(Path file, RawLayout layout) {
    byte[] bytes = InputFile.bytes(file);
    String extension = InputFile.extension(file);
    int bits = layout.bits() != 0 ? layout.bits() : extension.equals("r32") ? 32 : 16;
    // Only bytes make a square whose length is odd.
    if (layout.bits() == 0
        && layout.width() == 0
        && extension.equals("raw")
        && side(bytes.length) % 2 == 1) {
      bits = 8;
    }
    int width =
        layout.width() != 0
            ? layout.width()
            : side(bytes.length * 8L % bits == 0 ? bytes.length * 8L / bits : 0);
    if (width == 0 || bytes.length == 0 || bytes.length % (width * (bits / 8)) != 0) {
      throw new BadInputException(
          file,
          bytes.length
              + " bytes are no "
              + (layout.width() == 0 ? "square" : "whole number of rows")
              + " of "
              + bits
              + "-bit samples; the file is cut short, or needs its width and bits set");
    }
    float[] samples =
        decode(
            bytes,
            bits,
            layout.order() == RawLayout.Order.BIG ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    if (layout.order() == RawLayout.Order.AUTO && bits > 8) {
      float[] big = decode(bytes, bits, ByteOrder.BIG_ENDIAN);
      samples = SMOOTHER * roughness(big) < roughness(samples) ? big : samples;
    }
    Elevation.checkSize(file, width, samples.length / width);
    HeightField heights = Elevation.filled(file, width, samples, Float.NaN);
    return new Elevation(heights, bits % 32, null);
  }

  /** A tile is signed, big-endian, and named after its south-west corner. */
  static Elevation readHgt(Path file) {
    byte[] bytes = InputFile.bytes(file);
    int side = bytes.length % 2 == 0 ? side(bytes.length / 2) : 0;
    if (side < 2 || (side - 1) % MINUTES != 0) {
      throw new BadInputException(
          file,
          bytes.length
              + " bytes are no SRTM tile, which is a square such as 1201x1201 or 3601x3601 of 2 bytes each");
    }
    ShortBuffer in = ByteBuffer.wrap(bytes).asShortBuffer();
    float[] samples = new float[side * side];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = in.get(i);
    }
    Matcher name = TILE_NAME.matcher(String.valueOf(file.getFileName()));
    double cell = 1.0 / (side - 1);
    Elevation.Place place = null;
    if (name.find()) {
      int south = Integer.parseInt(name.group(2)) * (name.group(1).equalsIgnoreCase("S") ? -1 : 1);
      int west = Integer.parseInt(name.group(4)) * (name.group(3).equalsIgnoreCase("W") ? -1 : 1);
      place = new Elevation.Place(west - cell / 2, south + 1 + cell / 2, cell, cell, true, WGS_84);
    }
    return new Elevation(Elevation.filled(file, side, samples, Short.MIN_VALUE), 0, place);
  }

  /** Returns little-endian samples; below 32 bits they are rounded. */
  static byte[] encode(HeightField heights, int bits) {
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

  private static float[] decode(byte[] bytes, int bits, ByteOrder order) {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(order);
    float[] samples = new float[bytes.length / (bits / 8)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] =
          switch (bits) {
            case 8 -> Byte.toUnsignedInt(in.get());
            case 16 -> Short.toUnsignedInt(in.getShort());
            default -> in.getFloat();
          };
    }
    return samples;
  }

  /**
   * The mean step over the mean distance from the middle, both on a scale that tames huge floats.
   */
  private static double roughness(float[] samples) {
    double[] tame =
        IntStream.range(0, Math.min(samples.length, 1 << 20))
            .mapToDouble(i -> samples[(samples.length - Math.min(samples.length, 1 << 20)) / 2 + i])
            .filter(Double::isFinite)
            .map(v -> Math.abs(v) <= 0x10000 ? v : Math.copySign(0x10000, v))
            .toArray();
    double mean = Arrays.stream(tame).average().orElse(0);
    double steps =
        IntStream.range(1, tame.length).mapToDouble(i -> Math.abs(tame[i] - tame[i - 1])).sum();
    return steps / Arrays.stream(tame).map(v -> Math.abs(v - mean)).sum();
  }
}
