package org.terralane.grid.internal;

import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;

/** Operations on the color channels and mip levels of {@link Pixels}. */
public final class PixelOps {
  private PixelOps() {}

  /** Returns the means of the first three channels, 0..1. */
  public static Vec3 meanColor(Pixels image) {
    byte[] data = image.data();
    long[] sums = new long[3];
    for (int at = 0; at < data.length; at += image.channels()) {
      for (int channel = 0; channel < sums.length; channel++) {
        sums[channel] += data[at + channel] & 0xFF;
      }
    }
    return new Vec3((double) sums[0], (double) sums[1], (double) sums[2])
        .times(1 / (255.0 * image.width() * image.height()));
  }

  /** Returns the next mip level, by a box filter, of an image whose sides are even. */
  public static Pixels nextMip(Pixels image) {
    byte[] data = image.data();
    int channels = image.channels();
    Pixels half = new Pixels(image.width() / 2, image.height() / 2, channels);
    byte[] out = half.data();
    int stride = image.width() * channels;
    for (int y = 0; y < half.height(); y++) {
      for (int c = 0; c < channels; c++) {
        int to = y * half.width() * channels + c;
        for (int at = 2 * y * stride + c;
            at < (2 * y + 1) * stride;
            at += 2 * channels, to += channels) {
          int upper = (data[at] & 0xFF) + (data[at + channels] & 0xFF);
          int lower = (data[at + stride] & 0xFF) + (data[at + stride + channels] & 0xFF);
          out[to] = (byte) ((upper + lower + 2) >> 2);
        }
      }
    }
    return half;
  }

  /** Sets the first three channels of a pixel, counted row by row, from 0xRRGGBB. */
  public static void setRgb(Pixels image, int pixel, int rgb) {
    int at = image.channels() * pixel;
    image.data()[at] = (byte) (rgb >> 16);
    image.data()[at + 1] = (byte) (rgb >> 8);
    image.data()[at + 2] = (byte) rgb;
  }
}
