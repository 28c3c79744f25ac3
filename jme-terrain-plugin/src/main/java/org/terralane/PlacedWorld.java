package org.terralane;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import org.terralane.render.Vectors;
import org.terralane.world.World;

/** Answers questions about a world that has been moved, turned or scaled. */
record PlacedWorld(World world, Transform frame) {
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
    Vector3f normal = Vectors.toEngine(world.normalAt(point.x, point.z));
    return frame.getRotation().mult(normal.divideLocal(frame.getScale())).normalizeLocal();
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
