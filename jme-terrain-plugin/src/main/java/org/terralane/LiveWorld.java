package org.terralane;

import com.jme3.app.Application;
import com.jme3.asset.AssetManager;
import com.jme3.math.Transform;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.edit.Edit;
import org.terralane.edit.Paint;
import org.terralane.edit.Place;
import org.terralane.edit.Stamp;
import org.terralane.render.internal.WorldView;
import org.terralane.work.Job;
import org.terralane.work.Workers;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

/**
 * The world that a {@link TerralaneState} shows, with the builds, edits, workers and collision that
 * keep it up to date.
 */
final class LiveWorld {
  /** Steps of freeing an old view that one update takes. A view has one for each of its tiles. */
  private static final int RELEASES_PER_UPDATE = 16;

  private final Queue<Runnable> releases = new ArrayDeque<>();
  private final BuildScheduler scheduler;
  private WorldBuilder builder = new WorldBuilder();
  private @Nullable CollisionSync collisionSync;
  private @Nullable WorldView view;
  private @Nullable Pools pools;
  private volatile @Nullable Thread renderThread;

  /** Edits have workers of their own, so that they do not queue behind new land. */
  private record Pools(Workers land, Workers edits) {}

  LiveWorld(WorldSpec spec) {
    scheduler = new BuildScheduler(spec);
  }

  /**
   * Returns the latest spec. On the render thread it has the heights that were set in this frame
   * too.
   */
  WorldSpec spec() {
    if (Thread.currentThread().equals(renderThread)) {
      takeHeightChanges();
    }
    return scheduler.spec();
  }

  BuildScheduler scheduler() {
    return scheduler;
  }

  /** Returns the view, whose world has the heights that the game has set on its terrain. */
  Optional<WorldView> view() {
    takeHeightChanges();
    return Optional.ofNullable(view);
  }

  private void takeHeightChanges() {
    if (view != null) {
      view.takeHeightChanges().forEach(this::apply);
    }
  }

  void setPhysicsSpace(@Nullable CollisionSync sync) {
    if (collisionSync != null) {
      collisionSync.removeFromSpace();
    }
    collisionSync = sync;
  }

  /** Adds an edit to the world that is shown and to the latest spec, or to neither if it throws. */
  void edit(Edit edit) {
    takeHeightChanges();
    apply(edit);
  }

  private void apply(Edit edit) {
    WorldSpec latest = scheduler.spec();
    WorldView shown = view;
    // With no world to try it on, a file or a model that cannot be used has to fail a build.
    boolean needsBuild = shown == null && (edit instanceof Stamp || edit instanceof Place);
    if (edit instanceof Paint paint) {
      latest.cover().requirePaintable("material", paint.material());
      if (shown != null && shown.world().cover().look().palette().indexOf(paint.material()) < 0) {
        shown = null;
      }
      // A material that the world lacks has to be built, unless that is under way.
      needsBuild =
          (shown == null || !scheduler.isShown())
              && !WorldSpec.paintedMaterials(latest.edits()).contains(paint.material());
    }
    if (shown != null) {
      World edited = shown.world().withEdit(edit);
      shown.prepareToShow(edited);
      shown.reuseFor(edited);
    }
    scheduler.amend(edit, needsBuild);
  }

  void start() {
    renderThread = Thread.currentThread();
    pools = new Pools(new Workers(), new Workers());
  }

  /**
   * Advances the view and the build.
   *
   * @param prediction is asked on this thread for what gives a worker the camera that a new world
   *     will have
   * @param shown hears of a build's view, and whether it is a new one; it returns the task that
   *     notifies listeners
   */
  void update(
      Application app,
      double plantDetail,
      Supplier<Function<World, Camera>> prediction,
      BiFunction<WorldView, Boolean, Runnable> shown,
      Consumer<Throwable> failed) {
    Pools running = pools;
    if (running == null) {
      return;
    }
    runReleases(RELEASES_PER_UPDATE);
    view()
        .ifPresent(
            own ->
                own.update(
                    camerasOn(own.ground(), app), plantDetail, running.land(), running.edits()));
    scheduler.advance(
        running.land(),
        () -> buildTask(app.getAssetManager(), prediction.get()),
        (result, edits) -> {
          WorldView built = result.replace(view, edits);
          if (view != null && !view.equals(built)) {
            releases.addAll(view.retire(app.getRenderer()));
          }
          view = built;
          return shown.apply(built, result.view() != null);
        },
        failed);
  }

  /** Returns the application's camera, and those of the other viewports that show a node. */
  private static List<Camera> camerasOn(Node ground, Application app) {
    return Stream.concat(
            Stream.of(app.getCamera()),
            app.getRenderManager().getMainViews().stream()
                .filter(
                    port ->
                        port.isEnabled()
                            && port.getScenes().stream()
                                .anyMatch(
                                    scene ->
                                        scene instanceof Node root && ground.hasAncestor(root)))
                .map(ViewPort::getCamera))
        .distinct()
        .toList();
  }

  /** Takes what a build needs from the render thread, and returns the work for a worker. */
  private BiFunction<WorldSpec, Job, BuildResult> buildTask(
      AssetManager assets, Function<World, Camera> camera) {
    WorldBuilder worldBuilder = builder;
    WorldView shownView = view;
    World shown = view == null ? null : view.world();
    CollisionSync collision = collisionSync;
    return (spec, job) ->
        BuildResult.of(
            worldBuilder.build(spec, job), shownView, shown, collision, assets, camera, job);
  }

  /** Brings the collision up to date, unless the state is disabled, as a listener may have done. */
  void syncCollision(Transform transform) {
    if (collisionSync != null && view != null && pools != null) {
      collisionSync.sync(view.world(), transform, pools.land());
    }
  }

  private void runReleases(int most) {
    for (int i = 0; i < most && !releases.isEmpty(); i++) {
      releases.remove().run();
    }
  }

  void stop() {
    runReleases(releases.size());
    scheduler.cancel();
    if (collisionSync != null) {
      collisionSync.removeFromSpace();
    }
    view().ifPresent(WorldView::cancel);
    if (pools != null) {
      pools.land().close();
      pools.edits().close();
      pools = null;
    }
  }

  /** Frees the view and the cached stages. The next {@link #start} builds the latest spec anew. */
  void release(Renderer renderer) {
    view().ifPresent(own -> own.release(renderer));
    view = null;
    builder = new WorldBuilder();
    scheduler.submit(scheduler.spec());
  }
}
