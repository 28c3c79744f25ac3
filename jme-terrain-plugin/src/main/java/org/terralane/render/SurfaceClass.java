package org.terralane.render;

import org.terralane.check.internal.EnumWords;

/**
 * The built-in semantic segmentation classes. {@code FragmentOutput.glsllib} repeats some of the
 * ids.
 */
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
  /**
   * The deck, parapets, piers and abutments of a bridge or a viaduct; the pavement on it is road.
   */
  BRIDGE(8, 0x966464),
  /** Whatever a game draws that has no {@link Label}. */
  OTHER(9, 0xFF8C00),
  /** Steel barriers, with their posts. */
  GUARD_RAIL(10, 0xB4A5B4),
  /** Marker posts. */
  POST(11, 0x999999),
  /** Road signs, with their posts. */
  SIGN(12, 0xDCDC00),
  /** Cars. */
  VEHICLE(13, 0x00008E),
  /** Walls that hold the land above a road, or the road above the land. */
  RETAINING_WALL(14, 0x66669C),
  /** A tunnel's portals, lining, walkways and lamps; the pavement in it is road. */
  TUNNEL(15, 0x96785A);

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

  /** Returns the class as a label, which a game may put on its own spatials too. */
  public Label label() {
    return new Label(id, EnumWords.of(this), rgb);
  }
}
