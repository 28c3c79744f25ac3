package org.terralane.road.internal.geometry;

import org.terralane.check.BadInputException;

/** An alignment cannot be built as a road. The caller that knows its file adds the line number. */
public final class AlignmentException extends BadInputException {
  private final double station;

  public AlignmentException(double station, String cause) {
    super(cause);
    this.station = station;
  }

  /** Returns the station of the error. */
  public double station() {
    return station;
  }
}
