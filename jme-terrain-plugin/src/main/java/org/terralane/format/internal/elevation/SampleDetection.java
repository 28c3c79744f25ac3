package org.terralane.format.internal.elevation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Detects the type and the byte order of samples that have no header, from how land looks in each.
 * What the user or a header gives is taken as it is.
 *
 * @param bits 0 to detect them
 * @param order null to detect it
 */
record SampleDetection(ByteBuffer bytes, int bits, SampleFormat format, @Nullable ByteOrder order) {
  /** How many times smoother the big-endian reading must be to be taken. */
  private static final double SMOOTHER = 3;

  private static final List<SampleType> WIDE =
      List.of(SampleType.FLOAT32, SampleType.INT32, SampleType.FLOAT64);

  /** How many samples, spread over the file, are looked at for a wide type. */
  private static final int TRIALS = 1 << 16;

  /** The shares of them that must zigzag, and that must be of a height's magnitude. */
  private static final double ZIGZAG = 0.7;

  private static final double PLAUSIBLE = 0.95;

  /** A step between unsigned samples of more than this may be a signed one across zero. */
  private static final int WRAP = 0xC000;

  /** How many times the usual step one across zero may be, as a coast is steep. */
  private static final double COAST = 16;

  /** And the most that it may be, however rugged the land. */
  private static final int MAX_COAST = 2048;

  /** How many of those steps are looked at. */
  private static final int CROSSINGS = 4096;

  /** Returns the reading as 32 or 64 bits, if the bytes plainly are such. */
  Optional<RawSamples> wide() {
    return WIDE.stream()
        .filter(
            type ->
                SampleType.of(format, type.bytes * Byte.SIZE).equals(Optional.of(type))
                    || format == SampleFormat.AUTO)
        .filter(
            type ->
                (bits == 0 || bits == type.bytes * Byte.SIZE) && bytes.limit() % type.bytes == 0)
        .flatMap(type -> orders().map(each -> new RawSamples(bytes, type, each)))
        .filter(SampleDetection::looksWide)
        .findFirst();
  }

