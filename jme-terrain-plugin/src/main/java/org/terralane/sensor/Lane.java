package org.terralane.sensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;
import org.terralane.marking.Line;
import org.terralane.marking.LinePattern;
import org.terralane.marking.PaintColor;
import org.terralane.marking.Style;
import org.terralane.render.SurfaceClass;
import org.terralane.road.Road;
import org.terralane.world.Drive;
import org.terralane.world.Roadway;

/**
 * The middle of one line ahead of the camera, through its gaps.
 *
 * @param label its value in the paint and shape masks
 * @param segments its patterns, from near to far
 */
public record Lane(int label, List<Segment> segments, List<Point> points) {
  /**
   * Metres between points, along the road's middle. On the outside of the tightest bend it stays
   * under 1 m.
   */
  private static final double STEP = 0.5;

  /**
   * How much nearer than a point the surface around it must be to hide it, as a share of its depth
   * and in metres. This allows for the mesh's chords and for rounding.
   */
  private static final double SLACK_SHARE = 0.002;

  private static final double SLACK = 0.02;

  /**
   * One point of a lane.
   *
   * @param x the pixel, which may lie outside the picture; -1 for a point behind the camera
   * @param visible false outside the picture, behind something, or where the road is so edge-on
   *     that no pixel around the point shows it
   */
  public record Point(Vec3 world, double x, double y, boolean visible) {}

  /**
   * A pattern and a color, which hold up to the next segment.
   *
   * @param first the number of the point at which they start
   * @param pattern the {@link LinePattern#name name}, which is {@code none} where a line is left
   *     out
   */
  public record Segment(int first, String pattern, PaintColor color) {}

  /**
   * Returns the lines that have paint ahead of a camera at a station. Those that run beside it come
   * first, from left to right.
   */
  public static List<Lane> ahead(Roadway roadway, double station, Frame frame) {
    Road road = roadway.road();
    double reach =
        Math.min(Drive.LOOKAHEAD, road.plan().closed() ? road.length() : road.length() - station);
    double[] stations =
        IntStream.rangeClosed(1, (int) (reach / STEP))
            .mapToDouble(i -> road.plan().within(station + i * STEP))
            .toArray();
    List<Lane> lanes = new ArrayList<>();
    for (int start = 0; start < stations.length; start++) {
      int first = start;
      roadway.markings().lines().stream()
          .filter(
              line ->
                  line.border().spans(stations[first])
                      && (first == 0 || !line.border().spans(stations[first - 1])))
          .sorted(Comparator.comparingDouble(line -> line.border().offsetAt(stations[first])))
          .map(
              line ->
                  follow(line, Arrays.copyOfRange(stations, first, stations.length), road, frame))
          .filter(
              lane ->
                  lane.segments().stream()
                      .anyMatch(part -> !part.pattern().equals(LinePattern.NONE.name())))
          .forEach(lanes::add);
    }
    return lanes;
  }

  /** Returns the first segment that has paint. */
  public Segment nearest() {
    return segments.stream()
        .filter(part -> !part.pattern().equals(LinePattern.NONE.name()))
        .findFirst()
        .orElseThrow();
  }

  private static Lane follow(Line line, double[] stations, Road road, Frame frame) {
    List<Point> points = new ArrayList<>();
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < stations.length && line.border().spans(stations[i]); i++) {
      Style style = line.styleAt(stations[i]);
      Style before = line.styleAt(stations[Math.max(0, i - 1)]);
      if (i == 0 || !style.pattern().equals(before.pattern()) || style.color() != before.color()) {
        segments.add(new Segment(i, style.pattern().name(), style.color()));
      }
      Road.Stance stance = road.stance(stations[i], line.border().offsetAt(stations[i]));
      points.add(see(stance.position(), stance.up(), frame));
    }
    return new Lane(line.label(), segments, points);
  }

  private static Point see(Vec3 world, Vec3 normal, Frame frame) {
    Vec3 seen = frame.pose().toCamera(world);
    if (seen.z() <= 0) {
      return new Point(world, -1, -1, false);
    }
    double x = frame.lens().x(seen);
    double y = frame.lens().y(seen);
    boolean facing = normal.dot(frame.pose().position().minus(world)) > 0;
    return new Point(
        world, x, y, facing && frame.lens().contains(x, y) && isUnhidden(frame, x, y, seen.z()));
  }

  /**
   * A point lies among four pixel centers. It is in sight if one of them sees at least as far, and
   * one of them sees road.
   */
  private static boolean isUnhidden(Frame frame, double x, double y, double depth) {
    boolean asFar = false;
    boolean road = false;
    for (int corner = 0; corner < 4; corner++) {
      int column = Math.min((int) x + corner % 2, frame.lens().width() - 1);
      int row = Math.min((int) y + corner / 2, frame.lens().height() - 1);
      int label = frame.labels().get(column, row, 0);
      asFar |=
          label == SurfaceClass.SKY.id()
              || frame.depth()[row * frame.lens().width() + column]
                  >= depth * (1 - SLACK_SHARE) - SLACK;
      road |= label == SurfaceClass.ROAD.id() || label == SurfaceClass.MARKING.id();
    }
    return asFar && road;
  }
}
