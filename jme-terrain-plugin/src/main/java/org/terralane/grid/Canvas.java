package org.terralane.grid;

import java.util.Arrays;

/**
 * A square, seamlessly tiling picture in one channel, built up from small things that lie on each
 * other: blades of grass, pebbles, aggregate. Where two overlap, the higher one shows.
 */
public final class Canvas {
  private final int size;
  private final float[] tones;
  private final float[] heights;

  /** Makes a canvas of one tone; {@code size} is a power of two. */
  public Canvas(int size, double tone) {
    this.size = size;
    tones = new float[size * size];
    heights = new float[size * size];
    Arrays.fill(tones, (float) tone);
  }

  /** Lays a blade that rises and brightens from its root to its tip. Lengths are in pixels. */
  public void blade(double x, double y, double angle, double length, double height, double tone) {
    double dx = StrictMath.cos(angle);
    double dy = StrictMath.sin(angle);
    for (int step = 0; step < length; step++) {
      double rise = (step + 1) / length;
      double bend = 0.2 * step * rise;
      int px = (int) Math.floor(x + dx * step - dy * bend);
      int py = (int) Math.floor(y + dy * step + dx * bend);
      plot(px, py, height * rise, tone * Ramp.mix(0.45, 1, rise));
    }
  }

  /** Lays an angular stone that darkens toward its rim. */
  public void stone(double x, double y, double angle, double radius, double tone) {
    double dx = StrictMath.cos(angle);
    double dy = StrictMath.sin(angle);
    for (int py = (int) Math.floor(y - radius); py <= y + radius; py++) {
      for (int px = (int) Math.floor(x - radius); px <= x + radius; px++) {
        double along = ((px - x) * dx + (py - y) * dy) / radius;
        double across = ((py - y) * dx - (px - x) * dy) / radius * 1.35;
        double facets = Math.max(Math.abs(along + 0.45 * across), Math.abs(across - 0.3 * along));
        double rim = Math.max(facets * facets * 1.2, along * along + across * across);
        if (rim < 1) {
          plot(px, py, radius * (1 - rim), tone * (1 - 0.55 * rim * rim + 0.12 * along));
        }
      }
    }
  }

  /** Returns the picture. */
  public HeightField tones() {
    return new HeightField(size, size, tones.clone());
  }

  /**
   * Writes a field into a channel with its mean at one half, so that a texture's far mip levels are
   * neutral, and with the given standard deviation.
   */
  public static void store(HeightField field, Pixels target, int channel, double deviation) {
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
      target.data()[i * target.channels() + channel] = Ramp.toByte(0.5 + (values[i] - mean) * gain);
    }
  }

  private void plot(int x, int y, double height, double tone) {
    int i = (y & (size - 1)) * size + (x & (size - 1));
    if (height > heights[i]) {
      heights[i] = (float) height;
      tones[i] = (float) tone;
    }
  }
}
