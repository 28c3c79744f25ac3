package org.terralane.render.internal;

import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import org.jspecify.annotations.Nullable;
import org.terralane.marking.internal.Markings;
import org.terralane.work.Workers;

/**
 * The plants and decals that one camera needs of a world. One viewpoint is in the scene at a time.
 */
final class CameraDetail {
  private final VegetationView vegetation;
  private final @Nullable DecalCache decals;

  CameraDetail(VegetationView vegetation, @Nullable DecalCache decals) {
    this.vegetation = vegetation;
    this.decals = decals;
  }

  void enter(Node ground) {
    ground.attachChild(vegetation.node());
    if (decals != null) {
      decals.setShown(true);
    }
  }

  void leave() {
    vegetation.node().removeFromParent();
    if (decals != null) {
      decals.setShown(false);
    }
  }

  /**
   * Orders what a camera lacks, and shows what is done. The viewpoint must be in the scene.
   *
   * @param ahead whether to prepare what is out of sight too
   */
  void follow(Camera camera, double plantDetail, boolean ahead, Workers workers) {
    vegetation.follow(camera, plantDetail, workers);
    if (decals != null) {
      decals.follow(camera, ahead, workers);
    }
  }

  /** Waits for all that was ordered. */
  void await() {
    vegetation.await();
    if (decals != null) {
      decals.await();
    }
  }

  /** Forgets what was ordered. */
  void cancel() {
    vegetation.cancel();
    if (decals != null) {
      decals.cancel();
    }
  }

  void repaint(Markings markings) {
    if (decals != null) {
      decals.repaint(markings);
    }
  }

  long decalBytes() {
    return decals == null ? 0 : decals.bytes();
  }

  void release() {
    vegetation.cancel();
    vegetation.release();
    if (decals != null) {
      decals.release();
    }
  }
}
