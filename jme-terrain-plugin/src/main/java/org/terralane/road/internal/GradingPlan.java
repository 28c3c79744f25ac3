package org.terralane.road.internal;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Surface;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.Road;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.road.internal.geometry.SelfCrossing;

/**
 * Decides, from the natural land's cross sections, where a road runs in a tunnel or on a viaduct,
 * and how far the land is graded on each side of the rest.
 */
final class GradingPlan {
  /** Metres beyond the road's level strip over which the land may be graded in full. */
  static final double FULL_WIDTH = 60;

  /**
   * The same for a version 1 road whose every bank meets the land within it, and which so keeps the
   * land that it has always had.
   */
  private static final double VERSION_1_WIDTH = 250;

  /** The width of a side on which the land is left as it is. */
  static final double UNGRADED = -1;

  /** The rise over run at which the rounded top of a bank meets the land. */
  private static final double ROUNDED_SLOPE = Earthworks.SIDE_SLOPE / 2;

  /** The rise over run at which a bank must meet the land, so that there is room to round it. */
  private static final double DAYLIGHT_SLOPE = 0.5;

  /** The width that is graded, in times the distance to that daylight line. */
  private static final double ROUNDING = 1.5;

  /** Metres of land over the whole pavement that call for a tunnel, and that a portal has. */
  private static final double TUNNEL_COVER = 12;

  private static final double PORTAL_COVER = 7;

  /** Metres of air under the whole pavement that call for a viaduct, and that an abutment has. */
  private static final double VIADUCT_HEIGHT = 8;

  private static final double ABUTMENT_HEIGHT = 3;

  /** The least metres of a tunnel or a viaduct, and between two tunnels. */
  private static final double SHORTEST = 30;

  /** Metres around a crossing that are always graded, which gives the bridge its opening. */
  private static final double CROSSING_WIDTH = 20;

  /** Metres of cut or fill that are too little to show as a terrace, however wide it is. */
  private static final double SLIGHT = 1;

  /** Metres between the points of a cross section that are probed. */
  private static final double PROBE = 2;

  private final Road road;
  private final Surface natural;
  private final Intervals intervals;
  private final double level;
  private final double fullWidth;
  private final BitSet tunnels;
  private final BitSet viaducts;
  private final double[][] widths;

  /** Plans a road's earthworks. */
  GradingPlan(Road road, Surface natural, Earthworks.Mode mode) {
    boolean surveyed = mode == Earthworks.Mode.SURVEYED;
    this.road = road;
    this.natural = natural;
    intervals = Intervals.of(road);
    level = Earthworks.levelWidth(natural.spacing());
    fullWidth =
        mode == Earthworks.Mode.VERSION_1
                && IntStream.range(0, intervals.count())
                    .allMatch(
                        i ->
                            endsWithin(VERSION_1_WIDTH, i, -1) && endsWithin(VERSION_1_WIDTH, i, 1))
            ? VERSION_1_WIDTH
            : FULL_WIDTH;
    DoubleSummaryStatistics[] cover =
        IntStream.range(0, intervals.count())
            .mapToObj(this::cover)
            .toArray(DoubleSummaryStatistics[]::new);
    BitSet tooWide = intervals.where(i -> !endsInReach(i, -1) || !endsInReach(i, 1));
    tunnels =
        intervals.merged(
            intervals.seeded(
                intervals.where(i -> cover[i].getMin() > PORTAL_COVER),
                SHORTEST,
                i -> tooWide.get(i) && cover[i].getMin() > TUNNEL_COVER),
            SHORTEST);
    viaducts =
        intervals.seeded(
            intervals.where(i -> -cover[i].getMax() > ABUTMENT_HEIGHT && !tunnels.get(i)),
            SHORTEST,
            i -> tooWide.get(i) && -cover[i].getMax() > VIADUCT_HEIGHT);
    int[] overlaps = SelfCrossing.overlaps(road.section(), (a, b) -> true);
    BitSet crossings =
        intervals.dilated(
            intervals.where(
                i -> overlaps[(int) (intervals.middle(i) / road.alignment().step())] >= 0),
            (int) (CROSSING_WIDTH / intervals.length()));
    widths = new double[2][intervals.count()];
    for (int i = 0; i < intervals.count(); i++) {
      for (int side = -1; side <= 1; side += 2) {
        double width = !surveyed && endsInReach(i, side) ? fullWidth : widthToDaylight(i, side);
        widths[(side + 1) / 2][i] =
            !isAtGrade(intervals.middle(i))
                ? UNGRADED
                : crossings.get(i) ? Math.max(width, CROSSING_WIDTH) : width;
      }
    }
  }

  /** Returns the metres beyond the level strip over which the land may be graded in full. */
  double fullWidth() {
    return fullWidth;
  }

  Intervals intervals() {
    return intervals;
  }

  BitSet tunnels() {
    return tunnels;
  }

  BitSet viaducts() {
    return viaducts;
  }

  /** Tells whether a station is neither in a tunnel nor on a viaduct. */
  boolean isAtGrade(double station) {
    return !tunnels.get(intervals.at(station)) && !viaducts.get(intervals.at(station));
  }

  /** Returns the metres beyond the level strip that are graded on a side, or {@link #UNGRADED}. */
  double width(int interval, int side) {
    return widths[(side + 1) / 2][interval];
  }

  /** Tells whether a fully rounded bank has met the land at the end of its reach. */
  private boolean endsInReach(int interval, int side) {
    return endsWithin(fullWidth, interval, side);
  }

  private boolean endsWithin(double width, int interval, int side) {
    return Math.abs(depth(interval, side, level + width)) <= ROUNDED_SLOPE * width;
  }

  private double widthToDaylight(int interval, int side) {
    double atEdge = depth(interval, side, level);
    boolean coarse = level > Corridor.WIDEST_BANK + CrossSection.VERGE;
    // Wide cells would make a terrace of what a bank beside the verge can do.
    if (coarse
        && Math.abs(atEdge) > SLIGHT
        && Math.abs(depth(interval, side, Corridor.WIDEST_BANK)) < Corridor.HIGHEST_FILL) {
      return UNGRADED;
    }
    for (double beyond = 0; beyond <= fullWidth / ROUNDING; beyond += PROBE) {
      if (Math.signum(atEdge) * depth(interval, side, level + beyond) <= DAYLIGHT_SLOPE * beyond) {
        return ROUNDING * beyond;
      }
    }
    return UNGRADED;
  }

  /** Returns how far the land, some metres beyond the pavement, lies above the pavement's edge. */
  private double depth(int interval, int side, double beyond) {
    double station = intervals.middle(interval);
    double edge = road.section().edge(station, side);
    Vec3 point = road.point(station, edge + side * beyond);
    return natural.heightAt(point.x(), point.z())
        - road.height(station, edge + side * Math.min(beyond, level));
  }

  /** Returns the heights of the land over the pavement and its verges. */
  private DoubleSummaryStatistics cover(int interval) {
    double station = intervals.middle(interval);
    double left = road.section().edge(station, -1) - CrossSection.VERGE;
    double right = road.section().edge(station, 1) + CrossSection.VERGE;
    int steps = (int) Math.ceil((right - left) / PROBE);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(k -> road.point(station, ScalarMath.mix(left, right, (double) k / steps)))
        .mapToDouble(point -> natural.heightAt(point.x(), point.z()) - point.y())
        .summaryStatistics();
  }
}
