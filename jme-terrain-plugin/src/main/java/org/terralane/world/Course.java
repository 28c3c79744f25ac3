package org.terralane.world;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;
import org.terralane.check.Require;
import org.terralane.format.CenterLines;
import org.terralane.grid.Vec3;
import org.terralane.road.CrossSection;
import org.terralane.road.Plan;
import org.terralane.road.PlanFault;
import org.terralane.road.SatoryLayout;

/** Turns a center line into a plan that fits the terrain and can be paved, or says why not. */
final class Course {
  private static final double MIN_LENGTH = 20;
  private static final double MAX_LENGTH = 1_000_000;

  /** A loop's last gap is at most this many times its longest other one. */
  private static final double LOOP_GAP = 1.5;

  /** A loop's last gap is at most this share of the way round; a square's is a quarter. */
  private static final double LOOP_SHARE = 0.26;

  /** The radius that tight bends are rounded to, in times the road's half width with its verge. */
  private static final double EASED_RADIUS = 1.5;

  private Course() {}

  static Plan plan(CenterLine centerline, CrossSection section, double extent) {
    if (centerline instanceof CenterLine.InFile source) {
      return fromFile(source, section, extent);
    }
    Plan plan = SatoryLayout.plan();
    requireFit("the satory layout", plan, section, extent);
    return plan;
  }

  private static Plan fromFile(CenterLine.InFile source, CrossSection section, double extent) {
    CenterLines.Track track = CenterLines.read(source.path());
    List<Vec3> points = track.points();
    DoubleSummaryStatistics gaps =
        IntStream.range(1, points.size())
            .mapToDouble(i -> points.get(i).minus(points.get(i - 1)).length())
            .summaryStatistics();
    if (gaps.getSum() < MIN_LENGTH || gaps.getSum() > MAX_LENGTH) {
      throw new BadInputException(
          source.path(),
          String.format(
              Locale.ROOT,
              "the track is %.1f m long, but must be between 20 m and 1000 km; x and y are read as metres",
              gaps.getSum()));
    }
    boolean closed =
        switch (source.closure()) {
          case AUTO -> track.returns() || looksClosed(points, gaps);
          case CLOSED -> true;
          case OPEN -> false;
        };
    if (closed && points.size() < 3) {
      throw new BadInputException(source.path(), "a closed track needs three or more points");
    }
    Plan plan = Plan.near(points, closed).eased(EASED_RADIUS * section.outerEdge());
    requireFit(source.path(), plan, section, extent);
    Optional<PlanFault> fault = PlanFault.find(plan, section);
    if (fault.isPresent()) {
      Vec3 where = fault.get().where();
      Vec3 nearest =
          Collections.min(points, Comparator.comparingDouble(p -> p.minus(where).length()));
      throw new BadInputException(
          track.places().get(points.indexOf(nearest)),
          fault.get().cause()
              + (closed && source.closure() == CenterLine.Closure.AUTO && !track.returns()
                  ? " (it was read as a loop; if it is none, set road.closed to false)"
                  : ""));
    }
    return plan.centered();
  }

  private static boolean looksClosed(List<Vec3> points, DoubleSummaryStatistics gaps) {
    double last = points.get(0).minus(points.get(points.size() - 1)).length();
    return points.size() >= 4
        && last <= LOOP_GAP * gaps.getMax()
        && last < LOOP_SHARE * (gaps.getSum() + last);
  }

  private static void requireFit(Object name, Plan plan, CrossSection section, double extent) {
    double needed = Math.ceil(Math.max(plan.width(), plan.depth()) + 2 * section.outerEdge());
    if (needed > extent) {
      throw new BadInputException(
          name,
          String.format(
              Locale.ROOT,
              "the track spans %.0f x %.0f m, which with its verges is larger than the terrain of %s m; set terrain.extent to %.0f or more",
              plan.width(),
              plan.depth(),
              Require.plain(extent),
              needed));
    }
  }
}
