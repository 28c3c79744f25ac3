package org.terralane.contour;

import java.util.List;
import java.util.OptionalDouble;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * A seed contour, which a mountain is grown from.
 *
 * @param rings its outlines; one within another is a hole, and one that crosses itself is untangled
 */
public record Seed(
    List<Ring> rings,
    @Key(value = "The seed's own height.", unit = "m", min = -12_000, max = 12_000)
        OptionalDouble elevation) {
  /** Checks the range, and copies the list. */
  public Seed {
    Specs.check(Seed.class, rings, elevation);
    rings = List.copyOf(rings);
  }

  /** Makes a seed of one ring with no elevation of its own. */
  public Seed(Ring ring) {
    this(List.of(ring), OptionalDouble.empty());
  }
}
