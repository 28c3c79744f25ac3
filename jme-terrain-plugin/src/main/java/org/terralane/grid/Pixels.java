package org.terralane.grid;

/**
 * An image of 8-bit channels, row by row from the top, with each pixel's channels together.
 *
 * @param data the bytes; shared, and never changed once the image is handed on
 */
public record Pixels(int width, int height, int channels, byte[] data) {
  /** Checks that the bytes fill the image. */
  public Pixels {
    if (data.length != (long) width * height * channels) {
      throw new IllegalArgumentException(
          data.length + " bytes do not fill " + width + "x" + height + "x" + channels);
    }
  }

  /** Makes a black image. */
  public Pixels(int width, int height, int channels) {
    this(width, height, channels, new byte[width * height * channels]);
  }

  /** Returns one channel of one pixel, 0..255. */
  public int get(int x, int y, int channel) {
    return data[(y * width + x) * channels + channel] & 0xFF;
  }

  /** Sets one channel of one pixel from a value in 0..1. */
  public void set(int x, int y, int channel, double value) {
    data[(y * width + x) * channels + channel] = Ramp.toByte(value);
  }
}
