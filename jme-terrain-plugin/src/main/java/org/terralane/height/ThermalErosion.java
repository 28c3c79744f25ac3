package org.terralane.height;

import java.util.Arrays;
import org.terralane.grid.HeightField;
import org.terralane.work.Job;

/**
 * Thermal erosion: a continuous cellular automaton in which ground slides to each neighbour that
 * lies too far below it. What one sample loses another gains, and every step reads the last one
 * alone, so order does not matter.
 */
final class ThermalErosion {
  /** The share of an excess that moves in a step; with eight neighbours, more would oscillate. */
  private static final float RATE = 0.1f;

  private ThermalErosion() {}

  /** Relaxes slopes toward {@code talus}, the drop that is stable between neighbouring samples. */
  static HeightField of(HeightField field, double talus, int steps, Job job) {
    int width = field.width();
    float[][] buffers = {field.toArray(), new float[width * field.height()]};
    for (int step = 0; step < steps; step++) {
      float[] from = buffers[step % 2];
      float[] to = buffers[1 - step % 2];
      job.forEach(
          field.height(),
          y -> {
            float[] row = Arrays.copyOfRange(from, y * width, (y + 1) * width);
            float[] next = row.clone();
            float[] other = new float[width];
            for (int dy = y > 0 ? -1 : 0; dy <= (y < field.height() - 1 ? 1 : 0); dy++) {
              for (int dx = -1; dx <= 1; dx += dy == 0 ? 2 : 1) {
                // Beyond the edge a sample meets itself, and nothing moves.
                other[0] = row[0];
                other[width - 1] = row[width - 1];
                System.arraycopy(
                    from,
                    (y + dy) * width + Math.max(0, dx),
                    other,
                    Math.max(0, -dx),
                    width - Math.abs(dx));
                exchange(row, other, (float) (talus * Math.sqrt(dx * dx + dy * dy)), next);
              }
            }
            System.arraycopy(next, 0, to, y * width, width);
          });
    }
    return new HeightField(width, field.height(), buffers[steps % 2]);
  }

  private static void exchange(float[] row, float[] other, float stable, float[] next) {
    for (int x = 0; x < row.length; x++) {
      float rise = other[x] - row[x];
      // The part of the rise that lies outside -stable..stable, with no branch.
      next[x] += RATE * (rise + (Math.abs(rise - stable) - Math.abs(rise + stable)) / 2);
    }
  }
}
