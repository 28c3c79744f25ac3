package org.terralane.grid;

import org.terralane.grid.internal.math.CatmullRom;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

/**
 * An image of 8-bit channels, row by row from the top, with the channels interleaved.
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

  /** Returns one channel, 0..255. */
  public HeightField channel(int channel) {
    float[] values = new float[width * height];
    for (int i = 0; i < values.length; i++) {
      values[i] = data[i * channels + channel] & 0xFF;
    }
    return new HeightField(width, height, values);
  }

  /** Returns the image at another size. */
  public Pixels resized(int newWidth, int newHeight, Job job) {
    Pixels resized = new Pixels(newWidth, newHeight, channels);
    for (int channel = 0; channel < channels; channel++) {
      HeightField field = channel(channel);
      float[] values =
          newWidth == width && newHeight == height
              ? field.toArray()
              : CatmullRom.resize(
                  field::row, width, height, field.min(), field.max(), newWidth, newHeight, job);
      for (int i = 0; i < values.length; i++) {
        resized.data[i * channels + channel] = ScalarMath.toByte(values[i] / 255.0);
      }
    }
    return resized;
  }

  /** Returns the image's top left part. */
  public Pixels cropped(int newWidth, int newHeight) {
    Pixels cropped = new Pixels(newWidth, newHeight, channels);
    for (int y = 0; y < newHeight; y++) {
      System.arraycopy(
          data, y * width * channels, cropped.data, y * newWidth * channels, newWidth * channels);
    }
    return cropped;
  }

  /** Sets one channel of one pixel from a value in 0..1. */
  public void set(int x, int y, int channel, double value) {
    data[(y * width + x) * channels + channel] = ScalarMath.toByte(value);
  }
}
