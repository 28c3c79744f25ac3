package org.terralane.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.Internal;
import org.terralane.grid.Range;
import org.terralane.internal.check.Require;
import org.terralane.internal.marking.Coat;
import org.terralane.internal.marking.Daub;
import org.terralane.internal.marking.Line;
import org.terralane.internal.road.Border;
import org.terralane.internal.road.CrossSection;
import org.terralane.internal.road.Plan;

/**
 * An arrow, a stop line or a crossing on a road.
 *
 * @param at the station at which a driver reaches it
 * @param lane its lane, from 1 on the left; with 0 it is in each lane of the road's own direction.
 *     A crossing spans all lanes.
 * @param wear its own wear, or null for the road's
 */
public record Symbol(Glyph type, double at, int lane, PaintColor color, @Nullable Wear wear) {
  /** Metres between a line across lanes and the middle of the lines beside it. */
  private static final double CLEARANCE = 0.2;

  /** Metres before and behind a crossing that lines between lanes stay clear of. */
  private static final double CROSSING_GAP = 0.5;

  /** Metres that a lane must be wide to get a symbol. */
  private static final double NARROWEST = 1.9;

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

  /**
   * Returns its daubs, turned to face the traffic in each lane. Those in one lane share a stroke.
   *
   * @throws BadInputException if the road has no such place
   */
  @Internal
  public List<Daub> daubs(CrossSection section, Wear roadWear) {
    if (at > section.plan().length()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "it is at %s m, but the road is %.0f m long",
              Require.plain(at),
              section.plan().length()));
    }
    List<Border> borders = section.bordersAt(at);
    if (lane >= borders.size()) {
      throw new BadInputException(
          "the road has lanes 1 to " + (borders.size() - 1) + " there, not " + lane);
    }
    Coat coat =
        new Coat(Coat.SYMBOL, color, Objects.requireNonNullElse(wear, roadWear), type.stroke());
    if (type == Glyph.CROSSING) {
      return between(borders.get(0), borders.get(borders.size() - 1), 1, coat);
    }
    int center = borders.stream().map(Border::role).toList().indexOf(Border.Role.CENTER);
    List<Daub> daubs = new ArrayList<>();
    for (int i = 1; i < borders.size(); i++) {
      boolean wide = borders.get(i).offsetAt(at) - borders.get(i - 1).offsetAt(at) >= NARROWEST;
      if (lane == 0 ? i > center && wide : i == lane) {
        for (Daub daub : between(borders.get(i - 1), borders.get(i), i > center ? 1 : -1, coat)) {
          daubs.add(daub.inStroke(i));
        }
      }
    }
    return daubs;
  }

  /** Returns a line without its paint where this symbol is a crossing of it. */
  @Internal
  public Line interrupt(Line line, Plan plan) {
    if (type != Glyph.CROSSING || line.label() != Coat.BETWEEN) {
      return line;
    }
    Range stations = new Range(at - CROSSING_GAP, at + Glyph.CROSSING_LENGTH + CROSSING_GAP);
    return line.repatterned(plan, List.of(stations), pattern -> LinePattern.NONE);
  }

  private List<Daub> between(Border left, Border right, int way, Coat coat) {
    Range space = new Range(left.offsetAt(at), right.offsetAt(at));
    double middle = space.middle();
    return type.parts(Math.max(0, space.span() - 2 * CLEARANCE)).stream()
        .map(
            p ->
                way > 0
                    ? new Daub(
                        coat,
                        at + p[0],
                        at + p[1],
                        new Range(middle + p[2], middle + p[3]),
                        new Range(middle + p[4], middle + p[5]))
                    : new Daub(
                        coat,
                        at - p[1],
                        at - p[0],
                        new Range(middle - p[5], middle - p[4]),
                        new Range(middle - p[3], middle - p[2])))
        .toList();
  }
}
