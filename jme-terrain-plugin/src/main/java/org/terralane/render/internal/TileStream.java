package org.terralane.render.internal;

import com.jme3.renderer.Camera;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.terralane.edit.internal.EditedLand;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.work.Job;
import org.terralane.work.Workers;
import org.terralane.world.World;
import org.terralane.world.internal.tile.TileSelector;

/**
 * Keeps one camera's tiles coming. A whole selection replaces the last at once, so there is never a
 * hole. Edits have workers of their own, and do not wait for new land.
 */
final class TileStream {
  /** The pixels that a tile's cell spans where it gives way to the next coarser tile. */
  private static final double CELL_PIXELS = 2.5;

  /** The least and the most cells from the eye to there, for tiles of 128. */
  private static final Range RANGES = new Range(160, 512);

  /** The share of the finest range that a game's camera moves before tiles are selected again. */
  private static final double STEP = 0.02;

  /** The focal length, in pixels, that a camera with no perspective counts as having. */
  private static final double PARALLEL_FOCAL_LENGTH = 1000;

  private final TileScene scene;
  private final PendingWork<TileScene.Delivery> selecting = new PendingWork<>();
  private final PendingWork<TileScene.Delivery> refreshing = new PendingWork<>();
  private TileSelector.@Nullable Viewpoint requested;
  private @Nullable EditedLand requestedLand;
  private TileScene.@Nullable Selection selection;
  private TileSelector.@Nullable Viewpoint latest;
  private double focalLength;

  /** The edits that all selected tiles are known to show. */
  private @Nullable EditedLand shown;

  TileStream(TileScene scene) {
    this.scene = scene;
  }

  /**
   * Makes a camera's tiles on the calling thread, before the scene is the render thread's. What is
   * behind the camera is coarse until the first update has brought more.
   */
  void prepare(World world, Camera camera, Job job) {
    TileSelector.Viewpoint view =
        viewpoint(world, List.of(camera), BoxCuller.of(camera, scene.node()), true);
    latest = view;
    select(scene.request(world, view, false).apply(job));
  }

  /**
   * Shows what is done, and requests what a camera lacks.
   *
   * @param cameras the camera, and any others that draw the same tiles
   * @param allRound whether the camera may turn before the next call, or needs only what it sees
   *     now
   */
  void update(
      World world, List<Camera> cameras, boolean allRound, Workers workers, Workers editWorkers) {
    selecting.poll().ifPresent(this::select);
    refreshing.poll().ifPresent(this::refresh);
    TileSelector.Viewpoint view =
        viewpoint(
            world,
            cameras,
            allRound ? BoxCuller.ALL_ROUND : BoxCuller.of(cameras.get(0), scene.node()),
            allRound);
    TileScene.Selection current = selection;
    if (allRound && current != null && refreshing.isIdle() && !world.heights().equals(shown)) {
      refreshing.start(editWorkers, scene.request(world, false, job -> current));
    } else if (selecting.isIdle()
        && (!allRound
            || hasMoved(view, world)
            || (refreshing.isIdle() && !world.heights().equals(requestedLand)))) {
      requested = view;
      requestedLand = world.heights();
      selecting.start(workers, scene.request(world, view, !allRound));
    }
    latest = view;
    focalLength = focalLength(cameras.get(0));
    scene.selectLods(this, view, focalLength);
  }

  /** Waits for what {@link #update} requested. */
  void await() {
    refreshing.await().ifPresent(this::refresh);
    selecting.await().ifPresent(this::select);
    if (latest != null) {
      scene.selectLods(this, latest, focalLength);
    }
  }

  /** Tells whether the tiles that are shown have a world's edits. */
  boolean shows(EditedLand land) {
    return land.equals(shown);
  }

  /** Returns where the camera was last, in the world's own coordinates. */
  Vec3 eye() {
    return latest == null ? new Vec3(0, 0, 0) : latest.eyes().get(0);
  }

  void cancel() {
    requested = selecting.isIdle() ? requested : null;
    selecting.cancel();
    refreshing.cancel();
  }

  private boolean hasMoved(TileSelector.Viewpoint view, World world) {
    return requested == null
        || requested.range() != view.range()
        || requested.distanceTo(view) > STEP * view.range() * world.heights().lattice().spacing(0);
  }

  private void select(TileScene.Delivery delivery) {
    selection = delivery.selection();
    shown = delivery.land();
    scene.accept(this, delivery.selection(), delivery);
  }

  private void refresh(TileScene.Delivery delivery) {
    shown = delivery.selection().equals(selection) ? delivery.land() : null;
    scene.accept(this, Objects.requireNonNull(selection), delivery);
  }

  private TileSelector.Viewpoint viewpoint(
      World world, List<Camera> cameras, BoxCuller sight, boolean mayTurn) {
    Camera camera = cameras.get(0);
    double cells =
        ScalarMath.clamp(Math.rint(focalLength(camera) / CELL_PIXELS), RANGES.low(), RANGES.high());
    return TileSelector.Viewpoint.over(
        world.heights(),
        cameras.stream()
            .map(each -> Vectors.fromEngine(scene.node().worldToLocal(each.getLocation(), null)))
            .toList(),
        cells * world.heights().lattice().tileCells() / Lattice.TILE_CELLS,
        sight,
        mayTurn);
  }

  private static double focalLength(Camera camera) {
    return camera.isParallelProjection()
        ? PARALLEL_FOCAL_LENGTH
        : Vectors.pixelsPerUnit(camera, camera.getFrustumNear()) * camera.getFrustumNear();
  }

  /** Returns the metres from the camera to where the tiles that are shown were selected. */
  double lag() {
    return selection == null || latest == null
        ? Double.POSITIVE_INFINITY
        : selection.view().distanceTo(latest);
  }

  /** Tells whether workers are bringing its tiles up to date with edits. */
  boolean isRefreshing() {
    return !refreshing.isIdle();
  }
}
