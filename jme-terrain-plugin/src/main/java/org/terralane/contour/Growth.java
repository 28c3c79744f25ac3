package org.terralane.contour;

import java.util.Objects;
import java.util.OptionalDouble;
import org.terralane.check.internal.Require;

/**
 * How a mountain grows from its seeds. What is left empty follows from the seeds and the terrain.
 *
 * @param join how a valley's corner is closed
 * @param slope degrees of the mountain's sides, 1..80; below the seeds it eases toward the foot
 * @param interval metres of height between contours, 0.01..2000
 * @param elevation the height of seeds that have none of their own, -12000..12000
 * @param foot the height at which the mountain meets the plain, -12000..12000
 */
public record Growth(
    Method method,
    Join join,
    double slope,
    OptionalDouble interval,
    OptionalDouble elevation,
    OptionalDouble foot) {
  /** The improved method at 30 degrees. */
  public static final Growth DEFAULT =
      new Growth(
          Method.IMPROVED,
          Join.BISECTOR,
          30,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty());

  /** The paper's four ways to make a contour from the one before. */
  public enum Method {
    /** Offsets it. */
    SIMPLE,
    /** Offsets it, and displaces the midpoints of long edges. */
    MIDPOINT,
    /** Offsets it, and gives its fine Fourier descriptors random phases. */
    FOURIER,
    /** Does both, more strongly, and then drops points to keep some edges long. */
    IMPROVED
  }

  /** How the gap is closed that an offset opens at a valley's corner. */
  public enum Join {
    /** The two edges are extended until they meet, which cuts valleys deep. */
    EXTEND,
    /** A straight cut joins them, which rounds valleys off. */
    CUT,
    /** They meet at a point that is at most d′ along the corner's bisector. */
    BISECTOR
  }

  /** Checks the ranges. */
  public Growth {
    Objects.requireNonNull(method, "method");
    Objects.requireNonNull(join, "join");
    Require.range("slope", slope, 1, 80);
    interval.ifPresent(metres -> Require.range("interval", metres, 0.01, 2000));
    elevation.ifPresent(metres -> Require.range("elevation", metres, -12_000, 12_000));
    foot.ifPresent(metres -> Require.range("foot", metres, -12_000, 12_000));
  }

  /** Returns a copy with another method and join. */
  public Growth withMethod(Method newMethod, Join newJoin) {
    return new Growth(newMethod, newJoin, slope, interval, elevation, foot);
  }

  /** Returns a copy with another slope and interval. */
  public Growth withSlope(double degrees, double metresBetweenContours) {
    return new Growth(
        method, join, degrees, OptionalDouble.of(metresBetweenContours), elevation, foot);
  }

  /** Returns a copy with other heights for the seeds and the foot. */
  public Growth withElevations(double seeds, double plain) {
    return new Growth(
        method, join, slope, interval, OptionalDouble.of(seeds), OptionalDouble.of(plain));
  }
}
