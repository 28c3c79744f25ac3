package org.terralane.format.internal.elevation;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.nio.file.Path;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.image.ImageFile;
import org.terralane.grid.HeightField;

/**
 * Reads a PNG or a JPEG as heights. Stored samples are taken as they are, at their full depth and
 * with no gamma. Alpha is ignored, and color is reduced to its luma.
 */
public final class ImageHeights {

  private ImageHeights() {}

  /** Returns the stored samples, with the top row first. */
  public static ElevationRaster read(Path file) {
    ImageFile picture = new ImageFile(file);
    ImageFile.SizeCheck size = (width, height) -> ElevationRaster.checkSize(file, width, height);
    if (picture.isJpeg()) {
      Raster stored = picture.jpegSamples(size);
      if (stored.getNumBands() > 3) {
        throw new BadInputException(file, "this JPEG is CMYK; save it as grey or RGB");
      }
      float[] luma =
          stored.getSamples(0, 0, stored.getWidth(), stored.getHeight(), 0, (float[]) null);
      return new ElevationRaster(
          new HeightField(stored.getWidth(), stored.getHeight(), luma), 8, null);
    }
    BufferedImage image = picture.image(size);
    // GDAL marks no data as the transparent grey.
    return new ElevationRaster(
        ElevationRaster.filled(file, image.getWidth(), samples(image), picture.transparentGrey()),
        image.getSampleModel().getSampleSize(0) > 8 ? 16 : 8,
        null);
  }

  private static float[] samples(BufferedImage image) {
    Raster raster = image.getRaster();
    int width = image.getWidth();
    int bands = raster.getNumBands();
    float[] samples = new float[width * image.getHeight()];
    int[] row = new int[width * bands];
    for (int y = 0; y < image.getHeight(); y++) {
      raster.getPixels(0, y, width, 1, row);
      for (int x = 0; x < width; x++) {
        int first = row[x * bands];
        if (image.getColorModel() instanceof IndexColorModel palette) {
          samples[y * width + x] =
              luma(palette.getRed(first), palette.getGreen(first), palette.getBlue(first));
        } else {
          samples[y * width + x] =
              bands < 3 ? first : luma(first, row[x * bands + 1], row[x * bands + 2]);
        }
      }
    }
    return samples;
  }

  /** Rec. 601 weights. Grey keeps its value exactly. */
  static float luma(int red, int green, int blue) {
    return (float) ((299 * red + 587 * green + 114 * blue) / 1000.0);
  }
}
