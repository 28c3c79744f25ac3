package org.terralane.render.internal;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.stream.IntStream;

/** A volume for culling, such as a view frustum. */
@FunctionalInterface
public interface CullingVolume {
  /**
   * Tells whether a bounding sphere may intersect the volume. The test is conservative: it may err
   * toward true.
   */
  boolean intersects(Vector3f center, float radius);

  /** Tells whether a geometry may intersect the volume. */
  default boolean intersects(Geometry geometry) {
    return !(geometry.getWorldBound() instanceof BoundingBox box)
        || geometry.getCullHint() == Spatial.CullHint.Never
        || intersects(box.getCenter(), box.getExtent(null).length());
  }

  /** Returns what lies on the positive side of all the planes. */
  static CullingVolume ofPlanes(List<Plane> planes) {
    Plane[] sides = planes.toArray(Plane[]::new);
    return (center, radius) -> {
      for (Plane side : sides) {
        if (side.pseudoDistance(center) < -radius) {
          return false;
        }
      }
      return true;
    };
  }

  /** Returns a camera's frustum. */
  static CullingVolume frustumOf(Camera camera) {
    return ofPlanes(IntStream.range(0, 6).mapToObj(i -> camera.getWorldPlane(i).clone()).toList());
  }

  /** Returns the intersection with another volume. */
  default CullingVolume and(CullingVolume other) {
    return (center, radius) -> intersects(center, radius) && other.intersects(center, radius);
  }
}
