package org.terralane.world;

import java.util.Objects;
import org.terralane.check.internal.Require;
import org.terralane.grid.Vec3;

/**
 * The sky, its sun and the weather.
 *
 * @param sunAzimuth degrees clockwise from north, 0..360
 * @param sunElevation degrees above the horizon, -90..90; below -8 it is night
 * @param clouds the share of the sky that is clouded, 0..1; from 0.65 on they veil the sun
 * @param visibility metres at which the air has all but hidden the land, 10..10000000; below 5000
 *     the haze turns to fog
 * @param wet how wet the road is, 0..1; from 0.5 on it has puddles
 * @param visible whether the sky is drawn; a game with its own turns this off
 */
public record SkySpec(
    double sunAzimuth,
    double sunElevation,
    double clouds,
    double visibility,
    double wet,
    Headlights headlights,
    boolean visible) {
  /** A fair afternoon. */
  public static final SkySpec DEFAULT =
      new SkySpec(230, 38, 0.35, 40_000, 0, Headlights.AUTO, true);

  /** Radians north of the equator, as at Satory. */
  private static final double LATITUDE = Math.toRadians(48.8);

  /** When the vehicle that carries the camera has its lights on. */
  public enum Headlights {
    /** From sunset to sunrise. */
    AUTO,
    /** Always. */
    ON,
    /** Never. */
    OFF
  }

  /** Checks the ranges. */
  public SkySpec {
    Require.range("sunAzimuth", sunAzimuth, 0, 360);
    Require.range("sunElevation", sunElevation, -90, 90);
    Require.range("clouds", clouds, 0, 1);
    Require.range("visibility", visibility, 10, 10_000_000);
    Require.range("wet", wet, 0, 1);
    Objects.requireNonNull(headlights, "headlights");
  }

  /** Returns a copy with the sun elsewhere. */
  public SkySpec withSun(double azimuth, double elevation) {
    return new SkySpec(azimuth, elevation, clouds, visibility, wet, headlights, visible);
  }

  /**
   * Returns a copy with the sun where it stands at an equinox, 48.8 degrees north.
   *
   * @param hour solar time, 0..24; the sun rises at 6 and sets at 18
   */
  public SkySpec atTime(double hour) {
    Require.range("time", hour, 0, 24);
    double angle = (hour - 12) * Math.PI / 12;
    double fromSouth =
        StrictMath.atan2(StrictMath.sin(angle), StrictMath.cos(angle) * StrictMath.sin(LATITUDE));
    return withSun(
        180 + Math.toDegrees(fromSouth),
        Math.toDegrees(StrictMath.asin(StrictMath.cos(LATITUDE) * StrictMath.cos(angle))));
  }

  /** Returns a copy with other weather. */
  public SkySpec withWeather(double cloudShare, double metresOfSight, double wetness) {
    return new SkySpec(
        sunAzimuth, sunElevation, cloudShare, metresOfSight, wetness, headlights, visible);
  }

  /** Returns a copy that is, or is not, drawn. */
  public SkySpec withVisible(boolean drawn) {
    return new SkySpec(sunAzimuth, sunElevation, clouds, visibility, wet, headlights, drawn);
  }

  /** Tells whether the headlights are on. */
  public boolean hasHeadlights() {
    return headlights == Headlights.AUTO ? sunElevation < 0 : headlights == Headlights.ON;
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
