package org.terralane.format.internal.elevation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;

/** The tags of the first image in a TIFF or BigTIFF file. */
final class TiffTags {
  private static final int CLASSIC = 42;
  private static final int BIG = 43;

  /** The bytes of one value, by TIFF's type number; 0 for types that no tag of use here has. */
  private static final int[] SIZES = {0, 1, 1, 2, 4, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 8};

  private static final int DOUBLE = 12;

  /** More than the tiles of the largest grid, at their least size. */
  private static final int MAX_VALUES = 1 << 21;

  private record Field(int type, int count, int start) {}

  private final ByteBuffer file;
  private final Map<Integer, Field> fields = new HashMap<>();

  TiffTags(ByteBuffer bytes) {
    int mark = bytes.limit() >= 16 && bytes.get(0) == bytes.get(1) ? bytes.get(0) : 0;
    boolean marked = mark == 'I' || mark == 'M';
    file = bytes.duplicate().order(mark == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    if (!marked || (file.getShort(2) != CLASSIC && file.getShort(2) != BIG)) {
      throw new BadInputException("this is not a TIFF file");
    }
    int word = file.getShort(2) == BIG ? 8 : 4;
    int counter = word == 8 ? 8 : 2;
    int entrySize = 4 + 2 * word;
    int directory = checked((double) unsigned(file, word, word), counter);
    long entries = unsigned(file, directory, counter);
    checked(directory + counter, (double) entries * entrySize);
    for (int i = 0; i < entries; i++) {
      int at = directory + counter + i * entrySize;
      int type = (int) unsigned(file, at + 2, 2);
      long count = unsigned(file, at + 4, word);
      double length = (double) count * (type < SIZES.length ? SIZES[type] : 0);
      if (length > 0) {
        long start = length <= word ? at + 4 + word : unsigned(file, at + 4 + word, word);
        fields.put(
            (int) unsigned(file, at, 2),
            new Field(type, (int) count, checked((double) start, length)));
      }
    }
  }

  ByteOrder order() {
    return file.order();
  }

  /** Returns a tag's values, or none if it is absent. */
  double[] numbers(int tag) {
    return values(tag).limit(MAX_VALUES).toArray();
  }

  /** Returns a tag's first value. */
  int number(int tag, int fallback) {
    return (int) values(tag).findFirst().orElse(fallback);
  }

  private DoubleStream values(int tag) {
    Field field = fields.get(tag);
    if (field == null) {
      return DoubleStream.empty();
    }
    int size = SIZES[field.type()];
    return IntStream.range(0, field.count())
        .map(i -> field.start() + i * size)
        .mapToDouble(
            at -> field.type() == DOUBLE ? file.getDouble(at) : (double) unsigned(file, at, size));
  }

  String text(int tag) {
    Field field = fields.get(tag);
    return field == null
        ? ""
        : StandardCharsets.US_ASCII
            .decode(file.slice(field.start(), Math.min(field.count(), MAX_VALUES)))
            .toString()
            .replace("\0", "");
  }

  /** Returns where some bytes start, if the file holds them all. */
  int checked(double start, double length) {
    if (!(start >= 0 && length >= 0 && start + length <= file.capacity())) {
      throw new BadInputException("damaged TIFF: it is cut short at byte " + file.capacity());
    }
    return (int) start;
  }

  /** Reads a whole number of 1, 2, 4 or 8 bytes. */
  static long unsigned(ByteBuffer bytes, int at, int size) {
    return switch (size) {
      case 1 -> Byte.toUnsignedLong(bytes.get(at));
      case 2 -> Short.toUnsignedLong(bytes.getShort(at));
      case 4 -> Integer.toUnsignedLong(bytes.getInt(at));
      default -> bytes.getLong(at);
    };
  }
}
