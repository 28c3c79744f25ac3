package org.terralane.road.internal.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Finds the samples of a course that lie near a point, in constant time. */
public final class AlignmentIndex {
  private final HorizontalAlignment plan;
  private final double reach;
  private final Map<Long, List<Integer>> buckets = new HashMap<>();

  public AlignmentIndex(HorizontalAlignment plan, double reach) {
    this.plan = plan;
    this.reach = reach;
    for (int i = 0; i < plan.count(); i++) {
      buckets.computeIfAbsent(key(plan.x()[i], plan.z()[i], 0, 0), k -> new ArrayList<>()).add(i);
    }
  }

  /** Returns the nearest sample within reach that the filter accepts, or -1. */
  public int nearest(double x, double z, IntPredicate filter) {
    int nearest = -1;
    double least = reach * reach;
    for (int neighbour = 0; neighbour < 9; neighbour++) {
      for (int i :
          buckets.getOrDefault(key(x, z, neighbour % 3 - 1, neighbour / 3 - 1), List.of())) {
        double dx = plan.x()[i] - x;
        double dz = plan.z()[i] - z;
        if (dx * dx + dz * dz < least && filter.test(i)) {
          least = dx * dx + dz * dz;
          nearest = i;
        }
      }
    }
    return nearest;
  }

  private long key(double x, double z, int east, int south) {
    return ((long) Math.floor(x / reach) + east) * 1_000_003 + (long) Math.floor(z / reach) + south;
  }
}
