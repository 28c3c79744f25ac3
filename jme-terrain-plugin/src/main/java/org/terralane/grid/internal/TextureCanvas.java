package org.terralane.grid.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.terralane.grid.HeightField;
import org.terralane.grid.Pixels;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * Paints a square, tileable texture by splatting small shapes: blades of grass, pebbles, aggregate.
 * A height buffer decides which of two overlapping shapes shows: the higher one.
 */
public final class TextureCanvas {
  private final int size;
  private final float[] tones;
  private final float[] heights;
  private final int[] colors;
  private int color;

  /** Makes a canvas of one tone; {@code size} is a power of two. */
  public TextureCanvas(int size, double tone) {
    this.size = size;
    tones = new float[size * size];
    heights = new float[size * size];
    colors = new int[size * size];
    Arrays.fill(tones, (float) tone);
  }

  /** Sets the color of what is drawn next, as sRGB in the form 0xRRGGBB. A tone multiplies it. */
  public void setColor(int rgb) {
    color = rgb;
  }

  /**
   * Covers the canvas with ground whose height is about 1, and whose tone rises with it by {@code
   * contrast}.
   */
  public void fill(HeightField.Formula ground, double contrast) {
    for (int i = 0; i < heights.length; i++) {
      heights[i] = (float) ground.at(i % size, i / size);
      tones[i] = (float) Math.max(0, 1 + contrast * (heights[i] - 1));
      colors[i] = color;
    }
  }

  /** Returns the square roots of the albedo, and a height whose mean is one half. */
  public Pixels toPixels() {
    double[] linear =
        IntStream.range(0, 256).mapToDouble(code -> ScalarMath.fromSrgb(code / 255.0)).toArray();
    Pixels picture = new Pixels(size, size, 4);
    for (int i = 0; i < colors.length; i++) {
      for (int channel = 0; channel < 3; channel++) {
        picture.data()[4 * i + channel] =
            ScalarMath.toByte(
                Math.sqrt(
                    Math.max(0, tones[i]) * linear[(colors[i] >> (16 - 8 * channel)) & 0xFF]));
      }
    }
    storeNormalized(new HeightField(size, size, heights.clone()), picture, 3, 0.16);
    return picture;
  }

  /** Draws a blade that rises and brightens from its root to its tip. Lengths are in pixels. */
  public void blade(double x, double y, double angle, double length, double height, double tone) {
    double dx = StrictMath.cos(angle);
    double dy = StrictMath.sin(angle);
    for (int step = 0; step < length; step++) {
      double rise = (step + 1) / length;
      double bend = 0.2 * step * rise;
      int px = (int) Math.floor(x + dx * step - dy * bend);
      int py = (int) Math.floor(y + dy * step + dx * bend);
      plot(px, py, height * rise, tone * ScalarMath.mix(0.45, 1, rise));
    }
  }

  /** Draws an angular stone that darkens toward its rim. */
  public void stone(double x, double y, double angle, double radius, double tone) {
    stone(x, y, angle, radius, tone, 0);
  }

  /** Draws a stone whose rim is at a height. */
  public void stone(double x, double y, double angle, double radius, double tone, double lift) {
    double dx = StrictMath.cos(angle);
    double dy = StrictMath.sin(angle);
    for (int py = (int) Math.floor(y - radius); py <= y + radius; py++) {
      for (int px = (int) Math.floor(x - radius); px <= x + radius; px++) {
        double along = ((px - x) * dx + (py - y) * dy) / radius;
        double across = ((py - y) * dx - (px - x) * dy) / radius * 1.35;
        double facets = Math.max(Math.abs(along + 0.45 * across), Math.abs(across - 0.3 * along));
        double rim = Math.max(facets * facets * 1.2, along * along + across * across);
        if (rim < 1) {
          plot(px, py, lift + radius * (1 - rim), tone * (1 - 0.55 * rim * rim + 0.12 * along));
        }
      }
    }
  }

  /** Returns the tone of each pixel, without color. */
  public HeightField tones() {
    return new HeightField(size, size, tones.clone());
  }

  /**
   * Writes a field into a channel with its mean at one half, so that a texture's far mip levels are
   * neutral, and with the given standard deviation.
   */
  public static void storeNormalized(
      HeightField field, Pixels target, int channel, double deviation) {
    storeNormalized(field, target, channel, 0.5, deviation);
  }

  /** Writes a field into a channel with the given mean and standard deviation, each in 0..1. */
  public static void storeNormalized(
      HeightField field, Pixels target, int channel, double targetMean, double deviation) {
    float[] values = field.toArray();
    double sum = 0;
    double squares = 0;
    for (float value : values) {
      sum += value;
      squares += (double) value * value;
    }
    double mean = sum / values.length;
    double gain = deviation / Math.sqrt(squares / values.length - mean * mean);
    for (int i = 0; i < values.length; i++) {
      target.data()[i * target.channels() + channel] =
          ScalarMath.toByte(targetMean + (values[i] - mean) * gain);
    }
  }

  private void plot(int x, int y, double height, double tone) {
    int i = (y & (size - 1)) * size + (x & (size - 1));
    if (height > heights[i]) {
      heights[i] = (float) height;
      tones[i] = (float) tone;
      colors[i] = color;
    }
  }
}
