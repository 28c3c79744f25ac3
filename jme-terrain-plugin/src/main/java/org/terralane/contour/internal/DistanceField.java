package org.terralane.contour.internal;

import java.util.Arrays;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

/**
 * A distance transform of line segments on a grid, by nearest-feature propagation. Samples beside a
 * segment are seeded with it, and pass it to their neighbours in a raster sweep each way; the
 * distance to it is exact.
 */
final class DistanceField {
  private final int size;
  private final float[] segments;
  private final int[] nearest;
  private final float[] squaredDistances;

  private DistanceField(float[] segments, int size) {
    this.size = size;
    this.segments = segments;
    nearest = new int[size * size];
    squaredDistances = new float[size * size];
    Arrays.fill(nearest, -1);
    Arrays.fill(squaredDistances, Float.MAX_VALUE);
  }

  /**
   * Returns squared distances in samples, row by row.
   *
   * @param segments column and row of the start, and of the end, of each segment
   */
  static float[] squared(float[] segments, int size, Job job) {
    return of(segments, size, job).squaredDistances;
  }

  /** Returns the index of each sample's nearest segment, of which there must be one or more. */
  int[] nearest() {
    return Arrays.stream(nearest).map(start -> start / 4).toArray();
  }

  /** Returns a sample's distance, which is vast if there is no segment. */
  double distance(int sample) {
    return Math.sqrt(squaredDistances[sample]);
  }

  static DistanceField of(float[] segments, int size, Job job) {
    DistanceField field = new DistanceField(segments, size);
    for (int segment = 0; segment < segments.length; segment += 4) {
      field.seed(segment);
    }
    for (int direction = 1; direction >= -1; direction -= 2) {
      for (int y = direction > 0 ? 0 : size - 1; y >= 0 && y < size; y += direction) {
        job.checkCancelled();
        field.sweep(y, y - direction);
      }
    }
    return field;
  }

  /** Seeds the samples along a segment. What lies outside the grid seeds those on its edge. */
  private void seed(int segment) {
    float dx = segments[segment + 2] - segments[segment];
    float dy = segments[segment + 3] - segments[segment + 1];
    int steps = 1 + (int) Math.max(Math.abs(dx), Math.abs(dy));
    for (int step = 0; step <= steps; step++) {
      int left = (int) ScalarMath.clamp(segments[segment] + dx * step / steps, 0, size - 2);
      int top = (int) ScalarMath.clamp(segments[segment + 1] + dy * step / steps, 0, size - 2);
      for (int corner = 0; corner < 4; corner++) {
        relax(left + corner % 2, top + corner / 2, segment);
      }
    }
  }

  private void sweep(int y, int previousRow) {
    if (previousRow >= 0 && previousRow < size) {
      for (int x = 0; x < size; x++) {
        for (int from = Math.max(0, x - 1); from <= Math.min(size - 1, x + 1); from++) {
          relax(x, y, nearest[previousRow * size + from]);
        }
      }
    }
    for (int x = 1; x < size; x++) {
      relax(x, y, nearest[y * size + x - 1]);
    }
    for (int x = size - 2; x >= 0; x--) {
      relax(x, y, nearest[y * size + x + 1]);
    }
  }

  private void relax(int x, int y, int segment) {
    int at = y * size + x;
    if (segment < 0 || segment == nearest[at]) {
      return;
    }
    float dx = segments[segment + 2] - segments[segment];
    float dy = segments[segment + 3] - segments[segment + 1];
    float awayX = x - segments[segment];
    float awayY = y - segments[segment + 1];
    float along = awayX * dx + awayY * dy;
    float length = dx * dx + dy * dy;
    float share = along <= 0 ? 0 : along >= length ? 1 : along / length;
    float squaredDistance =
        (awayX - share * dx) * (awayX - share * dx) + (awayY - share * dy) * (awayY - share * dy);
    if (squaredDistance < squaredDistances[at]) {
      squaredDistances[at] = squaredDistance;
      nearest[at] = segment;
    }
  }
}
