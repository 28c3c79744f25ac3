package org.terralane.contour.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;
import org.terralane.grid.Range;

/** Transforms and bounding boxes of seed contours. */
public final class SeedGeometry {
  private SeedGeometry() {}

  /** Returns a ring with each point moved. */
  public static Ring transform(Ring ring, UnaryOperator<Ring.Point> move) {
    return new Ring(ring.points().stream().map(move).toList());
  }

  /** Returns a seed with each point moved. */
  public static Seed transform(Seed seed, UnaryOperator<Ring.Point> move) {
    return new Seed(
        seed.rings().stream().map(ring -> transform(ring, move)).toList(), seed.elevation());
  }

  /** Returns the west-to-east range of some seeds' points. */
  public static Range xRange(List<Seed> seeds) {
    return range(seeds, Ring.Point::x);
  }

  /** Returns the south-to-north range of some seeds' points. */
  public static Range yRange(List<Seed> seeds) {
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
