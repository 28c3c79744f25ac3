package org.terralane.format.internal.elevation;

import java.nio.ByteOrder;
import java.nio.file.Path;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import org.terralane.check.BadInputException;

/**
 * How an image of a TIFF is stored. A block is a strip or a tile.
 *
 * @param bands how many the image has
 * @param interleaved how many each block has
 * @param lercWrapper the compression around LERC, by its code
 */
record TiffLayout(
    int width,
    int height,
    boolean tiled,
    int blockWidth,
    int blockHeight,
    int bands,
    int interleaved,
    SampleType type,
    ByteOrder order,
    int compression,
    int predictor,
    int lercWrapper,
    TiffTags.Field starts,
    TiffTags.Field lengths) {
  static final int FLOAT_PREDICTOR = 3;

  /** The most bytes in a block that must be decoded at once. */
  static final int MAX_BLOCK = 1 << 30;

  /** A tile may be larger than its image, but not by any amount. */
  private static final int MAX_TILE = 1 << 28;

  private static final int LERC_PARAMETERS = 50_674;

  /** Reads it from an image's tags, and refuses what cannot be decoded. */
  static TiffLayout of(Path file, TiffTags tags) {
    int width = tags.number(BaselineTIFFTagSet.TAG_IMAGE_WIDTH, 0);
    int height = tags.number(BaselineTIFFTagSet.TAG_IMAGE_LENGTH, 0);
    ElevationRaster.checkSides(file, width, height);
    boolean tiled = tags.field(BaselineTIFFTagSet.TAG_TILE_OFFSETS).count() > 0;
    int bands = tags.number(BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL, 1);
    int compression = tags.number(BaselineTIFFTagSet.TAG_COMPRESSION, 1);
    // As in libtiff, the predictor means nothing to these.
    boolean plain =
        compression == BaselineTIFFTagSet.COMPRESSION_NONE
            || compression == BaselineTIFFTagSet.COMPRESSION_PACKBITS
            || compression == TiffCompression.LERC;
    double[] lerc = tags.numbers(LERC_PARAMETERS);
    TiffLayout layout =
        new TiffLayout(
            width,
            height,
            tiled,
            tiled ? tags.number(BaselineTIFFTagSet.TAG_TILE_WIDTH, 0) : width,
            tiled
                ? tags.number(BaselineTIFFTagSet.TAG_TILE_LENGTH, 0)
                : Math.min(height, tags.number(BaselineTIFFTagSet.TAG_ROWS_PER_STRIP, height)),
            bands,
            tags.number(BaselineTIFFTagSet.TAG_PLANAR_CONFIGURATION, 1)
                    == BaselineTIFFTagSet.PLANAR_CONFIGURATION_PLANAR
                ? 1
                : bands,
            type(file, tags),
            tags.order(),
            compression,
            plain
                ? BaselineTIFFTagSet.PREDICTOR_NONE
                : tags.number(BaselineTIFFTagSet.TAG_PREDICTOR, BaselineTIFFTagSet.PREDICTOR_NONE),
            lerc.length > 1 ? (int) lerc[1] : 0,
            tags.field(
                tiled ? BaselineTIFFTagSet.TAG_TILE_OFFSETS : BaselineTIFFTagSet.TAG_STRIP_OFFSETS),
            tags.field(
                tiled
                    ? BaselineTIFFTagSet.TAG_TILE_BYTE_COUNTS
                    : BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS));
    layout.check(file);
    return layout;
  }

  private static SampleType type(Path file, TiffTags tags) {
    int bits = tags.number(BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE, 1);
    int format = tags.number(BaselineTIFFTagSet.TAG_SAMPLE_FORMAT, 1);
    return SampleType.of(
            switch (format) {
              case BaselineTIFFTagSet.SAMPLE_FORMAT_SIGNED_INTEGER -> SampleFormat.SIGNED;
              case BaselineTIFFTagSet.SAMPLE_FORMAT_FLOATING_POINT -> SampleFormat.FLOAT;
              default -> SampleFormat.UNSIGNED;
            },
            bits)
        .filter(type -> format <= BaselineTIFFTagSet.SAMPLE_FORMAT_UNDEFINED)
        .orElseThrow(
            () ->
                GdalAdvice.translate(
                    file,
                    "samples must be whole numbers of 8, 16, 32 or 64 bits, or floats of 32 or 64, and these have "
                        + bits));
  }

  private void check(Path file) {
    if (!TiffCompression.isKnown(compression)) {
      throw GdalAdvice.translate(file, "TIFF compression " + compression + " cannot be read");
    }
    if (compression == TiffCompression.LERC
        && (type.bytes == 1 || order.equals(ByteOrder.BIG_ENDIAN))) {
      throw GdalAdvice.translate(file, "LERC is not read with 8-bit or big-endian samples");
    }
    if (blockWidth < 1
        || blockHeight < 1
        || bands < 1
        || predictor > FLOAT_PREDICTOR
        || (double) blockWidth * (isRowAddressable() ? 1 : blockHeight) * interleaved * type.bytes
            > (tiled ? MAX_TILE : MAX_BLOCK)) {
      throw new BadInputException(
          file, "damaged TIFF: its strips or tiles have an impossible layout");
    }
    if ((double) Math.min(starts.count(), lengths.count()) < (double) across() * down()) {
      throw new BadInputException(file, "damaged TIFF: it lists too few strips or tiles");
    }
  }

  /** Tells whether any part of a row can be read by itself, however large its strip. */
  boolean isRowAddressable() {
    return !tiled && compression == BaselineTIFFTagSet.COMPRESSION_NONE;
  }

  int across() {
    return (width - 1) / blockWidth + 1;
  }

  int down() {
    return (height - 1) / blockHeight + 1;
  }

  int pixelBytes() {
    return interleaved * type.bytes;
  }

  int rowBytes() {
    return blockWidth * pixelBytes();
  }

  /** Returns the rows of the image in a row of blocks. */
  int rowsIn(int blockRow) {
    return Math.min(blockHeight, height - blockRow * blockHeight);
  }
}
