package org.terralane.road;

import org.terralane.check.internal.Require;

/**
 * How a road is divided from side to side.
 *
 * @param lanes 1..6
 * @param oncoming how many of them, on the left, run the other way; fewer than {@code lanes}
 * @param laneWidth metres between the middles of neighbouring lines, 2..8
 * @param shoulder metres of pavement beyond the middle of each edge line, 0.2..4
 */
public record Carriageway(int lanes, int oncoming, double laneWidth, double shoulder) {
  /** A lane each way. */
  public static final Carriageway DEFAULT = new Carriageway(2, 1, 3.5, 0.45);

  /** Checks the ranges. */
  public Carriageway {
    Require.range("lanes", lanes, 1, 6);
    Require.range("oncoming", oncoming, 0, lanes - 1);
    Require.range("laneWidth", laneWidth, 2, 8);
    Require.range("shoulder", shoulder, 0.2, 4);
  }

  /** Returns the metres from the road's middle to the pavement's edge. */
  public double halfWidth() {
    return lanes * laneWidth / 2 + shoulder;
  }
}
