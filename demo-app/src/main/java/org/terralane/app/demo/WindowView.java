package org.terralane.app.demo;

import com.jme3.math.Vector2f;
import java.util.Optional;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.world.Lens;
import org.terralane.world.Pose;

/**
 * Maps between the window's pixels, from its lower left, and the world's coordinates, through the
 * lens of the picture that fills the window.
 */
record WindowView(Pose pose, Lens lens, int width, int height) {
  /** Metres ahead of the camera before which nothing is shown. */
  private static final double NEAR = 0.1;

  /** Returns the unit direction that a pixel shows. */
  Vec3 direction(Vector2f pixel) {
    Vec3 ray =
        lens.ray(
            ScalarMath.clamp(pixel.x / width, 0, 1) * lens.width() - 0.5,
            ScalarMath.clamp(1 - pixel.y / height, 0, 1) * lens.height() - 0.5);
    return pose.toWorld(ray).minus(pose.position()).unit();
  }

  /** Returns the pixel of a point in front of the camera, which may lie outside the window. */
  Optional<Vector2f> project(Vec3 point) {
    Vec3 seen = pose.toCamera(point);
    return lens.project(seen)
        .filter(spot -> seen.z() > NEAR)
        .map(
            spot ->
                new Vector2f(
                    (float) ((spot.x() + 0.5) * width / lens.width()),
                    (float) (height - (spot.y() + 0.5) * height / lens.height())));
  }
}
