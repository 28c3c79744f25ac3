package org.terralane.marking.internal;

import java.util.Optional;
import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * A trapezoid of paint as it was first laid, whose two ends run square across the road. Every dash,
 * line and symbol is made of these.
 *
 * @param from the station of one end
 * @param to the later station of the other
 * @param start the offsets of the first end
 * @param end the offsets of the other
 */
public record MarkingQuad(MarkingPaint paint, double from, double to, Range start, Range end) {
  /** Returns the offsets at a station, or at the nearer end. */
  public Range across(double station) {
    double share = ScalarMath.clamp((station - from) / (to - from), 0, 1);
    return new Range(
        ScalarMath.mix(start.low(), end.low(), share),
        ScalarMath.mix(start.high(), end.high(), share));
  }

  /** Returns the offsets that it covers anywhere between two stations. */
  Range across(double first, double last) {
    Range a = across(first);
    Range b = across(last);
    return new Range(Math.min(a.low(), b.low()), Math.max(a.high(), b.high()));
  }

  /** Returns the offsets that it covers anywhere. */
  Range bounds() {
    return across(from, to);
  }

  /** Returns the part between two stations, if there is any. */
  Optional<MarkingQuad> within(double first, double last) {
    double a = Math.max(from, first);
    double b = Math.min(to, last);
    return b - a > 1e-6
        ? Optional.of(new MarkingQuad(paint, a, b, across(a), across(b)))
        : Optional.empty();
  }

  /** Returns a copy that is part of another stroke. */
  public MarkingQuad inStroke(int stroke) {
    return new MarkingQuad(
        new MarkingPaint(paint.label(), paint.color(), paint.wear(), paint.width(), stroke),
        from,
        to,
        start,
        end);
  }

  MarkingQuad moved(double metres) {
    return new MarkingQuad(paint, from + metres, to + metres, start, end);
  }
}
