package org.terralane.world;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.Require;

/**
 * The surface of a road.
 *
 * @param photo a PNG or JPEG of bitumen from above, or null for the built-in grain
 * @param width the metres of road across that photograph, 0.32..16
 * @param patches the share of the road's 12 m pieces that have a patch, 0..1
 * @param cracks the share that have a sealed crack along the road, and the same across it, 0..1
 */
public record Paving(@Nullable Path photo, double width, double patches, double cracks) {
  /** The built-in grain, with a repair here and there. */
  public static final Paving DEFAULT = new Paving(null, 3, 0.08, 0.15);

  /** Checks the ranges. */
  public Paving {
    Require.range("width", width, 0.32, 16);
    Require.range("patches", patches, 0, 1);
    Require.range("cracks", cracks, 0, 1);
  }

  /** Returns the files that it is made from. */
  public List<Path> files() {
    return photo == null ? List.of() : List.of(photo);
  }
}
