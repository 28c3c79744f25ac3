package org.terralane.road.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.noise.internal.Perlin;
import org.terralane.road.internal.geometry.CrossSection;

/**
 * The patch and the sealed cracks on one piece of road. Each lies wholly within the piece, and is
 * given by offsets and by metres from the piece's start. One that is absent has no extent.
 *
 * @param patchAcross the offsets of a patch of newer or older bitumen
 * @param patchTone the logarithm of its albedo over that of the road
 * @param lengthwiseOffset the offset that a crack along the road wanders about
 * @param crosswiseAt the metres that a crack across the road wanders about
 * @param twist a random number that shapes the cracks
 */
public record Repairs(
    Range patchAcross,
    Range patchAlong,
    double patchTone,
    double lengthwiseOffset,
    Range lengthwise,
    double crosswiseAt,
    Range crosswise,
    double twist) {
  private static final Range NONE = new Range(0, 0);

  /** Metres at each end of a piece that stay clear. */
  private static final double MARGIN = 0.6;

  /** Metres over which the road's age changes; repairs gather where it is old. */
  private static final double AGE_LENGTH = 170;

  /**
   * Returns a piece's repairs.
   *
   * @param patches the share of pieces that have a patch, 0..1
   * @param cracks the same for each of the two cracks
   */
  public static Repairs of(
      CrossSection section, int piece, double patches, double cracks, long seed) {
    double length = RoadSegments.of(section.plan()).length();
    double station = (piece + 0.5) * length;
    IntToDoubleFunction dice = number -> Hash.unit(seed, piece, number);
    double age = 0.5 + Perlin.at(seed, station / AGE_LENGTH, 0.5);
    IntPredicate has =
        kind -> {
          double share = kind == 0 ? patches : cracks;
          return dice.applyAsDouble(kind) < share + (2 * age - 1) * Math.min(share, 1 - share);
        };
    int lane = (int) (dice.applyAsDouble(3) * section.lanes());
    DoubleUnaryOperator inLane =
        share -> section.acrossLanes(station, (lane + share) / section.lanes());
    Range part = part(dice.applyAsDouble(4), dice.applyAsDouble(5), 0.05, 0.95, 0.3);
    double left = section.edge(station, -1);
    double right = section.edge(station, 1);
    return new Repairs(
        new Range(inLane.applyAsDouble(part.low()), inLane.applyAsDouble(part.high())),
        has.test(0)
            ? part(dice.applyAsDouble(6), dice.applyAsDouble(7), MARGIN, length - MARGIN, 0.12)
            : NONE,
        dice.applyAsDouble(8) < 0.75 ? -0.14 - 0.3 * dice.applyAsDouble(9) : 0.16,
        section.acrossLanes(station, ScalarMath.mix(0.06, 0.94, dice.applyAsDouble(10))),
        has.test(1)
            ? part(dice.applyAsDouble(11), dice.applyAsDouble(12), MARGIN, length - MARGIN, 0.35)
            : NONE,
        ScalarMath.mix(2 * MARGIN, length - 2 * MARGIN, dice.applyAsDouble(13)),
        has.test(2)
            ? part(dice.applyAsDouble(14), dice.applyAsDouble(15), left, right, 0.35)
            : NONE,
        100 * dice.applyAsDouble(16));
  }

  /** Returns a random part of an interval, which is at least some share of it. */
  private static Range part(double size, double place, double from, double to, double least) {
    double span = (to - from) * ScalarMath.mix(least, 1, size);
    double start = ScalarMath.mix(from, to - span, place);
    return new Range(start, start + span);
  }
}
