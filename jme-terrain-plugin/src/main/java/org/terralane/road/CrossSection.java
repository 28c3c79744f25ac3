package org.terralane.road;

/**
 * The road from side to side: two level lanes, a paved strip outside each edge line, and a verge
 * that falls away into the land.
 *
 * @param laneWidth metres from the middle of the center line to the middle of an edge line
 */
public record CrossSection(double laneWidth) {
  /** Metres of verge beyond the pavement. */
  public static final double VERGE = 2;

  /** Metres of that verge which are nearly level. */
  static final double SHOULDER = 1;

  /** Metres that the shoulder falls across its width. */
  static final double SHOULDER_FALL = 0.04;

  private static final double PAVED_STRIP = 0.45;

  /** Returns the offset of the pavement's edge. */
  public double pavedEdge() {
    return laneWidth + PAVED_STRIP;
  }

  /** Returns the offset at which the verge has sunk into the land. */
  public double outerEdge() {
    return pavedEdge() + VERGE;
  }
}
