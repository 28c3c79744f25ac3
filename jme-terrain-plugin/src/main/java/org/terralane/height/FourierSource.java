package org.terralane.height;

import java.util.Random;
import java.util.stream.IntStream;
import org.jtransforms.fft.FloatFFT_1D;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;
import org.terralane.work.Job;

/**
 * Heights from Fourier filtering: white noise whose amplitude at frequency f is multiplied by f^-β,
 * so that power falls as f^-2β. Opposite edges are equal, and a larger size gives the same land in
 * more detail.
 */
public record FourierSource(
    @Key(value = "The spectral exponent; higher is smoother.", min = 1, max = 2.9)
        @EditorRow(
            value = "Beta",
            ends = {1.2, 2.9},
            step = 0.05)
        double beta)
    implements HeightSource {
  /** Rough hills. */
  public static final FourierSource DEFAULT = new FourierSource(2);

  /** Rows that are gathered from the columns at once: one cache line of each. */
  private static final int BLOCK = 8;

  /** Frequencies below this get their gain exactly, and those above from a table. */
  private static final int EXACT_BELOW = 64;

  private static final float[] NORMALS = normals();

  /** Checks the range. */
  public FourierSource {
    Specs.check(FourierSource.class, beta);
  }

  /**
   * The spectrum of white noise is white noise, so it is drawn directly, and one transform is
   * enough.
   */
  @Override
  public HeightField generate(Domain domain, Job job) {
    int period = domain.size() - 1;
    FloatFFT_1D transform = new FloatFFT_1D(period);
    double[] gains =
        IntStream.range(0, period).mapToDouble(f -> StrictMath.pow(f, -beta)).toArray();
    float[][] columns = new float[period / 2][];
    job.forEach(
        columns.length,
        u -> {
          columns[u] = spectrum(domain.seed(), u, gains);
          transform.complexInverse(columns[u], false);
        });
    float[] samples = new float[domain.size() * domain.size()];
    int block = Math.min(BLOCK, period);
    job.forEach(period / block, i -> writeRows(columns, i * block, block, transform, samples));
    System.arraycopy(samples, 0, samples, period * domain.size(), domain.size());
    return new HeightField(domain.size(), domain.size(), samples);
  }

  /** Returns the complex coefficients of one frequency along x, for each frequency along z. */
  private float[] spectrum(long seed, int u, double[] gains) {
    int period = gains.length;
    float[] column = new float[2 * period];
    // Column 0 keeps its real part alone, and so half its power.
    double share = u == 0 ? Math.sqrt(2) : 1;
    for (int v = u == 0 ? 1 : 0; v < period; v++) {
      int signed = v < period / 2 ? v : v - period;
      double f = Math.sqrt((double) u * u + (double) signed * signed);
      int whole = (int) f;
      double gain =
          f < EXACT_BELOW
              ? StrictMath.pow(f, -beta)
              : ScalarMath.mix(gains[whole], gains[whole + 1], f - whole);
      long bits = Hash.of(seed, u, signed);
      column[2 * v] = (float) (share * gain * NORMALS[(int) bits & (NORMALS.length - 1)]);
      column[2 * v + 1] =
          (float) (share * gain * NORMALS[(int) (bits >>> Integer.SIZE) & (NORMALS.length - 1)]);
    }
    return column;
  }

  private static void writeRows(
      float[][] columns, int first, int count, FloatFFT_1D transform, float[] samples) {
    int period = 2 * columns.length;
    float[][] rows = new float[count][period];
    for (int u = 0; u < columns.length; u++) {
      for (int k = 0; k < count; k++) {
        rows[k][2 * u] = columns[u][2 * (first + k)];
        rows[k][2 * u + 1] = columns[u][2 * (first + k) + 1];
      }
    }
    for (int k = 0; k < count; k++) {
      // This place holds the Nyquist term, which is left out.
      rows[k][1] = 0;
      transform.realInverse(rows[k], false);
      int start = (first + k) * (period + 1);
      System.arraycopy(rows[k], 0, samples, start, period);
      samples[start + period] = rows[k][0];
    }
  }

  /** Draws from a table are far cheaper than Gaussians made one by one. */
  private static float[] normals() {
    Random random = new Random(1);
    float[] table = new float[1 << 13];
    for (int i = 0; i < table.length; i += 2) {
      table[i] = (float) random.nextGaussian();
      table[i + 1] = -table[i];
    }
    return table;
  }
}
