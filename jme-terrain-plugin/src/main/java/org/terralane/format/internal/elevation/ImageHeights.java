package org.terralane.format.internal.elevation;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.image.ImageFile;
import org.terralane.format.internal.io.ByteSource;

/**
 * A PNG or a JPEG as heights. Stored samples are taken as they are, at their full depth and with no
 * gamma. Color is reduced to its luma, and alpha is ignored, unless the colors encode heights.
 *
 * @param rgb whether a sample is a color as one number of 24 bits, or NaN if it is transparent
 * @param heedsTransparency whether a transparent grey or color is a void
 */
record ImageHeights(ByteSource file, int width, int height, boolean rgb, boolean heedsTransparency)
    implements RasterSource {
  /** About how many pixels of a color picture its encoding is detected by. */
  private static final int COLOR_SAMPLE = 1 << 20;

  /** Reads a file's header, and some rows if it has colors. */
  static RasterSource open(ByteSource file, ReadOptions options, RasterMetadata metadata) {
    ImageFile.Header header = ImageFile.header(file, sizeCheck(file));
    boolean voids = options.heedsDeclaredNoData();
    if (header.rgb() && header.bits() == Byte.SIZE) {
      ImageHeights colors = new ImageHeights(file, header.width(), header.height(), true, voids);
      Optional<RgbEncoding> encoding = RgbEncoding.choose(options, colors::someRows, metadata);
      if (encoding.isPresent()) {
        return new MappedRaster(colors, encoding.get()::height);
      }
    } else {
      RgbEncoding.refuseWithoutColors(file.file(), options);
    }
    metadata.bits = header.bits();
    return new ImageHeights(file, header.width(), header.height(), false, voids);
  }

  private static ImageFile.SizeCheck sizeCheck(ByteSource file) {
    return (width, height) -> ElevationRaster.checkSize(file.file(), width, height);
  }

  private List<float[]> someRows() {
    int step = (int) ((long) width * height / COLOR_SAMPLE) + 1;
    BufferedImage image =
        new ImageFile(file.file(), file.whole())
            .image(sizeCheck(file), new Rectangle(width, height), step);
    List<float[]> rows = new ArrayList<>();
    convert(image, 0, Float.NaN, (y, row) -> rows.add(row.clone()));
    return rows;
  }

  @Override
  public void read(Region region, RowSink sink) {
    ImageFile picture = new ImageFile(file.file(), file.whole());
    Rectangle part = new Rectangle(region.left(), region.top(), region.width(), region.height());
    if (!picture.isJpeg()) {
      BufferedImage image = picture.image(sizeCheck(file), part, 1);
      // GDAL marks no data as the transparent grey.
      convert(image, region.top(), heedsTransparency ? picture.transparentGrey() : Float.NaN, sink);
      return;
    }
    Raster stored = picture.jpegSamples(sizeCheck(file), part);
    if (stored.getNumBands() > 3) {
      throw new BadInputException(file.file(), "this JPEG is CMYK; save it as grey or RGB");
    }
    float[] luma = new float[region.width()];
    for (int y = 0; y < region.height(); y++) {
      sink.accept(region.top() + y, stored.getSamples(0, y, luma.length, 1, 0, luma));
    }
  }

  private void convert(BufferedImage image, int top, float transparentGrey, RowSink sink) {
    Raster raster = image.getRaster();
    int bands = raster.getNumBands();
    float[] row = new float[image.getWidth()];
    int[] stored = new int[row.length * bands];
    for (int y = 0; y < image.getHeight(); y++) {
      raster.getPixels(0, y, row.length, 1, stored);
      for (int x = 0; x < row.length; x++) {
        int at = x * bands;
        int first = stored[at];
        if (image.getColorModel() instanceof IndexColorModel palette) {
          row[x] =
              sample(
                  palette.getRed(first),
                  palette.getGreen(first),
                  palette.getBlue(first),
                  palette.getAlpha(first));
        } else {
          row[x] =
              bands < 3
                  ? first
                  : sample(first, stored[at + 1], stored[at + 2], bands > 3 ? stored[at + 3] : 1);
        }
        row[x] = row[x] == transparentGrey ? Float.NaN : row[x];
      }
      sink.accept(top + y, row);
    }
  }

  private float sample(int red, int green, int blue, int alpha) {
    if (!rgb) {
      return luma(red, green, blue);
    }
    return alpha == 0 && heedsTransparency
        ? Float.NaN
        : (float) ((red << 16) | (green << 8) | blue);
  }

  /** Rec. 601 weights. Grey keeps its value exactly. */
  static float luma(int red, int green, int blue) {
    return (float) ((299 * red + 587 * green + 114 * blue) / 1000.0);
  }
}
