package org.terralane.road;

import org.terralane.check.internal.Require;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** The lane layout: how a road is divided from side to side. */
public record Carriageway(
    @Key(value = "Lanes in both directions together.", min = 1, max = 6) int lanes,
    @Key(
            value = "Lanes on the left that run the other way; fewer than `lanes`.",
            min = 0,
            max = 5,
            dependent = true,
            computed = "half; 0 on a motorway")
        int oncoming,
    @Key(value = "Between the middles of neighbouring lines.", unit = "m", min = 2, max = 8)
        double laneWidth,
    @Key(
            value = "Pavement beyond the middle of each edge line. A verge of 2 m follows it.",
            unit = "m",
            min = 0.2,
            max = 4)
        double shoulder) {
  /** A lane each way. */
  public static final Carriageway DEFAULT = new Carriageway(2, 1, 3.5, 0.45);

  /** Checks the ranges. */
  public Carriageway {
    Specs.check(Carriageway.class, lanes, oncoming, laneWidth, shoulder);
    Require.range("oncoming", oncoming, 0, lanes - 1);
  }

  /** Returns the metres from the road's middle to the pavement's edge. */
  public double halfWidth() {
    return lanes * laneWidth / 2 + shoulder;
  }
}
