package org.terralane.road.internal;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Surface;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.Road;
import org.terralane.road.internal.geometry.CrossSection;

/**
 * How each interval of a road meets the graded land, wherever the land's grid does not meet it by
 * itself: in a tunnel, on a bridge, or with a bank or a retaining wall on either side. It is found
 * from the land as it is, so it leaves no gap whatever grading has done. Sides are -1 for the left
 * and 1 for the right, and widths are metres beyond the pavement's edge.
 */
public final class Corridor {
  /** The widest bank. It stays within the clearing, where nothing stands. */
  static final double WIDEST_BANK = CrossSection.VERGE + CrossSection.CLEARING - 0.5;

  /** Metres of height from which a fill, and a cut, is held by a wall. */
  static final double HIGHEST_FILL = 4.5;

  private static final double HIGHEST_CUT = 6.5;

  /** The least width to which the land is cut back; that is within a wall. */
  static final double NARROWEST_CUT = CrossSection.VERGE - 0.1;

  /** The rise over run of a bank in cut, where there is room for it. */
  private static final double CUT_SLOPE = 0.9;

  /** Metres under the pavement within which land would show through it. */
  private static final double MARGIN = 0.03;

  /** The least metres of a wall, and between two. */
  private static final double SHORTEST_WALL = 12;

  private static final double WALL_GAP = 24;

  /** Intervals of wing wall before a portal, and over which a bank narrows toward a structure. */
  private static final int WING = 4;

  /** Metres between the points that are probed. */
  private static final double PROBE = 0.5;

  private final Road road;
  private final Surface land;
  private final Intervals intervals;
  private final BitSet tunnels;
  private final BitSet bridges;
  private final BitSet cuts;
  private final List<Side> sides;

  /** One side's walls, and at each joint the width of its cut bank and of its fill bank. */
  private record Side(BitSet walls, double[] crest, double[] toe) {}

  Corridor(Road road, Surface land, GradingPlan plan) {
    this.road = road;
    this.land = land;
    intervals = plan.intervals();
    tunnels = plan.tunnels();
    BitSet buried = intervals.where(i -> !tunnels.get(i) && isBuried(i));
    BitSet crossings = intervals.where(i -> !tunnels.get(i) && spansRoad(i));
    bridges =
        intervals.seeded(
            intervals.where(
                i ->
                    crossings.get(i)
                        || (!buried.get(i)
                            && !tunnels.get(i)
                            && (plan.viaducts().get(i) || isAloft(i)))),
            0,
            i -> crossings.get(i) || plan.viaducts().get(i));
    BitSet approaches = intervals.dilated(tunnels, WING);
    buried.or(approaches);
    cuts = intervals.dilated(buried, 1);
    cuts.andNot(tunnels);
    cuts.andNot(bridges);
    sides = List.of(side(-1, approaches), side(1, approaches));
  }

  /** Tells whether a station lies in a tunnel. */
  public boolean isTunnel(double station) {
    return tunnels.get(intervals.at(station));
  }

  /** Tells whether a station lies on a bridge or a viaduct. */
  public boolean isBridge(double station) {
    return bridges.get(intervals.at(station));
  }

  /** Tells whether the land's grid is cut open for the road at a station, outside a tunnel. */
  public boolean isCut(double station) {
    return cuts.get(intervals.at(station));
  }

  /** Tells whether a side has a tunnel's wall, a parapet or a retaining wall at a station. */
  public boolean hasStructure(double station, int side) {
    return isTunnel(station) || isBridge(station) || walls(side).get(intervals.at(station));
  }

  /** Tells whether the land's own surface reaches the verge on a side. */
  public boolean isPlain(double station, int side) {
    return !hasStructure(station, side)
        && !isCut(station)
        && toe(station, side) == CrossSection.VERGE;
  }

  Road road() {
    return road;
  }

  Surface land() {
    return land;
  }

