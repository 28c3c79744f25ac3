package org.terralane.render.internal;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.terralane.edit.internal.EditedLand;
import org.terralane.grid.Vec3;
import org.terralane.render.SurfaceClass;
import org.terralane.work.Workers;
import org.terralane.world.World;

/**
 * Draws plants, rocks and buildings with instancing, at three levels of detail and ever thinner
 * with distance. Workers batch the instances for the point of a coarse grid that the camera is
 * nearest to, so a frame depends on its camera alone.
 */
final class VegetationView {
  /** Metres between the points of that grid. */
  private static final double SNAP = 6;

  private final Node node = new Node("Terralane vegetation");
  private final PlantModels models;
  private final VegetationBatcher batcher;
  private final Map<VegetationBatcher.Key, List<InstanceBatch>> batches = new HashMap<>();
  private @Nullable List<Object> wanted;
  private final PendingWork<Map<VegetationBatcher.Key, VegetationBatcher.Batch>> pending =
      new PendingWork<>();
  private @Nullable EditedLand requestedLand;
  private @Nullable EditedLand shownLand;

  VegetationView(PlantModels models) {
    this.models = models;
    batcher = new VegetationBatcher(models);
    node.setShadowMode(RenderQueue.ShadowMode.Cast);
    SurfaceClass.VEGETATION.label().putOn(node);
  }

  Node node() {
    return node;
  }

  /**
   * Shows the batches that are done, and requests new ones if the camera has moved on or the world
   * has other edits.
   *
   * @param allRound whether the camera may turn before the next call, or needs only what it sees
   *     now
   */
  void update(World world, Camera camera, double detail, boolean allRound, Workers workers) {
    pending.poll().ifPresent(this::show);
    Vector3f local = node.worldToLocal(camera.getLocation(), null);
    Vec3 now = new Vec3(snap(local.x), snap(local.y), snap(local.z));
    if (pending.isIdle() && (!allRound || !List.of(now, detail, world.heights()).equals(wanted))) {
      BoxCuller sight = allRound ? BoxCuller.ALL_ROUND : BoxCuller.of(camera, node);
      wanted = List.of(now, detail, world.heights());
      requestedLand = world.heights();
      pending.start(workers, job -> batcher.batchesAround(world, now, detail, sight, job));
    }
  }

  /** Tells whether the plants that are shown have a world's edits. */
  boolean shows(EditedLand land) {
    return land.equals(shownLand);
  }

  void await() {
    pending.await().ifPresent(this::show);
  }

  private void show(Map<VegetationBatcher.Key, VegetationBatcher.Batch> made) {
    shownLand = requestedLand;
    node.detachAllChildren();
    made.forEach(
        (key, batch) -> {
          List<InstanceBatch> parts =
              batches.computeIfAbsent(key, k -> models.get(k.model()).instanced(k.level()));
          for (int i = 0; i < parts.size(); i++) {
            parts.get(i).setInstances(batch.instances().get(i), batch.bound(), batch.things());
            node.attachChild(parts.get(i));
          }
        });
  }

  void cancel() {
    wanted = pending.isIdle() ? wanted : null;
    pending.cancel();
  }

  /** Frees the instance buffers; the models have their own owners. */
  void release() {
    batches.values().stream().flatMap(List::stream).forEach(InstanceBatch::release);
  }

  private static double snap(double metres) {
    return SNAP * Math.rint(metres / SNAP) + 0.0;
  }
}
