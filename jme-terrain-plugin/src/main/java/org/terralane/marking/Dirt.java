package org.terralane.marking;

import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * Stains that darken the paint, by the paper's equation 2. It calls the settings J<sub>d</sub>,
 * oct<sub>d</sub>, freq<sub>d</sub> and pers<sub>d</sub>.
 */
public record Dirt(
    @Key(value = "The most darkening.", unit = "% of white", min = 0, max = 100, shorthand = true)
        double impact,
    @Inline Octaves noise) {
  /** Checks the range. */
  public Dirt {
    Specs.check(Dirt.class, impact, noise);
  }
}
