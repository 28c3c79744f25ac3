package org.terralane.marking;

import java.util.List;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Require;

/**
 * A dash pattern, for one strand of a lane line: dashes and gaps, or unbroken paint.
 *
 * @param dash metres of paint, 0.1..1000
 * @param gap metres between dashes, 0.1..1000; 0 for a solid line
 */
public record Dashes(String name, double dash, double gap) {
  /** Unbroken paint. */
  public static final Dashes SOLID = new Dashes("solid", 1, 0);

  private static final double FOOT = 0.3048;

  /** The French modulations, and the American and German lines. */
  static final List<Dashes> NAMED =
      List.of(
          SOLID,
          new Dashes("T1", 3, 10),
          new Dashes("T'1", 1.5, 5),
          new Dashes("T2", 3, 3.5),
          new Dashes("T'2", 0.5, 0.5),
          new Dashes("T3", 3, 1.33),
          new Dashes("T'3", 20, 6),
          new Dashes("T4", 39, 13),
          new Dashes("us-broken", 10 * FOOT, 30 * FOOT),
          new Dashes("de-motorway", 6, 12),
          new Dashes("de-rural", 4, 8),
          new Dashes("de-urban", 3, 6));

  /** Checks the ranges. */
  public Dashes {
    if (!(dash >= 0.1 && dash <= 1000 && (gap == 0 || (gap >= 0.1 && gap <= 1000)))) {
      throw new BadSettingException(
          "pattern",
          "must have dashes and gaps of 0.1..1000 m, not "
              + Require.plain(dash)
              + "/"
              + Require.plain(gap));
    }
  }

  /** Returns dashes of any length, named by their metres as in {@code 4/2}. */
  public static Dashes of(double dash, double gap) {
    return gap == 0 ? SOLID : new Dashes(Require.plain(dash) + "/" + Require.plain(gap), dash, gap);
  }
}
