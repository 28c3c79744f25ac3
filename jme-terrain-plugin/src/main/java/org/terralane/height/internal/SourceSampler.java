package org.terralane.height.internal;

import org.jspecify.annotations.Nullable;
import org.terralane.grid.internal.Window;

/**
 * What a height source knows between the samples of the base grid and beyond it, in its own unit.
 * On the base grid it gives that grid. A sample is the same in every window of one spacing, and
 * several threads ask at once.
 */
public interface SourceSampler {
  /** Returns a window's heights, which are finite even where they do not count. */
  float[] heights(Window window);

  /**
   * Returns how far each height counts, from 1 to 0 where the source has none; or null if all count
   * in full. It is continuous.
   */
  default float @Nullable [] coverage(Window window) {
    return null;
  }

  /** Returns the metres between its own samples, or 0 if it has heights at every scale. */
  default double resolution() {
    return 0;
  }
}
