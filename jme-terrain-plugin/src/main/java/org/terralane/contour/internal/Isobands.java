package org.terralane.contour.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.terralane.contour.Ring;

/**
 * Turns filled contours into lines. Where two bands meet is a contour; where a band meets nothing
 * is the map's edge.
 */
public final class Isobands {
  /**
   * In lengths of an edge: how far beside it a neighbour is sought that does not share its points.
   */
  private static final double PROBE = 0.25;

  /**
   * The land between two elevations. One of them may be NaN, for unknown.
   *
   * @param rings its outline and its holes, each closed
   */
  public record Band(List<List<Ring.Point>> rings, double low, double high) {
    private double rank() {
      return Double.isNaN(low) ? high : low;
    }
  }

  private record Edge(Ring.Point from, Ring.Point to) {}

  private final List<Band> bands;
  private final ShapeIndex index;

  /** The highest band that has each edge. */
  private final Map<Edge, Integer> highest = new HashMap<>();

  private final Set<Edge> shared = new HashSet<>();

  private Isobands(List<Band> bands) {
    this.bands = bands;
    index = new ShapeIndex(bands.stream().map(Band::rings).toList());
    for (int band = 0; band < bands.size(); band++) {
      for (Edge edge : edges(bands.get(band))) {
        if (highest.containsKey(edge)) {
          shared.add(edge);
        }
        highest.merge(edge, band, (a, b) -> bands.get(a).rank() >= bands.get(b).rank() ? a : b);
      }
    }
  }

  /** Returns the lines between bands, from the lowest up. */
  public static List<Isoline> boundaries(List<Band> bands) {
    Isobands map = new Isobands(bands);
    Map<Double, List<List<Ring.Point>>> pieces = new TreeMap<>();
    for (Band band : bands) {
      for (Edge edge : edges(band)) {
        OptionalInt above = map.above(band, edge);
        if (above.isPresent()) {
          double level = bands.get(above.getAsInt()).low();
          pieces
              .computeIfAbsent(Double.isNaN(level) ? band.high() : level, key -> new ArrayList<>())
              .add(List.of(edge.from(), edge.to()));
        }
      }
    }
    List<Isoline> lines = new ArrayList<>();
    pieces.forEach(
        (level, parts) -> Lines.joined(parts).forEach(line -> lines.add(new Isoline(line, level))));
    return lines;
  }

  /** Returns the higher band on the other side of an edge, if there is one. */
  private OptionalInt above(Band band, Edge edge) {
    IntPredicate higher = other -> bands.get(other).rank() > band.rank();
    if (shared.contains(edge)) {
      return IntStream.of(Objects.requireNonNull(highest.get(edge))).filter(higher).findFirst();
    }
    double dx = edge.to().x() - edge.from().x();
    double dy = edge.to().y() - edge.from().y();
    List<List<Ring.Point>> sides =
        DoubleStream.of(PROBE, -PROBE)
            .mapToObj(
                aside ->
                    List.of(
                        new Ring.Point(
                            edge.from().x() + dx / 2 + aside * dy,
                            edge.from().y() + dy / 2 - aside * dx)))
            .toList();
    return sides.stream().allMatch(side -> index.around(side, any -> true).isPresent())
        ? sides.stream().flatMapToInt(side -> index.around(side, higher).stream()).findFirst()
        : OptionalInt.empty();
  }

  /** Each edge runs eastward or north, so that it is the same in both of its bands. */
  private static List<Edge> edges(Band band) {
    List<Edge> edges = new ArrayList<>();
    for (List<Ring.Point> ring : band.rings()) {
      for (int i = 1; i < ring.size(); i++) {
        Ring.Point a = ring.get(i - 1);
        Ring.Point b = ring.get(i);
        edges.add(
            a.x() < b.x() || (a.x() == b.x() && a.y() < b.y()) ? new Edge(a, b) : new Edge(b, a));
      }
    }
    return edges;
  }
}
