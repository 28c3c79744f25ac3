package org.terralane.marking;

import org.terralane.check.Require;
import org.terralane.noise.Fbm;

/**
 * Holes in the paint: it is gone wherever a Perlin noise lies below a threshold.
 *
 * @param threshold t<sub>h</sub>, from -1 (no holes) to 1 (hardly any paint)
 * @param octaves oct<sub>h</sub>, 1..10
 * @param frequency freq<sub>h</sub>, noise cells per half metre, 0.1..50
 * @param persistence pers<sub>h</sub>, 0.01..1; higher makes holes more ragged
 */
public record TearOut(double threshold, int octaves, double frequency, double persistence) {
  /** The metres that the paper's frequencies, which have no unit, are counted over. */
  private static final double FREQUENCY_UNIT = 0.5;

  /**
   * The noise is scaled so that this many deviations reach -1 and 1, and is cut off there. A plain
   * sum of octaves would seldom reach the paper's thresholds.
   */
  private static final double SPAN = 2.4;

  /** Says where the paint of one line is gone. */
  @FunctionalInterface
  public interface Holes {
    /** Tells whether there is a hole at a station, and at metres right of the line's middle. */
    boolean at(double station, double across);
  }

  /** Checks the ranges. */
  public TearOut {
    Require.range("threshold", threshold, -1, 1);
    Require.range("octaves", octaves, 1, 10);
    Require.range("frequency", frequency, 0.1, 50);
    Require.range("persistence", persistence, 0.01, 1);
  }

  /** Returns the holes for a seed. They are a pure function of position, and never repeat. */
  public Holes holes(long seed) {
    if (threshold <= -1) {
      return (station, across) -> false;
    }
    Fbm noise = new Fbm(seed, octaves, persistence, 2);
    double level = threshold * SPAN * noise.deviation();
    double scale = frequency / FREQUENCY_UNIT;
    // Perlin noise is calm along its lattice lines. Turning the lattice by the 3-4-5 angle keeps
    // them from running down the length of a line.
    return (station, across) ->
        noise.isBelow(
            scale * (0.8 * station + 0.6 * across), scale * (0.8 * across - 0.6 * station), level);
  }
}
