package org.terralane.format.internal.elevation;

/** How colors stand for heights. */
public enum HeightEncoding {
  AUTO,
  /** As an ordinary picture: by brightness. */
  GREY,
  TERRARIUM,
  /** Terrain-RGB. */
  MAPBOX
}
