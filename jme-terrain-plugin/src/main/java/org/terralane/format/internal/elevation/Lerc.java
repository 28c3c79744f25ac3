package org.terralane.format.internal.elevation;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Decodes Esri's Limited Error Raster Compression in version 2.4, which is the one that TIFF uses.
 * A blob has a header, a mask of valid pixels, and small square blocks that each hold an offset and
 * bit-packed multiples of twice the allowed error. The Huffman coding of 8-bit samples is not read.
 */
final class Lerc {
  private static final ByteBuffer SIGNATURE = StandardCharsets.US_ASCII.encode("Lerc2 ");
  private static final int VERSION = 4;

  /** The checksum covers what follows it. */
  private static final int CHECKED_FROM = 14;

  /** How a block is stored. */
  private static final int RAW = 0;

  private static final int PACKED = 1;
  private static final int ZERO = 2;

  private static final int HAS_LOOKUP_TABLE = 0x20;
  private static final int MAX_BLOCK_SIDE = 32;

  private final ByteBuffer in;
  private final SampleType type;
  private final int width;
  private final int bands;

  /** The first band. A pixel that the mask leaves out is NaN from the start. */
  private final float[] samples;

  private Lerc(ByteBuffer in, TiffLayout layout, int height) {
    this.in = in;
    type = layout.type();
    width = layout.blockWidth();
    bands = layout.interleaved();
    samples = new float[width * height];
  }

  /** Returns the first band of a strip or tile that has at least so many rows. */
  static float[] decode(ByteBuffer blob, TiffLayout layout, int rows) {
    ByteBuffer in = blob.slice().order(ByteOrder.LITTLE_ENDIAN);
    try {
      require(in.slice(0, SIGNATURE.limit()).equals(SIGNATURE));
      require(in.position(SIGNATURE.limit()).getInt() == VERSION);
      int checksum = in.getInt();
      int height = in.getInt();
      require(height >= rows && height <= layout.blockHeight());
      require(in.getInt() == layout.blockWidth());
      require(in.getInt() == layout.interleaved());
      int valid = in.getInt();
      int side = in.getInt();
      require(side > 0 && side <= MAX_BLOCK_SIDE);
      int size = in.getInt();
      require(size >= CHECKED_FROM && size <= in.limit());
      require(fletcher32(in.slice(CHECKED_FROM, size - CHECKED_FROM)) == checksum);
      require(in.getInt() == typeCode(layout.type()));
      return new Lerc(in, layout, height).read(valid, side);
    } catch (BufferUnderflowException | IndexOutOfBoundsException cutShort) {
      throw TiffCompression.damaged();
    }
  }

  private static int typeCode(SampleType type) {
    return Arrays.asList(SampleType.values()).indexOf(type);
  }

  private float[] read(int valid, int side) {
    double quantum = 2 * in.getDouble();
    double least = in.getDouble();
    boolean constant = least == in.getDouble();
    readMask(valid);
    double most = least;
    if (valid > 0 && !constant) {
      double[] ranges = new double[2 * bands];
      Arrays.setAll(ranges, i -> number(type));
      least = ranges[0];
      most = ranges[bands];
    }
    if (least == most || in.get() != 0) {
      for (int i = 0; i < samples.length; i++) {
        for (int band = 0; band < bands && !Float.isNaN(samples[i]); band++) {
          store(band, i, least == most ? least : number(type));
        }
      }
      return samples;
    }
    int[] pixels = new int[side * side];
    for (int top = 0; top < samples.length / width; top += side) {
      for (int left = 0; left < width; left += side) {
        int count = validPixels(left, top, side, pixels);
        for (int band = 0; band < bands; band++) {
          readBlock(band, left, pixels, count, quantum, most);
        }
      }
    }
    return samples;
  }

