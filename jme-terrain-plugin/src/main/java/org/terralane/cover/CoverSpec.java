package org.terralane.cover;

import org.terralane.check.Require;

/**
 * Where the ground's materials lie.
 *
 * @param snowLine metres of height above which snow lies, -12000..12000; grass thins out below it
 * @param rockSlope degrees of slope from which rock shows, 5..90; scree lies just short of it
 */
public record CoverSpec(double snowLine, double rockSlope) {
  /** Grass, with rock on steep slopes and snow on real mountains only. */
  public static final CoverSpec DEFAULT = new CoverSpec(2800, 38);

  /** Checks the ranges. */
  public CoverSpec {
    Require.range("snowLine", snowLine, -12_000, 12_000);
    Require.range("rockSlope", rockSlope, 5, 90);
  }
}
