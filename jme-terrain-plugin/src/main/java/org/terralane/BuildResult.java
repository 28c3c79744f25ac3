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
 * What workers made of a spec.
 *
 * @param view null if the view that is shown can show this world too
 */
record BuildResult(World world, @Nullable WorldView view) {
  /** Makes all that the render thread should not have to. */
  static BuildResult of(
      World world,
      @Nullable World shown,
      @Nullable CollisionSync solidity,
      AssetManager assets,
      Camera camera,
      Job job) {
    if (solidity != null) {
      solidity.prepare(world);
    }
    if (shown != null && WorldView.isAlike(shown, world)) {
      return new BuildResult(world, null);
    }
    WorldView view = new WorldView(world, assets, job);
    view.prepareFor(camera);
    return new BuildResult(world, view);
  }

  /** Returns the view of this world, and frees the old one if that is another. */
  WorldView replace(@Nullable WorldView old, Renderer renderer) {
    if (view == null) {
      Objects.requireNonNull(old).restyle(world);
      return old;
    }
    if (old != null) {
      old.release(renderer);
    }
    return view;
  }
}
