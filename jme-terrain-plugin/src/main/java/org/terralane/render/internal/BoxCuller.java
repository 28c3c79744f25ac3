package org.terralane.render.internal;

import com.jme3.math.Plane;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.scene.Node;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.terralane.grid.Range;
import org.terralane.grid.internal.Box;

/** Tests boxes of the world's own space against the sides of a camera's frustum, on any thread. */
record BoxCuller(List<Plane> sides, Transform transform) implements BiPredicate<Box, Range> {
  /** Passes every box. */
  static final BoxCuller ALL_ROUND = new BoxCuller(List.of(), Transform.IDENTITY);

  /** Returns the culler of a camera, for boxes in the space of a node. */
  static BoxCuller of(Camera camera, Node node) {
    return new BoxCuller(
        IntStream.range(0, 4).mapToObj(i -> camera.getWorldPlane(i).clone()).toList(),
        node.getWorldTransform().clone());
  }

  /** Tells whether a box with a range of heights may be in sight. */
  @Override
  public boolean test(Box box, Range heights) {
    for (Plane side : sides) {
      if (!reaches(side, box, heights)) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a corner of a box lies on the inner side of a plane. */
  private boolean reaches(Plane side, Box box, Range heights) {
    Vector3f corner = new Vector3f();
    for (int i = 0; i < 8; i++) {
      corner.set(
          (float) (i % 2 == 0 ? box.west() : box.east()),
          (float) (i < 4 ? heights.low() : heights.high()),
          (float) (i % 4 < 2 ? box.north() : box.south()));
      if (side.pseudoDistance(transform.transformVector(corner, corner)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