  Intervals intervals() {
    return intervals;
  }

  BitSet tunnels() {
    return tunnels;
  }

  BitSet bridges() {
    return bridges;
  }

  BitSet cuts() {
    return cuts;
  }

  BitSet walls(int side) {
    return sides.get((side + 1) / 2).walls();
  }

  /** Returns the width to which the land is cut back, where it {@link #isCut}. */
  double crest(double station, int side) {
    return interpolate(sides.get((side + 1) / 2).crest(), station);
  }

  /** Returns the width at which the verge, or the fill bank that continues it, meets the land. */
  double toe(double station, int side) {
    return interpolate(sides.get((side + 1) / 2).toe(), station);
  }

  /**
   * Tells whether a station is so far from a wall's ends that the verge can lie level behind it.
   */
  boolean isBackfilled(double station, int side) {
    int interval = intervals.at(station);
    return IntStream.rangeClosed(interval - 1, interval + 1)
            .allMatch(i -> hasStructure(intervals.middle(i), side))
        && walls(side).get(interval);
  }

  /**
   * Returns the point of the road's planes that lies some metres beyond an edge of the pavement.
   */
  Vec3 beside(double station, int side, double width) {
    return road.point(station, road.section().edge(station, side) + side * width);
  }

  /** Returns how far the land lies above that point. */
  double rise(double station, int side, double width) {
    return above(beside(station, side, width));
  }

  private double above(Vec3 point) {
    return land.heightAt(point.x(), point.z()) - point.y();
  }

  private double interpolate(double[] atJoints, double station) {
    double at = road.alignment().within(station) / intervals.length();
    int joint = Math.min((int) at, intervals.count() - 1);
    return ScalarMath.mix(atJoints[joint], atJoints[joint + 1], at - joint);
  }

  private Side side(int side, BitSet approaches) {
    int joints = intervals.count() + 1;
    double[] room =
        IntStream.range(0, joints).mapToDouble(j -> room(intervals.station(j), side)).toArray();
    BitSet needed =
        intervals.where(
            i -> {
              double station = intervals.middle(i);
              double width = Math.min(room[i], room[i + 1]);
              double share = width / WIDEST_BANK;
              double atVerge = rise(station, side, CrossSection.VERGE);
              double atEnd = rise(station, side, width);
              return (atVerge > 1 && atEnd > share * HIGHEST_CUT)
                  || (atVerge < -1 && atEnd < -share * HIGHEST_FILL);
            });
    needed.or(approaches);
    BitSet walls = intervals.merged(needed, WALL_GAP);
    walls.andNot(tunnels);
    walls.andNot(bridges);
    BitSet lasting = intervals.seeded(walls, SHORTEST_WALL, i -> true);
    lasting.or(intervals.seeded(walls, 0, approaches::get));
    BitSet solid = intervals.where(i -> lasting.get(i) || tunnels.get(i) || bridges.get(i));
    double[] crest = new double[joints];
    double[] toe = new double[joints];
    for (int joint = 0; joint < joints; joint++) {
      double station = intervals.station(joint);
      double widest = ScalarMath.mix(CrossSection.VERGE, room[joint], freedom(joint, solid));
      boolean inCut = cuts.get(intervals.index(joint - 1)) && cuts.get(intervals.index(joint));
      crest[joint] =
          inCut
              ? Math.max(NARROWEST_CUT, daylight(station, side, CUT_SLOPE, widest) - 0.1)
              : NARROWEST_CUT;
      toe[joint] =
          -rise(station, side, CrossSection.VERGE) > slack()
              ? daylight(station, side, -Earthworks.SIDE_SLOPE, widest)
              : CrossSection.VERGE;
    }
    return new Side(lasting, crest, toe);
  }

