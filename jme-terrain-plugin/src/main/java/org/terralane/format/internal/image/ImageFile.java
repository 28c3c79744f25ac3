package org.terralane.format.internal.image;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageInputStreamImpl;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.ByteSource;
import org.terralane.format.internal.io.InputFile;

/**
 * A PNG or a JPEG, whichever its content says. ImageIO skips checksums and pads what is missing,
 * and would turn a damaged file into a wrong picture; this refuses one.
 */
public final class ImageFile {
  /** The bytes of a chunk that are not its data: length, type and checksum. */
  private static final int CHUNK_OVERHEAD = 12;

  /** Where a PNG's header has its width, its height, and the color type that is 0 for grey. */
  private static final int WIDTH = 16;

  private static final int HEIGHT = 20;
  private static final int BIT_DEPTH = 24;
  private static final int COLOR_TYPE = 25;
  private static final int COLOR_FLAG = 2;
  private static final int HEADER_END = 33;

  /**
   * A guard against decompression bombs. The most pixels that a byte can stand for: deflate's best
   * ratio, at one bit each.
   */
  private static final int MAX_PIXELS_PER_BYTE = 1032 * Byte.SIZE;

  private static final short JPEG_SIGNATURE = (short) 0xFFD8;

  private final Path file;
  private final ByteBuffer bytes;
  private final boolean jpeg;
  private float transparentGrey = Float.NaN;

  /** Refuses a picture's width and height before it is decoded. */
  public interface SizeCheck {
    /** Throws {@link BadInputException} if the size is over a limit. */
    void check(long width, long height);
  }

  /**
   * What a picture's header says.
   *
   * @param bits 8, also for fewer, or 16
   * @param rgb whether it is a PNG with red, green and blue, or with a palette
   */
  public record Header(int width, int height, int bits, boolean rgb) {}

  private interface Decoding<T> {
    T from(ImageReader reader) throws IOException;
  }

  /** Opens a file. */
  public ImageFile(Path file) {
    this(file, InputFile.buffer(file));
  }

  /** Takes a file's bytes. */
  public ImageFile(Path file, ByteBuffer bytes) {
    this.file = file;
    this.bytes = bytes;
    jpeg = bytes.limit() > 2 && bytes.getShort(0) == JPEG_SIGNATURE;
    if (!jpeg && !isPng(bytes)) {
      throw new BadInputException(
          file, bytes.limit() == 0 ? "the file is empty" : "this is not a PNG or JPEG file");
    }
  }

  /** Tells whether the file is a JPEG. */
  public boolean isJpeg() {
    return jpeg;
  }

  /** Returns the grey that a decoded PNG calls transparent, or NaN. */
  public float transparentGrey() {
    return transparentGrey;
  }

  /** Returns the picture. A PNG's samples are as they are stored. */
  public BufferedImage image(SizeCheck size) {
    return decode(size, reader -> reader.read(0));
  }

  /** Returns every so many rows of a part of the picture. The rest takes no memory. */
  public BufferedImage image(SizeCheck size, Rectangle part, int rowStep) {
    return decode(size, reader -> reader.read(0, settings(reader, part, rowStep)));
  }

  /** Returns a JPEG's samples as they are stored, with luma first and no color profile applied. */
  public Raster jpegSamples(SizeCheck size, Rectangle part) {
    return decode(size, reader -> reader.readRaster(0, settings(reader, part, 1)));
  }

  private static ImageReadParam settings(ImageReader reader, Rectangle part, int rowStep) {
    ImageReadParam settings = reader.getDefaultReadParam();
    settings.setSourceRegion(part);
    settings.setSourceSubsampling(1, rowStep, 0, 0);
    return settings;
  }

  /** Reads a picture's header, and of a sound PNG nothing else. */
  public static Header header(ByteSource source, SizeCheck size) {
    ByteBuffer head = source.head(HEADER_END);
    if (head.limit() == HEADER_END && isPng(head)) {
      CRC32 checksum = new CRC32();
      checksum.update(head.slice(WIDTH - 4, HEADER_END - WIDTH));
      if ((int) checksum.getValue() == head.getInt(HEADER_END - 4)) {
        size.check(head.getInt(WIDTH), head.getInt(HEIGHT));
        return new Header(
            head.getInt(WIDTH),
            head.getInt(HEIGHT),
            head.get(BIT_DEPTH) > Byte.SIZE ? 16 : 8,
            (head.get(COLOR_TYPE) & COLOR_FLAG) != 0);
      }
    }
    return new ImageFile(source.file(), source.whole())
        .decode(size, reader -> new Header(reader.getWidth(0), reader.getHeight(0), 8, false));
  }

