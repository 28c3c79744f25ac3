package org.terralane.contour.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;

/**
 * The paper's ways to perturb a ring: midpoint displacement and Fourier phase randomization. Rings
 * come without their closing point.
 */
final class ContourPerturbation {
  /** The segments that a ring is resampled to, and f₀, the first descriptor with a random phase. */
  static final int SEGMENTS = 1024;

  static final int FIRST_RANDOM = 256;

  /** The share of edges that dropping points aims to leave long. */
  private static final double LONG_SHARE = 0.2;

  private static final int BISECTIONS = 5;
  private static final DoubleFFT_1D TRANSFORM = new DoubleFFT_1D(SEGMENTS);

  private ContourPerturbation() {}

  /**
   * Midpoint displacement: splits edges until none is {@code longest} or more. Each midpoint moves
   * to a random side by min(d″, l·tan θ), with l half the edge. It takes the other side if it would
   * end up over d″ from the first edge; on a long one the moves would add up, and reach the next
   * contour.
   *
   * @param maxDisplacement d″
   * @param angles the degrees that θ is drawn from
   */
  static Coordinate[] displaceMidpoints(
      Coordinate[] ring, double longest, double maxDisplacement, Range angles, long seed) {
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < ring.length; i++) {
      LineSegment edge = new LineSegment(ring[i], ring[(i + 1) % ring.length]);
      Deque<Coordinate> ahead = new ArrayDeque<>(List.of(edge.p1));
      Coordinate here = edge.p0;
      for (long counter = 0; !ahead.isEmpty(); counter += 2) {
        Coordinate next = ahead.getFirst();
        double length = length(here, next);
        if (length < longest) {
          points.add(here);
          here = ahead.removeFirst();
        } else {
          double angle =
              Math.toRadians(
                  ScalarMath.mix(angles.low(), angles.high(), Hash.unit(seed, i, counter)));
          double displacement =
              Math.min(maxDisplacement, length / 2 * StrictMath.tan(angle))
                  * (Hash.of(seed, i, counter + 1) < 0 ? -1 : 1);
          Coordinate middle = beside(here, next, displacement / length);
          ahead.addFirst(
              edge.distance(middle) <= maxDisplacement
                  ? middle
                  : beside(here, next, -displacement / length));
        }
      }
    }
    return points.toArray(Coordinate[]::new);
  }

  private static Coordinate beside(Coordinate a, Coordinate b, double share) {
    return new Coordinate(
        (a.x + b.x) / 2 - share * (b.y - a.y), (a.y + b.y) / 2 + share * (b.x - a.x));
  }

  /**
   * Gives random phases to the P-type Fourier descriptors from f₀ up, those of negative frequency
   * too. Descriptor 0 stays 0, so the ring closes.
   */
  static Coordinate[] randomizePhases(Coordinate[] ring, long seed) {
    Coordinate[] even = resampled(ring);
    // The segments' common length is a factor that the two transforms would cancel.
    double[] steps = new double[2 * SEGMENTS];
    for (int j = 0; j < SEGMENTS; j++) {
      steps[2 * j] = even[(j + 1) % SEGMENTS].x - even[j].x;
      steps[2 * j + 1] = even[(j + 1) % SEGMENTS].y - even[j].y;
    }
    TRANSFORM.complexForward(steps);
    for (int k = FIRST_RANDOM; k <= SEGMENTS - FIRST_RANDOM; k++) {
      double size = Math.sqrt(steps[2 * k] * steps[2 * k] + steps[2 * k + 1] * steps[2 * k + 1]);
      double phase = 2 * Math.PI * Hash.unit(seed, k, 0);
      steps[2 * k] = size * StrictMath.cos(phase);
      steps[2 * k + 1] = size * StrictMath.sin(phase);
    }
    TRANSFORM.complexInverse(steps, true);
    Coordinate[] points = new Coordinate[SEGMENTS];
    points[0] = even[0];
    for (int j = 1; j < SEGMENTS; j++) {
      points[j] =
          new Coordinate(points[j - 1].x + steps[2 * j - 2], points[j - 1].y + steps[2 * j - 1]);
    }
    return points;
  }

  /**
   * Drops nearly collinear points until about a fifth of the edges are {@code longest} or more.
   *
   * @param tolerance how far from the line a dropped point may be at most
   */
  static Coordinate[] thinned(Coordinate[] ring, double longest, double tolerance) {
    double low = 0;
    double high = tolerance;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (longShare(simplified(ring, middle), longest) < LONG_SHARE) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return simplified(ring, high);
  }

  /** Simplifies a ring by Douglas-Peucker, unless too few would be left. */
  static Coordinate[] simplified(Coordinate[] ring, double tolerance) {
    Coordinate[] kept =
        DouglasPeuckerSimplifier.simplify(
                Polygons.FACTORY.createLineString(Polygons.closed(ring).getCoordinates()),
                tolerance)
            .getCoordinates();
    return kept.length > 3 ? Arrays.copyOf(kept, kept.length - 1) : ring;
  }

  static double longShare(Coordinate[] ring, double longest) {
    return IntStream.range(0, ring.length).filter(i -> edge(ring, i) >= longest).count()
        / (double) ring.length;
  }

  private static Coordinate[] resampled(Coordinate[] ring) {
    double step = IntStream.range(0, ring.length).mapToDouble(i -> edge(ring, i)).sum() / SEGMENTS;
    Coordinate[] even = new Coordinate[SEGMENTS];
    int edge = 0;
    double start = 0;
    for (int j = 0; j < SEGMENTS; j++) {
      while (edge < ring.length - 1 && start + edge(ring, edge) <= j * step) {
        start += edge(ring, edge++);
      }
      double share = (j * step - start) / edge(ring, edge);
      Coordinate next = ring[(edge + 1) % ring.length];
      even[j] =
          new Coordinate(
              ScalarMath.mix(ring[edge].x, next.x, share),
              ScalarMath.mix(ring[edge].y, next.y, share));
    }
    return even;
  }

  private static double edge(Coordinate[] ring, int i) {
    return length(ring[i], ring[(i + 1) % ring.length]);
  }

  private static double length(Coordinate a, Coordinate b) {
    return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
  }
}
