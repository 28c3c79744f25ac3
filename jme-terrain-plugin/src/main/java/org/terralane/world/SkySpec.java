package org.terralane.world;

import org.terralane.grid.Vec3;
import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** The sky, its sun and the weather. */
@Key(
    value =
        "Solar time, also as `18:30`. It replaces both angles with the sun of an equinox at 48.8° north, which rises at 6 and sets at 18.",
    name = "time",
    unit = "h",
    min = 0,
    max = 24)
public record SkySpec(
    @Key(value = "Clockwise from north.", unit = "°", min = 0, max = 360)
        @EditorRow(value = "Sun bearing", step = 2)
        double sunAzimuth,
    @Key(value = "Above the horizon; below -8 it is night.", unit = "°", min = -90, max = 90)
        @EditorRow(
            value = "Sun height",
            ends = {-15, 90})
        double sunElevation,
    @Key(value = "The cloud cover. From 0.65 on it veils the sun.", min = 0, max = 1)
        @EditorRow(value = "Clouds", step = 0.02)
        double clouds,
    @Key(
            value =
                "The distance at which 2 % of a contrast is left. Below 5000 the haze turns to fog, which is grey and hides the sun.",
            unit = "m",
            min = 10,
            max = 10_000_000)
        @EditorRow(
            value = "Visibility, m",
            ends = {30, 90_000},
            step = 0)
        double visibility,
    @Key(
            value =
                "Darkens the road and makes it reflect the sky, but not the land. From 0.5 on there are puddles.",
            min = 0,
            max = 1)
        @EditorRow(value = "Wet road", step = 0.02)
        double wet,
    @Key(
            value =
                "The ego vehicle's dipped beams; `auto` is from sunset to sunrise. Paint is retroreflective as far as it is unworn and dry.",
            aliases = {"true=on", "false=off"})
        @EditorRow("Headlights")
        Headlights headlights,
    @Key("Whether the sky is drawn; a game with its own turns it off.") boolean visible) {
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
    Specs.check(
        SkySpec.class, sunAzimuth, sunElevation, clouds, visibility, wet, headlights, visible);
  }

  /** Returns a copy with the sun elsewhere. */
  public SkySpec withSun(double azimuth, double elevation) {
    return Specs.with(this, "sunAzimuth", azimuth, "sunElevation", elevation);
  }

  /**
   * Returns a copy with the sun where it stands at an equinox, 48.8 degrees north.
   *
   * @param hour solar time, 0..24; the sun rises at 6 and sets at 18
   */
  public SkySpec atTime(double hour) {
    Specs.checkKey(SkySpec.class, "time", hour);
    double angle = (hour - 12) * Math.PI / 12;
    double fromSouth =
        StrictMath.atan2(StrictMath.sin(angle), StrictMath.cos(angle) * StrictMath.sin(LATITUDE));
    return withSun(
        180 + Math.toDegrees(fromSouth),
        Math.toDegrees(StrictMath.asin(StrictMath.cos(LATITUDE) * StrictMath.cos(angle))));
  }

  /** Returns a copy with other weather. */
  public SkySpec withWeather(double cloudShare, double metresOfSight, double wetness) {
    return Specs.with(this, "clouds", cloudShare, "visibility", metresOfSight, "wet", wetness);
  }

  /** Returns a copy that is, or is not, drawn. */
  public SkySpec withVisible(boolean drawn) {
    return Specs.with(this, "visible", drawn);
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
