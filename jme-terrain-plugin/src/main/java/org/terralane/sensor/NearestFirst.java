package org.terralane.sensor;

import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.queue.GeometryComparator;
import com.jme3.scene.Geometry;

/**
 * Draws near things first, and otherwise keeps the scene's order. The engine sorts by GPU object
 * names, which depend on the frames before; where two surfaces have one depth, that would change a
 * pixel.
 */
final class NearestFirst implements GeometryComparator {
  private final Vector3f eye = new Vector3f();

  @Override
  public void setCamera(Camera camera) {
    eye.set(camera.getLocation());
  }

  @Override
  public int compare(Geometry a, Geometry b) {
    return Float.compare(
        a.getWorldBound().distanceToEdge(eye), b.getWorldBound().distanceToEdge(eye));
  }
}
