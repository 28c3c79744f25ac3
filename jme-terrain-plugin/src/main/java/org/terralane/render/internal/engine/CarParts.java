package org.terralane.render.internal.engine;

import com.jme3.scene.Geometry;

/** Makes the geometries of the cars in one world. */
public interface CarParts {
  /** Returns a body in one of the paints. {@code track} is the car's track id in instance masks. */
  Geometry body(String track, int paint);

  /** Returns a wheel. */
  Geometry wheel(String track);

  /** Returns the contact shadow that lies under a car. */
  Geometry contactShadow();
}
