package org.terralane.cover;

import org.terralane.check.internal.Require;
import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * Where something may lie. Each band holds its low end and not its high one, unless that is the
 * most there is.
 *
 * @param heights metres, within -12000..12000
 * @param slopes degrees, within 0..90
 * @param flow the share of running water, within 0..1; it is 0 without hydraulic erosion
 */
public record Habitat(Range heights, Range slopes, Range flow) {
  /** No limits. */
  public static final Habitat ANYWHERE =
      new Habitat(new Range(-12_000, 12_000), new Range(0, 90), Range.UNIT);

  /** Checks the ranges. */
  public Habitat {
    check("heights", heights, -12_000, 12_000);
    check("slopes", slopes, 0, 90);
    check("flow", flow, 0, 1);
  }

  /** Returns a copy with other heights; ends beyond the limits are brought in. */
  public Habitat between(double low, double high) {
    double top = ScalarMath.clamp(high, -12_000, 12_000);
    return new Habitat(new Range(ScalarMath.clamp(low, -12_000, top), top), slopes, flow);
  }

  /** Returns a copy with other slopes; ends beyond the limits are brought in. */
  public Habitat sloping(double least, double most) {
    double top = ScalarMath.clamp(most, 0, 90);
    return new Habitat(heights, new Range(ScalarMath.clamp(least, 0, top), top), flow);
  }

  /** Returns a copy with another flow. */
  public Habitat flowing(double least, double most) {
    return new Habitat(heights, slopes, new Range(least, most));
  }

  private static void check(String key, Range band, double least, double most) {
    Require.range(key, band.low(), least, most);
    Require.range(key, band.high(), band.low(), most);
  }
}
