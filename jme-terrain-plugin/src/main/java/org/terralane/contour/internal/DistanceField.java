package org.terralane.contour.internal;

import java.util.Arrays;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

/**
 * Finds how far each sample of a grid is from the nearest of some rings. Samples beside a segment
 * take it, and hand it on to their neighbours in a sweep each way; the distance to it is exact.
 */
final class DistanceField {
  private final int size;
  private final float[] segments;
  private final int[] nearest;
  private final float[] squares;

  private DistanceField(float[] segments, int size) {
    this.size = size;
    this.segments = segments;
    nearest = new int[size * size];
    squares = new float[size * size];
    Arrays.fill(nearest, -1);
    Arrays.fill(squares, Float.MAX_VALUE);
  }

  /**
   * Returns squared distances in samples, row by row.
   *
   * @param segments column and row of the start, and of the end, of each segment
   */
  static float[] squared(float[] segments, int size, Job job) {
    DistanceField nearness = new DistanceField(segments, size);
    for (int segment = 0; segment < segments.length; segment += 4) {
      nearness.plant(segment);
    }
    for (int direction = 1; direction >= -1; direction -= 2) {
      for (int y = direction > 0 ? 0 : size - 1; y >= 0 && y < size; y += direction) {
        job.checkCancelled();
        nearness.sweep(y, y - direction);
      }
    }
    return nearness.squares;
  }

  /** What lies outside the grid is offered to the samples on its edge. */
  private void plant(int segment) {
    float dx = segments[segment + 2] - segments[segment];
    float dy = segments[segment + 3] - segments[segment + 1];
    int steps = 1 + (int) Math.max(Math.abs(dx), Math.abs(dy));
    for (int step = 0; step <= steps; step++) {
      int left = (int) ScalarMath.clamp(segments[segment] + dx * step / steps, 0, size - 2);
      int top = (int) ScalarMath.clamp(segments[segment + 1] + dy * step / steps, 0, size - 2);
      for (int corner = 0; corner < 4; corner++) {
        offer(left + corner % 2, top + corner / 2, segment);
      }
    }
  }

  private void sweep(int y, int done) {
    if (done >= 0 && done < size) {
      for (int x = 0; x < size; x++) {
        for (int from = Math.max(0, x - 1); from <= Math.min(size - 1, x + 1); from++) {
          offer(x, y, nearest[done * size + from]);
        }
      }
    }
    for (int x = 1; x < size; x++) {
      offer(x, y, nearest[y * size + x - 1]);
    }
    for (int x = size - 2; x >= 0; x--) {
      offer(x, y, nearest[y * size + x + 1]);
    }
  }

  private void offer(int x, int y, int segment) {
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
    float square =
        (awayX - share * dx) * (awayX - share * dx) + (awayY - share * dy) * (awayY - share * dy);
    if (square < squares[at]) {
      squares[at] = square;
      nearest[at] = segment;
    }
  }
}
