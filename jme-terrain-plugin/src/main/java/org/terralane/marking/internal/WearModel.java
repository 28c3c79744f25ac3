package org.terralane.marking.internal;

import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.marking.Dirt;
import org.terralane.marking.EdgeShuffle;
import org.terralane.marking.TearOut;
import org.terralane.marking.UniformWear;
import org.terralane.marking.Wear;

/** The stages of the wear model of Revilloud, Gruyer and Pollard (2012), each for one texel. */
final class WearModel {

  /** The most texels by which the edge shuffle reaches. */
  static final int MAX_SHUFFLE_REACH = 4;

  private WearModel() {}

  /** Tells whether a texel's paint is torn out. */
  static boolean isHole(TearOut tearOut, RoadNoise field, int column, int row) {
    double threshold = tearOut.threshold();
    return threshold >= 1 || (threshold > -1 && field.isBelow(column, row, threshold));
  }

  /**
   * Returns the index offset, in an array of rows, of the texel whose state this one takes.
   *
   * @param random 64 random bits
   */
  static int shuffleOffset(EdgeShuffle shuffle, long random, int rowLength) {
    if ((random >>> 32) * 0x1p-32 * 100 >= shuffle.percent()) {
      return 0;
    }
    int reach = shuffle.reach();
    int side = 2 * reach + 1;
    int pick = (int) (((random & 0xFFFFFFFFL) * (side * side - 1)) >>> 32);
    int neighbour = pick < side * side / 2 ? pick : pick + 1;
    return (neighbour / side - reach) * rowLength + neighbour % side - reach;
  }

  /**
   * Returns the grey of white paint on a texel of bitumen, by the paper's equation 1.
   *
   * @param mean that of the bitumen within a square as wide as the marking
   * @param deviation its standard deviation there
   */
  static double paintGrey(Wear wear, int bitumenGrey, double mean, double deviation) {
    double clamped = ScalarMath.clamp(bitumenGrey, mean - deviation, mean + deviation);
    return 255 - wear.bitumenImpact() / 100 * (mean + deviation - clamped);
  }

  /** Returns a grey, 0..255, darkened by a dirt noise of -1..1: the paper's equation 2. */
  static double dirtyGrey(Dirt dirt, double grey, double noise) {
    return grey - dirt.impact() / 100 * 255 * (noise + 1) / 2;
  }

  /** Tells whether uniform wear leaves the paint on bitumen of a grey. */
  static boolean keepsPaint(UniformWear wear, int bitumenGrey) {
    return bitumenGrey >= wear.darkest() && bitumenGrey <= wear.palest();
  }
}
