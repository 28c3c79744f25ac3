package org.terralane.contour;

import java.util.List;
import java.util.OptionalDouble;
import org.terralane.check.internal.Require;

/**
 * A contour that a mountain is grown from.
 *
 * @param rings its outlines; one within another is a hole, and one that crosses itself is untangled
 * @param elevation its height in metres, -12000..12000, if it has one of its own
 */
public record Seed(List<Ring> rings, OptionalDouble elevation) {
  /** Checks the range, and copies the list. */
  public Seed {
    rings = List.copyOf(rings);
    elevation.ifPresent(metres -> Require.range("elevation", metres, -12_000, 12_000));
  }

  /** Makes a seed of one ring with no elevation of its own. */
  public Seed(Ring ring) {
    this(List.of(ring), OptionalDouble.empty());
  }
}
