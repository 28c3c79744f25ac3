package org.terralane.edit;

import org.terralane.check.Internal;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** Stands one model on the land. */
@Internal
public record Place(
    @Key(
            value = "A built-in model, or the asset path of a game's own.",
            required = "it is an asset path, or a built-in model")
        String model,
    @Key(
            value = "Where it stands, as `[x, z]`.",
            unit = "m",
            required = "it is where the model stands, as [x, z]")
        Point at,
    @Key(value = "Its scale factor.", min = 0.05, max = 20) double scale,
    @Key(value = "Clockwise, seen from above.", unit = "°", min = -360, max = 360) double rotation)
    implements Edit {
  /** Checks the settings. */
  public Place {
    Specs.check(Place.class, model, at, scale, rotation);
  }
}
