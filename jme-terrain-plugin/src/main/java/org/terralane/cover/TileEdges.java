package org.terralane.cover;

import java.util.List;

/**
 * The colors of a Wang tile's edges. Two tiles may be neighbours if the edges that meet have one
 * color. Those of north and south are unrelated to those of east and west.
 */
public record TileEdges(String north, String east, String south, String west) {

  /** Returns north, east, south and west. */
  public List<String> clockwise() {
    return List.of(north, east, south, west);
  }
}
