package org.terralane.road.internal.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A spatial hash that finds the samples of an alignment that lie near a point, in constant time.
 */
public final class AlignmentIndex {
  private final HorizontalAlignment alignment;
  private final double radius;
  private final Map<Long, List<Integer>> buckets = new HashMap<>();

  public AlignmentIndex(HorizontalAlignment alignment, double radius) {
    this.alignment = alignment;
    this.radius = radius;
    for (int i = 0; i < alignment.count(); i++) {
      buckets
          .computeIfAbsent(key(alignment.x()[i], alignment.z()[i], 0, 0), k -> new ArrayList<>())
          .add(i);
    }
  }

  /** Returns the nearest sample within reach that the filter accepts, or -1. */
  public int nearest(double x, double z, IntPredicate filter) {
    int nearest = -1;
    double least = radius * radius;
    for (int neighbour = 0; neighbour < 9; neighbour++) {
      for (int i :
          buckets.getOrDefault(key(x, z, neighbour % 3 - 1, neighbour / 3 - 1), List.of())) {
        double dx = alignment.x()[i] - x;
        double dz = alignment.z()[i] - z;
        if (dx * dx + dz * dz < least && filter.test(i)) {
          least = dx * dx + dz * dz;
          nearest = i;
        }
      }
    }
    return nearest;
  }

  /** Returns the samples within reach, and some beyond it. */
  IntStream near(double x, double z) {
    return IntStream.range(0, 9)
        .mapToObj(i -> buckets.getOrDefault(key(x, z, i % 3 - 1, i / 3 - 1), List.of()))
        .flatMapToInt(bucket -> bucket.stream().mapToInt(Integer::intValue));
  }

  private long key(double x, double z, int east, int south) {
    return ((long) Math.floor(x / radius) + east) * 1_000_003
        + (long) Math.floor(z / radius)
        + south;
  }
}
