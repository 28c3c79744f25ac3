package org.terralane;

import com.jme3.asset.AssetManager;
import com.jme3.renderer.Camera;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.terralane.edit.Edit;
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
      @Nullable WorldView shownView,
      @Nullable World shown,
      @Nullable CollisionSync collisionSync,
      AssetManager assets,
      Function<World, Camera> camera,
      Job job) {
    if (collisionSync != null) {
      collisionSync.prepare(world);
    }
    if (shownView != null && shown != null && WorldView.canReuse(shown, world)) {
      shownView.prepareToShow(world);
      return new BuildResult(world, null);
    }
    WorldView view = new WorldView(world, assets, job);
    view.prepareFor(camera.apply(world), job);
    return new BuildResult(world, view);
  }

  /** Returns the view of this world with some edits, which may be the old one. */
  WorldView replace(@Nullable WorldView old, List<Edit> edits) {
    WorldView shown = view == null ? Objects.requireNonNull(old) : view;
    shown.reuseFor(edits.equals(world.spec().edits()) ? world : world.withEdits(edits));

    return shown;
  }
}
