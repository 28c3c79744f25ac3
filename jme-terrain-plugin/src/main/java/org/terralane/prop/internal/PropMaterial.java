package org.terralane.prop.internal;

import org.terralane.grid.Vec3;

/**
 * What a surface is made of.
 *
 * @param albedo in linear light
 * @param gloss how much of the sky and the sun it mirrors, 0..1
 * @param glow how brightly it shines while headlights are on, in times its albedo
 * @param beads how much of the headlights it sends back, 0..1
 */
record PropMaterial(Vec3 albedo, double gloss, double glow, double beads) {
  static final PropMaterial RUBBER = new PropMaterial(0.012, 0.012, 0.013, 0.04);
  static final PropMaterial STEEL = new PropMaterial(0.27, 0.272, 0.265, 0.3);
  static final PropMaterial WHITE = new PropMaterial(0.5, 0.5, 0.48, 0.15);

  PropMaterial(double red, double green, double blue, double gloss) {
    this(new Vec3(red, green, blue), gloss, 0, 0);
  }

  PropMaterial glowing(double strength) {
    return new PropMaterial(albedo, gloss, strength, beads);
  }

  PropMaterial beaded() {
    return new PropMaterial(albedo, gloss, glow, 1);
  }
}
