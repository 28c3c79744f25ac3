package org.terralane.marking;

import org.terralane.check.Internal;
import org.terralane.grid.Vec3;

/** The color of paint. */
public enum PaintColor {
  /** Slightly warm, as road paint is. */
  WHITE(new Vec3(1, 0.985, 0.94)),
  /** That of American center lines, and of road works in Europe. */
  YELLOW(new Vec3(1, 0.56, 0.03));

  private final double red;
  private final double green;
  private final double blue;

  PaintColor(Vec3 hue) {
    red = hue.x();
    green = hue.y();
    blue = hue.z();
  }

  /** Returns red, green and blue in linear light, the largest being 1. */
  @Internal
  public Vec3 hue() {
    return new Vec3(red, green, blue);
  }
}
