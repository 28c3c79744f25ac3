package org.terralane.format;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.terralane.check.BadInputException;
import org.terralane.grid.Pixels;

/** Reads photographs and painted tiles. */
public final class Pictures {
  private static final long MAX_PIXELS = 8192L * 8192;

  private Pictures() {}

  /** Returns a PNG or JPEG as 8-bit red, green and blue. */
  public static Pixels read(Path file) {
    return rgb(decode(file));
  }

  /** Returns a PNG or JPEG with its samples as they are stored. */
  public static BufferedImage decode(Path file) {
    byte[] bytes = InputFile.bytes(file);
    boolean jpeg = bytes.length > 2 && bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xD8;
    if (!jpeg && !InputFile.extension(file).equals("png")) {
      throw new BadInputException(file, "a picture must be a PNG or a JPEG");
    }
    if (!jpeg) {
      PngHeights.checkChunks(file, bytes);
    }
    ImageReader reader = ImageIO.getImageReadersByFormatName(jpeg ? "jpeg" : "png").next();
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in, true, true);
      if ((long) reader.getWidth(0) * reader.getHeight(0) > MAX_PIXELS) {
        throw new BadInputException(file, "the picture is over the limit of 8192x8192 pixels");
      }
      BufferedImage image = reader.read(0);
      // The JPEG reader pads what is missing with grey, and only warns.
      if (warnings.stream()
          .anyMatch(warning -> warning.matches("(?i).*(truncated|premature|corrupt).*"))) {
        throw new BadInputException(file, "damaged JPEG: " + warnings.get(0));
      }
      return image;
    } catch (IOException e) {
      throw new BadInputException(file, "the picture cannot be decoded: " + e.getMessage());
    } finally {
      reader.dispose();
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
