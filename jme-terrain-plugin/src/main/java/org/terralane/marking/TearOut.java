package org.terralane.marking;

import java.util.Objects;
import org.terralane.check.internal.Require;

/**
 * Holes in the paint: it is gone wherever a Perlin noise lies below a threshold.
 *
 * @param threshold t<sub>h</sub>, from -1 (no holes) to 1 (no paint)
 * @param noise oct<sub>h</sub>, freq<sub>h</sub> and pers<sub>h</sub>
 */
public record TearOut(double threshold, Octaves noise) {
  /** Checks the range. */
  public TearOut {
    Require.range("threshold", threshold, -1, 1);
    Objects.requireNonNull(noise, "noise");
  }
}