  /** Tells whether a file that starts with these bytes is a PNG or a JPEG. */
  public static boolean isImage(ByteBuffer head) {
    return isPng(head)
        || (head.limit() > 2 && head.getShort(0) == JPEG_SIGNATURE && head.get(2) == -1);
  }

  private static boolean isPng(ByteBuffer head) {
    return head.slice(0, Math.min(head.limit(), Png.SIGNATURE.length))
        .equals(ByteBuffer.wrap(Png.SIGNATURE));
  }

  private <T> T decode(SizeCheck size, Decoding<T> decoding) {
    if (!jpeg) {
      checkChunks(size);
    }
    ImageReader reader = ImageIO.getImageReadersByFormatName(jpeg ? "jpeg" : "png").next();
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    try (ImageInputStream in = new Input(bytes)) {
      reader.setInput(in, true, true);
      size.check(reader.getWidth(0), reader.getHeight(0));
      if (jpeg) {
        ImageDecoder.checkSize(file, reader.getWidth(0), reader.getHeight(0));
      }
      T decoded = decoding.from(reader);
      for (String warning : warnings) {
        if (warning.matches("(?i).*(truncated|premature|corrupt).*")) {
          throw damaged(warning);
        }
      }
      return decoded;
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      if (e.getCause() instanceof OutOfMemoryError outOfMemory) {
        throw outOfMemory;
      }
      throw damaged("its header or pixels cannot be decoded");
    } finally {
      reader.dispose();
    }
  }

  private void checkChunks(SizeCheck size) {
    int at = Png.SIGNATURE.length;
    for (String type = ""; !type.equals("IEND"); ) {
      int room = bytes.limit() - at - CHUNK_OVERHEAD;
      if (room < 0 || unsigned(at) > room) {
        throw damaged("it is cut short in the chunk at byte " + at);
      }
      int length = bytes.getInt(at);
      CRC32 checksum = new CRC32();
      checksum.update(bytes.slice(at + 4, length + 4));
      if (checksum.getValue() != unsigned(at + 8 + length)) {
        throw damaged("wrong checksum in the chunk at byte " + at);
      }
      if (type.isEmpty()) {
        checkHeader(length, size);
      }
      type = StandardCharsets.US_ASCII.decode(bytes.slice(at + 4, 4)).toString();
      if (type.equals("tRNS") && length == 2 && bytes.get(COLOR_TYPE) == 0) {
        transparentGrey = Short.toUnsignedInt(bytes.getShort(at + 8));
      }
      at += length + CHUNK_OVERHEAD;
    }
  }

  private void checkHeader(int length, SizeCheck size) {
    if (WIDTH + length <= COLOR_TYPE) {
      throw damaged("it has no header");
    }
    size.check(unsigned(WIDTH), unsigned(HEIGHT));
    if (unsigned(WIDTH) * unsigned(HEIGHT) > (long) MAX_PIXELS_PER_BYTE * bytes.limit()) {
      throw damaged("it is too short for " + unsigned(WIDTH) + "x" + unsigned(HEIGHT) + " pixels");
    }
  }

  private long unsigned(int at) {
    return Integer.toUnsignedLong(bytes.getInt(at));
  }

  private BadInputException damaged(String cause) {
    return new BadInputException(file, "damaged " + (jpeg ? "JPEG" : "PNG") + ": " + cause);
  }

  /** Gives ImageIO the bytes without a copy. */
  private static final class Input extends ImageInputStreamImpl {
    private final ByteBuffer bytes;

    Input(ByteBuffer bytes) {
      this.bytes = bytes;
    }

    @Override
    public int read() {
      return streamPos < bytes.limit() ? Byte.toUnsignedInt(bytes.get((int) streamPos++)) : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      int count = (int) Math.min(length, bytes.limit() - streamPos);
      if (count <= 0) {
        return length == 0 ? 0 : -1;
      }
      bytes.get((int) streamPos, into, offset, count);
      streamPos += count;
      return count;
    }
  }
}
