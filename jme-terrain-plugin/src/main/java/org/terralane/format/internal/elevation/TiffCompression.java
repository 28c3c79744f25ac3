package org.terralane.format.internal.elevation;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import org.terralane.check.BadInputException;

/** Decompresses the lossless schemes that elevation TIFFs use: LZW, deflate and PackBits. */
final class TiffCompression {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int TABLE_SIZE = 4096;

  private TiffCompression() {}

  /** Returns the first {@code length} bytes of a block, and refuses one that has fewer. */
  static byte[] decompress(int compression, ByteBuffer compressed, int length) {
    ByteBuffer out = ByteBuffer.allocate(length);
    switch (compression) {
      case BaselineTIFFTagSet.COMPRESSION_NONE -> copy(compressed, length, out);
      case BaselineTIFFTagSet.COMPRESSION_LZW -> lzw(compressed, out);
      case BaselineTIFFTagSet.COMPRESSION_ZLIB, BaselineTIFFTagSet.COMPRESSION_DEFLATE ->
          inflate(compressed, out);
      case BaselineTIFFTagSet.COMPRESSION_PACKBITS -> packBits(compressed, out);
      default ->
          throw new BadInputException(
              "TIFF compression "
                  + compression
                  + " cannot be read; save it with LZW, deflate or none");
    }
    if (out.hasRemaining()) {
      throw damaged();
    }
    return out.array();
  }

  private static void inflate(ByteBuffer compressed, ByteBuffer out) {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(compressed);
      inflater.inflate(out);
      // The checksum comes last.
      ByteBuffer rest = ByteBuffer.allocate(TABLE_SIZE);
      while (!inflater.finished()) {
        if (inflater.inflate(rest.clear()) == 0 && !inflater.finished()) {
          throw damaged();
        }
      }
    } catch (DataFormatException e) {
      throw damaged();
    } finally {
      inflater.end();
    }
  }

  private static void packBits(ByteBuffer compressed, ByteBuffer out) {
    while (compressed.remaining() > 1 && out.hasRemaining()) {
      int count = compressed.get();
      if (count >= 0) {
        copy(compressed, count + 1, out);
      } else if (count != Byte.MIN_VALUE) {
        byte value = compressed.get();
        for (int i = count; i <= 0 && out.hasRemaining(); i++) {
          out.put(value);
        }
      }
    }
  }

  /**
   * Each string of the table has been written before, so the table holds only where, and how long.
   */
  private static void lzw(ByteBuffer compressed, ByteBuffer out) {
    int[] starts = new int[TABLE_SIZE];
    int[] lengths = new int[TABLE_SIZE];
    int next = END + 1;
    int bitBuffer = 0;
    int bitCount = 0;
    while (out.hasRemaining()) {
      // TIFF widens its codes one entry early.
      int bits = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next));
      for (; bitCount < bits && compressed.hasRemaining(); bitCount += Byte.SIZE) {
        bitBuffer = (bitBuffer << Byte.SIZE) | Byte.toUnsignedInt(compressed.get());
      }
      bitCount -= bits;
      int code = bitCount < 0 ? END : (bitBuffer >>> bitCount) & ((1 << bits) - 1);
      int start = out.position();
      if (code == END || code >= next) {
        return;
      } else if (code == CLEAR) {
        next = END + 1;
        continue;
      } else if (code < CLEAR) {
        out.put((byte) code);
      }
      for (int i = 0; i < lengths[code] && out.hasRemaining(); i++) {
        out.put(out.get(starts[code] + i));
      }
      if (next < TABLE_SIZE) {
        // The new entry is this string and the first byte of the next, which will follow it.
        starts[next] = start;
        lengths[next++] = out.position() - start + 1;
      }
    }
  }

  private static void copy(ByteBuffer from, int count, ByteBuffer to) {
    int length = Math.min(count, Math.min(from.remaining(), to.remaining()));
    to.put(from.slice(from.position(), length));
    from.position(from.position() + length);
  }

  private static BadInputException damaged() {
    return new BadInputException("damaged TIFF: a strip or tile cannot be decoded");
  }
}
