package org.terralane.app.demo;

import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.world.Pose;
import org.terralane.world.World;

/** Finds level, dry land for a car that has no road. */
final class SpawnPoints {
  private static final int CANDIDATES = 300;
  private static final double GOLDEN_ANGLE = 2.399963;

  /** Metres around a point that are searched on the finest land. */
  private static final double NEARBY = 60;

  /** Metres over the water that count as dry, and over the land at which a car is let go. */
  private static final double FREEBOARD = 1;

  private static final double DROP = 0.3;

  private SpawnPoints() {}

  /** Returns a pose within the terrain's square. */
  static Pose anywhere(World world) {
    Land base = world.heights().base();
    Vec3 rough =
        best(
            new Vec3(0, 0, 0),
            0.4 * base.extent(),
            at ->
                base.normalAt(at.x(), at.z()).y() - wetness(world, base.heightAt(at.x(), at.z())));
    return standing(world, flattestNear(world, rough), new Vec3(0, 0, -1));
  }

  /** Returns a pose near a car that has left the land or its wheels, or else {@link #anywhere}. */
  static Pose near(World world, Pose car) {
    Vec3 at = flattestNear(world, car.position());
    return wetness(world, world.heightAt(at.x(), at.z())) > 0
        ? anywhere(world)
        : standing(world, at, car.forward());
  }

  /** Returns a pose just over the land at a point, which faces about along a direction. */
  static Pose standing(World world, Vec3 at, Vec3 direction) {
    Vec3 up = world.normalAt(at.x(), at.z());
    double azimuth = Math.atan2(direction.x(), -direction.z());
    return Pose.looking(
        new Vec3(at.x(), world.heightAt(at.x(), at.z()) + DROP, at.z()),
        up.cross(new Vec3(Math.cos(azimuth), 0, Math.sin(azimuth))),
        up);
  }

  private static Vec3 flattestNear(World world, Vec3 point) {
    double half = world.heights().base().extent() / 2;
    double radius = Math.min(NEARBY, 0.1 * half);
    double reach = world.heights().lattice().horizon() ? Double.MAX_VALUE : half - 2 * radius;
    return best(
        new Vec3(
            ScalarMath.clamp(point.x(), -reach, reach),
            0,
            ScalarMath.clamp(point.z(), -reach, reach)),
        radius,
        at -> world.normalAt(at.x(), at.z()).y() - wetness(world, world.heightAt(at.x(), at.z())));
  }

  private static int wetness(World world, double height) {
    return height < world.spec().water().orElse(Double.NEGATIVE_INFINITY) + FREEBOARD ? 1 : 0;
  }

  /** Returns the best point of a golden-angle spiral. */
  private static Vec3 best(Vec3 middle, double radius, ToDoubleFunction<Vec3> score) {
    return IntStream.range(0, CANDIDATES)
        .mapToObj(
            i ->
                new Vec3(Math.cos(i * GOLDEN_ANGLE), 0, Math.sin(i * GOLDEN_ANGLE))
                    .times(radius * Math.sqrt((double) i / CANDIDATES))
                    .plus(middle))
        .max(Comparator.comparingDouble(score))
        .orElseThrow();
  }
}
