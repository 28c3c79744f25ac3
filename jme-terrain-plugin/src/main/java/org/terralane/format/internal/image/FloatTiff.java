package org.terralane.format.internal.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFTag;

/**
 * Writes a TIFF of one float32 band, compressed with PackBits (run-length encoding). Every reader
 * knows that, and it takes out the sky's zeros. Deflate saves a further fifth of a depth map, in
 * nearly as long as the frame takes to draw.
 */
final class FloatTiff {
  private static final int HEADER = 8;
  private static final int ROWS_PER_STRIP = 16;

  /** The most samples in one of PackBits' runs, which hold 128 bytes. */
  private static final int RUN = 32;

  private static final int DIRECTORY_BYTES = 160;

  private FloatTiff() {}

  static byte[] encode(int width, int height, float[] values) {
    int strips = (height + ROWS_PER_STRIP - 1) / ROWS_PER_STRIP;
    ByteBuffer out =
        ByteBuffer.allocate(
                HEADER
                    + values.length * Float.BYTES
                    + height * (width / RUN + 2)
                    + 8 * strips
                    + DIRECTORY_BYTES)
            .order(ByteOrder.LITTLE_ENDIAN);
    out.put((byte) 'I').put((byte) 'I').putShort((short) 42).putInt(0);
    int[] starts = new int[strips];
    int[] sizes = new int[strips];
    for (int strip = 0; strip < strips; strip++) {
      starts[strip] = out.position();
      for (int row = strip * ROWS_PER_STRIP;
          row < Math.min(height, (strip + 1) * ROWS_PER_STRIP);
          row++) {
        pack(values, row * width, (row + 1) * width, out);
      }
      sizes[strip] = out.position() - starts[strip];
    }
    out.position(out.position() + out.position() % 2);
    int startsAt = list(starts, out);
    int sizesAt = list(sizes, out);
    int[][] tags = {
      {BaselineTIFFTagSet.TAG_IMAGE_WIDTH, TIFFTag.TIFF_LONG, 1, width},
      {BaselineTIFFTagSet.TAG_IMAGE_LENGTH, TIFFTag.TIFF_LONG, 1, height},
      {BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE, TIFFTag.TIFF_SHORT, 1, Float.SIZE},
      {
        BaselineTIFFTagSet.TAG_COMPRESSION,
        TIFFTag.TIFF_SHORT,
        1,
        BaselineTIFFTagSet.COMPRESSION_PACKBITS
      },
      {
        BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION,
        TIFFTag.TIFF_SHORT,
        1,
        BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO
      },
      {BaselineTIFFTagSet.TAG_STRIP_OFFSETS, TIFFTag.TIFF_LONG, strips, startsAt},
      {BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL, TIFFTag.TIFF_SHORT, 1, 1},
      {BaselineTIFFTagSet.TAG_ROWS_PER_STRIP, TIFFTag.TIFF_LONG, 1, ROWS_PER_STRIP},
      {BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS, TIFFTag.TIFF_LONG, strips, sizesAt},
      {
        BaselineTIFFTagSet.TAG_SAMPLE_FORMAT,
        TIFFTag.TIFF_SHORT,
        1,
        BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT
      }
    };
    out.putInt(4, out.position()).putShort((short) tags.length);
    for (int[] tag : tags) {
      out.putShort((short) tag[0]).putShort((short) tag[1]).putInt(tag[2]).putInt(tag[3]);
    }
    return Arrays.copyOf(out.array(), out.putInt(0).position());
  }

  /**
   * Returns what a tag holds for some numbers: the number itself if there is one, or else where
   * they are.
   */
  private static int list(int[] numbers, ByteBuffer out) {
    int at = out.position();
    Arrays.stream(numbers).forEach(out::putInt);
    return numbers.length == 1 ? numbers[0] : at;
  }

  /** Packs one row. Zeros make a run from two on, which pays for the count that the break costs. */
  private static void pack(float[] values, int from, int to, ByteBuffer out) {
    int at = from;
    while (at < to) {
      int limit = Math.min(to, at + RUN);
      int end = at;
      while (end < limit && isZero(values[end])) {
        end++;
      }
      if (end - at >= 2) {
        out.put((byte) (1 - Float.BYTES * (end - at))).put((byte) 0);
      } else {
        int count = out.position();
        out.put((byte) 0);
        for (end = at;
            end < limit && !(end + 1 < limit && isZero(values[end]) && isZero(values[end + 1]));
            end++) {
          out.putFloat(values[end]);
        }
        out.put(count, (byte) (Float.BYTES * (end - at) - 1));
      }
      at = end;
    }
  }

  private static boolean isZero(float value) {
    return Float.floatToRawIntBits(value) == 0;
  }
}
