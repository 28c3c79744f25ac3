package org.terralane;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.Optional;
import org.terralane.geo.Location;
import org.terralane.grid.Vec3;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.Road;
import org.terralane.world.World;
import org.terralane.world.internal.build.BuiltRoad;

/** Height, normal and road queries on a world that is translated, rotated or scaled. */
record TransformedWorld(World world, Transform transform) {
  private static final int MAX_STEPS = 64;

  /** World units within which a search for the height has ended. */
  private static final float TOLERANCE = 1e-4f;

  /** Returns the height in the game's world space. */
  float heightAt(float x, float z) {
    return transform.transformVector(surfaceBelow(x, z), null).y;
  }

  /** Returns the normal in the game's world space. */
  Vector3f normalAt(float x, float z) {
    Vector3f point = surfaceBelow(x, z);
    return normal(world.normalAt(point.x, point.z));
  }

  /** Returns the pose at Frenet coordinates, in the game's world space. */
  Transform roadPose(double station, double offset) {
    Road.Stance stance = road().stance(station, offset);
    Quaternion rotation = new Quaternion();
    rotation.lookAt(
        transform
            .getRotation()
            .mult(Vectors.toEngine(stance.forward()).multLocal(transform.getScale())),
        normal(stance.up()));
    return new Transform(
        transform.transformVector(Vectors.toEngine(stance.position()), null), rotation);
  }

  /** Returns the Frenet coordinates of a point in the game's world space. */
  Optional<Road.Place> locate(Vector3f point) {
    Vector3f local = transform.transformInverseVector(point, null);
    return road().locate(new Vec3(local.x, local.y, local.z));
  }

  /** Returns the longitude, latitude and altitude of a point in the game's axes. */
  Optional<Location> location(Vector3f point) {
    return world
        .georeference()
        .map(
            earth ->
                earth.toLocation(
                    Vectors.fromEngine(transform.transformInverseVector(point, null))));
  }

  /** Returns the surface at a longitude and latitude, in the game's axes. */
  Optional<Vector3f> position(double longitude, double latitude) {
    return world
        .georeference()
        .map(earth -> earth.toWorld(new Location(longitude, latitude, 0)))
        .map(
            at ->
                transform.transformVector(
                    Vectors.toEngine(new Vec3(at.x(), world.heightAt(at.x(), at.z()), at.z())),
                    null));
  }

  private Road road() {
    BuiltRoad builtRoad = world.builtRoad();
    if (builtRoad == null) {
      throw new IllegalStateException("this world has no road");
    }
    return builtRoad.road();
  }

  private Vector3f normal(Vec3 local) {
    return transform
        .getRotation()
        .mult(Vectors.toEngine(local).divideLocal(transform.getScale()))
        .normalizeLocal();
  }

  /**
   * Returns the point, in the terrain's local space, where the game's vertical meets the surface,
   * by fixed-point iteration. Unless the world is tilted, the first step finds it.
   */
  private Vector3f surfaceBelow(float x, float z) {
    Vector3f guess = new Vector3f(x, transform.getTranslation().y, z);
    Vector3f local = new Vector3f();
    for (int step = 0; step < MAX_STEPS; step++) {
      transform.transformInverseVector(guess, local);
      local.y = (float) world.heightAt(local.x, local.z);
      float before = guess.y;
      guess.y = transform.transformVector(local, null).y;
      if (Math.abs(guess.y - before) < TOLERANCE) {
        break;
      }
    }
    return local;
  }
}
