package org.terralane.marking;

import java.util.Arrays;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * The wear of road markings, in the order in which its stages apply. The three presets are those of
 * the paper's table 2, and have neither cracking nor tire marks. The paper calls {@code
 * bitumenImpact} P<sub>b</sub>.
 */
@Key(
    value = "The preset that the other keys start from, or an `amount`.",
    name = "preset",
    shorthand = true)
@Key(
    value = "Runs through the presets, from new to gone; it replaces `preset`.",
    name = "amount",
    min = 0,
    max = 1)
public record Wear(
    @Key("Holes in the paint.") TearOut tearOut,
    @Key(value = "The share of the paint that a net of cracks runs through.", min = 0, max = 1)
        @EditorRow(value = "Cracking", step = 0.02)
        double cracking,
    @Key("Ragged edges.") EdgeShuffle edgeShuffle,
    @Key(value = "How strongly the bitumen's grain shows through.", unit = "%", min = 0, max = 100)
        double bitumenImpact,
    @Key("Darkening by a second noise.") Dirt dirt,
    @Key(value = "How many black streaks cross the paint.", min = 0, max = 1)
        @EditorRow(value = "Tire marks", step = 0.02)
        double tireMarks,
    @Key("Paint rubbed off pale stones and sunk into dark gaps.") UniformWear uniform) {
  private static final Octaves TEAR_OUT_NOISE = new Octaves(6, 4, 0.2);
  private static final Octaves DIRT_NOISE = new Octaves(6, 0.5, 0.6);

  /** The keyframes: the amount, t_h, P_m, P_b, J_d and the two greys. The last is our own. */
  private static final double[][] KEYFRAMES = {
    {0, -1, 30, 75, 10, 60, 172},
    {0.25, -0.75, 50, 70, 20, 70, 160},
    {0.5, -0.6, 100, 60, 25, 90, 145},
    {1, 1, 100, 50, 35, 106, 126}
  };

  /** Fresh paint with no holes: 0 as an amount. */
  public static final Wear NEW = of(0);

  /** Paint with a few percent gone: 0.25 as an amount. */
  public static final Wear SLIGHT = of(0.25);

  /** Thin, ragged paint with many holes: 0.5 as an amount. */
  public static final Wear HEAVY = of(0.5);

  /** Checks the ranges. */
  public Wear {
    Specs.check(
        Wear.class, tearOut, cracking, edgeShuffle, bitumenImpact, dirt, tireMarks, uniform);
  }

  /**
   * Returns the wear at an amount that runs through the presets. Holes only grow with it.
   *
   * @param amount from 0 (new) to 1 (gone)
   */
  public static Wear of(double amount) {
    Specs.checkKey(Wear.class, "amount", amount);
    int stop = 0;
    while (stop + 2 < KEYFRAMES.length && amount >= KEYFRAMES[stop + 1][0]) {
      stop++;
    }
    double[] from = KEYFRAMES[stop];
    double[] to = KEYFRAMES[stop + 1];
    double[] value = new double[from.length];
    Arrays.setAll(
        value, i -> ScalarMath.mix(from[i], to[i], (amount - from[0]) / (to[0] - from[0])));
    return new Wear(
        new TearOut(value[1], TEAR_OUT_NOISE),
        0,
        new EdgeShuffle(value[2], 1),
        value[3],
        new Dirt(value[4], DIRT_NOISE),
        0,
        new UniformWear(value[5], value[6]));
  }

  /** Returns a copy with the two kinds of wear that the paper leaves out, each 0..1. */
  public Wear withScars(double cracks, double streaks) {
    return Specs.with(this, "cracking", cracks, "tireMarks", streaks);
  }
}
