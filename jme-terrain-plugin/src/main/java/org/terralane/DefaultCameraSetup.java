package org.terralane;

import com.jme3.app.Application;
import com.jme3.app.SimpleApplication;
import com.jme3.input.FlyByCamera;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import java.util.function.Function;
import org.terralane.render.internal.WorldView;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.world.World;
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
    if (isUntouched(camera)) {
      Vectors.place(camera, new EgoPath(view.world()).poseAt(0), transform);
      ownLocation.set(camera.getLocation());
      FlyByCamera flyCamera =
          app instanceof SimpleApplication simple ? simple.getFlyByCamera() : null;
      if (flyCamera != null && flyCamera.getMoveSpeed() == DEFAULT_SPEED) {
        flyCamera.setMoveSpeed(maxScale * (float) view.world().spec().drive().speed());
      }
    }
  }

  /**
   * Returns what gives a worker a copy of the camera as it will see a world, in that world's own
   * coordinates.
   */
  Function<World, Camera> predict(Camera camera, boolean adjusted, Transform transform) {
    Camera copy = camera.clone();
    boolean moved = adjusted && isUntouched(camera);
    copy.setLocation(transform.transformInverseVector(camera.getLocation(), null));
    copy.setRotation(transform.getRotation().inverse().multLocal(camera.getRotation()));
    return world -> {
      if (moved) {
        Vectors.place(copy, new EgoPath(world).poseAt(0), Transform.IDENTITY);
      }
      return copy;
    };
  }

  private boolean isUntouched(Camera camera) {
    return camera.getLocation().equals(DEFAULT_LOCATION)
        || camera.getLocation().equals(ownLocation);
  }
}
