package org.terralane.check.internal;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;

/** Finds the valid name that a mistyped one was meant to be. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 40;

  private Spelling() {}

  /** Returns the candidate that is fewest edits from {@code typed}; the first wins a tie. */
  public static String nearest(String typed, Collection<String> candidates) {
    String lower = shortened(typed).toLowerCase(Locale.ROOT);
    return Collections.min(
        candidates, Comparator.comparingInt(c -> edits(lower, c.toLowerCase(Locale.ROOT))));
  }

  /** Quotes a user's text for a message, cut short if it is long. */
  public static String quote(String text) {
    return "'" + shortened(text) + "'";
  }

  private static String shortened(String text) {
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
  }

  /** Levenshtein distance, with a swap of neighbours as one edit. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
