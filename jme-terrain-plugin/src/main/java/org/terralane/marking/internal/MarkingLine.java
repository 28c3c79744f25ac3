package org.terralane.marking.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.terralane.grid.Range;
import org.terralane.marking.LinePattern;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.road.internal.geometry.LaneBorder;

/**
 * A lane line: the paint along one lane border of a road.
 *
 * @param styles each holds from its station to the next one's; the first is at the border's start
 */
public record MarkingLine(LaneBorder border, NavigableMap<Double, LineStyle> styles) {
  /** Copies the styles, and leaves out those that change nothing. */
  public MarkingLine {
    NavigableMap<Double, LineStyle> changes = new TreeMap<>();
    styles.forEach(
        (station, style) -> {
          if (changes.isEmpty() || !changes.lastEntry().getValue().equals(style)) {
            changes.put(station, style);
          }
        });
    styles = Collections.unmodifiableNavigableMap(changes);
  }

  /** Makes a line of one style. */
  public MarkingLine(LaneBorder border, LineStyle style) {
    this(border, new TreeMap<>(Map.of(border.from(), style)));
  }

  /** Returns its value in the paint and shape masks. */
  public int label() {
    return switch (border.role()) {
      case LEFT -> MarkingPaint.LEFT;
      case CENTER, LANE -> MarkingPaint.BETWEEN;
      case RIGHT -> MarkingPaint.RIGHT;
    };
  }

  /** Returns the style at a station, or at the nearer end. */
  public LineStyle styleAt(double station) {
    return Objects.requireNonNullElse(styles.floorEntry(station), styles.firstEntry()).getValue();
  }

  /** Returns a copy that is changed between two stations, as far as it runs there. */
  public MarkingLine restyled(double from, double to, UnaryOperator<LineStyle> change) {
    double first = Math.max(from, border.from());
    if (first >= Math.min(to, border.to())) {
      return this;
    }
    NavigableMap<Double, LineStyle> changed = new TreeMap<>(styles);
    changed.put(first, styleAt(first));
    if (to < border.to()) {
      changed.put(to, styleAt(to));
    }
    changed.subMap(first, to).replaceAll((station, style) -> change.apply(style));
    return new MarkingLine(border, changed);
  }

  /**
   * Returns a copy with other patterns over some stretches, which on a lap may run past its ends.
   */
  public MarkingLine repatterned(
      HorizontalAlignment alignment, List<Range> stretches, UnaryOperator<LinePattern> change) {
    MarkingLine changed = this;
    int laps = alignment.closed() ? 1 : 0;
    for (Range stretch : stretches) {
      for (int lap = -laps; lap <= laps; lap++) {
        changed =
            changed.restyled(
                stretch.low() + lap * alignment.length(),
                stretch.high() + lap * alignment.length(),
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
