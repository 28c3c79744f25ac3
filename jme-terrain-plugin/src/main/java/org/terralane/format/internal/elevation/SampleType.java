package org.terralane.format.internal.elevation;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of number that rasters store. The first eight are in the order of LERC's codes. */
enum SampleType {
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  INT32(4),
  UINT32(4),
  FLOAT32(4),
  FLOAT64(8),
  INT64(8),
  UINT64(8);

  final int bytes;

  SampleType(int bytes) {
    this.bytes = bytes;
  }

  /** Returns the type of so many bits, if there is one. A format that is not given is unsigned. */
  static Optional<SampleType> of(SampleFormat format, int bits) {
    return (switch (format) {
          case SIGNED -> Stream.of(INT8, INT16, INT32, INT64);
          case FLOAT -> Stream.of(FLOAT32, FLOAT64);
          case UNSIGNED, AUTO -> Stream.of(UINT8, UINT16, UINT32, UINT64);
        })
        .filter(type -> type.bytes * Byte.SIZE == bits)
        .findAny();
  }

  /** Returns 8 or 16 for the types in which pictures and heightmaps hold shares; else 0. */
  int normalizedBits() {
    return this == UINT8 || this == UINT16 ? bytes * Byte.SIZE : 0;
  }

  boolean isFloat() {
    return this == FLOAT32 || this == FLOAT64;
  }

  double get(ByteBuffer in, int at) {
    return value(unsigned(in, at, bytes));
  }

  /** Returns the number that the low bits of a word stand for. */
  double value(long bits) {
    return switch (this) {
      case INT8 -> (byte) bits;
      case UINT8 -> (int) bits & 0xFF;
      case INT16 -> (short) bits;
      case UINT16 -> (int) bits & 0xFFFF;
      case INT32 -> (int) bits;
      case UINT32 -> (double) (bits & 0xFFFFFFFFL);
      case FLOAT32 -> Float.intBitsToFloat((int) bits);
      case FLOAT64 -> Double.longBitsToDouble(bits);
      case INT64, UINT64 -> (double) bits;
    };
  }

  /** Reads a whole number of 1, 2, 4 or 8 bytes. */
  static long unsigned(ByteBuffer in, int at, int size) {
    return switch (size) {
      case 1 -> Byte.toUnsignedLong(in.get(at));
      case 2 -> Short.toUnsignedLong(in.getShort(at));
      case 4 -> Integer.toUnsignedLong(in.getInt(at));
      default -> in.getLong(at);
    };
  }
}
