package org.terralane.app.demo;

import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.world.World;

/** Where a camera that moves freely may go. */
final class CameraBounds {
  /** Metres from the origin on land with a horizon, so that all in sight can be edited. */
  private static final double REACH = 300_000;

  /** Metres that a flying camera stays above land and water. */
  private static final double CLEARANCE = 1.5;

  /** The ceiling over the highest land, in terrain extents, and at least in metres. */
  private static final double CEILING_EXTENTS = 0.75;

  private static final double MIN_CEILING = 4000;

  private CameraBounds() {}

  /** Returns the nearest point over land. */
  static Vec3 onLand(World world, Vec3 point) {
    return within(world, point, 0.5);
  }

  /** Returns the nearest point of the air, which reaches beyond a terrain's edge. */
  static Vec3 inAir(World world, Vec3 point) {
    Vec3 at = within(world, point, 2);
    double ceiling =
        world.heights().base().heights().max()
            + Math.max(MIN_CEILING, CEILING_EXTENTS * world.heights().lattice().extent());
    return new Vec3(
        at.x(), Math.max(surfaceAt(world, at) + CLEARANCE, Math.min(ceiling, at.y())), at.z());
  }

  /** Returns the height of the land, the road or the water, whichever is on top. */
  static double surfaceAt(World world, Vec3 point) {
    return Math.max(
        world.heightAt(point.x(), point.z()),
        world.spec().water().orElse(Double.NEGATIVE_INFINITY));
  }

  private static Vec3 within(World world, Vec3 point, double extents) {
    Lattice lattice = world.heights().lattice();
    double reach = lattice.horizon() ? REACH : extents * lattice.extent();
    return new Vec3(
        ScalarMath.clamp(point.x(), -reach, reach),
        point.y(),
        ScalarMath.clamp(point.z(), -reach, reach));
  }
}
