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
 * The patch and the sealed cracks on one segment of road. Each lies wholly within the segment, and
 * is given by offsets and by metres from the segment's start. One that is absent has no extent.
 *
 * @param patchAcross the offsets of a patch of newer or older bitumen
 * @param patchTone the logarithm of its albedo over that of the road
 * @param lengthwiseOffset the offset that a crack along the road wanders about
 * @param crosswiseAt the metres that a crack across the road wanders about
 * @param crackSeed a random number that shapes the cracks
 */
public record Repairs(
    Range patchAcross,
    Range patchAlong,
    double patchTone,
    double lengthwiseOffset,
    Range lengthwise,
    double crosswiseAt,
    Range crosswise,
    double crackSeed) {
  private static final Range NONE = new Range(0, 0);

  /** Metres at each end of a segment that stay clear. */
  private static final double MARGIN = 0.6;

  /** Metres over which the road's age changes; repairs gather where it is old. */
  private static final double AGE_LENGTH = 170;

  /**
   * Returns a segment's repairs.
   *
   * @param patches the share of segments that have a patch, 0..1
   * @param cracks the same for each of the two cracks
   */
  public static Repairs of(
      CrossSection section, int segment, double patches, double cracks, long seed) {
    double length = RoadSegments.of(section.alignment()).length();
    double station = (segment + 0.5) * length;
    IntToDoubleFunction random = number -> Hash.unit(seed, segment, number);
    double age = 0.5 + Perlin.at(seed, station / AGE_LENGTH, 0.5);
    IntPredicate has =
        kind -> {
          double share = kind == 0 ? patches : cracks;
          return random.applyAsDouble(kind) < share + (2 * age - 1) * Math.min(share, 1 - share);
        };
    int lane = (int) (random.applyAsDouble(3) * section.lanes());
    DoubleUnaryOperator inLane =
        share -> section.acrossLanes(station, (lane + share) / section.lanes());
    Range part = part(random.applyAsDouble(4), random.applyAsDouble(5), 0.05, 0.95, 0.3);
    double left = section.edge(station, -1);
    double right = section.edge(station, 1);
    return new Repairs(
        new Range(inLane.applyAsDouble(part.low()), inLane.applyAsDouble(part.high())),
        has.test(0)
            ? part(random.applyAsDouble(6), random.applyAsDouble(7), MARGIN, length - MARGIN, 0.12)
            : NONE,
        random.applyAsDouble(8) < 0.75 ? -0.14 - 0.3 * random.applyAsDouble(9) : 0.16,
        section.acrossLanes(station, ScalarMath.mix(0.06, 0.94, random.applyAsDouble(10))),
        has.test(1)
            ? part(
                random.applyAsDouble(11), random.applyAsDouble(12), MARGIN, length - MARGIN, 0.35)
            : NONE,
        ScalarMath.mix(2 * MARGIN, length - 2 * MARGIN, random.applyAsDouble(13)),
        has.test(2)
            ? part(random.applyAsDouble(14), random.applyAsDouble(15), left, right, 0.35)
            : NONE,
        100 * random.applyAsDouble(16));
  }

  /** Returns a random part of an interval, which is at least some share of it. */
  private static Range part(double size, double place, double from, double to, double least) {
    double span = (to - from) * ScalarMath.mix(least, 1, size);
    double start = ScalarMath.mix(from, to - span, place);
    return new Range(start, start + span);
  }
}
