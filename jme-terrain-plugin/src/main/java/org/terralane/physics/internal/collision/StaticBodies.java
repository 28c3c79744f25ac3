package org.terralane.physics.internal.collision;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.CompoundCollisionShape;
import com.jme3.bullet.collision.shapes.HeightfieldCollisionShape;
import com.jme3.bullet.objects.PhysicsBody;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Transform;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.terralane.grid.Vec3;
import org.terralane.render.internal.engine.Vectors;

/** Static bodies in a space, in groups, where the world's node is. */
final class StaticBodies {
  private static final float FRICTION = 0.8f;

  private final PhysicsSpace space;
  private final Transform transform;
  private final Map<Object, List<Body>> groups = new LinkedHashMap<>();

  private record Body(Vec3 origin, PhysicsRigidBody body) {}

  StaticBodies(PhysicsSpace space, Transform transform) {
    this.space = space;
    this.transform = transform.clone();
  }

  /** Tells whether they can be taken to a space and a transform by moving them alone. */
  boolean canMoveTo(PhysicsSpace other, Transform place) {
    return space.equals(other)
        && transform.getRotation().equals(place.getRotation())
        && transform.getScale().equals(place.getScale());
  }

  void moveTo(Transform place) {
    if (transform.equals(place)) {
      return;
    }
    transform.set(place);
    // Adding a body anew renews its bounds for rays at once, and drops its old contacts.
    groups.values().forEach(group -> group.forEach(this::takeOut));
    groups.values().forEach(group -> group.forEach(this::putIn));
    space.activateAll(true);
  }

  boolean has(Object key) {
    return groups.containsKey(key);
  }

  /** Sets the shapes of a group. */
  void put(Object key, List<StaticShape> shapes) {
    remove(key);
    List<Body> group =
        shapes.stream().map(shape -> new Body(shape.origin(), body(shape.shape()))).toList();
    group.forEach(this::putIn);
    groups.put(key, group);
  }

  void remove(Object key) {
    Objects.requireNonNullElse(groups.remove(key), List.<Body>of()).forEach(this::takeOut);
  }

  void clear() {
    List.copyOf(groups.keySet()).forEach(this::remove);
  }

  private PhysicsRigidBody body(CollisionShape shape) {
    boolean turned = !transform.getRotation().isIdentity();
    CollisionShape held = shape;
    if (turned && shape instanceof HeightfieldCollisionShape) {
      // Minie cannot rotate a height field, but it can rotate a compound that holds one.
      CompoundCollisionShape compound = new CompoundCollisionShape();
      compound.addChildShape(shape);
      held = compound;
    }
    PhysicsRigidBody body = new PhysicsRigidBody(held, PhysicsBody.massForStatic);
    body.setFriction(FRICTION);
    if (turned) {
      body.setPhysicsRotation(transform.getRotation());
    }
    return body;
  }

  private void putIn(Body placed) {
    placed
        .body()
        .setPhysicsLocation(transform.transformVector(Vectors.toEngine(placed.origin()), null));
    space.addCollisionObject(placed.body());
  }

  private void takeOut(Body placed) {
    if (space.contains(placed.body())) {
      space.removeCollisionObject(placed.body());
    }
  }
}
