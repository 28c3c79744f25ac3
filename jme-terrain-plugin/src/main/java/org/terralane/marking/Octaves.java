package org.terralane.marking;

import org.terralane.check.internal.Require;

/**
 * A sum of Perlin noises, each twice as fine as the one before.
 *
 * @param octaves how many, 1..10
 * @param frequency the first one's cells per half metre, 0.1..50
 * @param persistence each one's weight over that of the one before, 0.01..1; more is more ragged
 */
public record Octaves(int octaves, double frequency, double persistence) {
  /** Checks the ranges. */
  public Octaves {
    Require.range("octaves", octaves, 1, 10);
    Require.range("frequency", frequency, 0.1, 50);
    Require.range("persistence", persistence, 0.01, 1);
  }
}
