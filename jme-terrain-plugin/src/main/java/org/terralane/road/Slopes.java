package org.terralane.road;

import org.terralane.check.internal.Require;

/**
 * How steep a road may be, each as rise over run.
 *
 * @param crown the fall from the middle to each side on a straight, 0..0.06
 * @param banking the tilt into bends of 250 m radius or less, 0..0.15; wider bends have less
 * @param maxGrade the steepest climb, 0.01..0.3
 */
public record Slopes(double crown, double banking, double maxGrade) {
  /** Those of a country road. */
  public static final Slopes DEFAULT = new Slopes(0.025, 0.05, 0.08);

  /** Checks the ranges. */
  public Slopes {
    Require.range("crown", crown, 0, 0.06);
    Require.range("banking", banking, 0, 0.15);
    Require.range("maxGrade", maxGrade, 0.01, 0.3);
  }
}
