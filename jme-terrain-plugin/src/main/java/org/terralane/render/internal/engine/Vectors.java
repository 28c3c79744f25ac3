package org.terralane.render.internal.engine;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import org.terralane.grid.Vec3;
import org.terralane.world.Pose;

/** Converts between the generators' vectors and the engine's. */
public final class Vectors {
  private Vectors() {}

  /** Returns a new engine vector. */
  public static Vector3f toEngine(Vec3 vector) {
    return new Vector3f((float) vector.x(), (float) vector.y(), (float) vector.z());
  }

  /** Returns a vector of the generators. */
  public static Vec3 fromEngine(Vector3f vector) {
    return new Vec3(vector.x, vector.y, vector.z);
  }

  /** Returns the pose of a camera or a model, whose +Z is forward and whose +Y is up. */
  public static Pose poseOf(Vector3f position, Quaternion rotation) {
    return Pose.looking(
        fromEngine(position),
        fromEngine(rotation.getRotationColumn(2)),
        fromEngine(rotation.getRotationColumn(1)));
  }

  /** Returns a pose as it is in coordinates that count from an origin. */
  public static Pose relativeTo(Vec3 origin, Pose pose) {
    return new Pose(pose.position().minus(origin), pose.right(), pose.down(), pose.forward());
  }

  /**
   * Returns the translation of a world's node that brings one of its points to the scene's origin.
   */
  public static Vector3f shiftFor(Vec3 origin) {
    return new Vector3f().subtractLocal(toEngine(origin));
  }

  /** Puts a camera at a pose that is relative to a transform, such as a node's world transform. */
  public static void place(Camera camera, Pose pose, Transform parent) {

    camera.setFrame(
        parent.transformVector(toEngine(pose.position()), null),
        parent.getRotation().mult(rotationOf(pose)).normalizeLocal());
  }

  /** Returns the rotation that takes a model's +Z forward and its +Y up. */
  public static Quaternion rotationOf(Pose pose) {
    return new Quaternion()
        .fromAxes(
            toEngine(pose.right().times(-1)),
            toEngine(pose.down().times(-1)),
            toEngine(pose.forward()));
  }

  /** Returns the pixels that one unit of length spans, at a distance from a camera. */
  public static float pixelsPerUnit(Camera camera, float distance) {
    float atNearPlane = camera.getHeight() / (camera.getFrustumTop() - camera.getFrustumBottom());
    return camera.isParallelProjection()
        ? atNearPlane
        : atNearPlane * camera.getFrustumNear() / Math.max(distance, camera.getFrustumNear());
  }
}
