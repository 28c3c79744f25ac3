package org.terralane.marking;

import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** The marking scheme: the rules by which a road's lane lines are chosen. */
public record Scheme(
    @Key("The country whose lines are painted.") @EditorRow("Standard") Standard standard,
    @Key("The road's class, which sets the widths and dashes of its lines.") RoadType type,
    @Key(
            value =
                "The passing sight distance. With less, the center line is solid, after a warning line; with 0 it never changes.",
            unit = "m",
            min = 0,
            max = 500)
        double sight) {
  /** That of a major road in France. */
  public static final Scheme DEFAULT = new Scheme(Standard.FRANCE, RoadType.MAJOR, 120);

  /** Checks the range. */
  public Scheme {
    Specs.check(Scheme.class, standard, type, sight);
  }
}
