package org.terralane.road.internal.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;

/**
 * Makes room for a road whose bends are too tight or whose stretches touch: by moving its center
 * line, or by narrowing it.
 */
public final class AlignmentRepair {
  /** In times the least radius: the radius that is too tight, and the one that it is eased to. */
  private static final double TOO_TIGHT = 1.05;

  private static final double EASED = 1.25;

  /** The share of the least radius below which a bend is a kink, which swelling cannot mend. */
  private static final double KINK = 0.4;

  /** Metres that are kept beyond the least distance between stretches. */
  private static final double SPARE = 0.2;

  /** Metres over which the jumps in curvature of each round are smoothed. */
  private static final double SMOOTHING = 1;

  private static final int MAX_ROUNDS = 80;

  /** Metres of width that a pavement gains in a metre, after it was narrowed. */
  private static final double TAPER = 0.05;

  private AlignmentRepair() {}

  /**
   * Returns an alignment near the given one that has room for a pavement, as far as that is found.
   *
   * @param half the metres from the center line to either edge
   * @throws AlignmentException if making room would have it cross itself
   */
  public static HorizontalAlignment relaxed(HorizontalAlignment given, double half) {
    double radius = half + CrossSection.VERGE;
    HorizontalAlignment line = given;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      HorizontalAlignment before = line;
      Separation separation = new Separation(line, 2 * (half + CrossSection.BERM) + SPARE, radius);
      if (separation.touches()) {
        line = separation.separated(EASED * radius);
      } else if (IntStream.range(0, line.count())
          .noneMatch(i -> BendEasing.isTight(before, i, TOO_TIGHT * radius))) {
        break;
      }
      // Easing shortens a hairpin, so it waits until the neighbours have stopped squeezing it.
      double least = (separation.touches() ? KINK : TOO_TIGHT) * radius;
      line = BendEasing.eased(line, least, EASED * radius).smoothed(SMOOTHING);
    }
    int[] crossed = intersections(line);
    if (crossed.length > 0 && crossed.length > intersections(given).length) {
      throw new AlignmentException(
          crossed[0] * line.step(), "the road's stretches lie too close here");
    }
    return line;
  }

  /** Returns the samples after which the center line crosses an earlier stretch. */
  private static int[] intersections(HorizontalAlignment line) {
    AlignmentIndex index = new AlignmentIndex(line, 3 * line.step());
    return IntStream.range(0, line.count())
        .filter(
            i ->
                index
                    .near(line.x()[i], line.z()[i])
                    .anyMatch(j -> j < i - 1 && straddles(line, i, j) && straddles(line, j, i)))
        .toArray();
  }

  private static boolean straddles(HorizontalAlignment line, int edge, int other) {
    Vec3 along = line.point(edge + 1).minus(line.point(edge));
    return (along.cross(line.point(other).minus(line.point(edge))).y() < 0)
        != (along.cross(line.point(other + 1).minus(line.point(edge))).y() < 0);
  }

  /**
   * Returns a pavement that is narrowed, with tapers, wherever its verge would fold or meet
   * another.
   *
   * @param least the metres from the center line that an edge is not brought within
   * @param crossings where the road may overlap itself
   */
  public static CrossSection.Edges narrowed(
      HorizontalAlignment line,
      CrossSection.Edges pavement,
      double least,
      List<SelfCrossing> crossings) {
    return new CrossSection.Edges(
        narrowed(line, pavement.left(), -1, least, crossings),
        narrowed(line, pavement.right(), 1, least, crossings));
  }

  private static double[] narrowed(
      HorizontalAlignment line,
      double[] edge,
      int side,
      double least,
      List<SelfCrossing> crossings) {
    double reach = Arrays.stream(edge).map(Math::abs).max().orElseThrow() + CrossSection.VERGE;
    AlignmentIndex index = new AlignmentIndex(line, 2 * TOO_TIGHT * reach);
    BitSet crossing = new BitSet();
    for (SelfCrossing passes : crossings) {
      for (Range pass : List.of(passes.first(), passes.second())) {
        // The passes are those of the narrowest road, and grow with its width.
        double half = pass.span() * reach / least;
        for (double s = pass.middle() - half; s < pass.middle() + half; s += line.step() / 2) {
          crossing.set(line.index((int) Math.round(s / line.step())));
        }
      }
    }
    double[] room = new double[edge.length];
    Arrays.setAll(
        room,
        i ->
            crossing.get(i)
                ? reach
                : Math.min(
                    reach, emptyCircle(line, index, i, side) / TOO_TIGHT - CrossSection.VERGE));
    int count = room.length;
    for (int i = 1; i < (line.closed() ? 2 * count : count); i++) {
      room[i % count] = Math.min(room[i % count], room[(i - 1) % count] + TAPER * line.step());
    }
    for (int i = (line.closed() ? 2 * count : count) - 2; i >= 0; i--) {
      room[i % count] = Math.min(room[i % count], room[(i + 1) % count] + TAPER * line.step());
    }
    Arrays.setAll(room, i -> side * Math.min(side * edge[i], Math.max(least, room[i])));
    return room;
  }

  /**
   * Returns the radius of the largest circle that touches a sample on one side and holds no other.
   */
  private static double emptyCircle(
      HorizontalAlignment line, AlignmentIndex index, int sample, int side) {
    Vec3 normal = line.tangent(sample).cross(Vec3.UP).unit().times(side);
    Vec3 here = line.point(sample);
    return index
        .near(here.x(), here.z())
        .mapToObj(other -> line.point(other).minus(here))
        .filter(away -> away.dot(normal) > 0)
        .mapToDouble(away -> away.dot(away) / (2 * away.dot(normal)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
