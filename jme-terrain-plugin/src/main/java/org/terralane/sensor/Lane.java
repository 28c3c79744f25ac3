package org.terralane.sensor;

import java.util.ArrayList;
import java.util.List;
import org.terralane.grid.Vec3;
import org.terralane.marking.Line;
import org.terralane.render.SurfaceClass;
import org.terralane.road.Road;
import org.terralane.world.Drive;
import org.terralane.world.Roadway;

/**
 * The middle of one line ahead of the camera, through its gaps.
 *
 * @param label its value in the paint and shape masks
 * @param pattern the name of its dashes, such as T2
 */
public record Lane(int label, String pattern, List<Point> points) {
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

  /** Returns the lanes from left to right, starting beside a camera that is at a station. */
  public static List<Lane> ahead(Roadway roadway, double station, Frame frame) {
    Road road = roadway.road();
    double reach =
        Math.min(Drive.LOOKAHEAD, road.plan().closed() ? road.length() : road.length() - station);
    List<Lane> lanes = new ArrayList<>();
    for (Line line : roadway.markings().lines()) {
      List<Point> points = new ArrayList<>();
      for (int i = 1; i * STEP <= reach; i++) {
        double at = station + i * STEP;
        points.add(see(road.point(at, line.offset()), road.normal(at), frame));
      }
      lanes.add(new Lane(line.label(), line.modulation().name(), points));
    }
    return lanes;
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
