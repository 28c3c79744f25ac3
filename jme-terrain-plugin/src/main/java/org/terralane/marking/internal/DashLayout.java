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
 * Cuts a line into daubs. Dashes are measured along the line itself, so they keep their length in
 * bends, and keep their rhythm where only the width, color or wear changes.
 */
final class DashLayout {
  /** Metres that a daub's straight sides may stray from the line. */
  private static final double TOLERANCE = 0.001;

  /** The most metres in a daub, so that no swerve of the line is missed. */
  private static final double LONGEST = 50;

  /** Metres that a last dash must leave before the next pattern, or else its whole gap. */
  private static final double LEAST_GAP = 1;

  private final MarkingLine line;
  private final HorizontalAlignment plan;
  private final double step;

  /** Metres along the line at equal steps of station. */
  private final double[] metres;

  private final List<Stretch> stretches = new ArrayList<>();

  /** One dash, or unbroken paint from one change of pattern to the next. */
  record Stretch(boolean solid, List<MarkingQuad> daubs) {}

  /** A stretch of one pattern. On a lap it may run past the end. */
  private record Run(LinePattern pattern, double from, double to) {}

  private DashLayout(MarkingLine line, HorizontalAlignment plan) {
    this.line = line;
    this.plan = plan;
    LaneBorder border = line.border();
    int steps = (int) Math.ceil((border.to() - border.from()) / plan.step());
    step = (border.to() - border.from()) / steps;
    metres = new double[steps + 1];
    double[] curvatures = IntStream.range(0, plan.count()).mapToDouble(plan::curvature).toArray();
    for (int i = 0; i < steps; i++) {
      double station = border.from() + (i + 0.5) * step;
      double ahead = step * (1 - border.offsetAt(station) * plan.at(curvatures, station));
      double aside = border.offsetAt(station + step / 2) - border.offsetAt(station - step / 2);
      metres[i + 1] = metres[i] + Math.sqrt(ahead * ahead + aside * aside);
    }
  }

  /** Returns the paint of a line. */
  static List<Stretch> stretches(MarkingLine line, HorizontalAlignment plan) {
    DashLayout dashing = new DashLayout(line, plan);
    for (Run run : dashing.runs()) {
      for (int strand = 0; strand < run.pattern().strands().size(); strand++) {
        dashing.dash(run, strand);
      }
    }
    return dashing.stretches;
  }

  private boolean isLap() {
    return plan.closed() && line.border().from() == 0 && line.border().to() == plan.length();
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
    double start = metresAt(run.from());
    double length = metresAt(run.to()) - start;
    double period = dashes.dash() + dashes.gap();
    boolean round = isLap() && run.to() - run.from() >= plan.length() - 1e-6;
    if (round && length > period) {
      // The gaps give a little, so that a whole number of dashes goes round.
      double count = Math.rint(length / period);
      period = length / (length / count - dashes.dash() > dashes.gap() / 2 ? count : count - 1);
    }
    boolean open = !isLap() && run.to() >= line.border().to();
    double room = length - (open || round ? 0 : Math.min(LEAST_GAP, dashes.gap()));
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
      double end = Math.min(Math.min(to, start + LONGEST), line.endOf(start + 1e-7));
      follow(
          new MarkingPaint(line.label(), style.color(), style.wear(), style.width()),
          style.shift(strand),
          start,
          end);
      start = end;
    }
  }

  /** Adds as few daubs as follow the line closely. */
  private void follow(MarkingPaint coat, double shift, double from, double to) {
    double first = line.border().offsetAt(from);
    double last = line.border().offsetAt(to);
    for (double station = from + step; station < to; station += step) {
      double chord = ScalarMath.mix(first, last, (station - from) / (to - from));
      if (Math.abs(line.border().offsetAt(station) - chord) > TOLERANCE) {
        follow(coat, shift, from, (from + to) / 2);
        follow(coat, shift, (from + to) / 2, to);
        return;
      }
    }
    double half = coat.width() / 2;
    stretches
        .get(stretches.size() - 1)
        .daubs()
        .add(
            new MarkingQuad(
                coat,
                from,
                to,
                new Range(first + shift - half, first + shift + half),
                new Range(last + shift - half, last + shift + half)));
  }

  private double metresAt(double station) {
    if (station > line.border().to() + 1e-9) {
      return metres[metres.length - 1] + metresAt(station - line.border().to());
    }
    double at = (station - line.border().from()) / step;
    int i = Math.min((int) at, metres.length - 2);
    return ScalarMath.mix(metres[i], metres[i + 1], at - i);
  }

  private double stationAt(double along) {
    double whole = metres[metres.length - 1];
    if (along > whole + 1e-6) {
      return line.border().to() + stationAt(along - whole);
    }
    int found = Arrays.binarySearch(metres, along);
    int i = Math.min(found < 0 ? -found - 2 : found, metres.length - 2);
    double station =
        line.border().from() + step * (i + (along - metres[i]) / (metres[i + 1] - metres[i]));
    return Math.min(station, line.border().to());
  }
}
