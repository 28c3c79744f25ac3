package org.terralane.render;

import java.util.List;

/** What a pixel shows. {@code Emit.glsllib} has the same ids. */
public enum SurfaceClass {
  /** No surface: the sky, and the haze beyond the terrain's edge. */
  SKY(0, 0x4682B4),
  /** The land, with the road's verges. */
  TERRAIN(1, 0x98FB98),
  /** Pavement, the holes in its paint included. */
  ROAD(2, 0x804080),
  /** Paint that is really there. */
  MARKING(3, 0xFFFFFF);

  private final int id;
  private final int rgb;

  SurfaceClass(int id, int rgb) {
    this.id = id;
    this.rgb = rgb;
  }

  /** Returns the value in a label image. */
  public int id() {
    return id;
  }

  /** Returns the red, green and blue, each 0..255, in which to show the class to people. */
  public List<Integer> color() {
    return List.of(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }
}
