package org.terralane.noise.internal;

/**
 * Perlin noise on rows that share their x values. Between two rows of the lattice the noise is a
 * blend of four curves along x, so a sample costs a few multiplications and no hash. For one
 * thread.
 */
public final class PerlinRows {
  private final long seed;
  private final long[] cells;
  private final float[] inCell;
  private Curves near;
  private Curves far;

  /** Along one row of the lattice: the noise, and its slope in y. */
  private static final class Curves {
    final float[] value;
    final float[] slope;
    long row;
    boolean filled;

    Curves(int length) {
      value = new float[length];
      slope = new float[length];
    }
  }

  /** Sets up for rows at the given x values. */
  public PerlinRows(long seed, double[] xs) {
    this.seed = seed;
    cells = new long[xs.length];
    inCell = new float[xs.length];
    for (int i = 0; i < xs.length; i++) {
      double cell = Math.floor(xs[i]);
      cells[i] = (long) cell;
      inCell[i] = (float) (xs[i] - cell);
    }
    near = new Curves(xs.length);
    far = new Curves(xs.length);
  }

  /** Writes {@link Perlin#at} for each x, to float precision. Rising y values are fastest. */
  public void row(double y, float[] out) {
    double cell = Math.floor(y);
    long row = (long) cell;
    if (far.filled && far.row == row) {
      Curves spare = near;
      near = far;
      far = spare;
    }
    fill(near, row);
    fill(far, row + 1);
    float t = (float) (y - cell);
    float fade = (float) Perlin.fade(t);
    ramp(near.value, near.slope, t, out);
    blend(far.value, far.slope, t - 1, fade, out);
  }

  /** Adds a weighted row to a sum. */
  public static void add(float[] row, float weight, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * row[i];
    }
  }

  private static void ramp(float[] value, float[] slope, float y, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = value[i] + slope[i] * y;
    }
  }

  private static void blend(float[] value, float[] slope, float y, float share, float[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] += (value[i] + slope[i] * y - out[i]) * share;
    }
  }

  private void fill(Curves curves, long row) {
    if (curves.filled && curves.row == row) {
      return;
    }
    curves.filled = true;
    curves.row = row;
    int west = 0;
    int east = 0;
    for (int i = 0; i < cells.length; i++) {
      if (i == 0 || cells[i] != cells[i - 1]) {
        west =
            i > 0 && cells[i] == cells[i - 1] + 1
                ? east
                : Perlin.gradientIndex(seed, cells[i], row);
        east = Perlin.gradientIndex(seed, cells[i] + 1, row);
      }
      double x = inCell[i];
      double fade = Perlin.fade(x);
      curves.value[i] =
          (float)
              (Perlin.GRADIENT_X[west] * x * (1 - fade) + Perlin.GRADIENT_X[east] * (x - 1) * fade);
      curves.slope[i] =
          (float) (Perlin.GRADIENT_Y[west] * (1 - fade) + Perlin.GRADIENT_Y[east] * fade);
    }
  }
}
