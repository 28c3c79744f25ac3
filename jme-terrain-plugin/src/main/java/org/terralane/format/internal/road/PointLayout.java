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

/** Fits a road layout to the points of a CSV, GeoJSON or GPX file. */
public final class PointLayout {
  /** A loop's last gap is at most this many times its longest other one. */
  private static final double LOOP_GAP = 1.5;

  /** A loop's last gap is at most this share of the way round; a square's is a quarter. */
  private static final double LOOP_SHARE = 0.26;

  /** The radius that tight bends are rounded to, in times the road's half width with its verge. */
  private static final double MIN_RADIUS = 1.5;

  /** Metres over which a file's widths are smoothed. */
  private static final double WIDTH_SMOOTHING = 6;

  /** Metres ahead within which the next sample's edge is looked for. */
  private static final double SEARCH = 25;

  private static final double NARROWEST_LANE = 2;

  private PointLayout() {}

  /**
   * Fits a layout to a track.
   *
   * @param center whether to move it to the middle of the terrain, or else leave it where it is
   */
  public static RoadLayout of(
      Track track, RoadFile source, Carriageway carriageway, double extent, boolean center) {
    List<Vec3> points = track.points();
    boolean closed = isClosed(source, track);
    double half =
        track.widths().stream()
            .mapToDouble(w -> Math.max(-w.low(), w.high()))
            .max()
            .orElse(carriageway.halfWidth());
    HorizontalAlignment alignment =
        HorizontalAlignment.fitted(points, closed)
            .withMinRadius(MIN_RADIUS * (half + CrossSection.VERGE));
    double[] pointIndices = pointIndices(alignment, points);
    HorizontalAlignment centered = center ? alignment.centered() : alignment;
    Vec3 shift = center ? alignment.middle() : new Vec3(0, 0, 0);
    CrossSection section =
        track.widths().isEmpty()
            ? CrossSections.of(centered, carriageway)
            : CrossSections.of(
                centered, carriageway, pavement(alignment, track, pointIndices, carriageway));
    boolean guessed = closed && source.closed() == null && !track.closed();
    return RoadLayout.checked(
            source.path(),
            section,
            extent,
            station ->
                track
                    .locations()
                    .get(
                        (int) Math.round(pointIndices[(int) (station / alignment.step())])
                            % points.size()),
            guessed ? " (it was read as a loop; if it is none, set road.closed to false)" : "")
        .withPlane(track.plane().centeredOn(shift.x(), -shift.z()));
  }

  private static boolean isClosed(RoadFile source, Track track) {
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
    boolean closed = Objects.requireNonNullElse(source.closed(), track.closed() || looksClosed);
    if (closed && points.size() < 3) {
      throw new BadInputException(source.path(), "a closed track needs three or more points");
    }
    return closed;
  }

  /**
   * Returns for each sample the number of the point before it, plus its share of the way to the
   * next.
   */
  private static double[] pointIndices(HorizontalAlignment alignment, List<Vec3> points) {
    int edges = alignment.closed() ? points.size() : points.size() - 1;
    double[] pointIndices = new double[alignment.count()];
    int first = 0;
    for (int i = 0; i < pointIndices.length; i++) {
      double least = Double.MAX_VALUE;
      double passed = 0;
      for (int edge = first; edge < edges && passed < SEARCH; edge++) {
        Vec3 along = points.get((edge + 1) % points.size()).minus(points.get(edge));
        Vec3 away = alignment.point(i).minus(points.get(edge));
        double share = ScalarMath.clamp(away.dot(along) / along.dot(along), 0, 1);
        double distance = away.minus(along.times(share)).length();
        if (distance < least) {
          least = distance;
          pointIndices[i] = edge + share;
        }
        // Straight-line metres, which the wandering of a standstill does not use up.
        passed =
            points
                .get((edge + 1) % points.size())
                .minus(points.get((first + 1) % points.size()))
                .length();
      }
      first = Math.min((int) pointIndices[i], edges - 1);
    }
    return pointIndices;
  }

  private static CrossSection.Edges pavement(
      HorizontalAlignment alignment, Track track, double[] pointIndices, Carriageway carriageway) {
    List<Range> widths = track.widths();
    double least = carriageway.lanes() * NARROWEST_LANE + 2 * carriageway.shoulder();
    for (int i = 0; i < widths.size(); i++) {
      if (widths.get(i).span() < least) {
        throw new BadInputException(
            track.locations().get(i),
            String.format(
                Locale.ROOT,
                "the road is %.2f m wide here, but its lanes and shoulders need %.2f m; lower road.lanes, or set road.ignore to widths",
                widths.get(i).span(),
                least));
      }
    }
    CrossSection.Edges rough =
        CrossSection.Edges.of(
            alignment,
            station -> {
              double source = pointIndices[(int) Math.round(station / alignment.step())];
              Range from = widths.get((int) source % widths.size());
              Range to = widths.get(((int) source + 1) % widths.size());
              return new Range(
                  ScalarMath.mix(from.low(), to.low(), source % 1),
                  ScalarMath.mix(from.high(), to.high(), source % 1));
            });
    return new CrossSection.Edges(
        alignment.smooth(rough.left(), WIDTH_SMOOTHING),
        alignment.smooth(rough.right(), WIDTH_SMOOTHING));
  }
}
