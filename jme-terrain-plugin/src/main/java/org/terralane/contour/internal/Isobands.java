package org.terralane.contour.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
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

  /** The share of their edges that bands must have in common, if no neighbours are probed for. */
  private static final double LEAST_SHARED = 0.5;

  /** From the lowest up. */
  private final List<Band> bands;

  private final EdgeIndex edges;
  private final @Nullable ShapeIndex index;

  private Isobands(List<Band> given, boolean dense) {
    bands = given.stream().sorted(Comparator.comparingDouble(Band::rank)).toList();
    List<List<List<Ring.Point>>> shapes = bands.stream().map(Band::rings).toList();
    edges = new EdgeIndex(shapes);
    index = dense ? null : new ShapeIndex(shapes);
  }

  /**
   * Returns the lines between bands, from the lowest up.
   *
   * @param dense whether the points are too many to copy. Then bands meet only where they share
   *     points, as those of {@code gdal_contour} do, and the lines are views of their rings.
   * @param limit the most pieces of lines
   */
  public static List<Isoline> boundaries(List<Band> bands, boolean dense, int limit) {
    Isobands map = new Isobands(bands, dense);
    List<Isoline> runs = new ArrayList<>();
    for (Band band : map.bands) {
      band.rings().forEach(ring -> map.addRuns(band, ring, runs, limit));
    }
    if (dense && !runs.isEmpty() && map.edges.sharedPart() < LEAST_SHARED) {
      throw new BadInputException(
          "bands of so many points must share them where they meet; thin them with ogr2ogr -simplify");
    }
    return dense
        ? runs.stream().sorted(Comparator.comparingDouble(Isoline::elevation)).toList()
        : Isoline.joined(runs);
  }

  /** Adds the stretches of a ring along which its band meets higher land at one level. */
  private void addRuns(Band band, List<Ring.Point> ring, List<Isoline> runs, int limit) {
    int start = 0;
    double current = Double.NaN;
    for (int end = 1; end <= ring.size(); end++) {
      OptionalInt above =
          end < ring.size() ? above(band, ring.get(end - 1), ring.get(end)) : OptionalInt.empty();
      double level = above.isEmpty() ? Double.NaN : bands.get(above.getAsInt()).low();
      level = above.isPresent() && Double.isNaN(level) ? band.high() : level;
      if (Double.compare(level, current) != 0) {
        if (!Double.isNaN(current)) {
          runs.add(new Isoline(ring.subList(start, end), current));
        }
        if (runs.size() > limit) {
          throw new BadInputException(
              String.format(Locale.ROOT, "the bands meet in over the limit of %,d lines", limit));
        }
        start = end - 1;
        current = level;
      }
    }
  }

  /** Returns the higher band on the other side of an edge, if there is one. */
  private OptionalInt above(Band band, Ring.Point from, Ring.Point to) {
    IntPredicate higher = other -> bands.get(other).rank() > band.rank();
    int highest = edges.lastSharing(from, to);
    ShapeIndex shapes = index;
    if (highest >= 0 || shapes == null) {
      return highest >= 0 && higher.test(highest) ? OptionalInt.of(highest) : OptionalInt.empty();
    }
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    List<List<Ring.Point>> sides =
        DoubleStream.of(PROBE, -PROBE)
            .mapToObj(
                aside ->
                    List.of(
                        new Ring.Point(
                            from.x() + dx / 2 + aside * dy, from.y() + dy / 2 - aside * dx)))
            .toList();
    return sides.stream().allMatch(side -> shapes.around(side, any -> true).isPresent())
        ? sides.stream().flatMapToInt(side -> shapes.around(side, higher).stream()).findFirst()
        : OptionalInt.empty();
  }
}
