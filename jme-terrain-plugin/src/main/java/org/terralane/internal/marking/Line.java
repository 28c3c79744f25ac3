package org.terralane.internal.marking;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.terralane.grid.Range;
import org.terralane.internal.road.Border;
import org.terralane.internal.road.Plan;
import org.terralane.marking.LinePattern;

/**
 * The paint along one border of a road.
 *
 * @param styles each holds from its station to the next one's; the first is at the border's start
 */
public record Line(Border border, NavigableMap<Double, Style> styles) {
  /** Copies the styles, and leaves out those that change nothing. */
  public Line {
    NavigableMap<Double, Style> changes = new TreeMap<>();
    styles.forEach(
        (station, style) -> {
          if (changes.isEmpty() || !changes.lastEntry().getValue().equals(style)) {
            changes.put(station, style);
          }
        });
    styles = Collections.unmodifiableNavigableMap(changes);
  }

  /** Makes a line of one style. */
  public Line(Border border, Style style) {
    this(border, new TreeMap<>(Map.of(border.from(), style)));
  }

  /** Returns its value in the paint and shape masks. */
  public int label() {
    return switch (border.role()) {
      case LEFT -> Coat.LEFT;
      case CENTER, LANE -> Coat.BETWEEN;
      case RIGHT -> Coat.RIGHT;
    };
  }

  /** Returns the style at a station, or at the nearer end. */
  public Style styleAt(double station) {
    return Objects.requireNonNullElse(styles.floorEntry(station), styles.firstEntry()).getValue();
  }

  /** Returns a copy that is changed between two stations, as far as it runs there. */
  public Line restyled(double from, double to, UnaryOperator<Style> change) {
    double first = Math.max(from, border.from());
    if (first >= Math.min(to, border.to())) {
      return this;
    }
    NavigableMap<Double, Style> changed = new TreeMap<>(styles);
    changed.put(first, styleAt(first));
    if (to < border.to()) {
      changed.put(to, styleAt(to));
    }
    changed.subMap(first, to).replaceAll((station, style) -> change.apply(style));
    return new Line(border, changed);
  }

  /**
   * Returns a copy with other patterns over some stretches, which on a lap may run past its ends.
   */
  public Line repatterned(Plan plan, List<Range> stretches, UnaryOperator<LinePattern> change) {
    Line changed = this;
    int laps = plan.closed() ? 1 : 0;
    for (Range stretch : stretches) {
      for (int lap = -laps; lap <= laps; lap++) {
        changed =
            changed.restyled(
                stretch.low() + lap * plan.length(),
                stretch.high() + lap * plan.length(),
                style -> style.withPattern(change.apply(style.pattern())));
      }
    }
    return changed;
  }

  /** Returns the station at which the style that starts at another ends. */
  double endOf(double start) {
    return Objects.requireNonNullElse(styles.higherKey(start), border.to());
  }
}
