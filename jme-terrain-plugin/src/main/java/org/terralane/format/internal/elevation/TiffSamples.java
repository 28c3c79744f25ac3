package org.terralane.format.internal.elevation;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import org.terralane.check.BadInputException;

/**
 * Decodes the first band of a TIFF. The JDK's reader lacks the predictors that elevation files use,
 * and the plugin that has them takes over ImageIO for the whole game, where it clamps float images
 * to 0..1.
 */
final class TiffSamples {
  private static final int FLOAT_PREDICTOR = 3;
  private static final long MAX_BLOCK = 1 << 30;

  /** The most bytes that one stored byte can stand for, which LZW reaches. */
  private static final int MAX_COMPRESSION_RATIO = 2600;

  private final TiffTags tags;
  private final ByteBuffer file;
  private final int width;
  private final int height;
  private final boolean tiled;
  private final int blockWidth;
  private final int blockHeight;
  private final int bands;
  private final int sampleBytes;
  private final int sampleFormat;
  private final int compression;
  private final int predictor;

  TiffSamples(TiffTags tags, ByteBuffer file) {
    this.tags = tags;
    this.file = file;
    width = tags.number(BaselineTIFFTagSet.TAG_IMAGE_WIDTH, 0);
    height = tags.number(BaselineTIFFTagSet.TAG_IMAGE_LENGTH, 0);
    tiled = tags.numbers(BaselineTIFFTagSet.TAG_TILE_OFFSETS).length > 0;
    blockWidth = tiled ? tags.number(BaselineTIFFTagSet.TAG_TILE_WIDTH, 0) : width;
    blockHeight =
        tiled
            ? tags.number(BaselineTIFFTagSet.TAG_TILE_LENGTH, 0)
            : Math.min(height, tags.number(BaselineTIFFTagSet.TAG_ROWS_PER_STRIP, height));
    boolean planar =
        tags.number(BaselineTIFFTagSet.TAG_PLANAR_CONFIGURATION, 1)
            == BaselineTIFFTagSet.PLANAR_CONFIGURATION_PLANAR;
    bands = planar ? 1 : tags.number(BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL, 1);
    int bits = tags.number(BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE, 1);
    sampleBytes = bits / 8;
    sampleFormat =
        tags.number(
            BaselineTIFFTagSet.TAG_SAMPLE_FORMAT,
            BaselineTIFFTagSet.SAMPLE_FORMAT_UNSIGNED_INTEGER);
    compression = tags.number(BaselineTIFFTagSet.TAG_COMPRESSION, 1);
    // As in libtiff, the tag means nothing to these two.
    boolean plain =
        compression == BaselineTIFFTagSet.COMPRESSION_NONE
            || compression == BaselineTIFFTagSet.COMPRESSION_PACKBITS;
    predictor =
        plain
            ? BaselineTIFFTagSet.PREDICTOR_NONE
            : tags.number(BaselineTIFFTagSet.TAG_PREDICTOR, BaselineTIFFTagSet.PREDICTOR_NONE);
    boolean floats = sampleFormat == BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT;
    if (sampleFormat > BaselineTIFFTagSet.SAMPLE_FORMAT_UNDEFINED
        || !(floats ? Set.of(32, 64) : Set.of(8, 16, 32, 64)).contains(bits)) {
      throw new BadInputException(
          "samples must be whole numbers of 8 to 64 bits, or floats of 32 or 64; these have "
              + bits);
    }
    if (blockWidth < 1
        || blockHeight < 1
        || bands < 1
        || predictor > FLOAT_PREDICTOR
        || (double) blockWidth * blockHeight * bands * sampleBytes > MAX_BLOCK) {
      throw new BadInputException("damaged TIFF: its strips or tiles have an impossible layout");
    }
  }

  /** Returns the samples row by row. A block that a sparse file leaves out is NaN. */
  float[] read() {
    double[] starts =
        tags.numbers(
            tiled ? BaselineTIFFTagSet.TAG_TILE_OFFSETS : BaselineTIFFTagSet.TAG_STRIP_OFFSETS);
    double[] lengths =
        tags.numbers(
            tiled
                ? BaselineTIFFTagSet.TAG_TILE_BYTE_COUNTS
                : BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS);
    int across = (width - 1) / blockWidth + 1;
    int blocks = across * ((height - 1) / blockHeight + 1);
    if (Math.min(starts.length, lengths.length) < blocks) {
      throw new BadInputException("damaged TIFF: it lists too few strips or tiles");
    }
    int rowBytes = blockWidth * bands * sampleBytes;
    for (int block = 0; block < blocks; block++) {
      int start = tags.checked(starts[block], lengths[block]);
      int rows = Math.min(blockHeight, height - block / across * blockHeight);
      if ((start > 0 || lengths[block] > 0)
          && (double) rows * rowBytes > MAX_COMPRESSION_RATIO * lengths[block]) {
        throw new BadInputException("damaged TIFF: a strip or tile is too short for its samples");
      }
    }
    float[] samples = new float[width * height];
    Arrays.fill(samples, Float.NaN);
    for (int block = 0; block < blocks; block++) {
      if (lengths[block] == 0) {
        continue;
      }
      int left = block % across * blockWidth;
      int top = block / across * blockHeight;
      int rows = Math.min(blockHeight, height - top);
      ByteBuffer packed = file.slice((int) starts[block], (int) lengths[block]);
      byte[] plain = TiffCompression.decompress(compression, packed, rows * rowBytes);
      for (int y = 0; y < rows; y++) {
        decodeRow(
            Arrays.copyOfRange(plain, y * rowBytes, (y + 1) * rowBytes),
            samples,
            (top + y) * width + left,
            Math.min(blockWidth, width - left));
      }
    }
    return samples;
  }

  private void decodeRow(byte[] row, float[] samples, int start, int count) {
    ByteBuffer in =
        predictor == FLOAT_PREDICTOR
            ? ByteBuffer.wrap(undoFloatPredictor(row))
            : ByteBuffer.wrap(row).order(tags.order());
    int spare = Long.SIZE - Byte.SIZE * sampleBytes;
    long bits = 0;
    for (int x = 0; x < count; x++) {
      long stored = TiffTags.unsigned(in, x * bands * sampleBytes, sampleBytes);
      bits =
          predictor == BaselineTIFFTagSet.PREDICTOR_HORIZONTAL_DIFFERENCING
              ? bits + stored
              : stored;
      samples[start + x] =
          switch (sampleFormat) {
            case BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT ->
                sampleBytes == 4
                    ? Float.intBitsToFloat((int) bits)
                    : (float) Double.longBitsToDouble(bits);
            case BaselineTIFFTagSet.SAMPLE_FORMAT_SIGNED_INTEGER ->
                (float) ((bits << spare) >> spare);
            default -> (float) ((bits << spare) >>> spare);
          };
    }
  }

  /**
   * The floating-point predictor stores byte planes: all first bytes, then all second bytes and so
   * on, as differences.
   */
  private byte[] undoFloatPredictor(byte[] row) {
    for (int i = bands; i < row.length; i++) {
      row[i] += row[i - bands];
    }
    byte[] bigEndian = new byte[row.length];
    int count = row.length / sampleBytes;
    for (int i = 0; i < row.length; i++) {
      bigEndian[i % count * sampleBytes + i / count] = row[i];
    }
    return bigEndian;
  }
}
