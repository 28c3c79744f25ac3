package org.terralane.internal.prop;

import org.terralane.grid.Vec3;

/**
 * What a surface is made of.
 *
 * @param albedo in linear light
 * @param gloss how much of the sky and the sun it mirrors, 0..1
 * @param glow how brightly it shines while headlights are on, in times its albedo
 * @param beads how much of the headlights it sends back, 0..1
 */
record Finish(Vec3 albedo, double gloss, double glow, double beads) {
  static final Finish RUBBER = new Finish(0.012, 0.012, 0.013, 0.04);
  static final Finish STEEL = new Finish(0.27, 0.272, 0.265, 0.3);
  static final Finish WHITE = new Finish(0.5, 0.5, 0.48, 0.15);

  Finish(double red, double green, double blue, double gloss) {
    this(new Vec3(red, green, blue), gloss, 0, 0);
  }

  Finish glowing(double strength) {
    return new Finish(albedo, gloss, strength, beads);
  }

  Finish beaded() {
    return new Finish(albedo, gloss, glow, 1);
  }
}
