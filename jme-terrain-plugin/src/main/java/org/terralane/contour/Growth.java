package org.terralane.contour;

import java.util.OptionalDouble;
import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * The settings of contour generation: how a mountain grows from its seeds. What is left empty
 * follows from the seeds and the terrain.
 */
public record Growth(
    @Key("How each contour is made from the one before.") @EditorRow("Method") Method method,
    @Key("How a valley's corner is closed: deep, rounded or in between.") @EditorRow("Join")
        Join join,
    @Key(
            value =
                "That of the mountain's sides. Below the seeds it eases to a third of that gradient.",
            unit = "°",
            min = 1,
            max = 80)
        @EditorRow(
            value = "Slope, °",
            ends = {5, 60})
        double slope,
    @Key(
            value = "The contour interval. A mountain may need 1000 contours at most.",
            unit = "m",
            min = 0.01,
            max = 2000,
            computed = "by the terrain's size")
        OptionalDouble interval,
    @Key(
            value = "The height of seeds with none of their own; if some have one, the lowest.",
            unit = "m",
            min = -12_000,
            max = 12_000,
            computed = "puts the foot at 0")
        OptionalDouble elevation,
    @Key(
            value =
                "The height of the lowest contour. The plain sinks about half an interval further.",
            unit = "m",
            min = -12_000,
            max = 12_000,
            computed = "about at the terrain's edge")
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
    Specs.check(Growth.class, method, join, slope, interval, elevation, foot);
  }

  /** Returns a copy with another method and join. */
  public Growth withMethod(Method newMethod, Join newJoin) {
    return Specs.with(this, "method", newMethod, "join", newJoin);
  }

  /** Returns a copy with another slope and interval. */
  public Growth withSlope(double degrees, double metresBetweenContours) {
    return Specs.with(this, "slope", degrees, "interval", OptionalDouble.of(metresBetweenContours));
  }

  /** Returns a copy with other heights for the seeds and the foot. */
  public Growth withElevations(double seeds, double plain) {
    return Specs.with(
        this, "elevation", OptionalDouble.of(seeds), "foot", OptionalDouble.of(plain));
  }
}
