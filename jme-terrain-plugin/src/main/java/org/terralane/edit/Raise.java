package org.terralane.edit;

import org.terralane.check.Internal;
import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** Raises the land. */
@Internal
public record Raise(
    @Inline Area area,
    @Key(
            value = "What is added; a negative number digs.",
            unit = "m",
            min = -12_000,
            max = 12_000,
            required = "it is the metres to add")
        double by)
    implements Edit, AreaEdit {
  /** Checks the settings. */
  public Raise {
    Specs.check(Raise.class, area.checked(), by);
  }
}
