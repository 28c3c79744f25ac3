package org.terralane.contour;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.terralane.check.Internal;
import org.terralane.grid.Range;
import org.terralane.internal.check.Require;

/**
 * A contour that a mountain is grown from.
 *
 * @param rings its outlines; one within another is a hole, and one that crosses itself is untangled
 * @param elevation its height in metres, -12000..12000, if it has one of its own
 */
public record Seed(List<Ring> rings, OptionalDouble elevation) {
  /** Checks the range, and copies the list. */
  public Seed {
    rings = List.copyOf(rings);
    elevation.ifPresent(metres -> Require.range("elevation", metres, -12_000, 12_000));
  }

  /** Makes a seed of one ring with no elevation of its own. */
  public Seed(Ring ring) {
    this(List.of(ring), OptionalDouble.empty());
  }

  /** Returns the seed with each point moved. */
  @Internal
  public Seed map(UnaryOperator<Ring.Point> move) {
    return new Seed(rings.stream().map(ring -> ring.map(move)).toList(), elevation);
  }

  /** Returns the west-to-east range of some seeds' points. */
  @Internal
  public static Range across(List<Seed> seeds) {
    return range(seeds, Ring.Point::x);
  }

  /** Returns the south-to-north range of some seeds' points. */
  @Internal
  public static Range along(List<Seed> seeds) {
    return range(seeds, Ring.Point::y);
  }

  private static Range range(List<Seed> seeds, ToDoubleFunction<Ring.Point> axis) {
    DoubleSummaryStatistics values =
        seeds.stream()
            .flatMap(seed -> seed.rings().stream())
            .flatMap(ring -> ring.points().stream())
            .mapToDouble(axis)
            .summaryStatistics();
    return new Range(values.getMin(), values.getMax());
  }
}
