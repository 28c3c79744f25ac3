package org.terralane.format.internal.image;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferFloat;
import java.awt.image.DataBufferUShort;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTagSet;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.terralane.grid.HeightField;
import org.terralane.grid.Pixels;

/** Encodes images, masks and float maps. Equal pixels give equal bytes. */
public final class ImageEncoder {
  /** ImageIO's quality for the fastest deflate level of a TIFF. */
  private static final float FASTEST_DEFLATE = 0.1f;

  private static final float JPEG_QUALITY = 0.95f;

  private ImageEncoder() {}

  /** Returns an 8-bit PNG: grey for one channel, RGB for three and RGBA for four. */
  public static byte[] png(Pixels pixels) {
    return Png.encode(pixels);
  }

  /** Returns a JPEG of red, green and blue, at quality 95. */
  public static byte[] jpeg(Pixels pixels) {
    return encode(raster(pixels), "jpeg", List.of());
  }

  /** Returns a 16-bit PNG: grey for one sample a pixel, and RGB for three. */
  public static byte[] png16(int width, int height, char[] samples) {
    short[] data = new short[samples.length];
    for (int i = 0; i < data.length; i++) {
      data[i] = (short) samples[i];
    }
    return encode(raster(new DataBufferUShort(data, data.length), width, height), "png", List.of());
  }

  private static WritableRaster raster(Pixels pixels) {
    return raster(
        new DataBufferByte(pixels.data(), pixels.data().length), pixels.width(), pixels.height());
  }

  private static WritableRaster raster(DataBuffer samples, int width, int height) {
    int bands = samples.getSize() / (width * height);
    return Raster.createInterleavedRaster(
        samples, width, height, width * bands, bands, IntStream.range(0, bands).toArray(), null);
  }

  /** Returns a grey PNG of 8 or 16 bits, with the samples rounded. */
  public static byte[] greyPng(HeightField field, int bits) {
    WritableRaster raster =
        Raster.createInterleavedRaster(
            bits == 8 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT,
            field.width(),
            field.height(),
            1,
            null);
    int[] row = new int[field.width()];
    for (int y = 0; y < field.height(); y++) {
      for (int x = 0; x < row.length; x++) {
        row[x] = Math.round(field.get(x, y));
      }
      raster.setSamples(0, y, row.length, 1, 0, row);
    }
    return encode(raster, "png", List.of());
  }

  /**
   * Returns a TIFF of one float32 band, in which zeros take no room; {@code values} go row by row
   * from the top.
   */
  public static byte[] tiff(int width, int height, float[] values) {
    return FloatTiff.encode(width, height, values);
  }

  /** Returns a deflated one with further tags. */
  public static byte[] tiff(int width, int height, float[] values, List<TIFFField> geoFields) {
    SampleModel layout =
        new PixelInterleavedSampleModel(
            DataBuffer.TYPE_FLOAT, width, height, 1, width, new int[] {0});
    return encode(
        Raster.createWritableRaster(layout, new DataBufferFloat(values, values.length), null),
        "tiff",
        geoFields);
  }

  private static byte[] encode(WritableRaster raster, String format, List<TIFFField> geoFields) {
    boolean alpha = raster.getNumBands() == 4;
    ColorSpace space =
        ColorSpace.getInstance(raster.getNumBands() == 1 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB);
    ColorModel colors =
        new ComponentColorModel(
            space,
            alpha,
            false,
            alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
            raster.getTransferType());
    ImageWriter writer = jdkWriter(format);
    ImageWriteParam settings = writer.getDefaultWriteParam();
    IIOImage image = new IIOImage(new BufferedImage(colors, raster, false, null), null, null);
    if (format.equals("jpeg")) {
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionQuality(JPEG_QUALITY);
    }
    if (format.equals("tiff")) {
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionType("ZLib");
      settings.setCompressionQuality(FASTEST_DEFLATE);
      TIFFDirectory tags =
          new TIFFDirectory(
              new TIFFTagSet[] {BaselineTIFFTagSet.getInstance(), GeoTIFFTagSet.getInstance()},
              null);
      geoFields.forEach(tags::addTIFFField);
      image.setMetadata(tags.getAsMetadata());
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, image, settings);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot encode a " + format + " image", e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  /** Plugins on the class path put their own writers first, and those give other bytes. */
  private static ImageWriter jdkWriter(String format) {
    Iterator<ImageWriter> writers = ImageIO.getImageWritersByFormatName(format);
    ImageWriter writer = writers.next();
    while (!writer.getClass().getModule().equals(ImageIO.class.getModule())) {
      writer = writers.next();
    }
    return writer;
  }
}
