package org.terralane.world;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** The pavement: a road's bitumen and its repairs. */
public record Paving(
    @Key(
            value = "A PNG or JPEG of bitumen from above, in place of the built-in grain.",
            none = "none",
            shorthand = true)
        @Nullable Path photo,
    @Key(value = "The road across that photograph.", unit = "m", min = 0.32, max = 16) double width,
    @Key(value = "The share of the road's 12 m segments with a patch.", min = 0, max = 1)
        double patches,
    @Key(
            value = "The share with a sealed crack along the road, and the same across it.",
            min = 0,
            max = 1)
        double cracks) {
  /** The built-in grain, with a repair here and there. */
  public static final Paving DEFAULT = new Paving(null, 3, 0.08, 0.15);

  /** Checks the ranges. */
  public Paving {
    Specs.check(Paving.class, photo, width, patches, cracks);
  }

  /** Returns the files that it is made from. */
  public List<Path> files() {
    return photo == null ? List.of() : List.of(photo);
  }
}
