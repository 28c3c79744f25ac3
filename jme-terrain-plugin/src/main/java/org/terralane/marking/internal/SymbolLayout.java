package org.terralane.marking.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.grid.Range;
import org.terralane.marking.Glyph;
import org.terralane.marking.LinePattern;
import org.terralane.marking.Symbol;
import org.terralane.marking.Wear;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.road.internal.geometry.LaneBorder;

/** Places a {@link Symbol} on a road. */
public final class SymbolLayout {
  /** Metres between a line across lanes and the middle of the lines beside it. */
  private static final double CLEARANCE = 0.2;

  /** Metres before and behind a crossing that lines between lanes stay clear of. */
  private static final double CROSSING_GAP = 0.5;

  /** Metres that a lane must be wide to get a symbol. */
  private static final double NARROWEST = 1.9;

  private SymbolLayout() {}

  /**
   * Returns its quads, turned to face the traffic in each lane. Those in one lane share a stroke.
   *
   * @throws BadInputException if the road has no such place
   */
  public static List<MarkingQuad> quads(Symbol symbol, CrossSection section, Wear roadWear) {
    double at = symbol.at();
    int lane = symbol.lane();
    if (at > section.alignment().length()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "it is at %s m, but the road is %.0f m long",
              Require.plain(at),
              section.alignment().length()));
    }
    List<LaneBorder> borders = section.bordersAt(at);
    if (lane >= borders.size()) {
      throw new BadInputException(
          "the road has lanes 1 to " + (borders.size() - 1) + " there, not " + lane);
    }
    MarkingPaint paint =
        new MarkingPaint(
            MarkingPaint.SYMBOL,
            symbol.color(),
            Objects.requireNonNullElse(symbol.wear(), roadWear),
            GlyphShapes.strokeWidth(symbol.type()));
    if (symbol.type() == Glyph.CROSSING) {
      return between(symbol, borders.get(0), borders.get(borders.size() - 1), 1, paint);
    }
    int center = borders.stream().map(LaneBorder::role).toList().indexOf(LaneBorder.Role.CENTER);
    List<MarkingQuad> quads = new ArrayList<>();
    for (int i = 1; i < borders.size(); i++) {
      boolean wide = borders.get(i).offsetAt(at) - borders.get(i - 1).offsetAt(at) >= NARROWEST;
      if (lane == 0 ? i > center && wide : i == lane) {
        for (MarkingQuad quad :
            between(symbol, borders.get(i - 1), borders.get(i), i > center ? 1 : -1, paint)) {
          quads.add(quad.inStroke(i));
        }
      }
    }
    return quads;
  }

  /** Returns a line without its paint where this symbol is a crossing of it. */
  public static MarkingLine interrupt(
      Symbol symbol, MarkingLine line, HorizontalAlignment alignment) {
    if (symbol.type() != Glyph.CROSSING || line.label() != MarkingPaint.BETWEEN) {
      return line;
    }
    double at = symbol.at();
    Range stations = new Range(at - CROSSING_GAP, at + GlyphShapes.CROSSING_LENGTH + CROSSING_GAP);
    return line.repatterned(alignment, List.of(stations), pattern -> LinePattern.NONE);
  }

  private static List<MarkingQuad> between(
      Symbol symbol, LaneBorder left, LaneBorder right, int direction, MarkingPaint paint) {
    double at = symbol.at();
    Range space = new Range(left.offsetAt(at), right.offsetAt(at));
    double middle = space.middle();
    return GlyphShapes.trapezoids(symbol.type(), Math.max(0, space.span() - 2 * CLEARANCE)).stream()
        .map(
            p ->
                direction > 0
                    ? new MarkingQuad(
                        paint,
                        at + p[0],
                        at + p[1],
                        new Range(middle + p[2], middle + p[3]),
                        new Range(middle + p[4], middle + p[5]))
                    : new MarkingQuad(
                        paint,
                        at - p[1],
                        at - p[0],
                        new Range(middle - p[5], middle - p[4]),
                        new Range(middle - p[3], middle - p[2])))
        .toList();
  }
}
