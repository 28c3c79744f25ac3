package org.terralane.format.internal.road.recording;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.grid.Range;

/**
 * Turns a recording into the course of one road. A line with nothing wrong comes back as it is.
 *
 * @param closed whether the road is to be a loop, or null to detect that
 * @param stretch the metres along the line to use, or null for all
 * @param remarks takes a clause for each thing that was done
 */
public record Cleaning(
    @Nullable Boolean closed, @Nullable Range stretch, Consumer<String> remarks) {
  /** Metres within which two passes are on one road: if drawn, if recorded, and at most. */
  private static final double DRAWN_TOLERANCE = 5;

  private static final double RECORDED_TOLERANCE = 8;

  private static final double MAX_TOLERANCE = 10;

  /** Metres of line beyond which it is no road, and too long to resample. */
  private static final double LONGEST = 2_000_000;

  /**
   * A recording that ends within these metres of its start, and this share of its length, is a lap.
   */
  private static final double LAP_GAP = 60;

  private static final double LAP_GAP_SHARE = 0.1;

  /** Fewer points than this are drawn on purpose, whatever their shape. */
  private static final int FEWEST_POINTS = 5;

  /** How many times its jitter apart fixes are, when the fit of an alignment merges none. */
  private static final double UNMERGED = 6;

  /**
   * Cleans a line of two or more fixes, no two in a row the same.
   *
   * @param track whether its file calls it a GPS track
   * @throws BadInputException if the stretch is not on it. The caller adds the file.
   */
  public Course clean(List<Fix> given, boolean track) {
    if (given.size() < FEWEST_POINTS) {
      return new Course(cut(given), false);
    }
    Signal signal = Signal.of(given, track);
    Standstills standstills = Standstills.in(withoutBadFixes(given, signal), signal.recorded());
    List<Fix> line = standstills.line();
    remark(standstills.count(), "standstill", "standstills");
    if (Polylines.thinned(line, DRAWN_TOLERANCE).size() < 2 || Polylines.length(line) > LONGEST) {
      return new Course(line, false);
    }
    if (!signal.recorded()) {
      List<Fix> part = cut(line);
      return route(part, DRAWN_TOLERANCE, false).orElse(new Course(part, false));
    }
    boolean mended = line.size() < given.size();
    return recorded(line, mended ? Signal.of(line, track) : signal, mended);
  }

  /**
   * Smooths a recording and takes one road of it. One that needs nothing but the fit of an
   * alignment is left to that.
   */
  private Course recorded(List<Fix> line, Signal signal, boolean mended) {
    List<Fix> smooth = cut(Smoothing.smoothed(line, signal.noise()));
    Optional<Course> route =
        route(smooth, Math.min(MAX_TOLERANCE, RECORDED_TOLERANCE + signal.noise()), true);
    boolean loop = route.isPresent() && route.get().closed();
    List<Fix> chosen = new ArrayList<>(route.map(Course::fixes).orElse(smooth));
    // A loop is opened opposite its join, which has to be smoothed too.
    int turned = loop ? chosen.size() / 2 : 0;
    Collections.rotate(chosen, turned);
    List<Fix> simple = Smoothing.withoutSmallLoops(chosen);
    boolean drifts =
        signal.drifts()
            || (Polylines.reversals(line)
                    .anyMatch(i -> line.get(i).distanceTo(line.get(i - 1)) < MAX_TOLERANCE)
                && Polylines.median(Polylines.steps(line)) > UNMERGED * signal.jitter());
    if (simple.size() < chosen.size()) {
      remarks.accept("cut off small loops");
    } else if (!mended && !drifts && stretch == null && route.isEmpty()) {
      return new Course(line, false);
    }
    if (drifts) {
      remarks.accept("smoothed its drift");
    }
    if (route.isEmpty()) {
      return closedIfNear(simple);
    }
    List<Fix> joined = new ArrayList<>(Smoothing.smoothed(simple, 0));
    Collections.rotate(joined, -turned);
    return new Course(joined, loop);
  }

  /** Returns one road of a line, unless it never retraces itself. */
  private Optional<Course> route(List<Fix> line, double tolerance, boolean recorded) {
    Retracing retracing = new Retracing(line, tolerance, recorded);
    if (retracing.isEmpty()) {
      return Optional.empty();
    }
    List<String> said = new ArrayList<>();
    Course course = new RouteChoice(retracing, tolerance).choose(closed, said::add);
    if (course.fixes().size() < (course.closed() ? 3 : 2)) {
      return Optional.empty();
    }
    said.forEach(remarks);
    return Optional.of(course);
  }

  /** The ends of a lap miss each other by the noise, so some of each is left for the join. */
  private Course closedIfNear(List<Fix> line) {
    double length = Polylines.length(line);
    double gap = line.get(0).distanceTo(line.get(line.size() - 1));
    if (Objects.equals(closed, false) || gap >= Math.min(LAP_GAP, LAP_GAP_SHARE * length)) {
      return new Course(line, false);
    }
    remarks.accept("closed the lap across " + Course.metres(gap) + " (road.closed leaves it open)");
    double margin = Math.min(LAP_GAP / 3, LAP_GAP_SHARE * length / 2);
    return new Course(Polylines.between(line, margin, length - margin), true);
  }

  /** Returns the stretch of a line, with nothing else changed. */
  public List<Fix> cut(List<Fix> line) {
    if (stretch == null) {
      return line;
    }
    double length = Polylines.length(line);
    if (stretch.low() >= length) {
      throw new BadInputException(
          "road.stretch begins at "
              + Course.metres(stretch.low())
              + ", but the line is "
              + Course.metres(length)
              + " long");
    }
    return Polylines.between(line, stretch.low(), Math.min(length, stretch.high()));
  }

  private List<Fix> withoutBadFixes(List<Fix> given, Signal signal) {
    List<Fix> line = BadFixes.withoutExcursions(given, signal);
    List<Fix> part = new BadFixes(line, signal).longestPart();
    boolean few = line.size() - part.size() <= part.size() / 10;
    remark(given.size() - (few ? part : line).size(), "bad fix", "bad fixes");
    if (!few) {
      remarks.accept(
          "took the longest part between gaps, " + Course.metres(Polylines.length(part)));
    }
    return part;
  }

  private void remark(int count, String one, String several) {
    if (count > 0) {
      remarks.accept("removed " + count + " " + (count == 1 ? one : several));
    }
  }
}
