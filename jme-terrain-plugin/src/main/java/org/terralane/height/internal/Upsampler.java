package org.terralane.height.internal;

import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.CatmullRom;

/**
 * A field that has nothing finer than some spacing. A finer window is interpolated from its samples
 * at that spacing, by separable Catmull-Rom splines, which costs far less than the field itself.
 */
public record Upsampler(Sampler field, double spacing) implements Sampler {
  @Override
  public float[] sample(Window window) {
    if (window.spacing() >= spacing) {
      return field.sample(window);
    }
    double ratio = window.spacing() / spacing;
    int left = (int) Math.floor(window.left() * ratio) - 1;
    int top = (int) Math.floor(window.top() * ratio) - 1;
    int right = (int) Math.floor((window.left() + window.width()) * ratio) + 3;
    int bottom = (int) Math.floor((window.top() + window.height()) * ratio) + 3;
    float[][] rows =
        widened(
            Raster.of(
                field, new Window(window.origin(), spacing, left, top, right - left, bottom - top)),
            window);
    float[] values = new float[window.count()];
    float[] row = new float[window.width()];
    for (int y = 0; y < window.height(); y++) {
      double at = (window.top() + y) * ratio;
      between(rows, (int) Math.floor(at) - top, weights(at), row);
      System.arraycopy(row, 0, values, y * row.length, row.length);
    }
    return values;
  }

  /** Returns each coarse row at the window's columns. */
  private float[][] widened(Raster coarse, Window window) {
    float[][] rows = new float[coarse.window().height()][window.width()];
    for (int x = 0; x < window.width(); x++) {
      double at = (window.left() + x) * (window.spacing() / spacing);
      int cell = (int) Math.floor(at) - coarse.window().left();
      float[] weights = weights(at);
      for (int y = 0; y < rows.length; y++) {
        rows[y][x] =
            spline(
                coarse.get(cell - 1, y),
                coarse.get(cell, y),
                coarse.get(cell + 1, y),
                coarse.get(cell + 2, y),
                weights);
      }
    }
    return rows;
  }

  private static void between(float[][] rows, int cell, float[] weights, float[] out) {
    float[] before = rows[cell - 1];
    float[] start = rows[cell];
    float[] end = rows[cell + 1];
    float[] after = rows[cell + 2];
    for (int x = 0; x < out.length; x++) {
      out[x] = spline(before[x], start[x], end[x], after[x], weights);
    }
  }

  /** Weighs differences, so that flat land stays flat to the bit. */
  private static float spline(float before, float start, float end, float after, float[] weights) {
    return start
        + (weights[0] * (before - start)
            + weights[1] * (end - start)
            + weights[2] * (after - start));
  }

  private static float[] weights(double at) {
    double t = at - Math.floor(at);
    return new float[] {
      (float) CatmullRom.weight(1 + t),
      (float) CatmullRom.weight(1 - t),
      (float) CatmullRom.weight(2 - t)
    };
  }
}
