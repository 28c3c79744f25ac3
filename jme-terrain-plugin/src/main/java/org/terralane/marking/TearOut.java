package org.terralane.marking;

import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * Holes in the paint: it is gone wherever a Perlin noise lies below a threshold. The paper calls
 * the settings t<sub>h</sub>, oct<sub>h</sub>, freq<sub>h</sub> and pers<sub>h</sub>.
 */
public record TearOut(
    @Key(
            value = "Paint is gone where a noise lies below it: from no holes to no paint.",
            min = -1,
            max = 1)
        double threshold,
    @Inline Octaves noise) {
  /** Checks the range. */
  public TearOut {
    Specs.check(TearOut.class, threshold, noise);
  }
}
