package org.terralane.road;

import java.util.Arrays;
import org.terralane.grid.Land;

/** Chooses a road's heights: near the land, smooth, and never steeper than a car can climb. */
final class Profile {
  /** The steepest rise over run. */
  static final double MAX_GRADE = 0.08;

  /** Metres over which bumps in the land are evened out. */
  private static final double SMOOTHING = 55;

  /** Metres that a road stays above water. */
  private static final double FREEBOARD = 1.5;

  private Profile() {}

  /** Returns the height of each sample of the course. */
  static double[] over(Land land, Plan plan, double waterLevel) {
    double[] ground = new double[plan.count()];
    Arrays.setAll(
        ground, i -> Math.max(waterLevel + FREEBOARD, land.heightAt(plan.x()[i], plan.z()[i])));
    // Halfway between the road that only cuts and the road that only fills.
    double[] cut = envelope(ground, plan, 1);
    double[] filled = envelope(ground, plan, -1);
    double[] heights = new double[ground.length];
    Arrays.setAll(heights, i -> (cut[i] + filled[i]) / 2);
    return plan.smooth(heights, SMOOTHING);
  }

  /** Returns the closest profile within the grade limit below (+1) or above (-1) the ground. */
  private static double[] envelope(double[] ground, Plan plan, int sign) {
    double[] bound = Arrays.stream(ground).map(h -> h * sign).toArray();
    double rise = MAX_GRADE * plan.step();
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
