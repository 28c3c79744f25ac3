package org.terralane.render;

import java.util.List;

/** What a pixel shows. {@code Emit.glsllib} repeats some of the ids. */
public enum SurfaceClass {
  /** No surface: the sky, and the haze beyond the terrain's edge. */
  SKY(0, 0x4682B4),
  /** The land, with the road's verges. */
  TERRAIN(1, 0x98FB98),
  /** Pavement, the holes in its paint included. */
  ROAD(2, 0x804080),
  /** Paint that is really there. */
  MARKING(3, 0xFFFFFF),
  /** Trees and bushes. */
  VEGETATION(4, 0x6B8E23),
  /** The sea, and lakes. */
  WATER(5, 0x1E3CB4),
  /** Houses and barns. */
  BUILDING(6, 0x464646),
  /** Boulders; cliffs and scree are terrain. */
  ROCK(7, 0xB49678),
  /** A bridge's deck, parapets and piers; the pavement on it is road. */
  BRIDGE(8, 0x966464);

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
