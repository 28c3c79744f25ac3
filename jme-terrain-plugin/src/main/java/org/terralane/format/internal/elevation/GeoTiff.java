package org.terralane.format.internal.elevation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.image.ImageEncoder;
import org.terralane.format.internal.io.ByteSource;
import org.terralane.grid.HeightField;

/** TIFF as heights: the first band of the first image, and its georeference if it is a GeoTIFF. */
final class GeoTiff {
  private static final int GDAL_METADATA = 42_112;
  private static final int GDAL_NO_DATA = 42_113;
  private static final int VERTICAL_SYSTEM = 4096;
  private static final int VERTICAL_UNIT = 4099;

  /** How many further images are looked at for overviews. */
  private static final int MAX_IMAGES = 64;

  /** The side of the middle part of a color image by which its encoding is detected. */
  private static final int COLOR_SAMPLE = 512;

  private GeoTiff() {}

  /** Reads a file's tags. */
  static RasterSource open(ByteSource bytes, ReadOptions options, RasterMetadata metadata) {
    try (ByteSource.Reader in = bytes.open()) {
      TiffTags tags = TiffTags.first(bytes, in);
      TiffLayout layout = TiffLayout.of(bytes.file(), tags);
      GeoKeys keys = new GeoKeys(tags);
      readPlace(bytes.file(), tags, keys, metadata);
      if (layout.type() == SampleType.UINT8 && layout.bands() >= 3) {
        TiffImage colors = new TiffImage(bytes, layout, true, List.of());
        Optional<RgbEncoding> encoding =
            RgbEncoding.choose(options, () -> middle(colors), metadata);
        if (encoding.isPresent()) {
          return new MappedRaster(colors, encoding.get()::height);
        }
      } else {
        RgbEncoding.refuseWithoutColors(bytes.file(), options);
      }
      metadata.declareNoData(tags.text(GDAL_NO_DATA));
      readVerticalAxis(tags, keys, metadata);
      metadata.bits = metadata.place == null ? layout.type().normalizedBits() : 0;
      metadata.palette = metadata.bits == 0 ? null : palette(tags, (1 << metadata.bits) - 1);
      return new TiffImage(bytes, layout, false, overviews(bytes, tags, layout));
    }
  }

  private static List<float[]> middle(RasterSource image) {
    int width = Math.min(image.width(), COLOR_SAMPLE);
    int height = Math.min(image.height(), COLOR_SAMPLE);
    List<float[]> rows = new ArrayList<>();
    image.read(
        new RasterSource.Region(
            (image.width() - width) / 2, (image.height() - height) / 2, width, height),
        (y, row) -> rows.add(row.clone()));
    return rows;
  }

  private static List<RasterSource> overviews(ByteSource bytes, TiffTags first, TiffLayout full) {
    List<RasterSource> overviews = new ArrayList<>();
    try {
      Optional<TiffTags> image = first.next();
      for (int i = 0; i < MAX_IMAGES && image.isPresent(); i++, image = image.get().next()) {
        int kind = image.get().number(BaselineTIFFTagSet.TAG_NEW_SUBFILE_TYPE, 0);
        if (kind == BaselineTIFFTagSet.NEW_SUBFILE_TYPE_REDUCED_RESOLUTION) {
          TiffLayout layout = TiffLayout.of(bytes.file(), image.get());
          // A thumbnail has other samples.
          if (layout.type() == full.type()
              && layout.bands() == full.bands()
              && layout.width() < full.width()
              && layout.height() <= full.height()) {
            overviews.add(new TiffImage(bytes, layout, false, List.of()));
          }
        } else if ((kind & BaselineTIFFTagSet.NEW_SUBFILE_TYPE_TRANSPARENCY) == 0) {
          // What follows belongs to another page.
          break;
        }
      }
    } catch (BadInputException unreadable) {
      // The first image has all that an overview has.
      return overviews;
    }
    return overviews;
  }

