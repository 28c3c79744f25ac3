package org.terralane.marking;

import org.jspecify.annotations.Nullable;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** A road marking symbol: an arrow, a stop line or a crosswalk. */
public record Symbol(
    @Key("Its shape.") Glyph type,
    @Key(
            value = "The station at which a driver reaches it.",
            unit = "m",
            min = 0,
            max = 1e6,
            required = "it is the metres along the road",
            examples = {"100"})
        double at,
    @Key(
            value =
                "Its lane, from 1 on the left; 0 is each lane of the road's own direction. A crossing spans all lanes.",
            min = 0,
            max = 20)
        int lane,
    @Key("The paint's color.") PaintColor color,
    @Key("Its own wear, which starts from the road's.") @Nullable Wear wear) {

  /** Checks the ranges. */
  public Symbol {
    Specs.check(Symbol.class, type, at, lane, color, wear);
  }

  /** Makes a white symbol that is worn as the road is. */
  public Symbol(Glyph type, double at, int lane) {
    this(type, at, lane, PaintColor.WHITE, null);
  }
}
