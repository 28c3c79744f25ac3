package org.terralane.height.internal;

import org.jspecify.annotations.Nullable;
import org.terralane.grid.Land;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * A world that is one grid. Within its square, the samples are that grid's to the bit.
 *
 * @param horizon what lies beyond; with none, the grid is padded by odd reflection, for filters to
 *     read
 */
public record BaseGridSampler(Land land, @Nullable Sampler horizon) implements Sampler {
  /** Metres, and the least cells, over which the horizon makes up for a difference at the edge. */
  private static final double BLEND = 40;

  private static final double BLEND_CELLS = 4;

  /** Joins a horizon that continues {@code natural} to the land that a road has graded from it. */
  public static BaseGridSampler joined(Land graded, Land natural, Sampler horizon) {
    double reach = Math.max(BLEND, BLEND_CELLS * graded.spacing());
    Box square = Window.of(graded).box();
    return new BaseGridSampler(
        graded,
        window -> {
          float[] heights = horizon.sample(window);
          Window near = window.within(square.grown(reach));
          for (int row = 0; row < near.height(); row++) {
            for (int column = 0; column < near.width(); column++) {
              double x = near.x(column);
              double z = near.z(row);
              heights[window.indexOf(near, row) + column] +=
                  (float)
                      ((graded.heightAt(x, z) - natural.heightAt(x, z))
                          * ScalarMath.smoothstep(reach, 0, square.distanceTo(x, z)));
            }
          }
          return heights;
        });
  }

  @Override
  public float[] sample(Window window) {
    long step = Math.round(window.spacing() / land.spacing());
    Window inside = window.within(Window.of(land).box().grown(land.spacing() / 2));
    Window copied = horizon == null ? window : inside;
    float[] heights =
        horizon == null || inside.equals(window)
            ? new float[window.count()]
            : horizon.sample(window);
    for (int row = 0; row < copied.height(); row++) {
      int start = window.indexOf(copied, row);
      for (int column = 0; column < copied.width(); column++) {
        heights[start + column] =
            padded((copied.left() + column) * step, (copied.top() + row) * step);
      }
    }
    return heights;
  }

  private float padded(long column, long row) {
    int x = nearest(column);
    int y = nearest(row);
    float edge = land.heights().get(x, y);
    return x == column && y == row
        ? edge
        : 2 * edge - land.heights().get(nearest(2L * x - column), nearest(2L * y - row));
  }

  private int nearest(long index) {
    return (int) Math.max(0, Math.min(land.size() - 1, index));
  }
}
