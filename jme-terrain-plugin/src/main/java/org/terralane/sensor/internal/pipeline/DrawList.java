package org.terralane.sensor.internal.pipeline;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingVolume;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.GeometryGroupNode;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.terrain.geomipmap.TerrainPatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.terralane.render.internal.CullingVolume;
import org.terralane.render.internal.InstanceBatch;

/** The geometries of a scene at one instant, in the scene's own order. */
final class DrawList {
  private static final Pattern BATCH = Pattern.compile("(?s).*-batch\\d+");

  private final List<Geometry> all = new ArrayList<>();

  /**
   * Collects them, and lets their controls pose them for a view. Those out of sight may still cast
   * shadows.
   */
  DrawList(Spatial scene, RenderManager renderManager, ViewPort view) {
    collect(scene, renderManager, view, false);
  }

  private void collect(
      Spatial spatial, RenderManager renderManager, ViewPort view, boolean batched) {
    if (spatial.getCullHint() == Spatial.CullHint.Always) {
      return;
    }
    spatial.runControlRender(renderManager, view);
    if (spatial instanceof Node node) {
      for (Spatial child : List.copyOf(node.getChildren())) {
        // A batch's members may differ in class, so they are drawn in its place.
        boolean merged =
            node instanceof BatchNode
                && child instanceof Geometry
                && BATCH.matcher(String.valueOf(child.getName())).matches();
        if (!merged) {
          collect(
              child,
              renderManager,
              view,
              node instanceof GeometryGroupNode ? node instanceof BatchNode : batched);
        }
      }
    } else if (spatial instanceof Geometry geometry
        && (batched || !geometry.isGrouped())
        && geometry.getQueueBucket() != RenderQueue.Bucket.Gui) {
      all.add(geometry);
    }
  }

  /**
   * Returns those that a camera may see, in the order of drawing: the opaque front to back, skies,
   * and then the rest back to front. The engine sorts by GPU object names, which depend on the
   * frames before; where two surfaces have one depth, that would change a pixel.
   */
  List<Geometry> visibleTo(Camera camera) {
    return all.stream()
        .filter(geometry -> isInFrustum(camera, geometry))
        .sorted(
            Comparator.comparingInt(DrawList::bucketOrder)
                .thenComparingDouble(
                    geometry ->
                        geometry.getQueueBucket() == RenderQueue.Bucket.Opaque
                            ? distance(camera, geometry)
                            : -distance(camera, geometry)))
        .toList();
  }

  /** Draws a geometry, or only those of its instances that intersect a volume. */
  static void drawCulled(CullingVolume volume, Geometry geometry, Runnable draw) {
    if (geometry instanceof InstanceBatch plants) {
      plants.drawCulled(volume, draw);
    } else {
      draw.run();
    }
  }

  /** A patch of terrain counts by its far side, so that it comes after all that stands on it. */
  private static float distance(Camera camera, Geometry geometry) {
    BoundingVolume bound = geometry.getWorldBound();
    if (geometry instanceof TerrainPatch && bound instanceof BoundingBox box) {
      return box.distanceTo(camera.getLocation()) + box.getExtent(null).length();
    }
    return bound == null ? 0 : bound.distanceToEdge(camera.getLocation());
  }

  private static int bucketOrder(Geometry geometry) {
    return switch (geometry.getQueueBucket()) {
      case Opaque -> 0;
      case Sky -> 1;
      case Transparent -> 2;
      default -> 3;
    };
  }

  private static boolean isInFrustum(Camera camera, Geometry geometry) {
    camera.setPlaneState(0);
    return geometry.getCullHint() == Spatial.CullHint.Never
        || camera.contains(geometry.getWorldBound()) != Camera.FrustumIntersect.Outside;
  }
}
