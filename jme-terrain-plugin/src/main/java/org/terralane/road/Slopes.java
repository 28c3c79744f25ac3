package org.terralane.road;

import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** The crossfall, superelevation and grade limit of a road, each as rise over run. */
public record Slopes(
    @Key(
            value = "The crossfall from the middle to each side on a straight, as rise over run.",
            min = 0,
            max = 0.06)
        double crown,
    @Key(
            value = "The superelevation in bends of 250 m radius or less; wider ones have less.",
            min = 0,
            max = 0.15)
        double banking,
    @Key(value = "The steepest grade.", min = 0.01, max = 0.3) double maxGrade) {
  /** Those of a country road. */
  public static final Slopes DEFAULT = new Slopes(0.025, 0.05, 0.08);

  /** Checks the ranges. */
  public Slopes {
    Specs.check(Slopes.class, crown, banking, maxGrade);
  }
}
