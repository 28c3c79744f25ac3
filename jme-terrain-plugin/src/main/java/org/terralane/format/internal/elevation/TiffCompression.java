package org.terralane.format.internal.elevation;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import org.terralane.check.BadInputException;

/**
 * Decompresses the lossless schemes that elevation TIFFs use: LZW, deflate, PackBits and Zstandard.
 */
final class TiffCompression {
  static final int LERC = 34_887;
  private static final int ZSTANDARD = 50_000;
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int TABLE_SIZE = 4096;

  private TiffCompression() {}

  /** Tells whether blocks in a scheme can be decoded, by this class or as LERC. */
  static boolean isKnown(int compression) {
    return maxRatio(compression) > 0;
  }

  /** Returns the most bytes that one stored byte can stand for. LZW reaches 2600. */
  static double maxRatio(int compression) {
    return switch (compression) {
      case BaselineTIFFTagSet.COMPRESSION_NONE -> 1;
      case BaselineTIFFTagSet.COMPRESSION_LZW,
          BaselineTIFFTagSet.COMPRESSION_ZLIB,
          BaselineTIFFTagSet.COMPRESSION_DEFLATE,
          BaselineTIFFTagSet.COMPRESSION_PACKBITS ->
          2600;
      case ZSTANDARD -> 32_768;
      case LERC -> Double.MAX_VALUE;
      default -> 0;
    };
  }

  /**
   * Returns at least the first {@code length} bytes of a block, and refuses one that has fewer.
   *
   * @param capacity the bytes of a whole block
   */
  static byte[] decompress(int compression, ByteBuffer compressed, int length, int capacity) {
    ByteBuffer out = ByteBuffer.allocate(compression == ZSTANDARD ? capacity : length);
    switch (compression) {
      case BaselineTIFFTagSet.COMPRESSION_LZW -> lzw(compressed, out);
      case BaselineTIFFTagSet.COMPRESSION_ZLIB, BaselineTIFFTagSet.COMPRESSION_DEFLATE ->
          inflate(compressed, out);
      case BaselineTIFFTagSet.COMPRESSION_PACKBITS -> packBits(compressed, out);
      case ZSTANDARD -> Zstandard.decompress(compressed, out);
      default -> copy(compressed, length, out);
    }
    if (out.position() < length) {
      throw damaged();
    }
    return out.array();
  }

  /**
   * Returns a LERC blob without the compression around it.
   *
   * @param wrapper as the LercParameters tag has it: 0 for none, 1 for deflate, 2 for Zstandard
   * @param capacity the bytes of a whole block's samples
   */
  static ByteBuffer unwrapLerc(int wrapper, ByteBuffer compressed, int capacity) {
    if (wrapper == 0) {
      return compressed;
    }
    // At worst a blob holds the samples as they are, a mask and a header.
    ByteBuffer out = ByteBuffer.allocate(capacity + capacity / 3 + TABLE_SIZE);
    if (wrapper == 1) {
      inflate(compressed, out);
    } else {
      Zstandard.decompress(compressed, out);
    }
    return out.flip();
  }

  /**
   * A class of its own, so that the library, which JDK 24 and later warn of, loads only when it is
   * needed.
   */
  private static final class Zstandard {
    private static final int DESCRIPTOR = 4;
    private static final int SINGLE_SEGMENT = 0x20;

    /** 8 MB, as a frame's header writes it. */
    private static final int MAX_WINDOW = 13 << 3;

    static void decompress(ByteBuffer compressed, ByteBuffer out) {
      byte[] frame = new byte[compressed.remaining()];
      compressed.get(frame);
      // The library refuses the windows of levels 20 to 22, though it has all the output to refer
      // to.
      if (frame.length > DESCRIPTOR + 1 && (frame[DESCRIPTOR] & SINGLE_SEGMENT) == 0) {
        frame[DESCRIPTOR + 1] =
            (byte) Math.min(MAX_WINDOW, Byte.toUnsignedInt(frame[DESCRIPTOR + 1]));
      }
      try {
        out.position(
            new ZstdDecompressor()
                .decompress(
                    frame, 0, frame.length, out.array(), out.arrayOffset(), out.capacity()));
      } catch (RuntimeException e) {
        throw damaged();
      }
    }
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

  static BadInputException damaged() {
    return new BadInputException("damaged TIFF: a strip or tile cannot be decoded");
  }
}
