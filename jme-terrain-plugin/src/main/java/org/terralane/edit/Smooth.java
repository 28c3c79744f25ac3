package org.terralane.edit;

import org.terralane.check.Internal;
import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** Blends the land with a blurred copy. */
@Internal
public record Smooth(
    @Inline Area area,
    @Key(
            value = "The share of the blurred land. The blur is a quarter of the radius.",
            min = 0,
            max = 1)
        double strength)
    implements Edit, AreaEdit {
  /** Checks the settings. */
  public Smooth {
    Specs.check(Smooth.class, area.checked(), strength);
  }
}
