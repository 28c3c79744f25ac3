package org.terralane.contour.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.terralane.contour.Ring;

class ThinningTest {
  @Property(tries = 20, seed = "1")
  void aLineKeepsItsEndsAndStaysWithinTheTolerance(@ForAll long seed) {
    List<Ring.Point> walk = walk(seed);
    Thinning thinning = Thinning.of(List.of(new Isoline(walk, 5)), p -> p, 10_240);
    List<Ring.Point> kept = thinning.lines().get(0).points();
    assertThat(thinning.tolerance()).isEqualTo(1);
    assertThat(kept).startsWith(walk.get(0)).endsWith(walk.get(999)).hasSizeLessThan(500);
    assertThat(DiscreteHausdorffDistance.distance(Lines.toGeometry(walk), Lines.toGeometry(kept)))
        .isLessThanOrEqualTo(1);
  }

  @Test
  void aLineFarBeyondTheTerrainKeepsFewerPoints() {
    List<Isoline> lines = List.of(new Isoline(walk(1), 5));
    Thinning near = Thinning.of(lines, p -> p, 10_240);
    Thinning far = Thinning.of(lines, p -> new Ring.Point(p.x() + 50_000, p.y()), 10_240);
    assertThat(far.lines().get(0).points())
        .hasSizeLessThan(near.lines().get(0).points().size() / 4);
  }

  @Test
  void theToleranceGrowsUntilFewEnoughPointsAreLeft() {
    List<Ring.Point> zigzag =
        IntStream.range(0, 9).mapToObj(i -> new Ring.Point(10 * i, i % 2 * 1.9)).toList();
    Thinning thinning =
        Thinning.of(Collections.nCopies(100_000, new Isoline(zigzag, 5)), p -> p, 10_240);
    assertThat(thinning.tolerance()).isEqualTo(2);
    assertThat(thinning.lines()).hasSize(100_000).allMatch(line -> line.points().size() == 2);
  }

  private static List<Ring.Point> walk(long seed) {
    Random random = new Random(seed);
    return Stream.iterate(
            new Ring.Point(0, 0),
            p -> new Ring.Point(p.x() + random.nextDouble(), p.y() + random.nextDouble() - 0.5))
        .limit(1000)
        .toList();
  }
}
