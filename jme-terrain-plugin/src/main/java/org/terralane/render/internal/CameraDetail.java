package org.terralane.render.internal;

import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.marking.internal.Markings;
import org.terralane.work.Workers;
import org.terralane.world.World;

/**
 * The view-dependent detail of a world for one camera: terrain tiles, vegetation LOD and road
 * decals. Only one camera's is attached to the scene at a time.
 */
final class CameraDetail {
  /** Updates in a row for which plants wait. */
  private static final int MAX_WAITS = 2;

  private final TileScene tiles;
  private final TileStream stream;
  private final VegetationView vegetation;
  private final @Nullable DecalCache decals;
  private int waits;

  CameraDetail(TileScene tiles, VegetationView vegetation, @Nullable DecalCache decals) {
    this.tiles = tiles;
    this.vegetation = vegetation;
    this.decals = decals;
    stream = new TileStream(tiles);
  }

  TileStream stream() {
    return stream;
  }

  VegetationView vegetation() {
    return vegetation;
  }

  void attachTo(Node ground) {
    tiles.show(stream);
    ground.attachChild(vegetation.node());
    if (decals != null) {
      decals.setShown(true);
    }
  }

  void detach() {
    vegetation.node().removeFromParent();
    if (decals != null) {
      decals.setShown(false);
    }
  }

  /**
   * Requests what a camera lacks, and shows what is done. The detail must be attached.
   *
   * @param cameras the camera, and those of other viewports, which get tiles too
   * @param prefetch whether to prepare what is out of sight too
   */
  void update(
      World world,
      List<Camera> cameras,
      double plantDetail,
      boolean prefetch,
      Workers workers,
      Workers editWorkers) {
    Camera camera = cameras.get(0);
    stream.update(world, cameras, prefetch, workers, editWorkers);
    // Plants would take the cores from an edit's land, so they wait for it a little.
    waits = prefetch && stream.isRefreshing() && waits < MAX_WAITS ? waits + 1 : 0;
    if (waits == 0) {
      vegetation.update(world, camera, plantDetail, prefetch, workers);
    }
    if (decals != null) {
      decals.update(camera, prefetch, workers);
    }
  }

  /** Waits for all pending requests. */
  void await() {
    stream.await();
    vegetation.await();
    if (decals != null) {
      decals.await();
    }
  }

  /** Cancels all pending requests. */
  void cancel() {
    stream.cancel();
    vegetation.cancel();
    if (decals != null) {
      decals.cancel();
    }
  }

  void setMarkings(Markings markings) {
    if (decals != null) {
      decals.setMarkings(markings);
    }
  }

  long decalBytes() {
    return decals == null ? 0 : decals.bytes();
  }

  void release() {
    stream.cancel();
    tiles.forget(stream);
    vegetation.cancel();
    vegetation.release();
    if (decals != null) {
      decals.release();
    }
  }
}
