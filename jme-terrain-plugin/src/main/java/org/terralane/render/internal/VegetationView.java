package org.terralane.render.internal;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Vec3;
import org.terralane.render.SurfaceClass;
import org.terralane.work.Workers;
import org.terralane.work.internal.Futures;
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
  private final List<PlantModel> models;
  private final VegetationBatcher batcher;
  private final Map<VegetationBatcher.Key, List<InstanceBatch>> batches = new HashMap<>();
  private @Nullable List<Object> wanted;
  private @Nullable CompletableFuture<Map<VegetationBatcher.Key, VegetationBatcher.Batch>> pending;

  /** Takes one model for each of the world's stands; stands of one model share it. */
  VegetationView(World world, List<PlantModel> models) {
    this.models = models;
    batcher = new VegetationBatcher(world, models);
    node.setShadowMode(RenderQueue.ShadowMode.Cast);
    SurfaceClass.VEGETATION.label().putOn(node);
  }

  Node node() {
    return node;
  }

  /** Shows the batches that are done, and requests new ones if the camera has moved on. */
  void update(Camera camera, double detail, Workers workers) {
    if (pending != null && pending.isDone()) {
      await();
    }
    Vector3f local = node.worldToLocal(camera.getLocation(), null);
    Vec3 now = new Vec3(snap(local.x), snap(local.y), snap(local.z));
    if (pending == null && !models.isEmpty() && !List.of(now, detail).equals(wanted)) {
      wanted = List.of(now, detail);
      pending = workers.submit(() -> batcher.batchesAround(now, detail));
    }
  }

  void await() {
    if (pending == null) {
      return;
    }
    Map<VegetationBatcher.Key, VegetationBatcher.Batch> made = Futures.await(pending);
    pending = null;
    node.detachAllChildren();
    made.forEach(
        (key, batch) -> {
          List<InstanceBatch> parts =
              batches.computeIfAbsent(key, k -> models.get(k.stand()).instanced(k.level()));
          for (int i = 0; i < parts.size(); i++) {
            parts
                .get(i)
                .setInstances(batch.instances().get(i).array(), batch.bound(), batch.things());
            node.attachChild(parts.get(i));
          }
        });
  }

  void cancel() {
    if (pending != null) {
      pending.cancel(false);
      pending = null;
      wanted = null;
    }
  }

  /** Frees the instance buffers; the models have their own owners. */
  void release() {
    batches.values().stream().flatMap(List::stream).forEach(InstanceBatch::release);
  }

  private static double snap(double metres) {
    return SNAP * Math.rint(metres / SNAP) + 0.0;
  }
}
