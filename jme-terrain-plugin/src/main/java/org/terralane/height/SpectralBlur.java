package org.terralane.height;

import org.jtransforms.fft.FloatFFT_1D;
import org.terralane.grid.HeightField;
import org.terralane.work.Job;

/**
 * A Gaussian blur in the frequency domain. Each line is mirrored before it is transformed, so that
 * no edge bleeds into the opposite one; at a side of 2^N+1 that also makes its length a power of
 * two.
 */
final class SpectralBlur {
  /** Rows that one worker takes at once: one cache line of each column. */
  private static final int BLOCK = 16;

  private SpectralBlur() {}

  /**
   * Blurs a square field.
   *
   * @param cutOff cycles a sample at which the gain has fallen to e^-1/2
   */
  static HeightField of(HeightField field, double cutOff, Job job) {
    int size = field.width();
    int period = 2 * (size - 1);
    float[] gains = new float[size];
    for (int k = 0; k < size; k++) {
      double f = k / (cutOff * period);
      gains[k] = (float) StrictMath.exp(-f * f / 2);
    }
    FloatFFT_1D transform = new FloatFFT_1D(period);
    return new HeightField(
        size,
        size,
        filterRowsTransposed(
            filterRowsTransposed(field.toArray(), gains, transform, job), gains, transform, job));
  }

  /** Filters each row and writes it as a column. */
  private static float[] filterRowsTransposed(
      float[] samples, float[] gains, FloatFFT_1D transform, Job job) {
    int size = gains.length;
    float[] transposed = new float[samples.length];
    job.forEach(
        (size + BLOCK - 1) / BLOCK,
        block -> {
          float[] line = new float[2 * (size - 1)];
          for (int row = block * BLOCK; row < Math.min(size, (block + 1) * BLOCK); row++) {
            for (int x = 0; x < line.length; x++) {
              line[x] = samples[row * size + (x < size ? x : line.length - x)];
            }
            transform.realForward(line);
            // Index 1 holds the Nyquist term.
            for (int i = 1; i < line.length; i++) {
              line[i] *= gains[i == 1 ? size - 1 : i / 2];
            }
            transform.realInverse(line, true);
            for (int x = 0; x < size; x++) {
              transposed[x * size + row] = line[x];
            }
          }
        });
    return transposed;
  }
}
