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
 * Mends the camera of a stock {@code SimpleApplication}, which starts inside the terrain, sees one
 * kilometre and crawls. Whatever the game has set itself is left alone.
 */
final class DefaultCameraSetup {
  private static final Vector3f STOCK_LOCATION = new Vector3f(0, 0, 10);
  private static final float STOCK_FAR = 1000;
  private static final float STOCK_SPEED = 1;

  /** The far plane that was set here, which a larger world may move again. */
  private float ownFar = STOCK_FAR;

  /** Where the camera was put here; in the next world that may be underground. */
  private final Vector3f ownLocation = STOCK_LOCATION.clone();

  void fit(Application app, WorldView view, Transform frame) {
    Camera camera = app.getCamera();
    Vector3f scale = frame.getScale();
    float stretch = Math.max(scale.x, Math.max(scale.y, scale.z));
    if (camera.getFrustumFar() == STOCK_FAR || camera.getFrustumFar() == ownFar) {
      ownFar = Math.max(STOCK_FAR, stretch * view.farPlane());
      camera.setFrustumFar(ownFar);
    }
    if (camera.getLocation().equals(STOCK_LOCATION) || camera.getLocation().equals(ownLocation)) {
      Vectors.place(camera, new EgoPath(view.world()).poseAt(0), frame);
      ownLocation.set(camera.getLocation());
      FlyByCamera flight = app instanceof SimpleApplication simple ? simple.getFlyByCamera() : null;
      if (flight != null && flight.getMoveSpeed() == STOCK_SPEED) {
        flight.setMoveSpeed(stretch * (float) view.world().spec().drive().speed());
      }
    }
  }
}
