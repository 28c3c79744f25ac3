package org.terralane.app.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/**
 * How pixels fare at every threshold, from a count of the scores of those that are marking and
 * those that are not.
 */
public final class ThresholdCurve {
  /** Scores run from 0 to one less than this, and thresholds from 1. */
  static final int LEVELS = 256;

  private final long[] marking = new long[LEVELS];
  private final long[] other = new long[LEVELS];

  /**
   * The pixels at one threshold: true and false positives, and false and true negatives. A ratio of
   * nothing is 0.
   */
  public record Tally(int threshold, long tp, long fp, long fn, long tn) {
    /** Returns the Dice similarity coefficient. */
    public double dice() {
      return ratio(2 * tp, fp + fn);
    }

    /** Returns the true positive rate. */
    public double recall() {
      return ratio(tp, fn);
    }

    /** Returns the false positive rate. */
    public double fallOut() {
      return ratio(fp, tn);
    }

    /** Returns the share of kept pixels that are marking. */
    public double precision() {
      return ratio(tp, fp);
    }

    private static double ratio(long part, long rest) {
      return part == 0 ? 0 : (double) part / (part + rest);
    }
  }

  void count(int score, boolean isMarking) {
    (isMarking ? marking : other)[score]++;
  }

  synchronized void add(ThresholdCurve part) {
    for (int score = 0; score < LEVELS; score++) {
      marking[score] += part.marking[score];
      other[score] += part.other[score];
    }
  }

  /** Returns the tallies of thresholds 1 to 255. */
  List<Tally> tallies() {
    List<Tally> tallies = new ArrayList<>();
    long positives = LongStream.of(marking).sum();
    long negatives = LongStream.of(other).sum();
    long fn = 0;
    long tn = 0;
    for (int threshold = 1; threshold < LEVELS; threshold++) {
      fn += marking[threshold - 1];
      tn += other[threshold - 1];
      tallies.add(new Tally(threshold, positives - fn, negatives - tn, fn, tn));
    }
    return tallies;
  }

  /** Returns the lowest threshold that has the best Dice. */
  public Tally best() {
    return Collections.max(tallies(), Comparator.comparingDouble(Tally::dice));
  }

  /** Returns how many thresholds come within nine tenths of the best Dice. */
  int peakWidth() {
    double least = 0.9 * best().dice();
    return (int) tallies().stream().filter(tally -> least > 0 && tally.dice() >= least).count();
  }
}
