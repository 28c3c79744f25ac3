package org.terralane.marking.internal;

import java.util.ArrayList;
import java.util.List;
import org.terralane.marking.Glyph;
import org.terralane.marking.RoadType;
import org.terralane.marking.Symbol;

/** The symbols of the built-in circuit, which has a crossing before its finish. */
public final class SatorySymbols {
  private SatorySymbols() {}

  /** Returns them for a type of road with some oncoming lanes. A motorway has none. */
  public static List<Symbol> of(RoadType type, int oncoming) {
    List<Symbol> own = new ArrayList<>();
    own.add(new Symbol(Glyph.ARROW, 3235, 0));
    own.add(new Symbol(Glyph.ARROW, 3265, 0));
    own.add(new Symbol(Glyph.GIVE_WAY, 3290, 0));
    own.add(new Symbol(Glyph.CROSSING, 3294, 0));
    for (int lane = 1; lane <= oncoming; lane++) {
      own.add(new Symbol(Glyph.GIVE_WAY, 3301, lane));
    }
    return type == RoadType.MOTORWAY ? List.of() : own;
  }
}
