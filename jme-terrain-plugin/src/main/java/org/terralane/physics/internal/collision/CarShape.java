package org.terralane.physics.internal.collision;

import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.HullCollisionShape;
import org.terralane.prop.internal.Hatchback;
import org.terralane.render.internal.engine.Vectors;

/** The collision shape of a car. */
public final class CarShape {
  private CarShape() {}

  /** Returns the convex hull of the body, around a point so many metres above the road. */
  public static CollisionShape hull(float center) {
    return new HullCollisionShape(
        Hatchback.convexHull().stream()
            .map(point -> Vectors.toEngine(point).addLocal(0, -center, 0))
            .toList());
  }
}
