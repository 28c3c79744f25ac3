package org.terralane.marking;

import java.util.List;

/**
 * One line along a road, as first painted. A dash starts at station 0.
 *
 * @param label its value in the paint and shape masks
 * @param offset metres from the road's middle to its own, to the right
 * @param width metres across
 * @param period metres from the start of one dash to that of the next
 */
public record Line(int label, Modulation modulation, double offset, double width, double period) {
  /** The label of the left edge line. */
  public static final int LEFT = 253;

  /** The label of lines between the edges. */
  public static final int BETWEEN = 254;

  /** The label of the right edge line. */
  public static final int RIGHT = 255;

  /** The French unit of width, u, on major roads, in metres. */
  private static final double UNIT = 0.06;

  /**
   * Returns the lines of a French two-lane road from left to right. On a closed road the gaps
   * stretch a little, so that a whole number of dashes goes round.
   */
  public static List<Line> french(double laneWidth, double length, boolean closed) {
    double edgePeriod = period(Modulation.T2, length, closed);
    return List.of(
        new Line(LEFT, Modulation.T2, -laneWidth, 3 * UNIT, edgePeriod),
        new Line(BETWEEN, Modulation.T1, 0, 2 * UNIT, period(Modulation.T1, length, closed)),
        new Line(RIGHT, Modulation.T2, laneWidth, 3 * UNIT, edgePeriod));
  }

  private static double period(Modulation modulation, double length, boolean closed) {
    double standard = modulation.dash() + modulation.gap();
    return closed ? length / Math.max(1, Math.round(length / standard)) : standard;
  }

  /** Returns the metres from the start of the last dash to a station. */
  public double phase(double station) {
    return station - Math.floor(station / period) * period;
  }

  /** Tells whether a station lies in a dash rather than in a gap. */
  public boolean isDashAt(double station) {
    return phase(station) < modulation.dash();
  }
}
