package org.terralane.road.internal.geometry;

import org.terralane.check.BadInputException;

/** A course cannot be paved. Whoever knows its file adds the line. */
public final class AlignmentException extends BadInputException {
  private final double station;

  public AlignmentException(double station, String cause) {
    super(cause);
    this.station = station;
  }

  /** Returns where the fault lies. */
  public double station() {
    return station;
  }
}
