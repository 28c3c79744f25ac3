package org.terralane.app.demo;

import java.util.stream.DoubleStream;
import org.terralane.grid.Vec3;
import org.terralane.world.World;

/**
 * A kinematic character controller on a world's heights. It swims in deep water, falls off ledges,
 * and cannot climb cliffs. Plants and buildings do not stop it.
 */
final class Walker {
  static final double EYE_HEIGHT = 1.7;

  /** Metres a second. */
  static final double WALK_SPEED = 2.2;

  private static final double RUN_SPEED = 9;
  private static final double GRAVITY = 9.81;

  /** The steepest rise over run that it climbs, which is 50°. */
  private static final double MAX_SLOPE = 1.2;

  /** The highest step up, and the longest step forward, in metres. */
  private static final double STEP_HEIGHT = 0.6;

  private static final double STEP_LENGTH = 0.25;

  /** Metres of water in which it swims, and its share of the speed then. */
  private static final double SWIM_DEPTH = 1.2;

  private static final double SWIM_SHARE = 0.5;

  /** Radians by which a blocked step turns aside, in the order of trial. */
  private static final double[] DEFLECTIONS = {0, 0.5, -0.5, 1, -1};

  private World world;
  private Vec3 feet;
  private double fallSpeed;

  /** Stands on the highest ground that is not above a point. */
  Walker(World world, Vec3 near) {
    this.world = world;
    feet = groundBelow(CameraBounds.onLand(world, near));
  }

  Vec3 eye() {
    return feet.plus(Vec3.UP.times(EYE_HEIGHT));
  }

  /** Moves in the world as it is now, by a level vector of length 1 at most. */
  void update(World now, Vec3 wish, boolean run, double seconds) {
    if (!now.heights().equals(world.heights())) {
      boolean onTop = Math.abs(feet.y() - world.heightAt(feet.x(), feet.z())) < STEP_HEIGHT;
      world = now;
      feet = CameraBounds.onLand(world, feet);
      feet = groundBelow(onTop ? new Vec3(feet.x(), Double.MAX_VALUE, feet.z()) : feet);
    }
    world = now;
    double speed = (run ? RUN_SPEED : WALK_SPEED) * (feet.y() <= swimLevel() ? SWIM_SHARE : 1);
    int steps = (int) Math.ceil(speed * seconds / STEP_LENGTH);
    for (int i = 0; i < steps; i++) {
      if (wish.length() > 0) {
        step(wish.times(speed * seconds / steps));
      }
      fall(seconds / steps);
    }
  }

  private void step(Vec3 stride) {
    for (double angle : DEFLECTIONS) {
      Vec3 turned =
          stride.times(Math.cos(angle)).plus(stride.cross(Vec3.UP).times(Math.sin(angle)));
      Vec3 next = CameraBounds.onLand(world, feet.plus(turned.times(Math.cos(angle))));
      double rise = groundBelow(next).y() - feet.y();
      if (rise <= 0 || (rise <= STEP_HEIGHT && slopeAt(next) <= MAX_SLOPE)) {
        feet = next;
        return;
      }
    }
  }

  private void fall(double seconds) {
    Vec3 ground = groundBelow(feet);
    double drop = feet.y() - ground.y();
    boolean standing = fallSpeed == 0 && drop <= MAX_SLOPE * STEP_LENGTH;
    fallSpeed += GRAVITY * seconds;
    if (standing || drop <= fallSpeed * seconds) {
      feet = ground;
      fallSpeed = 0;
    } else {
      feet = feet.minus(Vec3.UP.times(fallSpeed * seconds));
    }
  }

  private double slopeAt(Vec3 point) {
    return Math.hypot(
        slopeAlong(point, new Vec3(STEP_LENGTH, 0, 0)),
        slopeAlong(point, new Vec3(0, 0, STEP_LENGTH)));
  }

  private double slopeAlong(Vec3 point, Vec3 offset) {
    return (groundBelow(point.plus(offset)).y() - groundBelow(point.minus(offset)).y())
        / (2 * STEP_LENGTH);
  }

  /**
   * Under a bridge that is the land, and within a hill the top. A road within a step comes before
   * the land, which rises through it at a tunnel's portal.
   */
  private Vec3 groundBelow(Vec3 point) {
    double x = point.x();
    double z = point.z();
    double reach = point.y() + STEP_HEIGHT;
    double roadBelow =
        world.road().stream()
            .flatMapToDouble(
                road ->
                    road.places(x, z).stream()
                        .mapToDouble(at -> road.height(at.station(), at.offset())))
            .filter(height -> height <= reach)
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    double top = world.heightAt(x, z);
    double ground =
        roadBelow >= point.y() - STEP_HEIGHT
            ? roadBelow
            : DoubleStream.of(roadBelow, top, world.heights().heightAt(x, z))
                .filter(height -> Double.isFinite(height) && height <= reach)
                .max()
                .orElse(top);
    return new Vec3(x, Math.max(ground, swimLevel()), z);
  }

  private double swimLevel() {
    return world.spec().water().orElse(Double.NEGATIVE_INFINITY) - SWIM_DEPTH;
  }
}
