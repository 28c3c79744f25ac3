package org.terralane.edit;

import org.terralane.check.Internal;
import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** Lays a ground material. */
@Internal
public record Paint(
    @Inline Area area,
    @Key(
            value = "A built-in material, or one of `cover.materials`.",
            required = "it names one of the scene's materials, or a built-in one")
        String material)
    implements Edit, AreaEdit {
  /** Checks the settings. */
  public Paint {
    Specs.check(Paint.class, area.checked(), material);
  }
}
