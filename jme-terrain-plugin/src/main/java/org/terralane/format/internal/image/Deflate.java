package org.terralane.format.internal.image;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.zip.Adler32;

/**
 * Writes a zlib stream (RFC 1950 and 1951) of one Huffman block, whose only matches are runs of
 * zeros. On filtered images and masks that compresses as well as the JDK's fastest level, in a
 * fraction of its time.
 */
final class Deflate {
  private static final int END_OF_BLOCK = 256;
  private static final int MAX_RUN = 258;

  /** Shorter runs of zeros cost less as literals. */
  private static final int MIN_RUN = 16;

  private static final int SYMBOLS = 286;
  private static final int MAX_CODE_LENGTH = 14;

  /** The order in which a block lists the codes that its code lengths are written in. */
  private static final int[] CODE_LENGTH_ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int HEADER_BYTES = 256;

  private final byte[] data;
  private final int[] lengths = new int[SYMBOLS];
  private final int[] codes = new int[SYMBOLS];
  private byte[] out = {};
  private int written;
  private long bitBuffer;
  private int bitCount;

  private Deflate(byte[] data) {
    this.data = data;
  }

  static byte[] of(byte[] data) {
    return new Deflate(data).stream();
  }

  private byte[] stream() {
    int[] runs = runs();
    long[] counts = new long[SYMBOLS];
    counts[END_OF_BLOCK] = 1;
    // A code needs two symbols to be complete.
    counts[0] = 1;
    for (int i = 0; i < runs.length; i += 2) {
      count(i == 0 ? 0 : runs[i - 2] + runs[i - 1], runs[i], counts);
      counts[symbolOf(runs[i + 1])]++;
    }
    assignCodes(counts);
    long bits =
        IntStream.range(0, SYMBOLS)
            .mapToLong(i -> counts[i] * (lengths[i] + (i > END_OF_BLOCK ? 6 : 0)))
            .sum();
    out = new byte[Math.toIntExact(HEADER_BYTES + bits / Byte.SIZE)];
    header();
    for (int i = 0; i < runs.length; i += 2) {
      literals(i == 0 ? 0 : runs[i - 2] + runs[i - 1], runs[i]);
      run(runs[i + 1]);
    }
    put(0, -bitCount & 7);
    Adler32 checksum = new Adler32();
    checksum.update(data);
    put(Integer.toUnsignedLong(Integer.reverseBytes((int) checksum.getValue())), Integer.SIZE);
    return Arrays.copyOf(out, written);
  }

  /**
   * Returns the start and length of each run of zeros that follows a zero, and last the end with no
   * length.
   */
  private int[] runs() {
    IntStream.Builder runs = IntStream.builder();
    int at = 0;
    while (at + Long.BYTES <= data.length) {
      int end = at;
      while (end + Long.BYTES <= data.length && (long) WORDS.get(data, end) == 0) {
        end += Long.BYTES;
      }
      for (int start = at + 1; end - start >= MIN_RUN; start += MAX_RUN) {
        runs.add(start).add(Math.min(MAX_RUN, end - start));
      }
      at = end + Long.BYTES;
    }
    return runs.add(data.length).add(0).build().toArray();
  }

  private void count(int from, int to, long[] counts) {
    for (int i = from; i < to; i++) {
      counts[data[i] & 0xFF]++;
    }
  }

  private static int symbolOf(int run) {
    if (run == 0 || run == MAX_RUN) {
      return run == 0 ? END_OF_BLOCK : SYMBOLS - 1;
    }
    return END_OF_BLOCK + 1 + 4 * extraBits(run) + ((run - 3) >> extraBits(run));
  }

  private static int extraBits(int run) {
    return run == MAX_RUN ? 0 : 29 - Integer.numberOfLeadingZeros(run - 3);
  }

  /**
   * Builds a length-limited canonical Huffman code, raising the counts of rare symbols until no
   * code is too long.
   */
  private void assignCodes(long[] counts) {
    record Branch(long weight, int[] symbols) {}
    for (long least = 1;
        least == 1 || Arrays.stream(lengths).max().orElseThrow() > MAX_CODE_LENGTH;
        least *= 4) {
      Arrays.fill(lengths, 0);
      PriorityQueue<Branch> branches =
          new PriorityQueue<>(
              Comparator.comparingLong(Branch::weight)
                  .thenComparingInt(branch -> branch.symbols()[0]));
      for (int i = 0; i < SYMBOLS; i++) {
        if (counts[i] > 0) {
          branches.add(new Branch(Math.max(least, counts[i]), new int[] {i}));
        }
      }
      while (branches.size() > 1) {
        Branch a = branches.remove();
        Branch b = branches.remove();
        int[] both =
            IntStream.concat(Arrays.stream(a.symbols()), Arrays.stream(b.symbols())).toArray();
        Arrays.stream(both).forEach(symbol -> lengths[symbol]++);
        branches.add(new Branch(a.weight() + b.weight(), both));
      }
    }
    int next = 0;
    for (int length = 1; length <= MAX_CODE_LENGTH; length++, next *= 2) {
      for (int i = 0; i < SYMBOLS; i++) {
        if (lengths[i] == length) {
          codes[i] = reversed(next++, length);
        }
      }
    }
  }

  private static int reversed(int code, int length) {
    return Integer.reverse(code) >>> (Integer.SIZE - length);
  }

  /** Every code length is written in four bits, and the one distance, 1, has a code of one bit. */
  private void header() {
    put(0x0178, 16);
    put(0b101, 3);
    put(SYMBOLS - END_OF_BLOCK - 1, 5);
    put(0, 5);
    put(CODE_LENGTH_ORDER.length - 4, 4);
    for (int symbol : CODE_LENGTH_ORDER) {
      put(symbol < 16 ? 4 : 0, 3);
    }
    for (int length : lengths) {
      put(reversed(length, 4), 4);
    }
    put(reversed(1, 4), 4);
  }

  private void literals(int from, int to) {
    int i = from;
    for (; i + 4 <= to; i += 4) {
      long four = 0;
      int bits = 0;
      for (int k = 0; k < 4; k++) {
        int symbol = data[i + k] & 0xFF;
        four |= (long) codes[symbol] << bits;
        bits += lengths[symbol];
      }
      put(four, bits);
    }
    for (; i < to; i++) {
      put(codes[data[i] & 0xFF], lengths[data[i] & 0xFF]);
    }
  }

  private void run(int length) {
    put(codes[symbolOf(length)], lengths[symbolOf(length)]);
    if (length > 0) {
      put((length - 3) & ((1 << extraBits(length)) - 1), extraBits(length) + 1);
    }
  }

  /** Appends up to 56 bits. */
  private void put(long value, int bits) {
    bitBuffer |= value << bitCount;
    bitCount += bits;
    WORDS.set(out, written, bitBuffer);
    written += bitCount >> 3;
    bitBuffer >>>= bitCount & ~7;
    bitCount &= 7;
  }
}