  private Stream<ByteOrder> orders() {
    return order != null
        ? Stream.of(order)
        : Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN);
  }

  /**
   * As 16-bit words, wide samples zigzag: their most significant words are alike, and the word
   * between two of them is unlike both.
   */
  private static boolean looksWide(RawSamples samples) {
    int size = samples.type().bytes;
    int top = samples.order().equals(ByteOrder.LITTLE_ENDIAN) ? size - 2 : 0;
    int varied = 0;
    int zigzags = 0;
    int plausible = 0;
    for (int i = 0; i < samples.count() - 1; i += (samples.count() / TRIALS) | 1) {
      int first = samples.bytes().getShort(i * size + top);
      int between = samples.bytes().getShort(i * size + top + 2);
      int second = samples.bytes().getShort((i + 1) * size + top);
      double magnitude = Math.max(Math.abs(samples.get(i)), Math.abs(samples.get(i + 1)));
      // Voids, and the coast of a sea at 0, say nothing.
      boolean mute =
          samples.type().isFloat()
              && ((!(magnitude < 1e30) && first == second) || (first == 0) != (second == 0));
      if ((first != between || first != second) && !mute) {
        varied++;
        zigzags += Math.abs(between - first) > 4 * Math.abs(second - first) ? 1 : 0;
        plausible += magnitude > 1e-9 && magnitude < 1e7 ? 1 : 0;
      }
    }
    return varied >= 16 && zigzags > ZIGZAG * varied && plausible > PLAUSIBLE * varied;
  }

  /** Returns the reading as so many bits. Unless they are given, 32 and 64 are floats. */
  Optional<RawSamples> as(int size) {
    return SampleType.of(
            format == SampleFormat.AUTO && size >= 32 ? SampleFormat.FLOAT : format, size)
        .map(this::smoothest);
  }

  private RawSamples smoothest(SampleType type) {
    RawSamples little =
        new RawSamples(bytes, type, order == null ? ByteOrder.LITTLE_ENDIAN : order);
    if (order != null || type.bytes == 1) {
      return withSign(little);
    }
    RawSamples big = new RawSamples(bytes, type, ByteOrder.BIG_ENDIAN);
    RawSamples signedLittle = withSign(little);
    RawSamples signedBig = withSign(big);
    if (SMOOTHER * big.roughness() < little.roughness()) {
      return signedBig;
    }
    // Swapping the bytes of a narrow range gives land that is as smooth, and 256 times as high.
    return signedBig.type() != type
            && (SMOOTHER * signedBig.roughness() < signedLittle.roughness()
                || (signedLittle.type() != type
                    && signedBig.middle().allMatch(v -> Math.abs(v) < 256)))
        ? signedBig
        : signedLittle;
  }

  private RawSamples withSign(RawSamples samples) {
    return format == SampleFormat.AUTO
            && samples.type() == SampleType.UINT16
            && isSigned(samples.bytes())
        ? new RawSamples(bytes, SampleType.INT16, samples.order())
        : samples;
  }

  /**
   * Signed land crosses zero gently, and never leaves 32767 for -32768; unsigned land does the
   * opposite. Or its only negative samples are customary no-data values.
   */
  private static boolean isSigned(ByteBuffer in) {
    long acrossZero = 0;
    long acrossMiddle = 0;
    long voids = 0;
    long others = 0;
    int[] crossings = new int[CROSSINGS];
    double steps = 0;
    long slopes = 0;
    int highest = 0;
    int last = 0;
    for (int at = 0; at + 1 < in.limit(); at += 2) {
      int sample = in.getShort(at);
      if (sample == -9999 || sample <= -Short.MAX_VALUE) {
        voids++;
        continue;
      }
      int step = at == 0 ? 0 : Math.abs(sample - last);
      if (step > WRAP) {
        acrossMiddle++;
      } else if ((sample < 0) != (last < 0) && at > 0) {
        crossings[(int) (acrossZero++ % CROSSINGS)] = step;
      } else {
        steps += step;
        slopes += step > 0 ? 1 : 0;
      }
      // A white plateau on black is not -1.
      others += sample < -1 ? 1 : 0;
      highest = Math.max(highest, sample);
      last = sample;
    }
    if (others == 0) {
      return voids > 0 && steps > 0 && highest < Short.MAX_VALUE / 2;
    }
    // Many crossings are from the end of one row to the start of the next, and are not gentle.
    int kept = (int) Math.min(acrossZero, CROSSINGS);
    Arrays.sort(crossings, 0, kept);
    return acrossZero > 4 * acrossMiddle
        && crossings[kept / 4]
            < Math.min(MAX_COAST, COAST * (1 + steps / (double) Math.max(1, slopes)));
  }

  /**
   * Among 8-bit heights a byte is more like the next than like the one after that. Among 16-bit
   * ones it is less so, unless both bytes of each sample are the same.
   */
  boolean isSmoothAsBytes() {
    RawSamples at = new RawSamples(bytes, SampleType.UINT8, ByteOrder.LITTLE_ENDIAN);
    int pairs = Math.min(bytes.limit() / 2 - 1, 1 << 18);
    int first = (bytes.limit() / 2 - pairs) / 2;
    double within = 0;
    double between = 0;
    for (int i = 2 * first; i < 2 * (first + pairs); i += 2) {
      within += Math.abs(at.get(i) - at.get(i + 1));
      between += Math.abs(at.get(i) - at.get(i + 2)) + Math.abs(at.get(i + 1) - at.get(i + 3));
    }
    return pairs >= 100 && within > 0.2 * between && within < 0.4 * between;
  }

  /** Tells whether the bytes are signed 16-bit samples, which near zero are smooth as bytes too. */
  boolean looksSigned() {
    return orders().anyMatch(each -> isSigned(bytes.duplicate().order(each)));
  }
}
