package org.terralane.contour.internal;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.contour.Ring;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

/**
 * Interpolates a height field between contours. A point's height lies between those of the contours
 * below and above it, in proportion to its distances from them, so the creases of both run through
 * it as ridges and valleys.
 *
 * <p>Those two distances are to the nearest even and the nearest odd contour. On a summit there is
 * none above, and the second one down stands in, which rounds the top off; a basin and the plain
 * are shaped the same way, and nothing is flat.
 */
public final class ContourInterpolation {
  private ContourInterpolation() {}

  /**
   * Returns heights in metres for a square that is centered on the origin.
   *
   * @param contours two or more, from the lowest up
   */
  public static HeightField over(List<Contour> contours, int size, double extent, Job job) {
    List<float[]> segments =
        contours.stream().map(contour -> segments(contour, size, extent)).toList();
    float[][] squaredDistances = new float[2][];
    job.forEach(
        2,
        parity -> {
          List<float[]> chosen =
              IntStream.range(0, segments.size())
                  .filter(i -> i % 2 == parity)
                  .mapToObj(segments::get)
                  .toList();
          FloatBuffer joined =
              FloatBuffer.allocate(chosen.stream().mapToInt(part -> part.length).sum());
          chosen.forEach(joined::put);
          squaredDistances[parity] = DistanceField.squared(joined.array(), size, job);
        });
    short[] above = windingNumbers(segments, size);
    double[] levels = levels(contours);
    return HeightField.of(
        size,
        size,
        job,
        (x, y) -> {
          int at = y * size + x;
          int upper = above[at];
          double toUpper = Math.sqrt(squaredDistances[upper % 2][at]);
          double toLower = Math.sqrt(squaredDistances[1 - upper % 2][at]);
          return ScalarMath.mix(
              levels[upper], levels[upper + 1], toLower / Math.max(1e-9, toLower + toUpper));
        });
  }

  /** Returns the contours' elevations, with one more step at either end. */
  private static double[] levels(List<Contour> contours) {
    int count = contours.size();
    double[] levels = new double[count + 2];
    for (int i = 0; i < count; i++) {
      levels[i + 1] = contours.get(i).elevation();
    }
    levels[0] = 2 * levels[1] - levels[2];
    levels[count + 1] = 2 * levels[count] - levels[count - 1];
    return levels;
  }

  private static float[] segments(Contour contour, int size, double extent) {
    double scale = (size - 1) / extent;
    FloatBuffer segments =
        FloatBuffer.allocate(
            4 * contour.rings().stream().mapToInt(ring -> ring.points().size()).sum());
    for (Ring ring : contour.rings()) {
      List<Ring.Point> points = ring.points();
      for (int end = 1; end <= 2 * points.size(); end++) {
        Ring.Point point = points.get(end / 2 % points.size());
        segments
            .put((float) ((extent / 2 + point.x()) * scale))
            .put((float) ((extent / 2 - point.y()) * scale));
      }
    }
    return segments.array();
  }

  /** Counts the contours around each sample, by scanline winding numbers. */
  private static short[] windingNumbers(List<float[]> contours, int size) {
    short[] counts = new short[size * size];
    for (float[] segments : contours) {
      for (int i = 0; i < segments.length; i += 4) {
        double fromY = segments[i + 1];
        double toY = segments[i + 3];
        for (int y = (int) Math.max(0, Math.ceil(Math.min(fromY, toY)));
            y < Math.min(size, Math.max(fromY, toY));
            y++) {
          int x =
              (int)
                  Math.max(
                      0,
                      Math.ceil(
                          ScalarMath.mix(
                              segments[i], segments[i + 2], (y - fromY) / (toY - fromY))));
          if (x < size) {
            counts[y * size + x] += (short) (toY > fromY ? 1 : -1);
          }
        }
      }
    }
    for (int at = 0; at < counts.length; at++) {
      counts[at] += at % size == 0 ? 0 : counts[at - 1];
    }
    for (int at = 0; at < counts.length; at++) {
      // Where two crossings round past each other, the count can be off for one sample.
      counts[at] = (short) ScalarMath.clamp(counts[at], 0, contours.size());
    }
    return counts;
  }
}
