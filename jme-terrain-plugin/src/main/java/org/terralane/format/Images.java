package org.terralane.format;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferFloat;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.terralane.grid.Pixels;

/** Encodes pictures, masks and float maps. Equal pixels give equal bytes. */
public final class Images {
  /** ImageIO's quality for the fastest deflate level of a TIFF. */
  private static final float FASTEST_DEFLATE = 0.1f;

  private Images() {}

  /** Returns an 8-bit PNG, grey for one channel and RGB for three. */
  public static byte[] png(Pixels pixels) {
    int[] bands = IntStream.range(0, pixels.channels()).toArray();
    WritableRaster raster =
        Raster.createInterleavedRaster(
            new DataBufferByte(pixels.data(), pixels.data().length),
            pixels.width(),
            pixels.height(),
            pixels.width() * bands.length,
            bands.length,
            bands,
            null);
    return encode(raster, "png", settings -> {});
  }

  /** Returns a deflated TIFF of one float32 band; {@code values} go row by row from the top. */
  public static byte[] tiff(int width, int height, float[] values) {
    SampleModel layout =
        new PixelInterleavedSampleModel(
            DataBuffer.TYPE_FLOAT, width, height, 1, width, new int[] {0});
    return encode(
        Raster.createWritableRaster(layout, new DataBufferFloat(values, values.length), null),
        "tiff",
        settings -> {
          settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
          settings.setCompressionType("ZLib");
          settings.setCompressionQuality(FASTEST_DEFLATE);
        });
  }

  private static byte[] encode(
      WritableRaster raster, String format, Consumer<ImageWriteParam> configure) {
    ColorSpace space =
        ColorSpace.getInstance(raster.getNumBands() == 1 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB);
    ColorModel colors =
        new ComponentColorModel(space, false, false, Transparency.OPAQUE, raster.getTransferType());
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    configure.accept(settings);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(
          null, new IIOImage(new BufferedImage(colors, raster, false, null), null, null), settings);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot encode a " + format + " image", e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
