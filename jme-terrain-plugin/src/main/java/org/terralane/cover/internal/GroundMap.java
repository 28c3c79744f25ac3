package org.terralane.cover.internal;

import org.terralane.grid.Pixels;
import org.terralane.grid.internal.Window;

/**
 * An image that lies on the map, with a texel on each sample of a window.
 *
 * @param pixels never changed once the map is handed on
 */
public record GroundMap(Window window, Pixels pixels) {
  /** Makes a black map. */
  public GroundMap(Window window, int channels) {
    this(window, new Pixels(window.width(), window.height(), channels));
  }

  /** Returns a copy of a part that lies within. */
  public GroundMap part(Window part) {
    GroundMap copy = new GroundMap(part, pixels.channels());
    for (int row = 0; row < part.height(); row++) {
      System.arraycopy(
          pixels.data(),
          offset(part, row),
          copy.pixels.data(),
          copy.offset(part, row),
          part.width() * pixels.channels());
    }
    return copy;
  }

  /** Returns the index of the first byte of a row of a part. */
  public int offset(Window part, int row) {
    return window.indexOf(part, row) * pixels.channels();
  }
}
