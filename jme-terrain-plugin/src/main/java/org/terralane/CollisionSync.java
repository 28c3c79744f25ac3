package org.terralane;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.math.Transform;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.physics.internal.collision.WorldCollision;
import org.terralane.work.internal.StageCache;
import org.terralane.world.World;
import org.terralane.world.internal.build.BuiltRoad;

/**
 * Keeps the collision of whichever world is shown in one space. It is loaded only where Minie is.
 */
final class CollisionSync {
  private final PhysicsSpace space;
  private final StageCache prepared = new StageCache();
  private List<Object> shape = List.of();
  private @Nullable WorldCollision collision;

  CollisionSync(PhysicsSpace space) {
    this.space = space;
  }

  private static List<Object> shapeOf(World world) {
    BuiltRoad roadway = world.roadway();
    return List.of(world.scatter(), roadway == null ? List.of() : roadway.furniture());
  }

  /** Makes a world's shapes ahead of time, on any thread. */
  WorldCollision prepare(World world) {
    return prepared.get(
        "collision", WorldCollision.class, shapeOf(world), () -> new WorldCollision(world));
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