  /** Returns 0 at a structure or an end of the road, and 1 from a few intervals away. */
  private double freedom(int joint, BitSet solid) {
    for (int away = 0; away < WING; away++) {
      if (solid.get(intervals.index(joint + away))
          || solid.get(intervals.index(joint - 1 - away))
          || intervals.isEnd(joint + away)
          || intervals.isEnd(joint - away)) {
        return (double) away / WING;
      }
    }
    return 1;
  }

  /** Returns the width at which a bank from the verge meets the land, or the widest allowed. */
  private double daylight(double station, int side, double slope, double widest) {
    double before = 0;
    for (double width = CrossSection.VERGE; width < widest + PROBE; width += PROBE) {
      double left =
          Math.signum(slope) * (rise(station, side, width) - slope * (width - CrossSection.VERGE));
      if (left <= 0) {
        return before == 0 ? width : Math.min(widest, width - PROBE * left / (left - before));
      }
      before = left;
    }
    return widest;
  }

  /** Returns the widest bank that folds over neither in a bend nor into another stretch's. */
  private double room(double station, int side) {
    double curvature =
        side
            * road.alignment()
                .curvature(road.alignment().index((int) (station / road.alignment().step())));
    double widest =
        curvature > 0
            ? Math.min(WIDEST_BANK, 0.8 / curvature - Math.abs(road.section().edge(station, side)))
            : WIDEST_BANK;
    if (Math.abs(rise(station, side, CrossSection.VERGE)) <= slack() / 2) {
      return Math.max(CrossSection.VERGE, widest);
    }
    for (; widest > CrossSection.VERGE; widest -= PROBE) {
      double width = widest;
      Vec3 end = beside(station, side, width);
      if (road.places(end.x(), end.z(), WIDEST_BANK).stream()
          .noneMatch(
              place ->
                  isElsewhere(place, station)
                      && !isTunnel(place.station())
                      && road.section().beyond(place.station(), place.offset()) < width)) {
        break;
      }
    }
    return Math.max(CrossSection.VERGE, widest);
  }

  private boolean isElsewhere(Road.Place place, double station) {
    double apart = place.station() - station;
    return Math.abs(intervals.closed() ? Math.IEEEremainder(apart, road.length()) : apart)
        > 2 * road.section().reach();
  }

  /**
   * Returns the metres of air under a verge that it can span. A coarse grid lies lower beside any
   * road.
   */
  private double slack() {
    return 0.45 + 0.05 * Math.min(land.spacing(), 12);
  }

  /** Tells whether the land lies too far below a verge. */
  private boolean isAloft(int interval) {
    double station = intervals.middle(interval);
    double left = -rise(station, -1, CrossSection.VERGE);
    double right = -rise(station, 1, CrossSection.VERGE);
    return Math.max(left, right) > 0.45 + 0.05 * land.spacing();
  }

  /** Tells whether the land comes through the pavement or a verge. */
  private boolean isBuried(int interval) {
    int along = (int) Math.ceil(intervals.length() / PROBE);
    for (int i = 0; i <= along; i++) {
      double station = intervals.station(interval) + intervals.length() * i / along;
      Vec3 middle = road.point(station, 0);
      for (int side = -1; side <= 1; side += 2) {
        Vec3 across = beside(station, side, CrossSection.VERGE).minus(middle);
        int steps = (int) Math.ceil(across.length() / PROBE);
        for (int k = 0; k <= steps; k++) {
          if (above(middle.plus(across.times((double) k / steps))) > -MARGIN) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Tells whether an interval passes over another stretch that lies in the open. */
  private boolean spansRoad(int interval) {
    double station = intervals.middle(interval);
    Vec3 middle = road.point(station, road.section().acrossLanes(station, 0.5));
    return above(middle) < -ProfileDesign.BRIDGE_CLEARANCE / 2
        && road.places(middle.x(), middle.z()).stream()
            .anyMatch(
                place ->
                    isElsewhere(place, station)
                        && !isTunnel(place.station())
                        && road.height(place.station(), 0) < middle.y());
  }
}
