package org.terralane.height.internal;

import java.util.Arrays;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.Window;
import org.terralane.noise.internal.Hash;
import org.terralane.noise.internal.PerlinRows;

/**
 * Land with relief finer than its samples, by fractal blending (Marques, 2016): the high octaves of
 * a noise, scaled by how rough the land is there. Flat land stays flat, and the samples stay where
 * they are.
 *
 * @param spacing the metres below which the land has nothing
 */
record FractalDetail(Sampler land, double spacing, long seed) implements Sampler {
  /** An octave's amplitude and wavelength over those of the one before. */
  private static final double PERSISTENCE = 0.5;

  private static final double SHORTENING = 0.47;

  /** The first octave's wavelength in samples of the land, out of step with them. */
  private static final double FIRST_WAVELENGTH = 1.37;

  /** The first octave's amplitude for each metre that a sample stands out from its neighbours. */
  private static final double PER_CURVATURE = 1.4;

  /** The same for each metre that the land rises from one sample to the next. */
  private static final double PER_RISE = 0.05;

  /**
   * A sample is at most this many times as rough as it is by itself, so a shore spares its lake.
   */
  private static final double MOST_FROM_AROUND = 4;

  /** The shortest wavelength that a window gets, in samples. */
  private static final double FINEST_WAVELENGTH = 2.5;

  @Override
  public float[] sample(Window window) {
    float[] heights = land.sample(window);
    if (FIRST_WAVELENGTH * spacing < FINEST_WAVELENGTH * window.spacing()) {
      return heights;
    }
    double finest = FINEST_WAVELENGTH * window.spacing();
    float[] noise = noise(window, finest);
    float[] atSamples = new Upsampler(coarse -> noise(coarse, finest), spacing).sample(window);
    float[] amplitudes = new Upsampler(this::amplitudes, spacing).sample(window);
    for (int i = 0; i < heights.length; i++) {
      heights[i] += amplitudes[i] > 0 ? amplitudes[i] * (noise[i] - atSamples[i]) : 0;
    }
    return heights;
  }

  private float[] noise(Window window, double finest) {
    float[][] sums = new float[window.height()][window.width()];
    float[] values = new float[window.width()];
    double weight = 1;
    int octave = 0;
    for (double length = FIRST_WAVELENGTH * spacing; length >= finest; length *= SHORTENING) {
      double scale = 1 / length;
      // The second noise has its extremes where the first is 0, which hides their lattices.
      for (int half = 0; half < 2; half++) {
        double shift = Hash.unit(seed, octave, 2) + half / 2.0;
        double[] xs = new double[window.width()];
        Arrays.setAll(xs, i -> window.x(i) * scale + shift);
        PerlinRows noise = new PerlinRows(Hash.of(seed, octave, half), xs);
        for (int row = 0; row < sums.length; row++) {
          noise.row(window.z(row) * scale - shift, values);
          PerlinRows.add(values, (float) (weight * Math.sqrt(0.5)), sums[row]);
        }
      }
      octave++;
      weight *= PERSISTENCE;
    }
    float[] noise = new float[window.count()];
    for (int row = 0; row < sums.length; row++) {
      System.arraycopy(sums[row], 0, noise, row * values.length, values.length);
    }
    return noise;
  }

  /** Returns the roughness under a tent filter, in a window of the land's own spacing. */
  private float[] amplitudes(Window window) {
    Raster rough = Raster.of(this::roughness, grown(window));
    float[] amplitudes = new float[window.count()];
    for (int y = 1; y <= window.height(); y++) {
      for (int x = 1; x <= window.width(); x++) {
        double around =
            (tent(rough, x, y - 1) + 2 * tent(rough, x, y) + tent(rough, x, y + 1)) / 16;
        amplitudes[(y - 1) * window.width() + x - 1] =
            (float) Math.min(around, MOST_FROM_AROUND * rough.get(x, y));
      }
    }
    return amplitudes;
  }

  private static double tent(Raster raster, int x, int y) {
    return raster.get(x - 1, y) + 2.0 * raster.get(x, y) + raster.get(x + 1, y);
  }

  private float[] roughness(Window window) {
    Raster heights = Raster.of(land, grown(window));
    float[] roughness = new float[window.count()];
    for (int y = 1; y <= window.height(); y++) {
      for (int x = 1; x <= window.width(); x++) {
        double west = heights.get(x - 1, y);
        double east = heights.get(x + 1, y);
        double north = heights.get(x, y - 1);
        double south = heights.get(x, y + 1);
        double rise = Math.sqrt((east - west) * (east - west) + (south - north) * (south - north));
        roughness[(y - 1) * window.width() + x - 1] =
            (float)
                (PER_CURVATURE * Math.abs(heights.get(x, y) - (west + east + north + south) / 4)
                    + PER_RISE * rise / 2);
      }
    }
    return roughness;
  }

  private static Window grown(Window window) {
    return window.part(-1, -1, window.width() + 2, window.height() + 2);
  }
}
