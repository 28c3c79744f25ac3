package org.terralane.format.internal.elevation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Bytes that are read as samples of one type and byte order. */
record RawSamples(ByteBuffer bytes, SampleType type, ByteOrder order) {
  RawSamples {
    bytes = bytes.duplicate().order(order);
  }

  int count() {
    return bytes.limit() / type.bytes;
  }

  double get(int index) {
    return type.get(bytes, index * type.bytes);
  }

  /** Returns up to about a million samples from the middle. */
  DoubleStream middle() {
    int taken = Math.min(count(), 1 << 20);
    return IntStream.range(0, taken).mapToDouble(i -> get((count() - taken) / 2 + i));
  }

  /**
   * Returns the mean step over the mean distance from the mean, both with huge floats clamped. It
   * is 4/3 for white noise, and NaN for a constant.
   */
  double roughness() {
    double limit = type.isFloat() ? 0x10000 : Double.MAX_VALUE;
    double[] clamped =
        middle()
            .filter(Double::isFinite)
            .map(v -> Math.abs(v) <= limit ? v : Math.copySign(limit, v))
            .toArray();
    double mean = Arrays.stream(clamped).average().orElse(0);
    double steps =
        IntStream.range(1, clamped.length)
            .mapToDouble(i -> Math.abs(clamped[i] - clamped[i - 1]))
            .sum();
    return steps / Arrays.stream(clamped).map(v -> Math.abs(v - mean)).sum();
  }

  /** Returns words such as "signed 16-bit samples". */
  String describe() {
    String kind = type.isFloat() ? "float " : type.name().startsWith("U") ? "unsigned " : "signed ";
    return kind + type.bytes * Byte.SIZE + "-bit samples";
  }
}
