package org.terralane.format.internal.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.terralane.grid.Pixels;

/**
 * Writes 8-bit PNGs. ImageIO tries each filter on each row and searches for matches that noise does
 * not have, which takes several times as long.
 */
final class Png {
  static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};

  /** The color types of one to four channels. */
  private static final byte[] COLOR_TYPES = {0, 4, 2, 6};

  /** The Sub filter, which stores each byte's difference from the pixel on its left. */
  private static final byte SUB = 1;

  private Png() {}

  static byte[] encode(Pixels pixels) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(SIGNATURE);
    chunk(
        out,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(pixels.width())
            .putInt(pixels.height())
            .put((byte) Byte.SIZE)
            .put(COLOR_TYPES[pixels.channels() - 1])
            .array());
    chunk(out, "IDAT", deflated(pixels));
    chunk(out, "IEND", new byte[0]);
    return out.toByteArray();
  }

  private static byte[] deflated(Pixels pixels) {
    byte[] data = pixels.data();
    int step = pixels.channels();
    int stride = step * pixels.width();
    byte[] rows = new byte[data.length + pixels.height()];

    for (int y = 0; y < pixels.height(); y++) {
      int from = y * stride;
      int to = from + y + 1;
      rows[to - 1] = SUB;
      System.arraycopy(data, from, rows, to, step);
      for (int i = step; i < stride; i++) {
        rows[to + i] = (byte) (data[from + i] - data[from + i - step]);
      }
    }
    return Deflate.of(rows);
  }

  private static void chunk(ByteArrayOutputStream out, String type, byte[] data) {
    byte[] name = type.getBytes(UTF_8);
    CRC32 checksum = new CRC32();
    checksum.update(name);
    checksum.update(data);
    out.writeBytes(ByteBuffer.allocate(8).putInt(data.length).put(name).array());
    out.writeBytes(data);
    out.writeBytes(ByteBuffer.allocate(4).putInt((int) checksum.getValue()).array());
  }
}
