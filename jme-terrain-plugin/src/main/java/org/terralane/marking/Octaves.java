package org.terralane.marking;

import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** Fractal noise: a sum of Perlin octaves, each twice as fine as the one before. */
public record Octaves(
    @Key(value = "Layers of noise.", min = 1, max = 10) int octaves,
    @Key(value = "The first octave's cells per half metre.", min = 0.1, max = 50) double frequency,
    @Key(
            value = "Each octave's amplitude over that of the one before; more is more ragged.",
            min = 0.01,
            max = 1)
        double persistence) {
  /** Checks the ranges. */
  public Octaves {
    Specs.check(Octaves.class, octaves, frequency, persistence);
  }
}
