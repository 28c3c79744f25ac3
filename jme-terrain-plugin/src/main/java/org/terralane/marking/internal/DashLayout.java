package org.terralane.marking.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.marking.Dashes;
import org.terralane.marking.LinePattern;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.road.internal.geometry.LaneBorder;

/**
 * Cuts a line into quads. Dashes are measured by the line's own arc length, so they keep their
 * length in bends, and keep their phase where only the width, color or wear changes.
 */
final class DashLayout {
  /** Metres that a quad's straight sides may stray from the line. */
  private static final double TOLERANCE = 0.001;

  /** The most metres in a quad, so that no swerve of the line is missed. */
  private static final double MAX_QUAD_LENGTH = 50;

  /** Metres that a last dash must leave before the next pattern, or else its whole gap. */
  private static final double MIN_GAP = 1;

  private final MarkingLine line;
  private final HorizontalAlignment alignment;
  private final double step;

  /** The line's arc length in metres, at equal steps of station. */
  private final double[] arcLengths;

  private final List<Stretch> stretches = new ArrayList<>();

  /** One dash, or unbroken paint from one change of pattern to the next. */
  record Stretch(boolean solid, List<MarkingQuad> quads) {}

  /** A stretch of one pattern. On a lap it may run past the end. */
  private record Run(LinePattern pattern, double from, double to) {}

  private DashLayout(MarkingLine line, HorizontalAlignment alignment) {
    this.line = line;
    this.alignment = alignment;
    LaneBorder border = line.border();
    int steps = (int) Math.ceil((border.to() - border.from()) / alignment.step());
    step = (border.to() - border.from()) / steps;
    arcLengths = new double[steps + 1];
    double[] curvatures =
        IntStream.range(0, alignment.count()).mapToDouble(alignment::curvature).toArray();
    for (int i = 0; i < steps; i++) {
      double station = border.from() + (i + 0.5) * step;
      double ahead = step * (1 - border.offsetAt(station) * alignment.at(curvatures, station));
      double aside = border.offsetAt(station + step / 2) - border.offsetAt(station - step / 2);
      arcLengths[i + 1] = arcLengths[i] + Math.sqrt(ahead * ahead + aside * aside);
    }
  }

  /** Returns the paint of a line. */
  static List<Stretch> stretches(MarkingLine line, HorizontalAlignment alignment) {
    DashLayout layout = new DashLayout(line, alignment);
    for (Run run : layout.runs()) {
      for (int strand = 0; strand < run.pattern().strands().size(); strand++) {
        layout.dash(run, strand);
      }
    }
    return layout.stretches;
  }

  private boolean isLap() {
    return alignment.closed()
        && line.border().from() == 0
        && line.border().to() == alignment.length();
  }

  private List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    line.styles()
        .forEach(
            (from, style) -> {
              boolean same =
                  !runs.isEmpty() && runs.get(runs.size() - 1).pattern().equals(style.pattern());
              double start = same ? runs.remove(runs.size() - 1).from() : from;
              runs.add(new Run(style.pattern(), start, line.endOf(from)));
            });
    Run last = runs.get(runs.size() - 1);
    if (isLap() && runs.size() > 1 && runs.get(0).pattern().equals(last.pattern())) {
      runs.set(runs.size() - 1, new Run(last.pattern(), last.from(), last.to() + runs.get(0).to()));
      runs.remove(0);
    }
    return runs;
  }

  private void dash(Run run, int strand) {
    Dashes dashes = run.pattern().strands().get(strand);
    if (dashes.gap() == 0) {
      stretches.add(new Stretch(true, new ArrayList<>()));
      stroke(run.from(), run.to(), strand);
      return;
    }
    double start = arcLengthAt(run.from());
    double length = arcLengthAt(run.to()) - start;
    double period = dashes.dash() + dashes.gap();
    boolean round = isLap() && run.to() - run.from() >= alignment.length() - 1e-6;
    if (round && length > period) {
      // The gaps give a little, so that a whole number of dashes goes round.
      double count = Math.rint(length / period);
      period = length / (length / count - dashes.dash() > dashes.gap() / 2 ? count : count - 1);
    }
    boolean open = !isLap() && run.to() >= line.border().to();
    double room = length - (open || round ? 0 : Math.min(MIN_GAP, dashes.gap()));
    for (int i = 0; i * period < room - 1e-6; i++) {
      double end = Math.min(i * period + dashes.dash(), room);
      if (open || end - i * period >= dashes.dash() / 2) {
        stretches.add(new Stretch(false, new ArrayList<>()));
        stroke(stationAt(start + i * period), stationAt(start + end), strand);
      }
    }
  }

  /** Adds unbroken paint, cut where the style changes or the lap closes. */
  private void stroke(double from, double to, int strand) {
    double lap = line.border().to();
    if (to > lap + 1e-9) {
      stroke(Math.min(from, lap), lap, strand);
      stroke(Math.max(from, lap) - lap, to - lap, strand);
      return;
    }
    for (double start = from; start < to - 1e-6; ) {
      // Rounding may put a run's start a hair before its style.
      LineStyle style = line.styleAt(start + 1e-7);
      double end = Math.min(Math.min(to, start + MAX_QUAD_LENGTH), line.endOf(start + 1e-7));
      subdivide(
          new MarkingPaint(line.label(), style.color(), style.wear(), style.width()),
          style.shift(strand),
          start,
          end);
      start = end;
    }
  }

  /** Adds quads by adaptive subdivision, until they follow the line within the tolerance. */
  private void subdivide(MarkingPaint paint, double shift, double from, double to) {
    double first = line.border().offsetAt(from);
    double last = line.border().offsetAt(to);
    for (double station = from + step; station < to; station += step) {
      double chord = ScalarMath.mix(first, last, (station - from) / (to - from));
      if (Math.abs(line.border().offsetAt(station) - chord) > TOLERANCE) {
        subdivide(paint, shift, from, (from + to) / 2);
        subdivide(paint, shift, (from + to) / 2, to);
        return;
      }
    }
    double half = paint.width() / 2;
    stretches
        .get(stretches.size() - 1)
        .quads()
        .add(
            new MarkingQuad(
                paint,
                from,
                to,
                new Range(first + shift - half, first + shift + half),
                new Range(last + shift - half, last + shift + half)));
  }

  private double arcLengthAt(double station) {
    if (station > line.border().to() + 1e-9) {
      return arcLengths[arcLengths.length - 1] + arcLengthAt(station - line.border().to());
    }
    double at = (station - line.border().from()) / step;
    int i = Math.min((int) at, arcLengths.length - 2);
    return ScalarMath.mix(arcLengths[i], arcLengths[i + 1], at - i);
  }

  private double stationAt(double along) {
    double whole = arcLengths[arcLengths.length - 1];
    if (along > whole + 1e-6) {
      return line.border().to() + stationAt(along - whole);
    }
    int found = Arrays.binarySearch(arcLengths, along);
    int i = Math.min(found < 0 ? -found - 2 : found, arcLengths.length - 2);
    double station =
        line.border().from()
            + step * (i + (along - arcLengths[i]) / (arcLengths[i + 1] - arcLengths[i]));
    return Math.min(station, line.border().to());
  }
}
