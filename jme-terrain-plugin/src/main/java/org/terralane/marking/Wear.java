package org.terralane.marking;

import java.util.Objects;

/**
 * The state of the paint. The three presets are those of the paper's table 2.
 *
 * @param tearOut the holes in it
 */
public record Wear(TearOut tearOut) {
  /** Fresh paint with no holes. */
  public static final Wear NEW = withThreshold(-1);

  /** Paint with a few percent gone. */
  public static final Wear SLIGHT = withThreshold(-0.75);

  /** Paint with many holes. */
  public static final Wear HEAVY = withThreshold(-0.6);

  /** Refuses null. */
  public Wear {
    Objects.requireNonNull(tearOut, "tearOut");
  }

  private static Wear withThreshold(double threshold) {
    return new Wear(new TearOut(threshold, 6, 4, 0.2));
  }
}
