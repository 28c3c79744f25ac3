package org.terralane.road.internal.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * The road's cross section at every station: lanes, a paved shoulder on either hand, and a verge
 * that falls away into the land.
 */
public final class CrossSection {
  /** Metres of verge beyond the pavement. */
  public static final double VERGE = 2;

  /** Metres beyond the verges on which nothing stands. */
  public static final double CLEARING = 5;

  /** Metres of the verge which lie nearly in the pavement's plane. */
  public static final double BERM = 1;

  /** Metres that a lane must be wide to be driven in. */
  private static final double DRIVABLE = 2;

  /** Metres over which the driving line moves across where a lane opens or closes. */
  private static final double LANE_CHANGE = 15;

  private final HorizontalAlignment alignment;
  private final Edges pavement;
  private final Edges lanes;
  private final int laneCount;
  private final List<LaneBorder> borders;
  private final double[] drivingLine;
  private final double reach;

  /** The offsets of something's two sides, at each sample of an alignment. */
  public record Edges(double[] left, double[] right) {
    /** Samples the offsets at each station. */
    public static Edges of(HorizontalAlignment alignment, DoubleFunction<Range> offsets) {
      return new Edges(
          alignment.series(station -> offsets.apply(station).low()),
          alignment.series(station -> offsets.apply(station).high()));
    }

    /** Returns the offset at a share of the way from the left side to the right. */
    public double across(HorizontalAlignment alignment, double station, double share) {
      return ScalarMath.mix(alignment.at(left, station), alignment.at(right, station), share);
    }
  }

  /**
   * Makes a section of any borders.
   *
   * @param lanes the sides of all lanes together
   * @param laneCount the most lanes side by side
   */
  public CrossSection(
      HorizontalAlignment alignment,
      Edges pavement,
      Edges lanes,
      int laneCount,
      List<LaneBorder> borders) {
    this.alignment = alignment;
    this.pavement = pavement;
    this.lanes = lanes;
    this.laneCount = laneCount;
    this.borders = List.copyOf(borders);
    this.drivingLine = alignment.smooth(alignment.series(this::rightLane), LANE_CHANGE);
    this.reach =
        VERGE
            + Stream.of(pavement.left(), pavement.right())
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
  }

  /** Returns the alignment that offsets are counted from. */
  public HorizontalAlignment alignment() {
    return alignment;
  }

  /** Returns the offset of the pavement's edge on the left (side -1) or the right (side +1). */
  public double edge(double station, int side) {
    return alignment.at(side < 0 ? pavement.left() : pavement.right(), station);
  }

  /** Returns the metres that a place lies outside the pavement; on it they are negative. */
  public double beyond(double station, double offset) {
    return Math.max(edge(station, -1) - offset, offset - edge(station, 1));
  }

  /** Returns the most metres that a verge's outer edge is from the alignment. */
  public double reach() {
    return reach;
  }

  /** Returns the most lanes side by side. */
  public int lanes() {
    return laneCount;
  }

  /** Returns the offset at a share of the way from the left edge line to the right one. */
  public double acrossLanes(double station, double share) {
    return lanes.across(alignment, station, share);
  }

  /** Returns the offset of the driving line: the middle of the right-hand lane. */
  public double drivingLine(double station) {
    return alignment.at(drivingLine, station);
  }

  /** Returns every border of the road. */
  public List<LaneBorder> borders() {
    return borders;
  }

  /** Returns the borders at a station within the road, from left to right. */
  public List<LaneBorder> bordersAt(double station) {
    double inside = Math.min(station, Math.nextDown(alignment.length()));
    return borders.stream()
        .filter(border -> inside >= border.from() && inside < border.to())
        .sorted(Comparator.comparingDouble(border -> border.offsetAt(inside)))
        .toList();
  }

  private double rightLane(double station) {
    List<LaneBorder> here = bordersAt(station);
    for (int i = here.size() - 1; i > 0; i--) {
      double right = here.get(i).offsetAt(station);
      double left = here.get(i - 1).offsetAt(station);
      if (right - left >= DRIVABLE - 1e-9) {
        return (left + right) / 2;
      }
    }
    return acrossLanes(station, 0.5);
  }
}
