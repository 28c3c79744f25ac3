package org.terralane.format.internal.image;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.InputLimits;
import org.terralane.grid.Pixels;

/** Reads photographs and painted tiles. */
public final class ImageDecoder {

  private ImageDecoder() {}

  /** Returns a PNG or JPEG as 8-bit red, green and blue. */
  public static Pixels read(Path file) {
    return rgb(decode(file));
  }

  /** Returns a PNG or JPEG with its samples as they are stored. */
  public static BufferedImage decode(Path file) {
    return new ImageFile(file).image((width, height) -> checkSize(file, width, height));
  }

  static void checkSize(Path file, long width, long height) {
    int side = InputLimits.PICTURE_SIDE;
    if ((double) width * height > (double) side * side) {
      throw new BadInputException(
          file,
          "a picture of "
              + width
              + "x"
              + height
              + " is over the limit of "
              + side
              + "x"
              + side
              + " pixels");
    }
  }

  private static Pixels rgb(BufferedImage image) {
    Pixels pixels = new Pixels(image.getWidth(), image.getHeight(), 3);
    if (image.getType() == BufferedImage.TYPE_3BYTE_BGR) {
      image.getRaster().getDataElements(0, 0, pixels.width(), pixels.height(), pixels.data());
      return pixels;
    }
    // Java takes grey to be linear, and would brighten it.
    boolean grey = image.getColorModel().getNumColorComponents() == 1;
    double most = (1 << image.getSampleModel().getSampleSize(0)) - 1;
    for (int y = 0; y < pixels.height(); y++) {
      for (int x = 0; x < pixels.width(); x++) {
        int color = grey ? 0 : image.getRGB(x, y);
        for (int channel = 0; channel < 3; channel++) {
          pixels.set(
              x,
              y,
              channel,
              grey
                  ? image.getRaster().getSample(x, y, 0) / most
                  : ((color >> (16 - 8 * channel)) & 0xFF) / 255.0);
        }
      }
    }
    return pixels;
  }
}
