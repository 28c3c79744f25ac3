package org.terralane.internal.road;

import org.terralane.check.BadInputException;

/** A course cannot be paved. Whoever knows its file adds the line. */
public final class PlanFault extends BadInputException {
  private final double station;

  PlanFault(double station, String cause) {
    super(cause);
    this.station = station;
  }

  /** Returns where the fault lies. */
  public double station() {
    return station;
  }
}
