package org.terralane;

import com.jme3.app.Application;
import com.jme3.app.SimpleApplication;
import com.jme3.input.FlyByCamera;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import org.terralane.render.internal.WorldView;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.world.internal.drive.EgoPath;

/**
 * Adjusts the default camera of a {@code SimpleApplication}, which starts inside the terrain, sees
 * one kilometre and flies too slowly. Whatever the game has set itself is left alone.
 */
final class DefaultCameraSetup {
  private static final Vector3f DEFAULT_LOCATION = new Vector3f(0, 0, 10);
  private static final float DEFAULT_FAR = 1000;
  private static final float DEFAULT_SPEED = 1;

  /** The far plane that was set here, which a larger world may move again. */
  private float ownFar = DEFAULT_FAR;

  /** Where the camera was put here; in the next world that may be underground. */
  private final Vector3f ownLocation = DEFAULT_LOCATION.clone();

  void apply(Application app, WorldView view, Transform transform) {
    Camera camera = app.getCamera();
    Vector3f scale = transform.getScale();
    float maxScale = Math.max(scale.x, Math.max(scale.y, scale.z));
    if (camera.getFrustumFar() == DEFAULT_FAR || camera.getFrustumFar() == ownFar) {
      ownFar = Math.max(DEFAULT_FAR, maxScale * view.farPlane());
      camera.setFrustumFar(ownFar);
    }
    if (camera.getLocation().equals(DEFAULT_LOCATION) || camera.getLocation().equals(ownLocation)) {
      Vectors.place(camera, new EgoPath(view.world()).poseAt(0), transform);
      ownLocation.set(camera.getLocation());
      FlyByCamera flyCamera =
          app instanceof SimpleApplication simple ? simple.getFlyByCamera() : null;
      if (flyCamera != null && flyCamera.getMoveSpeed() == DEFAULT_SPEED) {
        flyCamera.setMoveSpeed(maxScale * (float) view.world().spec().drive().speed());
      }
    }
  }
}
