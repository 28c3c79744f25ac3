package org.terralane.format.internal.elevation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.ByteSource;

/**
 * The tags of one image in a TIFF or BigTIFF file. Their values are read when they are asked for.
 */
final class TiffTags {
  private static final int CLASSIC = 42;
  private static final int BIG = 43;
  private static final int HEADER = 16;

  /** The bytes of one value, by TIFF's type number; 0 for types that no tag of use here has. */
  private static final int[] SIZES = {0, 1, 1, 2, 4, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 8};

  private static final int DOUBLE = 12;

  /** The most values of a tag that is read whole; a palette of 16 bits has fewer. */
  private static final int MAX_VALUES = 1 << 21;

  private static final int MAX_TAGS = 1 << 16;

  /** Where a tag's values lie. */
  record Field(int type, long count, long start, ByteOrder order) {
    double[] read(ByteSource.Reader in, long first, int length) {
      int size = SIZES[type];
      ByteBuffer bytes = in.read(start + first * size, length * size).order(order);
      double[] values = new double[length];
      Arrays.setAll(
          values,
          i ->
              type == DOUBLE
                  ? bytes.getDouble(i * size)
                  : (double) SampleType.unsigned(bytes, i * size, size));
      return values;
    }
  }

  private final ByteSource file;
  private final ByteSource.Reader in;
  private final ByteOrder order;
  private final int word;
  private final long end;
  private final Map<Integer, Field> fields = new HashMap<>();

  private TiffTags(
      ByteSource file, ByteSource.Reader in, ByteOrder order, int word, long directory) {
    this.file = file;
    this.in = in;
    this.order = order;
    this.word = word;
    int counter = word == 8 ? 8 : 2;
    int entrySize = 4 + 2 * word;
    check(file, (double) directory, counter);
    long count = SampleType.unsigned(in.read(directory, counter).order(order), 0, counter);
    check(file, (double) directory + counter, (double) count * entrySize);
    ByteBuffer entries =
        in.read(directory + counter, (int) Math.min(count, MAX_TAGS) * entrySize).order(order);
    end = directory + counter + count * entrySize;
    for (int at = 0; at < entries.limit(); at += entrySize) {
      int type = (int) SampleType.unsigned(entries, at + 2, 2);
      long values = SampleType.unsigned(entries, at + 4, word);
      double length = (double) values * (type < SIZES.length ? SIZES[type] : 0);
      if (length > 0) {
        long start =
            length <= word
                ? directory + counter + at + 4 + word
                : SampleType.unsigned(entries, at + 4 + word, word);
        check(file, (double) start, length);
        fields.put(
            (int) SampleType.unsigned(entries, at, 2), new Field(type, values, start, order));
      }
    }
  }

  /** Tells whether a file that starts with these bytes is a TIFF. */
  static boolean isTiff(ByteBuffer head) {
    return head.limit() >= HEADER
        && head.get(0) == head.get(1)
        && (head.get(0) == 'I' || head.get(0) == 'M')
        && (version(head) == CLASSIC || version(head) == BIG);
  }

  private static ByteBuffer ordered(ByteBuffer head) {
    return head.duplicate()
        .order(head.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }

  private static int version(ByteBuffer head) {
    return ordered(head).getShort(2);
  }

  /** Returns the first image's tags, which can be used while the reader is open. */
  static TiffTags first(ByteSource file, ByteSource.Reader in) {
    ByteBuffer head = in.read(0, (int) Math.min(HEADER, file.size()));
    if (!isTiff(head)) {
      throw new BadInputException(file.file(), "this is not a TIFF file");
    }
    int word = version(head) == BIG ? 8 : 4;
    return new TiffTags(
        file, in, ordered(head).order(), word, SampleType.unsigned(ordered(head), word, word));
  }

  /** Returns the next image's tags, if there is one. */
  Optional<TiffTags> next() {
    long directory = SampleType.unsigned(in.read(end, word).order(order), 0, word);
    return directory == 0
        ? Optional.empty()
        : Optional.of(new TiffTags(file, in, order, word, directory));
  }

  ByteOrder order() {
    return order;
  }

  /** Returns a tag, which has no values if it is absent. */
  Field field(int tag) {
    return fields.getOrDefault(tag, new Field(1, 0, 0, order));
  }

  /** Returns a tag's values, or none if it is absent. */
  double[] numbers(int tag) {
    return field(tag).read(in, 0, (int) Math.min(field(tag).count(), MAX_VALUES));
  }

  /** Returns a tag's first value. */
  int number(int tag, int fallback) {
    return fields.containsKey(tag) ? (int) field(tag).read(in, 0, 1)[0] : fallback;
  }

  String text(int tag) {
    return StandardCharsets.US_ASCII
        .decode(in.read(field(tag).start(), (int) Math.min(field(tag).count(), MAX_VALUES)))
        .toString()
        .replace("\0", "");
  }

  /** Refuses a file that does not hold all of some bytes. */
  static void check(ByteSource file, double start, double length) {
    if (!(start >= 0 && length >= 0 && start + length <= (double) file.size())) {
      throw new BadInputException(
          file.file(), "damaged TIFF: it is cut short at byte " + file.size());
    }
  }
}
