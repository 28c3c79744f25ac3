package org.terralane.format;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.terralane.check.BadInputException;

/**
 * Reads a PNG as heights. Stored samples are taken as they are, at their full depth and with no
 * gamma. Alpha is ignored, and color is reduced to its luma.
 */
final class PngHeights {

  /** The bytes of a chunk that are not its data: length, type and checksum. */
  private static final int FRAMING = 12;

  /** Where the header says whether the image is plain grey, which is 0. */
  private static final int COLOR_TYPE = 25;

  private PngHeights() {}

  /** Returns the stored samples, with the top row first. */
  static Elevation read(Path file) {
    byte[] bytes = InputFile.bytes(file);
    float noData = checkChunks(file, bytes);
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      reader.setInput(in, true, true);
      Elevation.checkSize(file, reader.getWidth(0), reader.getHeight(0));
      BufferedImage image = reader.read(0);
      return new Elevation(
          Elevation.filled(file, image.getWidth(), samples(image), noData),
          image.getSampleModel().getSampleSize(0) > 8 ? 16 : 8,
          null);
    } catch (IOException | IndexOutOfBoundsException | NegativeArraySizeException e) {
      if (e.getCause() instanceof OutOfMemoryError outOfMemory) {
        throw outOfMemory;
      }
      throw new BadInputException(file, "damaged PNG: its header or pixels cannot be decoded");
    } finally {
      reader.dispose();
    }
  }

  /**
   * ImageIO skips checksums, and would turn a damaged file into wrong heights.
   *
   * @return the grey that is transparent, which is how GDAL marks no data; or NaN
   */
  static float checkChunks(Path file, byte[] bytes) {
    float transparent = Float.NaN;
    if (!Arrays.equals(Png.SIGNATURE, Arrays.copyOf(bytes, Png.SIGNATURE.length))) {
      throw new BadInputException(
          file, bytes.length == 0 ? "the file is empty" : "this is not a PNG file");
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int at = Png.SIGNATURE.length;
    String type = "";
    while (!type.equals("IEND")) {
      int room = bytes.length - at - FRAMING;
      if (room < 0 || Integer.toUnsignedLong(in.getInt(at)) > room) {
        throw new BadInputException(
            file, "damaged PNG: it is cut short in the chunk at byte " + at);
      }
      int length = in.getInt(at);
      CRC32 checksum = new CRC32();
      checksum.update(bytes, at + 4, length + 4);
      if ((int) checksum.getValue() != in.getInt(at + 8 + length)) {
        throw new BadInputException(file, "damaged PNG: wrong checksum in the chunk at byte " + at);
      }
      type = new String(bytes, at + 4, 4, StandardCharsets.US_ASCII);
      if (type.equals("tRNS") && length == 2 && bytes[COLOR_TYPE] == 0) {
        transparent = Short.toUnsignedInt(in.getShort(at + 8));
      }
      at += length + FRAMING;
    }
    return transparent;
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
  private static float luma(int red, int green, int blue) {
    return (float) ((299 * red + 587 * green + 114 * blue) / 1000.0);
  }
}
