package org.terralane.format.internal.road.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;

/**
 * Joins lines end to end, in any order and direction. Where three or more meet, those of one name
 * are paired first, and then those that deflect least: the "strokes" of map generalization.
 *
 * <p>Line {@code i} has the ends {@code 2i} and {@code 2i + 1}.
 */
final class Strokes {
  /** Ends at one node beyond this many are left unpaired, which keeps the time linear. */
  private static final int MAX_DEGREE = 16;

  /** The cosine of the greatest deflection at a junction. */
  private static final double LEAST_ALIGNMENT = -0.2;

  /** What one name adds to that cosine, which is enough to follow a street round a corner. */
  private static final double SAME_NAME = 2;

  private record Cell(long x, long y) {}

  private record Pair(int first, int second, double score) {}

  private final List<Chain> lines;
  private final Function<Waypoint, Vec3> metres;
  private final Vec3[] places;
  private final Vec3[] outward;
  private final int[] nodes;
  private final int[] partners;

  /**
   * Pairs the ends of some lines.
   *
   * @param tolerance the metres within which ends meet
   */
  Strokes(List<Chain> lines, Function<Waypoint, Vec3> metres, double tolerance) {
    this.lines = lines;
    this.metres = metres;
    places = new Vec3[2 * lines.size()];
    outward = new Vec3[places.length];
    nodes = new int[places.length];
    partners = new int[places.length];
    Arrays.fill(partners, -1);
    for (int i = 0; i < lines.size(); i++) {
      measure(2 * i, lines.get(i).points(), tolerance);
      measure(2 * i + 1, lines.get(i).reversed().points(), tolerance);
    }
    snap(tolerance);
    IntStream.range(0, nodes.length)
        .boxed()
        .collect(Collectors.groupingBy(end -> nodes[end]))
        .values()
        .forEach(this::pair);
  }

  /** Returns the strokes. Each runs the way of its first line in the file. */
  List<Chain> all() {
    List<Chain> strokes = new ArrayList<>();
    boolean[] used = new boolean[lines.size()];
    for (int line = 0; line < used.length; line++) {
      if (used[line]) {
        continue;
      }
      // A stroke is the list of the ends by which its lines are entered.
      List<Integer> entries = follow(2 * line, used);
      List<Integer> before = new ArrayList<>();
      follow(partners[2 * line], used).forEach(end -> before.add(end ^ 1));
      Collections.reverse(before);
      before.addAll(entries);
      strokes.add(chain(before));
      loopWithin(before).map(this::chain).ifPresent(strokes::add);
    }
    return strokes;
  }

  private List<Integer> follow(int first, boolean[] used) {
    List<Integer> entries = new ArrayList<>();
    for (int end = first; end >= 0 && !used[end / 2]; end = partners[end ^ 1]) {
      used[end / 2] = true;
      entries.add(end);
    }
    return entries;
  }

  /** Returns the loop of an open stroke that ends on itself, as a circuit with its access road. */
  private Optional<List<Integer>> loopWithin(List<Integer> entries) {
    int last = entries.size() - 1;
    for (int i = last; i >= 0; i--) {
      if (nodes[entries.get(i) ^ 1] == nodes[entries.get(0)]) {
        return i == last ? Optional.empty() : Optional.of(entries.subList(0, i + 1));
      }
    }
    return IntStream.rangeClosed(1, last)
        .filter(i -> nodes[entries.get(i)] == nodes[entries.get(last) ^ 1])
        .mapToObj(i -> entries.subList(i, last + 1))
        .findFirst();
  }

  private Chain chain(List<Integer> entries) {
    return new Chain(
        entries.stream()
            .map(end -> end % 2 == 0 ? lines.get(end / 2) : lines.get(end / 2).reversed())
            .flatMap(part -> part.lines().stream())
            .toList(),
        nodes[entries.get(0)] == nodes[entries.get(entries.size() - 1) ^ 1]);
  }

  private void measure(int end, List<Waypoint> inward, double tolerance) {
    Vec3 place = metres.apply(inward.get(0));
    places[end] = place;
    outward[end] =
        inward.stream()
            .map(point -> place.minus(metres.apply(point)))
            .filter(away -> away.length() > tolerance)
            .findFirst()
            .map(Vec3::unit)
            .orElse(new Vec3(0, 0, 0));
  }

  /** Gives each end a node, which is the number of the first end near it. */
  private void snap(double tolerance) {
    Map<Cell, List<Integer>> grid = new HashMap<>();
    for (int end = 0; end < nodes.length; end++) {
      long x = (long) Math.floor(places[end].x() / tolerance);
      long y = (long) Math.floor(places[end].z() / tolerance);
      nodes[end] = end;
      for (int near = 0; near < 9; near++) {
        for (int node :
            grid.getOrDefault(new Cell(x + near % 3 - 1, y + near / 3 - 1), List.of())) {
          if (places[node].minus(places[end]).length() <= tolerance) {
            nodes[end] = node;
          }
        }
      }
      if (nodes[end] == end) {
        grid.computeIfAbsent(new Cell(x, y), cell -> new ArrayList<>()).add(end);
      }
    }
  }

  private void pair(List<Integer> ends) {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < Math.min(ends.size(), MAX_DEGREE); i++) {
      for (int j = 0; j < i; j++) {
        int a = ends.get(i);
        int b = ends.get(j);
        double alignment = -outward[a].dot(outward[b]);
        boolean named = !name(a).isEmpty() && name(a).equals(name(b));
        if (ends.size() == 2 || alignment > LEAST_ALIGNMENT) {
          pairs.add(new Pair(a, b, alignment + (named ? SAME_NAME : 0)));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::score).reversed());
    for (Pair pair : pairs) {
      if (partners[pair.first] < 0 && partners[pair.second] < 0) {
        partners[pair.first] = pair.second;
        partners[pair.second] = pair.first;
      }
    }
  }

  private String name(int end) {
    return lines.get(end / 2).lines().get(0).name();
  }
}
