package org.terralane.app.evaluation;

/**
 * The four extractors that Revilloud, Gruyer and Pollard compare. Each keeps a pixel that is
 * brighter than a background by a threshold T, in a run that is at least S<sub>m</sub> wide.
 */
public enum Extractor {
  /** The background is the mean of a window around the pixel. */
  LT,
  /** It is the larger of the means of the window's two halves. */
  SLT,
  /** It is the window's median. */
  MLT,
  /** It is a percentile of the window, by default below the median. */
  PLT;

  /**
   * Returns, for each pixel of a row, the highest T that keeps it, or 0. Windows end at the
   * picture's sides.
   *
   * @param minWidth S<sub>m</sub>, in pixels
   * @param halfWindow pixels of the window on each side
   * @param percentile that of PLT
   */
  int[] scores(int[] grey, int minWidth, int halfWindow, double percentile) {
    int[] excess =
        switch (this) {
          case LT, SLT -> excessOverMean(grey, halfWindow);
          case MLT -> excessOverPercentile(grey, halfWindow, 50);
          case PLT -> excessOverPercentile(grey, halfWindow, percentile);
        };
    return opening(excess, minWidth);
  }

  private int[] excessOverMean(int[] grey, int halfWindow) {
    int[] prefixSums = new int[grey.length + 1];
    for (int x = 0; x < grey.length; x++) {
      prefixSums[x + 1] = prefixSums[x] + grey[x];
    }
    int[] excess = new int[grey.length];
    for (int x = 0; x < grey.length; x++) {
      int from = Math.max(0, x - halfWindow);
      int to = Math.min(grey.length, x + halfWindow + 1);
      excess[x] =
          grey[x]
              - (this == LT
                  ? mean(prefixSums, from, to)
                  : Math.max(mean(prefixSums, from, x), mean(prefixSums, x + 1, to)));
    }
    return excess;
  }

  /** Rounds up, which leaves the comparison with a whole T exact. */
  private static int mean(int[] prefixSums, int from, int to) {
    return to > from ? (prefixSums[to] - prefixSums[from] + to - from - 1) / (to - from) : 0;
  }

  /**
   * Subtracts a percentile filter of the row, computed with a sliding histogram (Huang's
   * algorithm).
   */
  private static int[] excessOverPercentile(int[] grey, int halfWindow, double percentile) {
    int[] histogram = new int[ThresholdCurve.LEVELS];
    int[] excess = new int[grey.length];
    int level = 0;
    int below = 0;
    for (int x = -halfWindow; x < grey.length; x++) {
      if (x + halfWindow < grey.length) {
        histogram[grey[x + halfWindow]]++;
        below += grey[x + halfWindow] < level ? 1 : 0;
      }
      if (x > halfWindow) {
        histogram[grey[x - halfWindow - 1]]--;
        below -= grey[x - halfWindow - 1] < level ? 1 : 0;
      }
      if (x >= 0) {
        int rank =
            (int)
                (percentile
                    / 100
                    * (Math.min(grey.length - 1, x + halfWindow) - Math.max(0, x - halfWindow)));
        while (below > rank) {
          below -= histogram[--level];
        }
        while (below + histogram[level] <= rank) {
          below += histogram[level++];
        }
        excess[x] = grey[x] - level;
      }
    }
    return excess;
  }

  /**
   * Greyscale morphological opening: a pixel is kept at T if some run of the minimum width holds it
   * and is at T or more all along.
   */
  private static int[] opening(int[] excess, int minWidth) {
    int[] scores = new int[excess.length];
    for (int start = 0; start + minWidth <= excess.length; start++) {
      int lowest = excess[start];
      for (int x = start + 1; x < start + minWidth && lowest > 0; x++) {
        lowest = Math.min(lowest, excess[x]);
      }
      for (int x = start; x < start + minWidth && lowest > 0; x++) {
        scores[x] = Math.max(scores[x], lowest);
      }
    }
    return scores;
  }
}