  /** Returns the greys of a picture that has a palette, or in which 0 is white. */
  private static @Nullable DoubleUnaryOperator palette(TiffTags tags, int most) {
    int meaning = tags.number(BaselineTIFFTagSet.TAG_PHOTOMETRIC_INTERPRETATION, -1);
    double[] palette = tags.numbers(BaselineTIFFTagSet.TAG_COLOR_MAP);
    if (meaning == BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_PALETTE_COLOR
        && palette.length == 3 * (most + 1)) {
      return stored -> {
        int red = (int) stored;
        return ImageHeights.luma(
                (int) palette[red],
                (int) palette[red + most + 1],
                (int) palette[red + 2 * (most + 1)])
            * (double) most
            / 0xFFFF;
      };
    }
    return meaning == BaselineTIFFTagSet.PHOTOMETRIC_INTERPRETATION_WHITE_IS_ZERO
        ? stored -> most - stored
        : null;
  }

  /** GDAL's items win over the GeoTIFF's own tags and keys. */
  private static void readVerticalAxis(TiffTags tags, GeoKeys keys, RasterMetadata metadata) {
    if (keys.code(VERTICAL_SYSTEM) != 0 || keys.code(VERTICAL_UNIT) != 0) {
      // Writers pair the code of a system in metres with a unit of feet, and the other way round.
      double system = VerticalUnits.ofSystem(keys.code(VERTICAL_SYSTEM));
      double unit = GeoKeys.UNITS.getOrDefault(keys.code(VERTICAL_UNIT), 1.0);
      metadata.unit = unit == 1 ? system : Math.copySign(unit, system);
    }
    double[] cell = tags.numbers(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE);
    double[] tie = tags.numbers(GeoTIFFTagSet.TAG_MODEL_TIE_POINT);
    // With no vertical system, a Z scale that repeats the cell's width is a writer's padding.
    if (cell.length >= 3
        && tie.length >= 6
        && cell[2] != 0
        && (!Double.isNaN(metadata.unit) || (cell[2] != cell[0] && cell[2] != 1))) {
      metadata.scaleBy(Double.toString(cell[2]), Double.toString(tie[5] - tie[2] * cell[2]));
    }
    String items = tags.text(GDAL_METADATA);
    metadata.scaleBy(gdalItem(items, "scale"), gdalItem(items, "offset"));
    metadata.nameUnit(gdalItem(items, "unittype"));
  }

  private static String gdalItem(String items, String role) {
    Matcher item = Pattern.compile("sample=\"0\" role=\"" + role + "\">([^<]*)<").matcher(items);
    return item.find() ? item.group(1) : "";
  }

  static byte[] encode(ElevationRaster elevation) {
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

  private static void readPlace(Path file, TiffTags tags, GeoKeys keys, RasterMetadata metadata) {
    double[] cell = tags.numbers(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE);
    double[] tie = tags.numbers(GeoTIFFTagSet.TAG_MODEL_TIE_POINT);
    double[] matrix = tags.numbers(GeoTIFFTagSet.TAG_MODEL_TRANSFORMATION);
    if (matrix.length == 16) {
      Places.requireAligned(file, matrix[0], matrix[1], matrix[4], matrix[5]);
      cell = new double[] {matrix[0], -matrix[5]};
      tie = new double[] {0, 0, 0, matrix[3], matrix[7], 0};
    }
    if (cell.length < 2
        || tie.length < 6
        || !(cell[0] > 0
            && cell[1] != 0
            && Double.isFinite(cell[0] + cell[1] + Arrays.stream(tie).sum()))) {
      if (tie.length > 6) {
        metadata.notes.add(
            "its ground control points are not used; gdalwarp makes a georeference of them");
      }
      return;
    }
    double inset = keys.isPixelPoint() ? 0.5 : 0;
    metadata.place =
        new GeoTransform(
            tie[3] - (tie[0] + inset) * cell[0],
            tie[4] + (tie[1] + inset) * cell[1],
            cell[0],
            cell[1],
            keys.isGeographic(),
            keys.epsg(),
            keys.definition());
  }
}
