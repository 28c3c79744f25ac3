package org.terralane.format.internal.road;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.Carriageway;
import org.terralane.road.internal.CrossSections;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.road.internal.geometry.HorizontalAlignment;

/** Draws a course through the points of a CSV, GeoJSON or GPX file. */
final class PointLayout {
  /** A loop's last gap is at most this many times its longest other one. */
  private static final double LOOP_GAP = 1.5;

  /** A loop's last gap is at most this share of the way round; a square's is a quarter. */
  private static final double LOOP_SHARE = 0.26;

  /** The radius that tight bends are rounded to, in times the road's half width with its verge. */
  private static final double EASED_RADIUS = 1.5;

  /** Metres over which a file's widths are smoothed. */
  private static final double WIDTH_SMOOTHING = 6;

  /** Metres ahead within which the next sample's edge is looked for. */
  private static final double SEARCH = 25;

  private static final double NARROWEST_LANE = 2;

  private PointLayout() {}

  static RoadLayout read(RoadFile source, Carriageway way, double extent) {
    CenterLineFiles.Track track = CenterLineFiles.read(source.path(), source.widths());
    List<Vec3> points = track.points();
    boolean closed = isClosed(source, track);
    double half =
        track.widths().stream()
            .mapToDouble(w -> Math.max(-w.low(), w.high()))
            .max()
            .orElse(way.halfWidth());
    HorizontalAlignment plan =
        HorizontalAlignment.near(points, closed).eased(EASED_RADIUS * (half + CrossSection.VERGE));
    double[] sources = sources(plan, points);
    HorizontalAlignment centered = plan.centered();
    CrossSection section =
        track.widths().isEmpty()
            ? CrossSections.of(centered, way)
            : CrossSections.of(centered, way, pavement(plan, track, sources, way));
    boolean guessed = closed && source.closed() == null && !track.returns();
    return RoadLayout.checked(
        source.path(),
        section,
        extent,
        station ->
            track
                .places()
                .get((int) Math.round(sources[(int) (station / plan.step())]) % points.size()),
        guessed ? " (it was read as a loop; if it is none, set road.closed to false)" : "");
  }

  private static boolean isClosed(RoadFile source, CenterLineFiles.Track track) {
    List<Vec3> points = track.points();
    DoubleSummaryStatistics gaps =
        IntStream.range(1, points.size())
            .mapToDouble(i -> points.get(i).minus(points.get(i - 1)).length())
            .summaryStatistics();
    if (gaps.getSum() < RoadLayout.LENGTHS.low() || gaps.getSum() > RoadLayout.LENGTHS.high()) {
      throw new BadInputException(
          source.path(),
          String.format(
              Locale.ROOT,
              "the track is %.1f m long, but must be between 20 m and 1000 km; x and y are read as metres",
              gaps.getSum()));
    }
    double last = points.get(0).minus(points.get(points.size() - 1)).length();
    boolean looksClosed =
        points.size() >= 4
            && last <= LOOP_GAP * gaps.getMax()
            && last < LOOP_SHARE * (gaps.getSum() + last);
    boolean closed = Objects.requireNonNullElse(source.closed(), track.returns() || looksClosed);
    if (closed && points.size() < 3) {
      throw new BadInputException(source.path(), "a closed track needs three or more points");
    }
    return closed;
  }

  /**
   * Returns for each sample the number of the point before it, plus its share of the way to the
   * next.
   */
  private static double[] sources(HorizontalAlignment plan, List<Vec3> points) {
    int edges = plan.closed() ? points.size() : points.size() - 1;
    double[] sources = new double[plan.count()];
    int first = 0;
    for (int i = 0; i < sources.length; i++) {
      double least = Double.MAX_VALUE;
      double passed = 0;
      for (int edge = first; edge < edges && passed < SEARCH; edge++) {
        Vec3 along = points.get((edge + 1) % points.size()).minus(points.get(edge));
        Vec3 away = plan.point(i).minus(points.get(edge));
        double share = ScalarMath.clamp(away.dot(along) / along.dot(along), 0, 1);
        double distance = away.minus(along.times(share)).length();
        if (distance < least) {
          least = distance;
          sources[i] = edge + share;
        }
        // Metres as the crow flies, which the wandering of a standstill does not use up.
        passed =
            points
                .get((edge + 1) % points.size())
                .minus(points.get((first + 1) % points.size()))
                .length();
      }
      first = Math.min((int) sources[i], edges - 1);
    }
    return sources;
  }

  private static CrossSection.Edges pavement(
      HorizontalAlignment plan, CenterLineFiles.Track track, double[] sources, Carriageway way) {
    List<Range> widths = track.widths();
    double least = way.lanes() * NARROWEST_LANE + 2 * way.shoulder();
    for (int i = 0; i < widths.size(); i++) {
      if (widths.get(i).span() < least) {
        throw new BadInputException(
            track.places().get(i),
            String.format(
                Locale.ROOT,
                "the road is %.2f m wide here, but its lanes and shoulders need %.2f m; lower road.lanes, or set road.ignore to widths",
                widths.get(i).span(),
                least));
      }
    }
    CrossSection.Edges rough =
        CrossSection.Edges.of(
            plan,
            station -> {
              double source = sources[(int) Math.round(station / plan.step())];
              Range from = widths.get((int) source % widths.size());
              Range to = widths.get(((int) source + 1) % widths.size());
              return new Range(
                  ScalarMath.mix(from.low(), to.low(), source % 1),
                  ScalarMath.mix(from.high(), to.high(), source % 1));
            });
    return new CrossSection.Edges(
        plan.smooth(rough.left(), WIDTH_SMOOTHING), plan.smooth(rough.right(), WIDTH_SMOOTHING));
  }
}
