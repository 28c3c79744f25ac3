package org.terralane.prop.internal;

import org.terralane.grid.Vec3;

/**
 * The material of a prop's surface.
 *
 * @param albedo in linear light
 * @param gloss its specular reflection of the sky and the sun, 0..1
 * @param emission its emitted light while headlights are on, in times its albedo
 * @param retroreflection how much of the headlights it retroreflects, 0..1
 */
record PropMaterial(Vec3 albedo, double gloss, double emission, double retroreflection) {
  static final PropMaterial RUBBER = new PropMaterial(0.012, 0.012, 0.013, 0.04);
  static final PropMaterial STEEL = new PropMaterial(0.27, 0.272, 0.265, 0.3);
  static final PropMaterial WHITE = new PropMaterial(0.5, 0.5, 0.48, 0.15);

  PropMaterial(double red, double green, double blue, double gloss) {
    this(new Vec3(red, green, blue), gloss, 0, 0);
  }

  PropMaterial emissive(double strength) {
    return new PropMaterial(albedo, gloss, strength, retroreflection);
  }

  PropMaterial retroreflective() {
    return new PropMaterial(albedo, gloss, emission, 1);
  }
}