  /** The mask has a bit for each pixel, and is run-length encoded. */
  private void readMask(int valid) {
    int length = in.getInt();
    if (length == 0) {
      require(valid == 0 || valid == samples.length);
      Arrays.fill(samples, valid == 0 ? Float.NaN : 0);
      return;
    }
    ByteBuffer runs = in.slice(in.position(), length).order(ByteOrder.LITTLE_ENDIAN);
    in.position(in.position() + length);
    byte[] mask = new byte[(samples.length + 7) / 8];
    int at = 0;
    for (int run = runs.getShort(); run != Short.MIN_VALUE; run = runs.getShort()) {
      if (run > 0) {
        runs.get(mask, at, run);
      } else {
        Arrays.fill(mask, at, at - run, runs.get());
      }
      at += Math.abs(run);
    }
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (mask[i / 8] & (0x80 >> (i % 8))) == 0 ? Float.NaN : 0;
    }
  }

  private int validPixels(int left, int top, int side, int[] pixels) {
    int count = 0;
    for (int y = top; y < Math.min(top + side, samples.length / width); y++) {
      for (int x = left; x < Math.min(left + side, width); x++) {
        if (!Float.isNaN(samples[y * width + x])) {
          pixels[count++] = y * width + x;
        }
      }
    }
    return count;
  }

  private void readBlock(int band, int left, int[] pixels, int count, double quantum, double most) {
    int flags = Byte.toUnsignedInt(in.get());
    // Four bits repeat the block's column, to catch a reader that is out of step.
    require(((flags >> 2) & 15) == ((left >> 3) & 15));
    int mode = flags & 3;
    double offset = mode == RAW || mode == ZERO ? 0 : number(offsetType(flags >> 6));
    int[] steps = mode == PACKED ? readPacked(count) : null;
    for (int i = 0; i < count; i++) {
      store(
          band,
          pixels[i],
          steps != null
              ? Math.min(offset + steps[i] * quantum, most)
              : mode == RAW ? number(type) : offset);
    }
  }

  private void store(int band, int pixel, double value) {
    if (band == 0) {
      samples[pixel] = type.isFloat() ? (float) value : (float) (long) value;
    }
  }

  /** An offset is stored in the smallest of a few types that holds it. */
  private SampleType offsetType(int reduction) {
    List<SampleType> types =
        switch (type) {
          case INT16 -> List.of(type, SampleType.UINT8, SampleType.INT8);
          case UINT16 -> List.of(type, SampleType.UINT8);
          case INT32 -> List.of(type, SampleType.UINT16, SampleType.INT16, SampleType.UINT8);
          case UINT32 -> List.of(type, SampleType.UINT16, SampleType.UINT8);
          case FLOAT32 -> List.of(type, SampleType.INT16, SampleType.UINT8);
          case FLOAT64 -> List.of(type, SampleType.FLOAT32, SampleType.INT32, SampleType.INT16);
          default -> List.of(type);
        };
    return types.get(reduction);
  }

  private int[] readPacked(int count) {
    int flags = Byte.toUnsignedInt(in.get());
    SampleType counter =
        List.of(SampleType.UINT32, SampleType.UINT16, SampleType.UINT8).get(flags >> 6);
    require(number(counter) == count);
    int bits = flags & 31;
    if ((flags & HAS_LOOKUP_TABLE) == 0) {
      return unpack(count, bits);
    }
    // The table leaves out its first entry, which is 0.
    int entries = Byte.toUnsignedInt(in.get()) - 1;
    require(entries > 0);
    int[] table = unpack(entries, bits);
    int[] values = unpack(count, Integer.SIZE - Integer.numberOfLeadingZeros(entries));
    Arrays.setAll(values, i -> values[i] == 0 ? 0 : table[values[i] - 1]);
    return values;
  }

  /** Reads numbers of so many bits, with the least significant first. */
  private int[] unpack(int count, int bits) {
    int[] values = new int[count];
    long buffer = 0;
    int held = 0;
    for (int i = 0; i < count; i++) {
      for (; held < bits; held += Byte.SIZE) {
        buffer |= Byte.toUnsignedLong(in.get()) << held;
      }
      values[i] = (int) (buffer & ((1L << bits) - 1));
      buffer >>>= bits;
      held -= bits;
    }
    return values;
  }

  private double number(SampleType stored) {
    double value = stored.get(in, in.position());
    in.position(in.position() + stored.bytes);
    return value;
  }

  /** Sums big-endian words modulo 65535, with 65535 for 0. */
  private static int fletcher32(ByteBuffer bytes) {
    int sum = 0xFFFF;
    int sumOfSums = 0xFFFF;
    for (int at = 0; at < bytes.limit(); at += 2) {
      sum += Byte.toUnsignedInt(bytes.get(at)) << 8;
      sum += at + 1 < bytes.limit() ? Byte.toUnsignedInt(bytes.get(at + 1)) : 0;
      sum = (sum & 0xFFFF) + (sum >>> 16);
      sumOfSums += sum;
      sumOfSums = (sumOfSums & 0xFFFF) + (sumOfSums >>> 16);
    }
    return (sumOfSums << 16) | sum;
  }

  private static void require(boolean sound) {
    if (!sound) {
      throw TiffCompression.damaged();
    }
  }
}
