package org.terralane.road.internal;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.Road;
import org.terralane.road.internal.geometry.CrossSection;

/**
 * The surface mesh of a road and its verges, cut into segments of equal length.
 *
 * @param land the graded land that the verges sink into
 * @param bridges where the road has parapets instead of verges
 */
public record RoadSurface(Road road, Land land, List<Bridge> bridges) {
  /** Metres that a chord of the mesh may stray from the true curve. */
  private static final double TOLERANCE = 0.001;

  /**
   * The most and the least metres between rows of vertices; the most lets a verge follow the land.
   */
  private static final double MAX_ROW = 2;

  private static final double MIN_ROW = 0.25;

  /** Metres that the berm falls below the pavement's plane. */
  private static final double BERM_FALL = 0.04;

  /** Metres below the land at which a verge ends, so that no gap shows beneath it. */
  private static final double BURIAL = 0.12;

  /** Returns how the road is cut into segments. */
  public RoadSegments segments() {
    return RoadSegments.of(road.alignment());
  }

  /**
   * Returns a segment's pavement. It has vertices under each line, so dashes end square in bends.
   */
  public TriangleMesh pavement(int segment) {
    CrossSection section = road.section();
    return mesh(
        segment,
        station -> {
          double left = section.edge(station, -1);
          double right = section.edge(station, 1);
          return DoubleStream.concat(
                  DoubleStream.of(left, ScalarMath.clamp(0, left, right), right),
                  IntStream.rangeClosed(0, section.lanes())
                      .mapToDouble(i -> section.acrossLanes(station, (double) i / section.lanes())))
              .sorted()
              .toArray();
        },
        (station, column) -> true);
  }

  /** Returns a segment's two verges, which have no triangles where it is a bridge. */
  public TriangleMesh verges(int segment) {
    return mesh(
        segment,
        station -> {
          double left = road.section().edge(station, -1);
          double right = road.section().edge(station, 1);
          return new double[] {
            left - CrossSection.VERGE,
            left - CrossSection.BERM,
            left,
            right,
            right + CrossSection.BERM,
            right + CrossSection.VERGE
          };
        },
        (station, column) -> column != 2 && !isBridge(station));
  }

  /**
   * Returns the height of the land, pavement or verge, whichever is on top at a point of the map.
   */
  public double topAt(double x, double z) {
    return road.places(x, z).stream()
        .filter(
            place ->
                !isBridge(place.station())
                    || road.section().beyond(place.station(), place.offset()) <= 0)
        .mapToDouble(place -> heightAt(place.station(), place.offset()))
        .reduce(land.heightAt(x, z), Math::max);
  }

  private boolean isBridge(double station) {
    return bridges.stream().anyMatch(bridge -> bridge.carries(station));
  }

  /** Returns the height of the pavement or verge; the outer verge is below the land. */
  private double heightAt(double station, double offset) {
    CrossSection section = road.section();
    double beyond = section.beyond(station, offset);
    if (beyond <= CrossSection.BERM) {
      return road.height(station, offset) - BERM_FALL * Math.max(0, beyond) / CrossSection.BERM;
    }
    int side = offset < section.edge(station, -1) ? -1 : 1;
    double edge = section.edge(station, side);
    Vec3 foot = road.point(station, edge + side * CrossSection.VERGE);
    return ScalarMath.mix(
        road.height(station, edge + side * CrossSection.BERM) - BERM_FALL,
        land.heightAt(foot.x(), foot.z()) - BURIAL,
        (beyond - CrossSection.BERM) / (CrossSection.VERGE - CrossSection.BERM));
  }

  /** Builds rows of vertices at each station's offsets, and joins a column to the next if asked. */
  private TriangleMesh mesh(
      int segment, DoubleFunction<double[]> columns, BiPredicate<Double, Integer> joined) {
    CrossSection section = road.section();
    RoadSegments segments = segments();
    int rows = rows(segment);
    TriangleMesh.Builder builder = new TriangleMesh.Builder();
    for (int row = 0; row <= rows; row++) {
      double share = (double) row / rows;
      // The lap's last row is its first, to the bit.
      boolean closing = road.alignment().closed() && segment + share == segments.count();
      double station = closing ? 0 : (segment + share) * segments.length();
      double[] offsets = columns.apply(station);
      double firstLine = section.acrossLanes(station, 0);
      double laneWidth = (section.acrossLanes(station, 1) - firstLine) / section.lanes();
      for (int column = 0; column < offsets.length; column++) {
        double offset = offsets[column];
        Road.Stance stance = road.stance(station, offset);
        int vertex =
            builder.vertex(
                new Vec3(stance.position().x(), heightAt(station, offset), stance.position().z()),
                stance.up(),
                offset,
                share * segments.length(),
                (offset - firstLine) / laneWidth,
                section.beyond(station, offset));
        if (row < rows
            && column < offsets.length - 1
            && joined.test(station + segments.length() / rows / 2, column)) {
          builder.quad(vertex, vertex + offsets.length);
        }
      }
    }
    return builder.build();
  }

  /** Rows lie as close as the more curved of the pavement's edges needs them. */
  private int rows(int segment) {
    double step = road.alignment().step();
    double length = segments().length();
    double curvature = 0;
    for (double station = segment * length; station < (segment + 1) * length; station += step) {
      if (road.alignment().closed() || (station >= step && station <= road.length() - step)) {
        for (int side = -1; side <= 1; side += 2) {
          Vec3 bend =
              edge(station - step, side)
                  .plus(edge(station + step, side))
                  .minus(edge(station, side).times(2));
          curvature = Math.max(curvature, bend.length() / (step * step));
        }
      }
    }
    return (int)
        Math.ceil(
            length / ScalarMath.clamp(Math.sqrt(8 * TOLERANCE / curvature), MIN_ROW, MAX_ROW));
  }

  private Vec3 edge(double station, int side) {
    return road.point(station, road.section().edge(station, side));
  }
}
