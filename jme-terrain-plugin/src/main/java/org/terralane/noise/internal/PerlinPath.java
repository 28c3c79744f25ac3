package org.terralane.noise.internal;

/**
 * Perlin noise at points that follow one another closely, such as a row after domain warping. A
 * cell's gradients are hashed once for each run of points within it.
 */
public final class PerlinPath {
  private PerlinPath() {}

  /** Writes {@link Perlin#at}, to the bit, for each point times a frequency plus a shift. */
  public static void write(
      long seed, double[] xs, double[] ys, double frequency, double shift, float[] out) {
    for (int k = 0; k < out.length; ) {
      double x = xs[k] * frequency + shift;
      double y = ys[k] * frequency + shift;
      double column = Math.floor(x);
      double row = Math.floor(y);
      int a = Perlin.gradientIndex(seed, (long) column, (long) row);
      int b = Perlin.gradientIndex(seed, (long) column + 1, (long) row);
      int c = Perlin.gradientIndex(seed, (long) column, (long) row + 1);
      int d = Perlin.gradientIndex(seed, (long) column + 1, (long) row + 1);
      double ax = Perlin.GRADIENT_X[a];
      double ay = Perlin.GRADIENT_Y[a];
      double bx = Perlin.GRADIENT_X[b];
      double by = Perlin.GRADIENT_Y[b];
      double cx = Perlin.GRADIENT_X[c];
      double cy = Perlin.GRADIENT_Y[c];
      double dx = Perlin.GRADIENT_X[d];
      double dy = Perlin.GRADIENT_Y[d];
      double u = x - column;
      double v = y - row;
      do {
        out[k] =
            (float)
                Perlin.blend(
                    ax * u + ay * v,
                    bx * (u - 1) + by * v,
                    cx * u + cy * (v - 1),
                    dx * (u - 1) + dy * (v - 1),
                    u,
                    v);
        if (++k == out.length) {
          return;
        }
        u = xs[k] * frequency + shift - column;
        v = ys[k] * frequency + shift - row;
      } while (u >= 0 && u < 1 && v >= 0 && v < 1);
    }
  }
}
