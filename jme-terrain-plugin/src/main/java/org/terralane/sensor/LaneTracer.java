package org.terralane.sensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.terralane.check.Internal;
import org.terralane.grid.Vec3;
import org.terralane.marking.LinePattern;
import org.terralane.marking.internal.LineStyle;
import org.terralane.marking.internal.MarkingLine;
import org.terralane.render.SurfaceClass;
import org.terralane.road.Road;
import org.terralane.world.internal.build.BuiltRoad;
import org.terralane.world.internal.drive.EgoPath;

/**
 * Traces the lane lines ahead of a camera, projects them into its frame, and tests them for
 * occlusion.
 */
@Internal
public final class LaneTracer {
  /**
   * Metres between points, along the road's middle. On the outside of the tightest bend it stays
   * under 1 m.
   */
  private static final double STEP = 0.5;

  /**
   * The depth bias of the occlusion test: how much nearer than a point a surface must be to hide
   * it, as a fraction of its depth and in metres. This allows for the mesh's chords and for
   * rounding.
   */
  private static final double RELATIVE_DEPTH_BIAS = 0.002;

  private static final double DEPTH_BIAS = 0.02;

  private LaneTracer() {}

  /**
   * Returns the lines that have paint ahead of a camera at a station. Those that run beside it come
   * first, from left to right.
   */
  public static List<Lane> ahead(BuiltRoad builtRoad, double station, Frame frame) {
    return ahead(builtRoad, station, frame, UnaryOperator.identity());
  }

  /** The same, for a road whose points {@code toWorld} takes into the frame's world. */
  static List<Lane> ahead(
      BuiltRoad builtRoad, double station, Frame frame, UnaryOperator<Vec3> toWorld) {
    Road road = builtRoad.road();
    Road.Stance here = road.stance(station, 0);
    int sign =
        direction(here.position(), here.forward(), toWorld).dot(frame.pose().forward()) < 0
            ? -1
            : 1;
    double remaining =
        road.alignment().closed() ? road.length() : sign > 0 ? road.length() - station : station;
    double[] stations =
        IntStream.rangeClosed(1, (int) (Math.min(EgoPath.LOOKAHEAD, remaining) / STEP))
            .mapToDouble(i -> road.alignment().within(station + sign * i * STEP))
            .toArray();
    List<MarkingLine> lines = builtRoad.markings().lines();
    List<Lane> lanes = new ArrayList<>();
    for (int start = 0; start < stations.length; start++) {
      int first = start;
      IntStream.range(0, lines.size())
          .filter(
              i ->
                  lines.get(i).border().spans(stations[first])
                      && (first == 0 || !lines.get(i).border().spans(stations[first - 1])))
          .boxed()
          .sorted(
              Comparator.comparingDouble(
                  i -> sign * lines.get(i).border().offsetAt(stations[first])))
          .map(
              i ->
                  trace(
                      i,
                      lines.get(i),
                      sign < 0,
                      Arrays.copyOfRange(stations, first, stations.length),
                      at ->
                          project(
                              road.stance(at, lines.get(i).border().offsetAt(at)), frame, toWorld)))
          .filter(
              lane ->
                  lane.segments().stream()
                      .anyMatch(part -> !part.pattern().equals(LinePattern.NONE.name())))
          .forEach(lanes::add);
    }
    return lanes;
  }

  private static Lane trace(
      int index,
      MarkingLine line,
      boolean reversed,
      double[] stations,
      DoubleFunction<Lane.Point> pointAt) {
    List<Lane.Point> points = new ArrayList<>();
    List<Lane.Segment> segments = new ArrayList<>();
    for (int i = 0; i < stations.length && line.border().spans(stations[i]); i++) {
      LineStyle style = line.styleAt(stations[i]);
      LineStyle before = line.styleAt(stations[Math.max(0, i - 1)]);
      if (i == 0 || !style.pattern().equals(before.pattern()) || style.color() != before.color()) {
        segments.add(new Lane.Segment(i, style.pattern().name(), style.color()));
      }
      points.add(pointAt.apply(stations[i]));
    }
    return new Lane(index, line.label(), reversed, segments, points);
  }

  private static Vec3 direction(Vec3 from, Vec3 along, UnaryOperator<Vec3> toWorld) {
    return toWorld.apply(from.plus(along)).minus(toWorld.apply(from));
  }

  private static Lane.Point project(Road.Stance stance, Frame frame, UnaryOperator<Vec3> toWorld) {
    Vec3 world = toWorld.apply(stance.position());
    Vec3 inCamera = frame.pose().toCamera(world);
    boolean facing =
        direction(stance.position(), stance.up(), toWorld).dot(frame.pose().position().minus(world))
            > 0;
    return frame
        .lens()
        .project(inCamera)
        .map(
            pixel ->
                new Lane.Point(
                    world,
                    pixel.x(),
                    pixel.y(),
                    facing
                        && frame.lens().contains(pixel.x(), pixel.y())
                        && isUnoccluded(frame, pixel.x(), pixel.y(), inCamera.z())))
        .orElseGet(() -> new Lane.Point(world, -1, -1, false));
  }

  /**
   * A point lies among four pixel centers. It is visible if one of them sees at least as far, and
   * one of them sees road.
   */
  private static boolean isUnoccluded(Frame frame, double x, double y, double depth) {
    boolean asFar = false;
    boolean road = false;
    for (int corner = 0; corner < 4; corner++) {
      int column = Math.min((int) x + corner % 2, frame.lens().width() - 1);
      int row = Math.min((int) y + corner / 2, frame.lens().height() - 1);
      int label = frame.labels().get(column, row, 0);
      asFar |=
          label == SurfaceClass.SKY.id()
              || frame.depth()[row * frame.lens().width() + column]
                  >= depth * (1 - RELATIVE_DEPTH_BIAS) - DEPTH_BIAS;
      road |= label == SurfaceClass.ROAD.id() || label == SurfaceClass.MARKING.id();
    }
    return asFar && road;
  }
}
