package org.terralane.marking;

import java.util.Objects;
import org.terralane.check.internal.Require;

/**
 * The rules by which a road's lines are chosen.
 *
 * @param sight the metres that a driver must see to pass, 0..500; where there are fewer the center
 *     line is solid, after a warning line. With 0 it never changes.
 */
public record Scheme(Standard standard, RoadType type, double sight) {
  /** That of a major road in France. */
  public static final Scheme DEFAULT = new Scheme(Standard.FRANCE, RoadType.MAJOR, 120);

  /** Checks the range. */
  public Scheme {
    Objects.requireNonNull(standard, "standard");
    Objects.requireNonNull(type, "type");
    Require.range("sight", sight, 0, 500);
  }
}
