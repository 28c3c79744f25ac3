package org.terralane.marking;

import java.util.Objects;
import org.terralane.check.internal.Require;

/**
 * Stains that darken the paint, by the paper's equation 2.
 *
 * @param impact J<sub>d</sub>, the most darkening as a percentage of white, 0..100
 * @param noise oct<sub>d</sub>, freq<sub>d</sub> and pers<sub>d</sub>
 */
public record Dirt(double impact, Octaves noise) {
  /** Checks the range. */
  public Dirt {
    Require.range("impact", impact, 0, 100);
    Objects.requireNonNull(noise, "noise");
  }
}
