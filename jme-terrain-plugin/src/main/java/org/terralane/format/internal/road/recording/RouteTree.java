package org.terralane.format.internal.road.recording;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The ground that a recording covers, as a tree. Each sample on new ground hangs from the ground
 * that it was reached from, so a path in the tree has no retracing. Where new ground ends on old,
 * it closes a cycle.
 */
final class RouteTree {

  /** For each sample, the one on new ground that it is or lies beside. */
  private final int[] ground;

  private final int[] parent;

  /** The first sample of the unbroken stretch of new ground that each lies on. */
  private final int[] branch;

  /** Metres from the root: along the ground, and as travelled over all passes. */
  private final double[] depth;

  private final double[] travel;

  /**
   * The path between two samples on new ground, whose ends meet.
   *
   * @param top the ancestor of both
   */
  record Cycle(int from, int to, int top) {}

  RouteTree(Retracing retracing) {
    int count = retracing.samples().size();
    ground = new int[count];
    parent = new int[count];
    branch = new int[count];
    depth = new double[count];
    travel = new double[count];
    for (int i = 1; i < count; i++) {
      ground[i] = retracing.isRetraced(i) ? ground[retracing.partner(i)] : i;
      travel[ground[i]] += retracing.station(i) - retracing.station(i - 1);
    }
    parent[0] = -1;
    for (int i = 1; i < count; i++) {
      if (ground[i] == i) {
        parent[i] = ground[i - 1];
        branch[i] = parent[i] == i - 1 ? branch[i - 1] : i;
        depth[i] = depth[parent[i]] + retracing.station(i) - retracing.station(i - 1);
        travel[i] += travel[parent[i]];
      }
    }
  }

  /** Returns the ground on which the recording ends. */
  int end() {
    return ground[ground.length - 1];
  }

  /** Returns the metres of new ground with which it ends. */
  double finalStretch() {
    int last = ground.length - 1;
    return ground[last] == last ? depth[last] - depth[branch[last]] : 0;
  }

  /** Returns the end of the path from the root that was travelled most. */
  int farthest() {
    return IntStream.range(0, ground.length)
        .filter(i -> ground[i] == i)
        .reduce(0, (a, b) -> travel[b] > travel[a] ? b : a);
  }

  /** Returns the metres from the root to a sample on new ground. */
  double depth(int sample) {
    return depth[sample];
  }

  /** Returns the cycle that was travelled most, among those of some metres or more. */
  Optional<Cycle> bestCycle(double shortest) {
    return IntStream.range(0, ground.length - 1)
        .filter(i -> ground[i] == i && ground[i + 1] != i + 1)
        .mapToObj(i -> new Cycle(ground[i + 1], i, ancestor(ground[i + 1], i)))
        .filter(cycle -> length(cycle) >= shortest)
        .max(Comparator.comparingDouble(this::travel));
  }

  double length(Cycle cycle) {
    return depth[cycle.from] + depth[cycle.to] - 2 * depth[cycle.top];
  }

  /** Returns the metres that all passes spent on a cycle. */
  double travel(Cycle cycle) {
    return travel[cycle.from] + travel[cycle.to] - 2 * travel[cycle.top];
  }

  /** Returns the metres of the path from the root to a sample that are not on a cycle. */
  double lengthOff(Cycle cycle, int sample) {
    double shared =
        Math.max(depth[ancestor(sample, cycle.from)], depth[ancestor(sample, cycle.to)]);
    return depth[sample] - Math.max(0, shared - depth[cycle.top]);
  }

  /** Returns the samples from one to another. */
  List<Integer> path(int from, int to) {
    int top = ancestor(from, to);
    List<Integer> path = new ArrayList<>();
    for (int i = from; i != top; i = parent[i]) {
      path.add(i);
    }
    path.add(top);
    int turn = path.size();
    for (int i = to; i != top; i = parent[i]) {
      path.add(i);
    }
    Collections.reverse(path.subList(turn, path.size()));
    return path;
  }

  /** Returns the lowest common ancestor. A parent always comes before its child. */
  private int ancestor(int first, int second) {
    int a = first;
    int b = second;
    while (branch[a] != branch[b]) {
      if (branch[a] > branch[b]) {
        a = parent[branch[a]];
      } else {
        b = parent[branch[b]];
      }
    }
    return Math.min(a, b);
  }
}
