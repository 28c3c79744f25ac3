package org.terralane.road.internal.geometry;

import java.util.function.DoubleUnaryOperator;

/**
 * A lane boundary, along which a line may be painted.
 *
 * @param from the station at which it begins
 * @param to the station at which it ends
 * @param offsets its offset at each station
 */
public record LaneBorder(Role role, double from, double to, DoubleUnaryOperator offsets) {
  /** What lies on the two sides of a border. */
  public enum Role {
    /** The left shoulder, and a lane. */
    LEFT,
    /** Lanes that run against each other. */
    CENTER,
    /** Lanes that run the same way. */
    LANE,
    /** A lane, and the right shoulder. */
    RIGHT
  }

  /** Returns the offset at a station. */
  public double offsetAt(double station) {
    return offsets.applyAsDouble(station);
  }

  /** Tells whether the border is there at a station. */
  public boolean spans(double station) {
    return station >= from && station <= to;
  }
}
