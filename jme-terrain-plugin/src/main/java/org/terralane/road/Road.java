package org.terralane.road;

import java.util.Optional;
import java.util.function.IntFunction;
import org.terralane.grid.Land;
import org.terralane.grid.Ramp;
import org.terralane.grid.Vec3;

/**
 * A road in space. Stations wrap around on a closed road, and stop at the ends of an open one. It
 * is immutable.
 */
public final class Road {
  /** Metres beyond the verges on which nothing stands. */
  public static final double CLEARING = 5;

  private final Plan plan;
  private final PlanIndex clearing;
  private final CrossSection section;
  private final double[] heights;
  private final PlanIndex index;

  /** A point given by metres along the road and metres to the right of its middle. */
  public record Place(double station, double offset) {}

  /** Lays a course over dry land. */
  public Road(Plan plan, CrossSection section, Land land) {
    this(plan, section, land, Double.NEGATIVE_INFINITY);
  }

  /** Lays a course over the land, and on a causeway through water of some level. */
  public Road(Plan plan, CrossSection section, Land land, double waterLevel) {
    this.clearing = new PlanIndex(plan, section.outerEdge() + CLEARING);
    this.plan = plan;
    this.section = section;
    this.heights = Profile.over(land, plan, waterLevel);
    this.index = new PlanIndex(plan, section.outerEdge() + plan.step());
  }

  /** Returns the course on the map. */
  public Plan plan() {
    return plan;
  }

  /** Returns the widths. */
  public CrossSection section() {
    return section;
  }

  /** Returns the length in metres, on the map. */
  public double length() {
    return plan.length();
  }

  /** Returns a point of the road's surface, or of its plane beside it. */
  public Vec3 point(double station, double offset) {
    return between(station, this::sample).plus(right(station).times(offset));
  }

  /** Returns the direction of travel, with its climb. */
  public Vec3 forward(double station) {
    return between(station, i -> sample(i + 1).minus(sample(i - 1)).unit()).unit();
  }

  /** Returns the level direction to the driver's right. */
  public Vec3 right(double station) {
    return forward(station).cross(Vec3.UP).unit();
  }

  /** Returns the surface's upward normal. */
  public Vec3 normal(double station) {
    return right(station).cross(forward(station));
  }

  /** Returns where a point of the map lies on the road or its verges, if it does. */
  public Optional<Place> locate(double x, double z) {
    int nearest = index.nearest(x, z, i -> true);
    if (nearest < 0) {
      return Optional.empty();
    }
    Vec3 target = new Vec3(x, 0, z);
    double station = nearest * plan.step();
    double offset = 0;
    double ahead = 0;
    for (int round = 0; round < 4; round++) {
      Vec3 away = target.minus(point(station, 0));
      offset = away.dot(right(station));
      ahead = away.dot(Vec3.UP.cross(right(station)));
      station += ahead / Math.max(0.2, 1 - offset * plan.curvature(nearest));
    }
    boolean beyondEnd = !plan.closed() && (station < -1e-6 || station > length() + 1e-6);
    if (beyondEnd || Math.abs(offset) > section.outerEdge()) {
      return Optional.empty();
    }
    return Optional.of(
        new Place(plan.closed() ? (station + length()) % length() : station, offset));
  }

  /** Tells whether a point of the map lies on the road, its verges or the clearing beside them. */
  public boolean isNear(double x, double z) {
    return clearing.nearest(x, z, i -> true) >= 0;
  }

  private Vec3 sample(int number) {
    int i = plan.index(number);
    return new Vec3(plan.x()[i], heights[i], plan.z()[i]);
  }

  private Vec3 between(double station, IntFunction<Vec3> value) {
    double at = (plan.closed() ? station : Ramp.clamp(station, 0, length())) / plan.step();
    int i = (int) Math.floor(at);
    return value.apply(i).times(1 - (at - i)).plus(value.apply(plan.index(i + 1)).times(at - i));
  }
}
