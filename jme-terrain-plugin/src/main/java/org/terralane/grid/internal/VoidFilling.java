package org.terralane.grid.internal;

import java.util.stream.IntStream;

/** Fills the no-data samples of a grid by coarse-to-fine Laplace interpolation. */
public final class VoidFilling {
  /** Gauss-Seidel iterations at each scale. */
  private static final int ITERATIONS = 24;

  private VoidFilling() {}

  /**
   * Replaces each NaN by a smooth surface that meets the data around it and never leaves its range.
   * The grid is filled at half its size first, so a large void costs no more for each sample than a
   * small one.
   *
   * @param samples row by row, with at least one number; changed in place
   */
  public static void fill(float[] samples, int width, int height) {
    int[] voids = IntStream.range(0, samples.length).filter(i -> Float.isNaN(samples[i])).toArray();
    if (voids.length == 0) {
      return;
    }
    int halfWidth = (width + 1) / 2;
    float[] half = downsampled(samples, width, height);
    fill(half, halfWidth, (height + 1) / 2);
    for (int i : voids) {
      samples[i] = half[i / width / 2 * halfWidth + i % width / 2];
    }
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      for (int i : voids) {
        int x = i % width;
        double across = (double) samples[x > 0 ? i - 1 : i] + samples[x < width - 1 ? i + 1 : i];
        double down =
            (double) samples[i >= width ? i - width : i]
                + samples[i + width < samples.length ? i + width : i];
        samples[i] = (float) ((across + down) / 4);
      }
    }
  }

  private static float[] downsampled(float[] samples, int width, int height) {
    int halfWidth = (width + 1) / 2;
    float[] means = new float[halfWidth * ((height + 1) / 2)];
    for (int i = 0; i < means.length; i++) {
      double sum = 0;
      int count = 0;
      for (int corner = 0; corner < 4; corner++) {
        int x = i % halfWidth * 2 + corner % 2;
        int y = i / halfWidth * 2 + corner / 2;
        if (x < width && y < height && !Float.isNaN(samples[y * width + x])) {
          sum += samples[y * width + x];
          count++;
        }
      }
      means[i] = (float) (sum / count);
    }
    return means;
  }
}
