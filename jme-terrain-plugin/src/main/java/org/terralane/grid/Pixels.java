package org.terralane.grid;

import org.terralane.check.Internal;
import org.terralane.internal.grid.Ramp;
import org.terralane.internal.grid.Resampler;
import org.terralane.work.Job;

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

  /** Returns one channel, 0..255. */
  public HeightField channel(int channel) {
    float[] values = new float[width * height];
    for (int i = 0; i < values.length; i++) {
      values[i] = data[i * channels + channel] & 0xFF;
    }
    return new HeightField(width, height, values);
  }

  /** Returns the means of the first three channels, 0..1. */
  @Internal
  public Vec3 meanColor() {
    long[] sums = new long[3];
    for (int at = 0; at < data.length; at += channels) {
      for (int channel = 0; channel < sums.length; channel++) {
        sums[channel] += data[at + channel] & 0xFF;
      }
    }
    return new Vec3((double) sums[0], (double) sums[1], (double) sums[2])
        .times(1 / (255.0 * width * height));
  }

  /** Returns the image at another size. */
  public Pixels resized(int newWidth, int newHeight, Job job) {
    Pixels resized = new Pixels(newWidth, newHeight, channels);
    for (int channel = 0; channel < channels; channel++) {
      float[] values = Resampler.resize(channel(channel), newWidth, newHeight, job).toArray();
      for (int i = 0; i < values.length; i++) {
        resized.data[i * channels + channel] = Ramp.toByte(values[i] / 255.0);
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

  /** Returns the next mip level of an image whose sides are even. */
  @Internal
  public Pixels halved() {
    Pixels half = new Pixels(width / 2, height / 2, channels);
    int stride = width * channels;
    for (int y = 0; y < half.height; y++) {
      for (int c = 0; c < channels; c++) {
        int to = y * half.width * channels + c;
        for (int at = 2 * y * stride + c;
            at < (2 * y + 1) * stride;
            at += 2 * channels, to += channels) {
          int upper = (data[at] & 0xFF) + (data[at + channels] & 0xFF);
          int lower = (data[at + stride] & 0xFF) + (data[at + stride + channels] & 0xFF);
          half.data[to] = (byte) ((upper + lower + 2) >> 2);
        }
      }
    }
    return half;
  }

  /** Sets the first three channels of a pixel, counted row by row, from 0xRRGGBB. */
  @Internal
  public void setRgb(int pixel, int rgb) {
    data[channels * pixel] = (byte) (rgb >> 16);
    data[channels * pixel + 1] = (byte) (rgb >> 8);
    data[channels * pixel + 2] = (byte) rgb;
  }

  /** Sets one channel of one pixel from a value in 0..1. */
  public void set(int x, int y, int channel, double value) {
    data[(y * width + x) * channels + channel] = Ramp.toByte(value);
  }
}
