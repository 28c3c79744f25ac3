package org.terralane.road.internal.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.terralane.grid.Vec3;

/**
 * Replaces each bend that is too tight by a {@link DubinsPath}, over the shortest stretch that the
 * path is no longer than. A corner gets an arc, and a hairpin with close legs a bulb, so the road
 * still reaches about as far. A kink at an open end is cut off.
 */
final class BendEasing {
  /** Metres by which the stretch grows at either end, and the most radii that it grows by. */
  private static final double GROWTH = 1;

  private static final double MAX_GROWTH = 12;

  private BendEasing() {}

  /**
   * Returns the alignment with its tight bends replaced. Its curvature jumps where they are.
   *
   * @param least the radius below which a bend is too tight
   * @param radius the radius that it gets
   */
  static HorizontalAlignment eased(HorizontalAlignment line, double least, double radius) {
    int count = line.count();
    // A loop is opened where it is farthest from a tight bend.
    int origin = line.closed() ? calmest(line, least) : 0;
    int end = origin + (line.closed() ? count : count - 1);
    List<Vec3> points = new ArrayList<>();
    int done = origin;
    int start = 0;
    for (int i = origin; i <= end; i++) {
      if (!isTight(line, i, least)) {
        continue;
      }
      Window window = window(line, i, new Window(done, end), least, radius);
      boolean fits = fits(line, window, radius);
      boolean atStart = !line.closed() && window.from == 0;
      if (!fits && !atStart && (line.closed() || window.to < end)) {
        continue;
      }
      for (; done < window.from; done++) {
        start = done == count ? points.size() : start;
        points.add(line.point(done));
      }
      if (fits) {
        DubinsPath path = path(line, window, radius);
        start = done <= count && count < window.to ? points.size() : start;
        for (double station = 0;
            station < path.length() - line.step() / 2;
            station += line.step()) {
          points.add(path.at(station));
        }
      }
      done = fits ? window.to : atStart ? i + 1 : end + 1;
      i = Math.max(i, done - 1);
    }
    for (; done < end + (line.closed() ? 0 : 1); done++) {
      start = done == count ? points.size() : start;
      points.add(line.point(done));
    }
    Collections.rotate(points, line.closed() ? -start : 0);
    return points.size() < 4 ? line : HorizontalAlignment.resampled(points, line.closed());
  }

  static boolean isTight(HorizontalAlignment line, int sample, double least) {
    return Math.abs(line.curvature(sample)) * least > 1;
  }

  /** The samples from one to another. */
  private record Window(int from, int to) {}

  /** Grows a window around a sample until a path fits it and both its ends are on gentle road. */
  private static Window window(
      HorizontalAlignment line, int sample, Window bounds, double least, double radius) {
    int growth = (int) Math.ceil(GROWTH / line.step());
    Window window = new Window(sample, sample);
    for (int grown = 0; grown * GROWTH < MAX_GROWTH * radius; grown++) {
      int to = Math.min(bounds.to, window.to + growth);
      while (to < bounds.to && isTight(line, to, least)) {
        to++;
      }
      window = new Window(Math.max(bounds.from, window.from - growth), to);
      if (fits(line, window, radius)) {
        break;
      }
    }
    return window;
  }

  private static boolean fits(HorizontalAlignment line, Window window, double radius) {
    return path(line, window, radius).length() < (window.to - window.from) * line.step();
  }

  private static DubinsPath path(HorizontalAlignment line, Window window, double radius) {
    return DubinsPath.between(
        line.point(window.from),
        DubinsPath.headingOf(line.tangent(window.from)),
        line.point(window.to),
        DubinsPath.headingOf(line.tangent(window.to)),
        radius);
  }

  /** Returns the middle of a loop's longest stretch with no tight bend. */
  private static int calmest(HorizontalAlignment line, double least) {
    int longest = 0;
    int middle = 0;
    int run = 0;
    for (int i = 0; i < 2 * line.count(); i++) {
      run = isTight(line, i, least) ? 0 : run + 1;
      if (run > longest) {
        longest = run;
        middle = i - run / 2;
      }
    }
    return line.index(middle);
  }
}
