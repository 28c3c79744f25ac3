package org.terralane.cover;

import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * A placement rule: the bands of height, slope and water flow in which something may lie. Each band
 * holds its low end and not its high one, unless that is the most there is.
 */
public record Habitat(
    @Key(value = "The band of heights.", unit = "m", min = -12_000, max = 12_000) Range heights,
    @Key(value = "The band of slopes.", unit = "°", min = 0, max = 90) Range slopes,
    @Key(value = "The band of water flow, which is 0 without hydraulic erosion.", min = 0, max = 1)
        Range flow) {
  /** No limits. */
  public static final Habitat ANYWHERE =
      new Habitat(new Range(-12_000, 12_000), new Range(0, 90), Range.UNIT);

  /** Checks the ranges. */
  public Habitat {
    Specs.check(Habitat.class, heights, slopes, flow);
  }

  /** Returns a copy with other heights; ends beyond the limits are brought in. */
  public Habitat between(double low, double high) {
    double top = ScalarMath.clamp(high, -12_000, 12_000);
    return Specs.with(this, "heights", new Range(ScalarMath.clamp(low, -12_000, top), top));
  }

  /** Returns a copy with other slopes; ends beyond the limits are brought in. */
  public Habitat sloping(double least, double most) {
    double top = ScalarMath.clamp(most, 0, 90);
    return Specs.with(this, "slopes", new Range(ScalarMath.clamp(least, 0, top), top));
  }

  /** Returns a copy with another flow. */
  public Habitat flowing(double least, double most) {
    return Specs.with(this, "flow", new Range(least, most));
  }
}
