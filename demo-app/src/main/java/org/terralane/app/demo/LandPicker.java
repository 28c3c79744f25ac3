package org.terralane.app.demo;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Lattice;
import org.terralane.world.World;

/**
 * Casts rays against a world's heights, in the world's coordinates. It marches over coarser levels
 * as the distance grows, so a long ray does not make fine land all along its way.
 */
record LandPicker(World world) {
  /** A step, and the spacing of the level that is read, as a share of the distance. */
  private static final double STEP_SHARE = 1.0 / 128;

  /** The share of its height over the land that a ray may advance by. */
  private static final double CLEARANCE_SHARE = 0.25;

  /** The least step, and how closely a hit is found, in metres. */
  private static final double MIN_STEP = 0.25;

  private static final double TOLERANCE = 0.005;

  /** Doublings of the search for the finest land around a hit on a coarse level. */
  private static final int MAX_DOUBLINGS = 6;

  /** Returns the height as finely as it shows from some metres away. */
  double heightAt(double x, double z, double distance) {
    int level = world.heights().lattice().levelOf(STEP_SHARE * distance);
    return level == 0 ? world.heightAt(x, z) : world.heights().heightAt(level, x, z);
  }

  /** Returns the first point at {@link World#heightAt} along a unit direction, if it meets land. */
  Optional<Vec3> pick(Vec3 eye, Vec3 direction) {
    Lattice lattice = world.heights().lattice();
    double range = Math.max(Lattice.HORIZON_RANGE, 3 * lattice.extent());
    double clearance = 0;
    double step = 0;
    for (double distance = 0; distance < range; distance += step) {
      Vec3 at = eye.plus(direction.times(distance));
      double before = clearance;
      clearance = at.y() - heightAt(at.x(), at.z(), Math.max(distance, clearance));
      if (before > 0 && clearance <= 0 && hasLandAt(at)) {
        Optional<Vec3> hit = refine(eye, direction, distance - step, distance);
        if (hit.isPresent()) {
          return hit.filter(this::hasLandAt);
        }
      }
      step = Math.max(MIN_STEP, Math.max(STEP_SHARE * distance, CLEARANCE_SHARE * clearance));
    }
    return Optional.empty();
  }

  private boolean hasLandAt(Vec3 point) {
    Lattice lattice = world.heights().lattice();
    return lattice.horizon() || lattice.square().distanceTo(point.x(), point.z()) == 0;
  }

  /** Brackets the finest land around a crossing of a coarser level, and bisects. */
  private Optional<Vec3> refine(Vec3 eye, Vec3 direction, double from, double to) {
    DoubleUnaryOperator clearance =
        distance -> {
          Vec3 at = eye.plus(direction.times(distance));
          return at.y() - world.heightAt(at.x(), at.z());
        };
    double above = from;
    double below = to;
    for (int i = 0; i < MAX_DOUBLINGS && clearance.applyAsDouble(above) <= 0; i++) {
      below = above;
      above = Math.max(0, above - (to - from) * (1 << i));
    }
    for (int i = 0; i < MAX_DOUBLINGS && clearance.applyAsDouble(below) > 0; i++) {
      above = below;
      below += (to - from) * (1 << i);
    }
    if (clearance.applyAsDouble(above) <= 0 || clearance.applyAsDouble(below) > 0) {
      return Optional.empty();
    }
    while (below - above > TOLERANCE) {
      double middle = (above + below) / 2;
      if (clearance.applyAsDouble(middle) > 0) {
        above = middle;
      } else {
        below = middle;
      }
    }
    Vec3 hit = eye.plus(direction.times(below));
    return Optional.of(new Vec3(hit.x(), world.heightAt(hit.x(), hit.z()), hit.z()));
  }
}
