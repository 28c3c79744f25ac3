package org.terralane.render.internal;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Spatial;
import java.util.List;
import java.util.stream.IntStream;

/** A part of space, by which things that cannot matter to a picture are left out of it. */
@FunctionalInterface
public interface CullingVolume {
  /** Tells whether a ball may reach into the region. It may err toward true. */
  boolean touches(Vector3f center, float radius);

  /** Tells whether a geometry may reach into the region. */
  default boolean touches(Geometry geometry) {
    return !(geometry.getWorldBound() instanceof BoundingBox box)
        || geometry.getCullHint() == Spatial.CullHint.Never
        || touches(box.getCenter(), box.getExtent(null).length());
  }

  /** Returns what lies on the positive side of all the planes. */
  static CullingVolume within(List<Plane> planes) {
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
  static CullingVolume seenBy(Camera camera) {
    return within(IntStream.range(0, 6).mapToObj(i -> camera.getWorldPlane(i).clone()).toList());
  }

  /** Returns the part that another region shares. */
  default CullingVolume and(CullingVolume other) {
    return (center, radius) -> touches(center, radius) && other.touches(center, radius);
  }
}
