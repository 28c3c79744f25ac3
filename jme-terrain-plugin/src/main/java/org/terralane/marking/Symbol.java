package org.terralane.marking;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.Require;

/**
 * An arrow, a stop line or a crossing on a road.
 *
 * @param at the station at which a driver reaches it
 * @param lane its lane, from 1 on the left; with 0 it is in each lane of the road's own direction.
 *     A crossing spans all lanes.
 * @param wear its own wear, or null for the road's
 */
public record Symbol(Glyph type, double at, int lane, PaintColor color, @Nullable Wear wear) {

  /** Checks the ranges. */
  public Symbol {
    Objects.requireNonNull(type, "type");
    Require.range("at", at, 0, 1e6);
    Require.range("lane", lane, 0, 20);
    Objects.requireNonNull(color, "color");
  }

  /** Makes a white symbol that is worn as the road is. */
  public Symbol(Glyph type, double at, int lane) {
    this(type, at, lane, PaintColor.WHITE, null);
  }
}
