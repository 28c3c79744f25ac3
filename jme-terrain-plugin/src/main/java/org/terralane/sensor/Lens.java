package org.terralane.sensor;

import com.jme3.renderer.Camera;
import org.terralane.grid.Vec3;
import org.terralane.world.CameraSpec;

/** A pinhole in OpenCV's convention: x right, y down, and pixel centers at whole numbers. */
public record Lens(int width, int height, double focalLength) {
  /** Returns the lens of a camera. */
  public static Lens of(CameraSpec camera) {
    return new Lens(camera.width(), camera.height(), camera.focalLength());
  }

  /** Returns the x of the principal point. */
  public double centerX() {
    return (width - 1) / 2.0;
  }

  /** Returns the y of the principal point. */
  public double centerY() {
    return (height - 1) / 2.0;
  }

  /** Returns the pixel x of a point in front of the camera, given in its axes. */
  public double x(Vec3 point) {
    return centerX() + focalLength * point.x() / point.z();
  }

  /** Returns the pixel y of that point. */
  public double y(Vec3 point) {
    return centerY() + focalLength * point.y() / point.z();
  }

  /**
   * Tells whether a place lies within the outermost pixel centers, so that any rounding of it is a
   * pixel.
   */
  public boolean contains(double x, double y) {
    return x >= 0 && x <= width - 1 && y >= 0 && y <= height - 1;
  }

  /**
   * Returns the lens whose pixels lie half as far apart, with one on each center and edge of these.
   */
  Lens supersampled() {
    return new Lens(2 * width + 1, 2 * height + 1, 2 * focalLength);
  }

  Camera toEngine(float near, float far) {
    float right = (float) (near * width / (2 * focalLength));
    float top = (float) (near * height / (2 * focalLength));
    Camera camera = new Camera(width, height);
    camera.setParallelProjection(false);
    camera.setFrustum(near, far, -right, right, top, -top);
    return camera;
  }
}
