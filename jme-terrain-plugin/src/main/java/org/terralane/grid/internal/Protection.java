package org.terralane.grid.internal;

import org.jspecify.annotations.Nullable;

/**
 * What edits may do to each sample of a window near a road.
 *
 * @param freedom the share of a change that it takes: 0 under the road and its banks
 * @param floor the height below which it is not dug, as over a tunnel
 */
public record Protection(float[] freedom, float[] floor) {
  /** Finds the protection of a window. */
  @FunctionalInterface
  public interface Source {
    /** Returns null where no road is near. */
    @Nullable Protection of(Window window);
  }
}
