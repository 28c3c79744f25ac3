package org.terralane.edit;

import java.util.OptionalDouble;
import org.terralane.check.Internal;
import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** Levels the land. */
@Internal
public record Flatten(
    @Inline Area area,
    @Key(
            value =
                "The height. `auto` is that of a circle's middle or the mean of a polygon's corners, and makes a path a ramp from point to point.",
            unit = "m",
            min = -12_000,
            max = 12_000,
            none = "auto")
        OptionalDouble to)
    implements Edit, AreaEdit {
  /** Checks the settings. */
  public Flatten {
    Specs.check(Flatten.class, area.checked(), to);
  }
}
