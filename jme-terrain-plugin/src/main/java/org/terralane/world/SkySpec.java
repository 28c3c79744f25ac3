package org.terralane.world;

import org.terralane.check.Require;
import org.terralane.grid.Vec3;

/**
 * The sky, its sun and the air.
 *
 * @param sunAzimuth degrees clockwise from north, 0..360
 * @param sunElevation degrees above the horizon, 1..90
 * @param clouds the share of the sky that is clouded, 0..1
 * @param visibility metres at which haze has all but hidden the land, 100..10000000
 * @param visible whether the sky is drawn; a game with its own turns this off
 */
public record SkySpec(
    double sunAzimuth, double sunElevation, double clouds, double visibility, boolean visible) {
  /** A fair afternoon. */
  public static final SkySpec DEFAULT = new SkySpec(230, 38, 0.35, 40_000, true);

  /** Checks the ranges. */
  public SkySpec {
    Require.range("sunAzimuth", sunAzimuth, 0, 360);
    Require.range("sunElevation", sunElevation, 1, 90);
    Require.range("clouds", clouds, 0, 1);
    Require.range("visibility", visibility, 100, 10_000_000);
  }

  /** Returns a copy that is, or is not, drawn. */
  public SkySpec withVisible(boolean drawn) {
    return new SkySpec(sunAzimuth, sunElevation, clouds, visibility, drawn);
  }

  /** Returns the unit vector that points at the sun. */
  public Vec3 towardSun() {
    double azimuth = Math.toRadians(sunAzimuth);
    double elevation = Math.toRadians(sunElevation);
    double level = StrictMath.cos(elevation);
    return new Vec3(
        level * StrictMath.sin(azimuth),
        StrictMath.sin(elevation),
        -level * StrictMath.cos(azimuth));
  }
}
