package org.terralane.height.internal;

import java.util.Arrays;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.internal.Gaussian;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.Window;
import org.terralane.noise.internal.Hash;
import org.terralane.noise.internal.PerlinRows;
import org.terralane.work.Job;

/**
 * Relief finer than a source has, by fractal blending (Marques, 2016): the high octaves of a noise,
 * scaled by how rough the land is there. Flat land stays flat.
 */
final class FractalDetail {
  /** An octave's amplitude over that of the one before. */
  private static final double PERSISTENCE = 0.5;

  /** The first octave's amplitude for each metre that a sample stands out from its neighbours. */
  private static final double PER_CURVATURE = 1.6;

  /** The same for each metre that the land rises over that octave's wavelength. */
  private static final double PER_RISE = 0.03;

  /** The shortest wavelength that a window gets, in samples. */
  private static final double FINEST_WAVELENGTH = 2.5;

  private final FieldExtension amplitudes;
  private final double baseSpacing;
  private final double wavelength;
  private final long seed;

  /**
   * Measures a land.
   *
   * @param resolution the metres below which the source has nothing, if that is less than the
   *     land's spacing
   * @param patchSeed the seed with which the land is extended
   */
  FractalDetail(Land land, double resolution, long patchSeed, Job job) {
    HeightField heights = land.heights();
    HeightField roughness =
        HeightField.of(
            land.size(),
            land.size(),
            job,
            (column, row) -> {
              int x = Math.max(1, Math.min(land.size() - 2, column));
              int y = Math.max(1, Math.min(land.size() - 2, row));
              double west = heights.get(x - 1, y);
              double east = heights.get(x + 1, y);
              double north = heights.get(x, y - 1);
              double south = heights.get(x, y + 1);
              return PER_CURVATURE * Math.abs(heights.get(x, y) - (west + east + north + south) / 4)
                  + PER_RISE
                      * Math.sqrt((east - west) * (east - west) + (south - north) * (south - north))
                      / 2;
            });
    amplitudes = new FieldExtension(Gaussian.blur(roughness, 1.5, job), land.extent(), patchSeed);
    baseSpacing = land.spacing();
    wavelength = Math.min(baseSpacing, resolution);
    seed = Hash.of(patchSeed, "detail");
  }

  /** Adds the detail to a window's heights. */
  void addTo(Window window, float[] heights) {
    if (wavelength < FINEST_WAVELENGTH * window.spacing()) {
      return;
    }
    float[] sum = new float[window.count()];
    float[] values = new float[window.width()];
    double weight = wavelength / baseSpacing;
    int octave = 0;
    for (double length = wavelength; length >= FINEST_WAVELENGTH * window.spacing(); length /= 2) {
      double scale = 1 / length;
      double shift = Hash.unit(seed, octave, 1);
      double[] xs = new double[window.width()];
      Arrays.setAll(xs, i -> window.x(i) * scale + shift);
      PerlinRows noise = new PerlinRows(Hash.of(seed, octave++, 0), xs);
      for (int row = 0; row < window.height(); row++) {
        noise.row(window.z(row) * scale - shift, values);
        for (int i = 0; i < values.length; i++) {
          sum[row * values.length + i] += (float) weight * values[i];
        }
      }
      weight *= PERSISTENCE;
    }
    float[] amplitude = Sampler.of(amplitudes::at).sample(window);
    for (int i = 0; i < heights.length; i++) {
      heights[i] += Math.max(0, amplitude[i]) * sum[i];
    }
  }
}
