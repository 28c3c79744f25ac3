package org.terralane.app.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.terralane.dataset.FrameInfo;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.sensor.Lane;
import org.terralane.world.Pose;

/**
 * A lane line as the benchmarks label one: from the picture's edge to its last visible point,
 * through gaps and occlusions.
 *
 * @param side 1 for the first line right of the camera, 2 for the next, and -1, -2 to the left; 0
 *     for one that starts further ahead
 * @param points from near to far
 */
record BenchmarkLane(Lane lane, int side, List<Lane.Point> points) {
  /** Metres ahead of the nearest lane's start within which a lane runs beside the camera. */
  private static final double START_TOLERANCE = 2;

  /** Returns the lanes of which something is visible, in the frame's order. */
  static List<BenchmarkLane> visibleIn(FrameInfo info) {
    List<Lane> lanes = info.lanes().stream().filter(lane -> lane.points().size() > 1).toList();
    if (lanes.isEmpty()) {
      return List.of();
    }
    // Sides go by the road's direction, wherever the camera looks.
    Pose alongRoad =
        Pose.looking(
            info.pose().position(),
            lanes.get(0).points().get(1).world().minus(lanes.get(0).points().get(0).world()),
            Vec3.UP);
    ToDoubleFunction<Lane> ahead = lane -> alongRoad.toCamera(lane.points().get(0).world()).z();
    ToDoubleFunction<Lane> right = lane -> alongRoad.toCamera(lane.points().get(0).world()).x();
    double start = lanes.stream().mapToDouble(ahead).min().orElse(0);
    List<Lane> beside =
        lanes.stream()
            .filter(lane -> ahead.applyAsDouble(lane) < start + START_TOLERANCE)
            .sorted(Comparator.comparingDouble(right))
            .toList();
    int left = (int) beside.stream().filter(lane -> right.applyAsDouble(lane) < 0).count();
    List<BenchmarkLane> result = new ArrayList<>();
    for (Lane lane : lanes) {
      List<Lane.Point> points = lane.points();
      int last =
          IntStream.range(0, points.size()).filter(i -> points.get(i).visible()).max().orElse(-1);
      int rank = beside.indexOf(lane);
      if (last >= 0) {
        result.add(
            new BenchmarkLane(
                lane,
                rank < 0 ? 0 : rank - left + (rank < left ? 0 : 1),
                points.subList(0, last + 1)));
      }
    }
    return result;
  }

  /** Returns 1 to 4 for the two lines on each side of the camera, from the left, and else 0. */
  int slot() {
    return side == 0 || Math.abs(side) > 2 ? 0 : side < 0 ? side + 3 : side + 2;
  }

  /** Returns where the lane first crosses a row within the picture. */
  OptionalDouble xAtRow(int row, int width) {
    for (int i = 1; i < points.size(); i++) {
      Lane.Point near = points.get(i - 1);
      Lane.Point far = points.get(i);
      if (isProjected(near)
          && isProjected(far)
          && near.y() != far.y()
          && (near.y() - row) * (far.y() - row) <= 0) {
        double x = ScalarMath.mix(near.x(), far.x(), (row - near.y()) / (far.y() - near.y()));
        if (x >= 0 && x <= width - 1) {
          return OptionalDouble.of(x);
        }
      }
    }
    return OptionalDouble.empty();
  }

  private static boolean isProjected(Lane.Point point) {
    return point.x() != -1 || point.y() != -1;
  }
}
