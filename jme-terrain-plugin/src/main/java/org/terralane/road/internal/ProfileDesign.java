package org.terralane.road.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.Land;
import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.Slopes;
import org.terralane.road.internal.geometry.AlignmentException;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.road.internal.geometry.SelfCrossing;
import org.terralane.road.internal.geometry.VerticalProfile;

/** Designs a road's vertical profile: grades, superelevation and clearance at bridges. */
public final class ProfileDesign {

  /** Metres from one pavement to the other at a bridge. */
  static final double BRIDGE_RISE = 6.5;

  /** The least of those metres that will do, all over the crossing. */
  private static final double LEAST_RISE = 5.8;

  /** Metres over which bumps in the land are evened out. */
  private static final double SMOOTHING = 55;

  /** Metres that a road stays above water. */
  private static final double FREEBOARD = 1.5;

  /** Metres of radius from which bends are fully banked, and over which the tilt comes and goes. */
  private static final double BANKED_RADIUS = 250;

  private static final double RUN_OFF = 16;

  /** Metres over which a bridge's ramps are rounded, tried in turn until they fit. */
  private static final double[] RAMP_SMOOTHING = {40, 20, 10, 4};

  private ProfileDesign() {}

  /**
   * Chooses heights that are near the land, smooth, never steeper than the limit, and far enough
   * apart for a bridge at each crossing.
   *
   * @throws AlignmentException if there is too little road to climb to a bridge
   */
  public static VerticalProfile over(
      Land land,
      CrossSection section,
      List<SelfCrossing> crossings,
      Slopes slopes,
      double waterLevel) {
    HorizontalAlignment plan = section.plan();
    double[] ground = new double[plan.count()];
    Arrays.setAll(
        ground, i -> Math.max(waterLevel + FREEBOARD, land.heightAt(plan.x()[i], plan.z()[i])));
    // Halfway between the road that only cuts and the road that only fills.
    double[] cut = envelope(ground, plan, slopes.maxGrade(), 1);
    double[] filled = envelope(ground, plan, slopes.maxGrade(), -1);
    double[] middle = new double[ground.length];
    Arrays.setAll(middle, i -> (cut[i] + filled[i]) / 2);
    double[] smooth = plan.smooth(middle, SMOOTHING);

    double[] tilt = new double[ground.length];
    Arrays.setAll(
        tilt, i -> -slopes.banking() * ScalarMath.clamp(BANKED_RADIUS * plan.curvature(i), -1, 1));
    VerticalProfile profile =
        new VerticalProfile(smooth, plan.smooth(tilt, RUN_OFF), slopes.crown());
    if (crossings.isEmpty()) {
      return profile;
    }
    int clash = 0;
    for (double rounding : RAMP_SMOOTHING) {
      double[] heights = smooth;
      for (SelfCrossing crossing : crossings) {
        heights = bridged(heights, plan, crossing, slopes.maxGrade(), rounding, waterLevel);
      }
      VerticalProfile bridged =
          new VerticalProfile(plan.smooth(heights, rounding), profile.tilt(), profile.crown());
      clash = firstClash(bridged, section);
      if (clash < 0) {
        return bridged;
      }
    }
    throw new AlignmentException(
        clash * plan.step(),
        "the road crosses itself here, but has too little length to climb "
            + BRIDGE_RISE
            + " m to a bridge; widen the loop, or raise road.maxGrade");
  }

  /** Returns a profile raised or lowered as a whole, so that it cuts as much as it fills. */
  public static VerticalProfile balance(
      VerticalProfile profile, Land land, HorizontalAlignment plan, double waterLevel) {
    double[] heights = profile.heights();
    double balance =
        IntStream.range(0, heights.length)
            .mapToDouble(i -> land.heightAt(plan.x()[i], plan.z()[i]) - heights[i])
            .average()
            .orElseThrow();
    double lift =
        Math.max(balance, waterLevel + FREEBOARD - Arrays.stream(heights).min().orElseThrow());
    return new VerticalProfile(
        Arrays.stream(heights).map(h -> h + lift).toArray(), profile.tilt(), profile.crown());
  }

  /**
   * Checks given heights at the road's crossings.
   *
   * @throws AlignmentException if two stretches cross with no room for a bridge
   */
  public static void requireHeadroom(VerticalProfile profile, CrossSection section) {
    int clash = firstClash(profile, section);
    if (clash >= 0) {
      throw new AlignmentException(
          clash * section.plan().step(),
          "the road crosses itself here with under "
              + LEAST_RISE
              + " m between its levels; set road.ignore to heights to have a bridge built");
    }
  }

  private static int firstClash(VerticalProfile profile, CrossSection section) {
    double[] heights = profile.heights();
    int[] other =
        SelfCrossing.overlaps(section, (a, b) -> Math.abs(heights[a] - heights[b]) < LEAST_RISE);
    return IntStream.range(0, other.length).filter(i -> other[i] >= 0).findFirst().orElse(-1);
  }

  /**
   * Lifts the pass that is higher already, and lowers the other, each by half of what is lacking.
   */
  private static double[] bridged(
      double[] heights,
      HorizontalAlignment plan,
      SelfCrossing crossing,
      double grade,
      double rounding,
      double water) {
    double first = plan.at(heights, crossing.first().middle());
    double second = plan.at(heights, crossing.second().middle());
    Range upper = first > second ? crossing.first() : crossing.second();
    Range lower = first > second ? crossing.second() : crossing.first();
    double floor = Math.max(water + FREEBOARD, (first + second - BRIDGE_RISE) / 2);
    // Ramps that may be long are gentle too.
    double ramp = grade * Math.min(1, RAMP_SMOOTHING[1] / rounding);
    double[] moved = new double[heights.length];
    Arrays.setAll(
        moved,
        i ->
            Math.max(
                Math.min(heights[i], floor + ramp * away(plan, i, lower, rounding)),
                floor + BRIDGE_RISE - ramp * away(plan, i, upper, rounding)));
    return moved;
  }

  /**
   * Returns the metres from a sample to a pass, which is widened by what smoothing takes off it.
   */
  private static double away(HorizontalAlignment plan, int sample, Range pass, double rounding) {
    int steps = plan.stepsBetween(sample, (int) Math.round(pass.middle() / plan.step()));
    return Math.max(0, Math.abs(steps) * plan.step() - pass.span() / 2 - rounding);
  }

  /** Returns the closest profile within the grade limit below (+1) or above (-1) the ground. */
  private static double[] envelope(
      double[] ground, HorizontalAlignment plan, double grade, int sign) {
    double[] bound = Arrays.stream(ground).map(h -> h * sign).toArray();
    double rise = grade * plan.step();
    int n = bound.length;
    int steps = plan.closed() ? 2 * n : n;
    for (int i = 1; i < steps; i++) {
      bound[i % n] = Math.min(bound[i % n], bound[(i - 1) % n] + rise);
    }
    for (int i = steps - 2; i >= 0; i--) {
      bound[i % n] = Math.min(bound[i % n], bound[(i + 1) % n] + rise);
    }
    return Arrays.stream(bound).map(h -> h * sign).toArray();
  }
}
