package org.terralane;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.Optional;
import org.terralane.grid.Vec3;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.Road;
import org.terralane.world.World;
import org.terralane.world.internal.build.BuiltRoad;

/** Answers questions about a world that has been moved, turned or scaled. */
record TransformedWorld(World world, Transform frame) {
  private static final int MAX_STEPS = 64;

  /** World units within which a search for the height has ended. */
  private static final float CLOSE_ENOUGH = 1e-4f;

  /** Returns the height in the game's axes. */
  float heightAt(float x, float z) {
    return frame.transformVector(surfaceBelow(x, z), null).y;
  }

  /** Returns the normal in the game's axes. */
  Vector3f normalAt(float x, float z) {
    Vector3f point = surfaceBelow(x, z);
    return normal(world.normalAt(point.x, point.z));
  }

  /** Returns the pose of a place on the road, in the game's axes. */
  Transform roadPose(double station, double offset) {
    Road.Stance stance = road().stance(station, offset);
    Quaternion turn = new Quaternion();
    turn.lookAt(
        frame.getRotation().mult(Vectors.toEngine(stance.forward()).multLocal(frame.getScale())),
        normal(stance.up()));
    return new Transform(frame.transformVector(Vectors.toEngine(stance.position()), null), turn);
  }

  /** Returns the place on the road of a point in the game's axes. */
  Optional<Road.Place> locate(Vector3f point) {
    Vector3f local = frame.transformInverseVector(point, null);
    return road().locate(new Vec3(local.x, local.y, local.z));
  }

  private Road road() {
    BuiltRoad roadway = world.roadway();
    if (roadway == null) {
      throw new IllegalStateException("this world has no road");
    }
    return roadway.road();
  }

  private Vector3f normal(Vec3 local) {
    return frame
        .getRotation()
        .mult(Vectors.toEngine(local).divideLocal(frame.getScale()))
        .normalizeLocal();
  }

  /**
   * Returns the point, in the world's own axes, where the game's vertical meets the surface. Unless
   * the world is tilted, the first step finds it.
   */
  private Vector3f surfaceBelow(float x, float z) {
    Vector3f guess = new Vector3f(x, frame.getTranslation().y, z);
    Vector3f local = new Vector3f();
    for (int step = 0; step < MAX_STEPS; step++) {
      frame.transformInverseVector(guess, local);
      local.y = (float) world.heightAt(local.x, local.z);
      float before = guess.y;
      guess.y = frame.transformVector(local, null).y;
      if (Math.abs(guess.y - before) < CLOSE_ENOUGH) {
        break;
      }
    }
    return local;
  }
}
