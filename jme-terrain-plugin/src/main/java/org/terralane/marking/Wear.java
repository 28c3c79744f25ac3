package org.terralane.marking;

import java.util.Arrays;
import java.util.Objects;
import org.terralane.check.internal.Require;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * The state of the paint, in the order in which it is worn. The three presets are those of the
 * paper's table 2, and have neither cracking nor tire marks.
 *
 * @param cracking the share of the paint that a net of cracks runs through, 0..1
 * @param bitumenImpact P<sub>b</sub>, how strongly the grain shows through, 0..100
 * @param tireMarks how many black streaks there are, 0..1
 */
public record Wear(
    TearOut tearOut,
    double cracking,
    EdgeShuffle edgeShuffle,
    double bitumenImpact,
    Dirt dirt,
    double tireMarks,
    UniformWear uniform) {
  private static final Octaves HOLES = new Octaves(6, 4, 0.2);
  private static final Octaves STAINS = new Octaves(6, 0.5, 0.6);

  /** The dial's stops: its amount, t_h, P_m, P_b, J_d and the two greys. The last is our own. */
  private static final double[][] STOPS = {
    {0, -1, 30, 75, 10, 60, 172},
    {0.25, -0.75, 50, 70, 20, 70, 160},
    {0.5, -0.6, 100, 60, 25, 90, 145},
    {1, 1, 100, 50, 35, 106, 126}
  };

  /** Fresh paint with no holes: 0 on the dial. */
  public static final Wear NEW = of(0);

  /** Paint with a few percent gone: 0.25 on the dial. */
  public static final Wear SLIGHT = of(0.25);

  /** Thin, ragged paint with many holes: 0.5 on the dial. */
  public static final Wear HEAVY = of(0.5);

  /** Checks the ranges. */
  public Wear {
    Objects.requireNonNull(tearOut, "tearOut");
    Require.range("cracking", cracking, 0, 1);
    Objects.requireNonNull(edgeShuffle, "edgeShuffle");
    Require.range("bitumenImpact", bitumenImpact, 0, 100);
    Objects.requireNonNull(dirt, "dirt");
    Require.range("tireMarks", tireMarks, 0, 1);
    Objects.requireNonNull(uniform, "uniform");
  }

  /**
   * Returns the wear on a dial that runs through the presets. Holes only grow along it.
   *
   * @param amount from 0 (new) to 1 (gone)
   */
  public static Wear of(double amount) {
    Require.range("amount", amount, 0, 1);
    int stop = 0;
    while (stop + 2 < STOPS.length && amount >= STOPS[stop + 1][0]) {
      stop++;
    }
    double[] from = STOPS[stop];
    double[] to = STOPS[stop + 1];
    double[] value = new double[from.length];
    Arrays.setAll(
        value, i -> ScalarMath.mix(from[i], to[i], (amount - from[0]) / (to[0] - from[0])));
    return new Wear(
        new TearOut(value[1], HOLES),
        0,
        new EdgeShuffle(value[2], 1),
        value[3],
        new Dirt(value[4], STAINS),
        0,
        new UniformWear(value[5], value[6]));
  }

  /** Returns a copy with the two kinds of wear that the paper leaves out, each 0..1. */
  public Wear withScars(double cracks, double streaks) {
    return new Wear(tearOut, cracks, edgeShuffle, bitumenImpact, dirt, streaks, uniform);
  }
}
