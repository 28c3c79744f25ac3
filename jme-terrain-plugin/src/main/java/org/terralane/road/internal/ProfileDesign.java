package org.terralane.road.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.Range;
import org.terralane.grid.internal.Surface;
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
  static final double BRIDGE_CLEARANCE = 6.5;

  /** The least of those metres that will do, all over the crossing. */
  private static final double MIN_CLEARANCE = 5.8;

  /** Metres over which bumps in the land are evened out. */
  private static final double SMOOTHING = 55;

  /** Metres that a road stays above water. */
  private static final double FREEBOARD = 1.5;

  /**
   * Metres of radius from which bends are fully superelevated, and of the superelevation runoff.
   */
  private static final double BANKED_RADIUS = 250;

  private static final double RUN_OFF = 16;

  /** Metres over which a bridge's ramps are rounded, tried in turn until they fit. */
  private static final double[] RAMP_SMOOTHING = {40, 20, 10, 4};

  /** The steepest grade of any road. */
  private static final double STEEPEST = 0.3;

  /** The least metres over which a real ground is smoothed: about an elevation model's cell. */
  private static final double SURVEY_SMOOTHING = 20;

  /** The most metres of a bump that are taken for a model's noise. */
  private static final double MAX_NOISE = 1.5;

  /** Metres of cut and fill that may even out too steep a ground, before it is spanned instead. */
  private static final double SPANNED_FROM = 4;

  private ProfileDesign() {}

  /**
   * Chooses heights that are near the land, smooth, never steeper than the limit, and far enough
   * apart for a bridge at each crossing.
   *
   * @throws AlignmentException if there is too little road to climb to a bridge
   */
  public static VerticalProfile over(
      Surface land,
      CrossSection section,
      List<SelfCrossing> crossings,
      Slopes slopes,
      double waterLevel) {
    HorizontalAlignment alignment = section.alignment();
    double[] ground = ground(land, alignment, waterLevel);
    // Halfway between the road that only cuts and the road that only fills.
    double[] cut = envelope(ground, alignment, slopes.maxGrade(), 1);
    double[] filled = envelope(ground, alignment, slopes.maxGrade(), -1);
    double[] middle = new double[ground.length];
    Arrays.setAll(middle, i -> (cut[i] + filled[i]) / 2);
    return finish(
        alignment.smooth(middle, SMOOTHING),
        section,
        crossings,
        slopes,
        slopes.maxGrade(),
        waterLevel);
  }

  /**
   * Chooses heights that keep to a real ground, whatever the grade limit. Where that is too steep
   * for any road, they run straight through it or over it.
   *
   * @throws AlignmentException if there is too little road to climb to a bridge
   */
  public static VerticalProfile onGround(
      Surface land,
      CrossSection section,
      List<SelfCrossing> crossings,
      Slopes slopes,
      double waterLevel) {
    HorizontalAlignment alignment = section.alignment();
    double[] ground = denoised(ground(land, alignment, waterLevel), alignment, land.spacing());
    Arrays.setAll(ground, i -> Math.max(ground[i], waterLevel + FREEBOARD));
    double[] cut = envelope(ground, alignment, STEEPEST, 1);
    double[] filled = envelope(ground, alignment, STEEPEST, -1);
    int count = ground.length;
    double[] heights = new double[count];
    Arrays.setAll(heights, i -> (cut[i] + filled[i]) / 2);
    int[] anchors =
        IntStream.range(0, count)
            .filter(
                i ->
                    filled[i] - cut[i] < SPANNED_FROM
                        || (!alignment.closed() && (i == 0 || i == count - 1)))
            .toArray();
    for (int k = 0; k < anchors.length; k++) {
      int from = anchors[k];
      int to =
          k + 1 < anchors.length ? anchors[k + 1] : alignment.closed() ? anchors[0] + count : from;
      for (int i = from + 1; i < to; i++) {
        heights[i % count] =
            ScalarMath.mix(heights[from], heights[to % count], (double) (i - from) / (to - from));
      }
    }
    double[] smooth = alignment.smooth(heights, SURVEY_SMOOTHING / 2);
    // A bridge's ramps must outrun the ground, or they would never come back to it.
    double ramp =
        Math.max(slopes.maxGrade(), 2 * grade(smooth, alignment, steepest(smooth, alignment)));
    return finish(smooth, section, crossings, slopes, ramp, waterLevel);
  }

  /** Returns the sample after which a profile is steepest. */
  public static int steepest(double[] heights, HorizontalAlignment alignment) {
    return IntStream.range(0, heights.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> grade(heights, alignment, i)))
        .orElseThrow();
  }

  /** Returns the rise or fall over run from a sample to the next. */
  public static double grade(double[] heights, HorizontalAlignment alignment, int sample) {
    return Math.abs(heights[alignment.index(sample + 1)] - heights[sample]) / alignment.step();
  }

  /**
   * Smooths a ground over a model's cell, and soft-thresholds the longer bumps by its noise, which
   * is estimated from what that smoothing took.
   */
  private static double[] denoised(double[] ground, HorizontalAlignment alignment, double spacing) {
    double[] fine = alignment.smooth(ground, Math.max(SURVEY_SMOOTHING, spacing));
    double[] broad = alignment.smooth(ground, Math.max(SMOOTHING, spacing));
    double median =
        IntStream.range(0, ground.length)
            .mapToDouble(i -> Math.abs(ground[i] - fine[i]))
            .sorted()
            .toArray()[ground.length / 2];
    double noise = Math.min(2 * median, MAX_NOISE);
    return IntStream.range(0, ground.length)
        .mapToDouble(i -> fine[i] - ScalarMath.clamp(fine[i] - broad[i], -noise, noise))
        .toArray();
  }

  private static double[] ground(Surface land, HorizontalAlignment alignment, double waterLevel) {
    double[] ground = new double[alignment.count()];
    Arrays.setAll(
        ground,
        i -> Math.max(waterLevel + FREEBOARD, land.heightAt(alignment.x()[i], alignment.z()[i])));
    return ground;
  }

  /** Adds superelevation to smooth heights, and parts them at crossings by ramps of some grade. */
  private static VerticalProfile finish(
      double[] smooth,
      CrossSection section,
      List<SelfCrossing> crossings,
      Slopes slopes,
      double grade,
      double waterLevel) {
    HorizontalAlignment alignment = section.alignment();
    double[] superelevation = new double[smooth.length];
    Arrays.setAll(
        superelevation,
        i -> -slopes.banking() * ScalarMath.clamp(BANKED_RADIUS * alignment.curvature(i), -1, 1));
    VerticalProfile profile =
        new VerticalProfile(smooth, alignment.smooth(superelevation, RUN_OFF), slopes.crown());
    if (crossings.isEmpty()) {
      return profile;
    }
    int clash = 0;
    for (double rounding : RAMP_SMOOTHING) {
      double[] heights = smooth;
      for (SelfCrossing crossing : crossings) {
        heights = bridged(heights, alignment, crossing, grade, rounding, waterLevel);
      }
      VerticalProfile bridged =
          new VerticalProfile(
              alignment.smooth(heights, rounding), profile.superelevation(), profile.crown());
      clash = firstClash(bridged, section);
      if (clash < 0) {
        return bridged;
      }
    }
    throw new AlignmentException(
        clash * alignment.step(),
        "the road crosses itself here, but has too little length to climb "
            + BRIDGE_CLEARANCE
            + " m to a bridge; widen the loop, or raise road.maxGrade");
  }

  /** Returns a profile raised or lowered as a whole, so that it cuts as much as it fills. */
  public static VerticalProfile balance(
      VerticalProfile profile, Surface land, HorizontalAlignment alignment, double waterLevel) {
    double[] heights = profile.heights();
    double balance =
        IntStream.range(0, heights.length)
            .mapToDouble(i -> land.heightAt(alignment.x()[i], alignment.z()[i]) - heights[i])
            .average()
            .orElseThrow();
    double lift =
        Math.max(balance, waterLevel + FREEBOARD - Arrays.stream(heights).min().orElseThrow());
    return new VerticalProfile(
        Arrays.stream(heights).map(h -> h + lift).toArray(),
        profile.superelevation(),
        profile.crown());
  }

  /**
   * Checks given heights at the road's crossings.
   *
   * @throws AlignmentException if two stretches cross with no room for a bridge
   */
  public static void requireClearance(VerticalProfile profile, CrossSection section) {
    int clash = firstClash(profile, section);
    if (clash >= 0) {
      throw new AlignmentException(
          clash * section.alignment().step(),
          "the road crosses itself here with under "
              + MIN_CLEARANCE
              + " m between its levels; set road.ignore to heights to have a bridge built");
    }
  }

  private static int firstClash(VerticalProfile profile, CrossSection section) {
    double[] heights = profile.heights();
    int[] other =
        SelfCrossing.overlaps(section, (a, b) -> Math.abs(heights[a] - heights[b]) < MIN_CLEARANCE);
    return IntStream.range(0, other.length).filter(i -> other[i] >= 0).findFirst().orElse(-1);
  }

  /**
   * Lifts the pass that is higher already, and lowers the other, each by half of what is lacking.
   */
  private static double[] bridged(
      double[] heights,
      HorizontalAlignment alignment,
      SelfCrossing crossing,
      double grade,
      double rounding,
      double water) {
    double first = alignment.at(heights, crossing.first().middle());
    double second = alignment.at(heights, crossing.second().middle());
    Range upper = first > second ? crossing.first() : crossing.second();
    Range lower = first > second ? crossing.second() : crossing.first();
    double floor = Math.max(water + FREEBOARD, (first + second - BRIDGE_CLEARANCE) / 2);
    // Ramps that may be long are gentle too.
    double ramp = grade * Math.min(1, RAMP_SMOOTHING[1] / rounding);
    double[] moved = new double[heights.length];
    Arrays.setAll(
        moved,
        i ->
            Math.max(
                Math.min(heights[i], floor + ramp * distanceToPass(alignment, i, lower, rounding)),
                floor + BRIDGE_CLEARANCE - ramp * distanceToPass(alignment, i, upper, rounding)));
    return moved;
  }

  /**
   * Returns the metres from a sample to a pass, which is widened by what smoothing takes off it.
   */
  private static double distanceToPass(
      HorizontalAlignment alignment, int sample, Range pass, double rounding) {
    int steps = alignment.stepsBetween(sample, (int) Math.round(pass.middle() / alignment.step()));
    return Math.max(0, Math.abs(steps) * alignment.step() - pass.span() / 2 - rounding);
  }

  /** Returns the closest profile within the grade limit below (+1) or above (-1) the ground. */
  private static double[] envelope(
      double[] ground, HorizontalAlignment alignment, double grade, int sign) {
    double[] bound = Arrays.stream(ground).map(h -> h * sign).toArray();
    double rise = grade * alignment.step();
    int n = bound.length;
    int steps = alignment.closed() ? 2 * n : n;
    for (int i = 1; i < steps; i++) {
      bound[i % n] = Math.min(bound[i % n], bound[(i - 1) % n] + rise);
    }
    for (int i = steps - 2; i >= 0; i--) {
      bound[i % n] = Math.min(bound[i % n], bound[(i + 1) % n] + rise);
    }
    return Arrays.stream(bound).map(h -> h * sign).toArray();
  }
}
