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
  /** It is a lower percentile of the window. */
  PLT;

  /**
   * Returns, for each pixel of a row, the highest T that keeps it, or 0. Windows end at the
   * picture's sides.
   *
   * @param least S<sub>m</sub>, in pixels
   * @param half pixels of the window on each side
   * @param percentile that of PLT
   */
  int[] scores(int[] grey, int least, int half, double percentile) {
    int[] excess =
        switch (this) {
          case LT, SLT -> overMeans(grey, half);
          case MLT -> overRank(grey, half, 50);
          case PLT -> overRank(grey, half, percentile);
        };
    return opened(excess, least);
  }

  private int[] overMeans(int[] grey, int half) {
    int[] sums = new int[grey.length + 1];
    for (int x = 0; x < grey.length; x++) {
      sums[x + 1] = sums[x] + grey[x];
    }
    int[] excess = new int[grey.length];
    for (int x = 0; x < grey.length; x++) {
      int from = Math.max(0, x - half);
      int to = Math.min(grey.length, x + half + 1);
      excess[x] =
          grey[x]
              - (this == LT
                  ? mean(sums, from, to)
                  : Math.max(mean(sums, from, x), mean(sums, x + 1, to)));
    }
    return excess;
  }

  /** Rounds up, which leaves the comparison with a whole T exact. */
  private static int mean(int[] sums, int from, int to) {
    return to > from ? (sums[to] - sums[from] + to - from - 1) / (to - from) : 0;
  }

  /** Slides a histogram along the row, and with it the level that holds the rank. */
  private static int[] overRank(int[] grey, int half, double percentile) {
    int[] counts = new int[ThresholdCurve.LEVELS];
    int[] excess = new int[grey.length];
    int level = 0;
    int below = 0;
    for (int x = -half; x < grey.length; x++) {
      if (x + half < grey.length) {
        counts[grey[x + half]]++;
        below += grey[x + half] < level ? 1 : 0;
      }
      if (x > half) {
        counts[grey[x - half - 1]]--;
        below -= grey[x - half - 1] < level ? 1 : 0;
      }
      if (x >= 0) {
        int rank =
            (int)
                (percentile / 100 * (Math.min(grey.length - 1, x + half) - Math.max(0, x - half)));
        while (below > rank) {
          below -= counts[--level];
        }
        while (below + counts[level] <= rank) {
          below += counts[level++];
        }
        excess[x] = grey[x] - level;
      }
    }
    return excess;
  }

  /** A pixel is kept at T if some run of the least width holds it and is at T or more all along. */
  private static int[] opened(int[] excess, int least) {
    int[] scores = new int[excess.length];
    for (int start = 0; start + least <= excess.length; start++) {
      int lowest = excess[start];
      for (int x = start + 1; x < start + least && lowest > 0; x++) {
        lowest = Math.min(lowest, excess[x]);
      }
      for (int x = start; x < start + least && lowest > 0; x++) {
        scores[x] = Math.max(scores[x], lowest);
      }
    }
    return scores;
  }
}
