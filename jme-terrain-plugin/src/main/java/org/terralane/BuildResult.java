package org.terralane;

import com.jme3.asset.AssetManager;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Renderer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.terralane.render.internal.WorldView;
import org.terralane.work.Job;
import org.terralane.world.World;

/**
 * The result of a background build: a world and its view.
 *
 * @param view null if the view that is shown can show this world too
 */
record BuildResult(World world, @Nullable WorldView view) {
  /** Prepares the collision shapes and the view, off the render thread. */
  static BuildResult of(
      World world,
      @Nullable World shown,
      @Nullable CollisionSync collisionSync,
      AssetManager assets,
      Camera camera,
      Job job) {
    if (collisionSync != null) {
      collisionSync.prepare(world);
    }
    if (shown != null && WorldView.canReuse(shown, world)) {
      return new BuildResult(world, null);
    }
    WorldView view = new WorldView(world, assets, job);
    view.prepareFor(camera);
    return new BuildResult(world, view);
  }

  /** Returns the view of this world, and frees the old one if that is another. */
  WorldView replace(@Nullable WorldView old, Renderer renderer) {
    if (view == null) {
      Objects.requireNonNull(old).reuseFor(world);
      return old;
    }
    if (old != null) {
      old.release(renderer);
    }
    return view;
  }
}
