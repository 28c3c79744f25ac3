package org.terralane.format.internal.elevation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.ByteSource;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.InputLimits;
import org.terralane.grid.HeightField;

/** Grids with no header: RAW, R16, R32 and BIN. */
public final class RawHeights {
  /** The roughness above which samples are noise, and that below which they are plainly land. */
  private static final double NOISE = 1;

  private static final double LAND = 0.5;

  /** Fewer samples show neither. */
  private static final int MIN_SAMPLES = 256;

  private RawHeights() {}

  /** Infers what the options leave open of a file's layout. */
  static RasterSource open(ByteSource source, ReadOptions options, RasterMetadata metadata) {
    Path file = source.file();
    RawSamples samples = detect(source, options);
    int count = samples.count();
    boolean whole = count > 0 && (long) count * samples.type().bytes == source.size();
    int width = options.width() != 0 ? options.width() : side(count);
    int across = width == 0 ? (int) Math.max(1, Math.sqrt(count)) : width;
    ElevationRaster.checkSize(file, across, Math.max(1, count / across));
    OptionalInt other =
        whole && options.width() == 0
            ? RowWidth.of(samples::get, count, width)
            : OptionalInt.empty();
    if (other.isPresent()) {
      throw new BadInputException(
          file,
          "the samples look like "
              + other.getAsInt()
              + "x"
              + count / other.getAsInt()
              + ", and not like a square; set the file's width to say which it is");
    }
    if (!whole || width == 0 || count % width != 0) {
      throw new BadInputException(
          file,
          source.size()
              + " bytes are no "
              + (options.width() == 0 ? "square" : "whole number of rows")
              + " of "
              + samples.type().bytes * Byte.SIZE
              + "-bit samples; the file is cut short, or needs its width and bits set");
    }
    metadata.bits = samples.type().normalizedBits();
    metadata.shares =
        samples.type().isFloat()
            && samples.middle().noneMatch(v -> Math.abs(v) > 1 && Math.abs(v) < 1e30);
    String reading = "it is read as " + width + "x" + count / width + " " + samples.describe();
    boolean given = options.bits() != 0 && options.sampleFormat() != SampleFormat.AUTO;
    if (!given && count >= MIN_SAMPLES && samples.roughness() > NOISE) {
      metadata.notes.add(
          reading
              + ", which look like noise; width, bits, order and sampleFormat say what they are");
    } else if (isUnusual(file, samples.type(), options)) {
      metadata.notes.add(reading + "; bits and sampleFormat choose others");
    }
    return new BinaryGrid(source, width, count / width, samples.type(), samples.order());
  }

  /** Tells whether a type is neither what the user said nor what the file's name suggests. */
  private static boolean isUnusual(Path file, SampleType type, ReadOptions options) {
    String extension = InputFile.extension(file);
    if (options.sampleFormat() != SampleFormat.AUTO) {
      return false;
    }
    return type.normalizedBits() != 0
        ? options.bits() == 0 && !extension.matches("raw|r16")
        : !type.isFloat() || (options.bits() == 0 && !(extension.equals("r32") && type.bytes == 4));
  }

  /** Tells whether a file of no known format plainly is a square of heights. */
  static boolean isSquareOfLand(ByteSource source, ReadOptions options) {
    if (source.size() > InputLimits.FILE_BYTES
        || IntStream.of(1, 2, 4, 8)
            .noneMatch(size -> source.size() % size == 0 && side(source.size() / size) > 0)) {
      return false;
    }
    RawSamples samples = detect(source, options);
    return samples.count() >= MIN_SAMPLES
        && side(samples.count()) > 0
        && samples.roughness() < LAND;
  }

  private static RawSamples detect(ByteSource source, ReadOptions options) {
    String extension = InputFile.extension(source.file());
    SampleDetection detection =
        new SampleDetection(
            source.whole(), options.bits(), options.sampleFormat(), options.order());
    return detection
        .wide()
        .filter(samples -> !extension.equals("r32") || samples.type() == SampleType.FLOAT32)
        .or(
            () ->
                detection.as(
                    options.bits() != 0
                        ? options.bits()
                        : usualBits(extension, options, detection)))
        .orElseThrow(
            () ->
                new BadInputException(
                    source.file(), "floats have 32 or 64 bits, not " + options.bits()));
  }

  private static int usualBits(String extension, ReadOptions options, SampleDetection detection) {
    if (extension.equals("r32") || options.sampleFormat() == SampleFormat.FLOAT) {
      return 32;
    }
    // Only bytes make a square whose length is odd.
    boolean oddSquare = options.width() == 0 && side(detection.bytes().limit()) % 2 == 1;
    if (extension.equals("r16") || !(oddSquare || detection.isSmoothAsBytes())) {
      return 16;
    }
    return !oddSquare && side(detection.bytes().limit() / 2) > 0 && detection.looksSigned()
        ? 16
        : 8;
  }

  /** Returns little-endian samples; below 32 bits they are rounded. */
  public static byte[] encode(HeightField heights, int bits) {
    float[] samples = heights.toArray();
    ByteBuffer out =
        ByteBuffer.allocate(samples.length * (bits / 8)).order(ByteOrder.LITTLE_ENDIAN);
    for (float sample : samples) {
      switch (bits) {
        case 8 -> out.put((byte) Math.round(sample));
        case 16 -> out.putShort((short) Math.round(sample));
        default -> out.putFloat(sample);
      }
    }
    return out.array();
  }

  /** Returns the side of a square of so many samples, or 0 if there is none. */
  static int side(long count) {
    long side = Math.round(Math.sqrt((double) count));
    return side * side == count ? (int) side : 0;
  }
}
