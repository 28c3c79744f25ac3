package org.terralane.edit;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.terralane.check.Internal;
import org.terralane.check.internal.BadSettingException;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * Where an {@link Edit} acts: in a circle, in a polygon or along a path. Coordinates are the
 * world's own metres, before its node is moved or scaled. Nothing outside the area changes.
 */
public record Area(
    @Key(
            value = "The middle of a circle, as `[x, z]`.",
            unit = "m",
            computed = "none",
            omitDefault = true)
        @Internal
        @Nullable Point at,
    @Key(
            value = "In place of `at`: the corners of a polygon, each `[x, z]`.",
            unit = "m",
            omitDefault = true)
        @Internal
        List<Point> polygon,
    @Key(
            value = "In place of `at`: the points of a path, each `[x, z]`.",
            unit = "m",
            omitDefault = true)
        @Internal
        List<Point> path,
    @Key(
            value = "How far the edit reaches from that point or path, or beyond that polygon.",
            unit = "m",
            min = 0,
            max = 50_000,
            computed = "required; 0 for a polygon")
        @Internal
        double radius,
    @Key(
            value =
                "The width of the rim, within the area, over which a change of height fades out. `auto` suits the type and the size.",
            unit = "m",
            min = 0,
            max = 50_000,
            none = "auto",
            omitDefault = true)
        @Internal
        OptionalDouble falloff) {
  /** The most points of a polygon or a path. */
  private static final int MAX_POINTS = 10_000;

  /** What absent keys of a scene are taken from. */
  @Internal
  public static final Area DEFAULT =
      new Area(null, List.of(), List.of(), 0, OptionalDouble.empty());

  /** Checks the ranges, and copies the lists. */
  @Internal
  public Area {
    Specs.check(Area.class, at, polygon, path, radius, falloff);
    polygon = List.copyOf(polygon);
    path = List.copyOf(path);
    if (polygon.size() + path.size() > MAX_POINTS) {
      throw new BadSettingException(
          path.isEmpty() ? "polygon" : "path", "may have " + MAX_POINTS + " points at most");
    }
  }

  /** Returns a circle. */
  public static Area circle(double x, double z, double radius) {
    return Specs.with(DEFAULT, "at", new Point(x, z), "radius", radius).checked();
  }

  /**
   * Returns a polygon, from the x and the z of each corner in turn. One that crosses itself is
   * filled by the even-odd rule.
   */
  public static Area polygon(double... corners) {
    return Specs.with(DEFAULT, "polygon", Point.of(corners)).checked();
  }

  /**
   * Returns all within a radius of a polyline, from the x and the z of each of its points in turn.
   */
  public static Area path(double radius, double... points) {
    return Specs.with(DEFAULT, "path", Point.of(points), "radius", radius).checked();
  }

  /** Returns a copy whose changes of height fade out over so many metres within its outline. */
  public Area withFalloff(double metres) {
    return Specs.with(this, "falloff", OptionalDouble.of(metres));
  }

  /** Refuses an area that is not exactly one of the three shapes, or that is empty. */
  Area checked() {
    int shapes = (at == null ? 0 : 1) + (polygon.isEmpty() ? 0 : 1) + (path.isEmpty() ? 0 : 1);
    if (shapes != 1) {
      throw shapes == 0
          ? new BadSettingException(
              "at", "is missing; an edit needs at: [x, z], a polygon or a path")
          : new BadSettingException(
              path.isEmpty() ? "polygon" : "path",
              "is a second shape; an edit takes one of at, polygon and path");
    }
    if (!polygon.isEmpty() && polygon.size() < 3) {
      throw new BadSettingException("polygon", "needs three corners or more");
    }
    if (polygon.isEmpty() && radius == 0) {
      throw new BadSettingException("radius", "must be given, and be more than 0");
    }
    return this;
  }
}
