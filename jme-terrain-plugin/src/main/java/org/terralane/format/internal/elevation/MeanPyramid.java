package org.terralane.format.internal.elevation;

import java.util.ArrayList;
import java.util.List;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.internal.Bicubic;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

/**
 * A square of land and its means at every doubled spacing, for windows that are no finer than it.
 * Beyond its edges it is padded by odd reflection, which keeps their slope.
 */
final class MeanPyramid implements Sampler {
  private final List<Land> levels = new ArrayList<>();

  MeanPyramid(Land land, Job job) {
    levels.add(land);
    for (HeightField field = land.heights(); field.width() > 3; ) {
      field = halved(field, job);
      levels.add(new Land(field, land.extent()));
    }
  }

  /** Applies a tent filter, which on an edge runs only along it. */
  private static HeightField halved(HeightField field, Job job) {
    int last = field.width() / 2;
    return HeightField.of(
        last + 1,
        last + 1,
        job,
        (x, y) -> {
          int across = x % last == 0 ? 0 : 1;
          int down = y % last == 0 ? 0 : 1;
          double sum = 0;
          for (int i = 0; i < 4; i++) {
            int row = 2 * y + (i == 0 ? -down : i == 3 ? down : 0);
            sum +=
                2.0 * field.get(2 * x, row)
                    + field.get(2 * x - across, row)
                    + field.get(2 * x + across, row);
          }
          return sum / 16;
        });
  }

  /** Returns the metres between its finest samples. */
  double spacing() {
    return levels.get(0).spacing();
  }

  @Override
  public float[] sample(Window window) {
    Land level =
        levels.stream()
            .filter(land -> land.spacing() <= window.spacing())
            .reduce(levels.get(0), (finer, coarser) -> coarser);
    double half = level.extent() / 2;
    return Sampler.of(
            (x, z) -> {
              double u = ScalarMath.clamp(x, -half, half);
              double v = ScalarMath.clamp(z, -half, half);
              double edge = at(level, u, v);
              return u == x && v == z ? edge : 2 * edge - at(level, 2 * u - x, 2 * v - z);
            })
        .sample(window);
  }

  private static double at(Land land, double x, double z) {
    return Bicubic.at(land.heights(), land.toGrid(x), land.toGrid(z));
  }
}
