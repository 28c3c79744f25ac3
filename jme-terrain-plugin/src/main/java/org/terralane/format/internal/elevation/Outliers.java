package org.terralane.format.internal.elevation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.terralane.check.internal.Require;

/**
 * The samples of a window that are no heights, although the file does not say so.
 *
 * @param noData how many samples have each undeclared no-data value
 * @param spikes by their rows
 */
record Outliers(SortedMap<Float, Long> noData, SortedMap<Integer, List<Spike>> spikes) {
  static final Outliers NONE = new Outliers(new TreeMap<>(), new TreeMap<>());

  /**
   * One sample that stands out.
   *
   * @param jump how far it lies above or below all its neighbors
   */
  record Spike(int x, int y, float value, double jump) {}

  boolean isEmpty() {
    return noData.isEmpty() && spikes.isEmpty();
  }

  /** Makes them NaN in a part of a row that starts at some column. */
  void erase(int left, int y, float[] row) {
    for (float value : noData.keySet()) {
      for (int x = 0; x < row.length; x++) {
        row[x] = row[x] == value ? Float.NaN : row[x];
      }
    }
    for (Spike spike : spikes.getOrDefault(y, List.of())) {
      if (spike.x() >= left && spike.x() < left + row.length) {
        row[spike.x() - left] = Float.NaN;
      }
    }
  }

  /** Returns the note that tells of them. */
  String describe() {
    List<String> parts = new ArrayList<>();
    noData.forEach(
        (value, count) ->
            parts.add(
                count + (count == 1 ? " sample of " : " samples of ") + Require.plain(value)));
    if (!spikes.isEmpty()) {
      List<Spike> all = spikes.values().stream().flatMap(List::stream).toList();
      Spike worst = Collections.max(all, Comparator.comparingDouble(Spike::jump));
      parts.add(
          (all.size() == 1 ? "a spike of " : all.size() + " spikes, the worst of ")
              + Require.plain(Double.parseDouble(Float.toString(worst.value())))
              + " at column "
              + worst.x()
              + ", row "
              + worst.y());
    }
    return "filled as voids, being far from all land around: "
        + String.join(" and ", parts)
        + "; voids: declared keeps such samples";
  }
}
