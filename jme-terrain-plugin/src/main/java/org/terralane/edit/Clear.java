package org.terralane.edit;

import java.util.List;
import org.terralane.check.Internal;
import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** Takes away what stands on the land, and what earlier edits placed there. */
@Internal
public record Clear(
    @Inline Area area,
    @Key(value = "The models to take away; with none, all.", omitDefault = true)
        List<String> models)
    implements Edit, AreaEdit {
  /** Checks the settings. */
  public Clear {
    Specs.check(Clear.class, area.checked(), models);
    models = List.copyOf(models);
  }
}
