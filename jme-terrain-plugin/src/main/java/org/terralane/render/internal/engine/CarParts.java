package org.terralane.render.internal.engine;

import com.jme3.scene.Geometry;
import org.terralane.grid.Vec3;

/** Makes the geometries of the cars in one world. */
public interface CarParts {
  /** Returns a body in one of the paints. {@code track} is the car's track id in instance masks. */
  Geometry body(String track, int paint);

  /** Returns a wheel. */
  Geometry wheel(String track);

  /** Returns the contact shadow that lies under a car. */
  Geometry contactShadow();

  /** Returns the metres that a car at a position is inside a tunnel, which dims it; 0 outside. */
  double depthInTunnel(Vec3 position);
}
