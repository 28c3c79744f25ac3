package org.terralane.edit;

import org.terralane.check.Internal;
import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** Lowers the land. */
@Internal
public record Lower(
    @Inline Area area,
    @Key(
            value = "What is taken away.",
            unit = "m",
            min = -12_000,
            max = 12_000,
            required = "it is the metres to take away")
        double by)
    implements Edit, AreaEdit {
  /** Checks the settings. */
  public Lower {
    Specs.check(Lower.class, area.checked(), by);
  }
}
