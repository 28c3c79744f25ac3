package org.terralane;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.math.Transform;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.physics.internal.collision.WorldCollision;
import org.terralane.work.Workers;
import org.terralane.work.internal.StageCache;
import org.terralane.world.World;
import org.terralane.world.internal.build.BuiltRoad;

/** Keeps a physics space in sync with the world that is shown. It is loaded only where Minie is. */
final class CollisionSync {
  private final PhysicsSpace space;
  private final StageCache prepared = new StageCache();
  private List<Object> shownKey = List.of();
  private @Nullable WorldCollision collision;

  CollisionSync(PhysicsSpace space) {
    this.space = space;
  }

  private static List<Object> cacheKey(World world) {
    BuiltRoad builtRoad = world.builtRoad();
    return List.of(world.groundKey(), builtRoad == null ? List.of() : builtRoad.furniture());
  }

  /** Makes a world's shapes ahead of time, on any thread. */
  WorldCollision prepare(World world) {
    return prepared.get(
        "collision", WorldCollision.class, cacheKey(world), () -> new WorldCollision(world));
  }

  void sync(World world, Transform transform, @Nullable Workers workers) {
    if (collision == null || !shownKey.equals(cacheKey(world))) {
      removeFromSpace();
      collision = prepare(world);
      shownKey = cacheKey(world);
    }
    collision.setEdits(world);
    collision.update(space, transform, workers);
  }

  void removeFromSpace() {
    if (collision != null) {
      collision.removeFromSpace();
    }
    collision = null;
  }
}
