package org.terralane;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.math.Transform;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.internal.physics.Collision;
import org.terralane.internal.work.Stages;
import org.terralane.internal.world.Roadway;
import org.terralane.world.World;

/**
 * Keeps the collision of whichever world is shown in one space. It is loaded only where Minie is.
 */
final class Solidity {
  private final PhysicsSpace space;
  private final Stages prepared = new Stages();
  private List<Object> shape = List.of();
  private @Nullable Collision collision;

  Solidity(PhysicsSpace space) {
    this.space = space;
  }

  private static List<Object> shapeOf(World world) {
    Roadway roadway = world.roadway();
    return List.of(world.scatter(), roadway == null ? List.of() : roadway.furniture());
  }

  /** Makes a world's shapes ahead of time, on any thread. */
  Collision prepare(World world) {
    return prepared.get("collision", Collision.class, shapeOf(world), () -> new Collision(world));
  }

  void follow(World world, Transform frame) {
    if (collision == null || !shape.equals(shapeOf(world))) {
      leave();
      collision = prepare(world);
      shape = shapeOf(world);
    }
    collision.follow(space, frame);
  }

  void leave() {
    if (collision != null) {
      collision.leave();
    }
    collision = null;
  }
}
