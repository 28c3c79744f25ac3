package org.terralane.format.internal.road;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;
import org.terralane.grid.Vec3;

/** Decides whether a track that does not repeat its first point leads back to it. */
final class LoopDetection {
  /** A loop's last gap is at most this many times its longest other one. */
  private static final double LOOP_GAP = 1.5;

  /** A loop's last gap is at most this share of the way round; a square's is a quarter. */
  private static final double LOOP_SHARE = 0.26;

  /** The cosine of the greatest angle at which a gap still continues the line. */
  private static final double ALIGNED = 0.7;

  private LoopDetection() {}

  /** Tells whether a track is a loop, and refuses one of a length that no road has. */
  static boolean isClosed(RoadFile source, Track track) {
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
              "the track is %.1f m long, but must be between 20 m and 1000 km%s",
              gaps.getSum(),
              track.plane().crs() == null
                  ? "; x and y are read as metres, unless road.crs names their system"
                  : ""));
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
   * Tells whether a loop is beyond doubt: it is closed, or its last gap continues both its ends.
   */
  static boolean isCertain(Track track) {
    List<Vec3> points = track.points();
    int last = points.size() - 1;
    Vec3 gap = points.get(0).minus(points.get(last));
    return track.closed()
        || gap.length() < RoadLayout.LENGTHS.low()
        || (gap.unit().dot(points.get(1).minus(points.get(0)).unit()) > ALIGNED
            && gap.unit().dot(points.get(last).minus(points.get(last - 1)).unit()) > ALIGNED);
  }
}
