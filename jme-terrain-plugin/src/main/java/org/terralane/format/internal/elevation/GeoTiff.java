package org.terralane.format.internal.elevation;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.ErrorContext;
import org.terralane.format.internal.image.ImageEncoder;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.text.Decimal;
import org.terralane.grid.HeightField;
import org.terralane.grid.Range;
import org.terralane.work.Job;

/** TIFF as heights: the first band of the first image, and its georeference if it is a GeoTIFF. */
public final class GeoTiff {
  private static final int GDAL_METADATA = 42_112;
  private static final int GDAL_NO_DATA = 42_113;

  private GeoTiff() {}

  /**
   * Reads a file.
   *
   * @param scaled whether to apply the scale and offset that GDAL stores, and a picture's palette
   */
  public static ElevationRaster read(Path file, boolean scaled) {
    ByteBuffer bytes = InputFile.buffer(file);
    TiffTags tags = ErrorContext.at(file, () -> new TiffTags(bytes));
    int width = tags.number(BaselineTIFFTagSet.TAG_IMAGE_WIDTH, 0);
    ElevationRaster.checkSize(file, width, tags.number(BaselineTIFFTagSet.TAG_IMAGE_LENGTH, 0));
    float[] samples = ErrorContext.at(file, () -> new TiffSamples(tags, bytes).read());
    float noData =
        Decimal.parse(tags.text(GDAL_NO_DATA)).map(BigDecimal::floatValue).orElse(Float.NaN);
    int bits = tags.number(BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE, 1);
    GeoTransform geoTransform = geoTransform(tags);
    boolean normalized =
        geoTransform == null
            && bits <= 16
            && tags.number(BaselineTIFFTagSet.TAG_SAMPLE_FORMAT, 1)
                == BaselineTIFFTagSet.SAMPLE_FORMAT_UNSIGNED_INTEGER;
    HeightField heights = ElevationRaster.filled(file, width, samples, noData);
    if (scaled && normalized) {
      heights = applyPhotometric(tags, heights, (1 << bits) - 1);
    }
    double offset = gdalItem(tags, "offset", 0);
    double scale = gdalItem(tags, "scale", 1);
    if (scaled && (scale != 1 || offset != 0)) {
      heights = heights.mapped(Range.UNIT, new Range(offset, offset + scale));
    }
    if (geoTransform != null && geoTransform.cellHeight() < 0) {
      double north = geoTransform.north() - geoTransform.cellHeight() * heights.height();
      return new ElevationRaster(
          heights.flipped(),
          0,
          new GeoTransform(
              geoTransform.west(),
              north,
              geoTransform.cellWidth(),
              -geoTransform.cellHeight(),
              geoTransform.degrees(),
              geoTransform.epsg(),
              geoTransform.definition()));
    }
    return new ElevationRaster(heights, normalized ? bits : 0, geoTransform);
  }

  /** Returns the greys of a picture that has a palette, or in which 0 is white. */
  private static HeightField applyPhotometric(TiffTags tags, HeightField stored, int most) {
    int meaning = tags.number(BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION, -1);
    double[] palette = tags.numbers(BaselineTIFFTagSet.TAG_COLOR_MAP);
    if (meaning == BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_PALETTE_COLOR
        && palette.length == 3 * (most + 1)) {
      return HeightField.of(
          stored.width(),
          stored.height(),
          Job.inline(),
          (x, y) -> {
            int red = Math.round(stored.get(x, y));
            return ImageHeights.luma(
                    (int) palette[red],
                    (int) palette[red + most + 1],
                    (int) palette[red + 2 * (most + 1)])
                * (double) most
                / 0xFFFF;
          });
    }
    return meaning == BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_WHITE_IS_ZERO
        ? HeightField.of(
            stored.width(), stored.height(), Job.inline(), (x, y) -> most - stored.get(x, y))
        : stored;
  }

  private static double gdalItem(TiffTags tags, String role, double fallback) {
    Matcher item =
        Pattern.compile("sample=\"0\" role=\"" + role + "\">([^<]*)<")
            .matcher(tags.text(GDAL_METADATA));
    return item.find()
        ? Decimal.parse(item.group(1))
            .map(BigDecimal::doubleValue)
            .filter(value -> Math.abs(value) < 1e7)
            .orElse(fallback)
        : fallback;
  }

  public static byte[] encode(ElevationRaster elevation) {
    HeightField heights = elevation.heights();
    GeoTransform geoTransform = elevation.geoTransform();
    List<TIFFField> fields = new ArrayList<>();
    if (geoTransform != null) {
      GeoTIFFTagSet geo = GeoTIFFTagSet.getInstance();
      fields.add(
          new TIFFField(
              geo.getTag(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE),
              TIFFTag.TIFF_DOUBLE,
              3,
              new double[] {geoTransform.cellWidth(), geoTransform.cellHeight(), 0}));
      fields.add(
          new TIFFField(
              geo.getTag(GeoTIFFTagSet.TAG_MODEL_TIE_POINT),
              TIFFTag.TIFF_DOUBLE,
              6,
              new double[] {0, 0, 0, geoTransform.west(), geoTransform.north(), 0}));
      fields.addAll(GeoKeys.encode(geoTransform));
    }
    return ImageEncoder.tiff(heights.width(), heights.height(), heights.toArray(), fields);
  }

  /** The cells' height is negative if south comes first. */
  private static @Nullable GeoTransform geoTransform(TiffTags tags) {
    double[] cell = tags.numbers(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE);
    double[] tie = tags.numbers(GeoTIFFTagSet.TAG_MODEL_TIE_POINT);
    double[] matrix = tags.numbers(GeoTIFFTagSet.TAG_MODEL_TRANSFORMATION);
    if (matrix.length == 16 && matrix[1] == 0 && matrix[4] == 0) {
      cell = new double[] {matrix[0], -matrix[5]};
      tie = new double[] {0, 0, 0, matrix[3], matrix[7], 0};
    }
    if (cell.length < 2
        || tie.length < 6
        || !(cell[0] > 0
            && cell[1] != 0
            && Double.isFinite(cell[0] + cell[1] + Arrays.stream(tie).sum()))) {
      return null;
    }
    GeoKeys keys = new GeoKeys(tags);
    double inset = keys.isPixelPoint() ? 0.5 : 0;
    return new GeoTransform(
        tie[3] - (tie[0] + inset) * cell[0],
        tie[4] + (tie[1] + inset) * cell[1],
        cell[0],
        cell[1],
        keys.isGeographic(),
        keys.epsg(),
        keys.definition());
  }
}
