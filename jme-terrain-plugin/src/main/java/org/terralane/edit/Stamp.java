package org.terralane.edit;

import java.nio.file.Path;
import org.terralane.check.Internal;
import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** Adds a height image to the land. */
@Internal
public record Stamp(
    @Inline Area area,
    @Key(
            value = "A height file, which spans the area's bounding box.",
            required = "it names the file of heights",
            examples = {"crater.png"})
        Path image,
    @Key(
            value = "What its highest sample adds; its lowest adds nothing.",
            unit = "m",
            min = -12_000,
            max = 12_000,
            required = "it is the metres that the highest sample adds")
        double by,
    @Key(value = "Clockwise, seen from above.", unit = "°", min = -360, max = 360) double rotation)
    implements Edit, AreaEdit {
  /** Checks the settings. */
  public Stamp {
    Specs.check(Stamp.class, area.checked(), image, by, rotation);
  }
}
