package org.terralane.app.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The confusion matrix at every threshold, from histograms of the scores of marking and background
 * pixels.
 */
public final class ThresholdCurve {
  /** Scores run from 0 to one less than this, and thresholds from 1. */
  static final int LEVELS = 256;

  private final long[] markingHistogram = new long[LEVELS];
  private final long[] backgroundHistogram = new long[LEVELS];

  /**
   * The confusion matrix at one threshold, in pixels: true and false positives, and false and true
   * negatives. A ratio of 0 to 0 is 0.
   */
  public record ConfusionMatrix(int threshold, long tp, long fp, long fn, long tn) {
    /** Returns the Dice similarity coefficient. */
    public double dice() {
      return ratio(2 * tp, fp + fn);
    }

    /** Returns the true positive rate. */
    public double recall() {
      return ratio(tp, fn);
    }

    /** Returns the false positive rate. */
    public double falsePositiveRate() {
      return ratio(fp, tn);
    }

    /** Returns the fraction of kept pixels that are marking. */
    public double precision() {
      return ratio(tp, fp);
    }

    private static double ratio(long part, long rest) {
      return part == 0 ? 0 : (double) part / (part + rest);
    }
  }

  void count(int score, boolean isMarking) {
    (isMarking ? markingHistogram : backgroundHistogram)[score]++;
  }

  synchronized void add(ThresholdCurve part) {
    for (int score = 0; score < LEVELS; score++) {
      markingHistogram[score] += part.markingHistogram[score];
      backgroundHistogram[score] += part.backgroundHistogram[score];
    }
  }

  /** Returns the confusion matrices of thresholds 1 to 255. */
  List<ConfusionMatrix> confusionMatrices() {
    List<ConfusionMatrix> tallies = new ArrayList<>();
    long positives = LongStream.of(markingHistogram).sum();
    long negatives = LongStream.of(backgroundHistogram).sum();
    long fn = 0;
    long tn = 0;
    for (int threshold = 1; threshold < LEVELS; threshold++) {
      fn += markingHistogram[threshold - 1];
      tn += backgroundHistogram[threshold - 1];
      tallies.add(new ConfusionMatrix(threshold, positives - fn, negatives - tn, fn, tn));
    }
    return tallies;
  }

  /** Returns the lowest threshold that has the best Dice. */
  public ConfusionMatrix best() {
    return Collections.max(confusionMatrices(), Comparator.comparingDouble(ConfusionMatrix::dice));
  }

  /** Returns how many thresholds come within nine tenths of the best Dice. */
  int peakWidth() {
    double minDice = 0.9 * best().dice();
    return (int)
        confusionMatrices().stream()
            .filter(counts -> minDice > 0 && counts.dice() >= minDice)
            .count();
  }
}
