package org.terralane.contour.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.terralane.grid.HeightField;
import org.terralane.work.Job;
import org.terralane.work.Workers;

class ContourMapTest {
  private static final double EXTENT = 2000;
  private static final double INTERVAL = 40;

  /** A slope with a summit at -400, 300 and a hollow at 500, -250. */
  private static final DoubleBinaryOperator LAND =
      (x, y) ->
          603
              + 0.09 * x
              + 0.02 * y
              + 290 * TracedMap.hill(x + 400, y - 300, 300)
              - 180 * TracedMap.hill(x - 500, y + 250, 250);

  private static HeightField land(List<Isoline> lines, double extent) {
    return ContourMap.interpolate(lines, 129, extent, Job.inline());
  }

  /** An error of a fifth of the land's standard deviation is a correlation of 0.98. */
  @Property(tries = 4, seed = "13")
  void givesBackAnyLandEvenFromBrokenLines(@ForAll long seed) {
    Random random = new Random(seed);
    double[] v = random.doubles(18, -1, 1).toArray();
    DoubleBinaryOperator land =
        (x, y) ->
            0.1 * x
                + IntStream.range(0, 6)
                    .mapToDouble(
                        i ->
                            250
                                * v[i]
                                * TracedMap.hill(x - 900 * v[6 + i], y - 900 * v[12 + i], 350))
                    .sum();
    List<Isoline> pieces =
        TracedMap.segments(land, EXTENT, INTERVAL).stream()
            .filter(any -> random.nextInt(4) > 0)
            .toList();
    HeightField found = land(pieces, EXTENT);
    assertThat(TracedMap.error(found, EXTENT, land))
        .isLessThan(INTERVAL / 5)
        .isLessThan(0.1 * TracedMap.error(found, EXTENT, (x, y) -> found.mean()));
  }

  @Test
  void summitsAndHollowsAreRoundedAndSlopesHaveNoTerraces() {
    HeightField found = land(TracedMap.lines(LAND, EXTENT, INTERVAL), EXTENT);
    assertThat((double) found.get(38, 45)).isCloseTo(LAND.applyAsDouble(-406, 297), within(6.0));
    assertThat((double) found.get(96, 80)).isCloseTo(LAND.applyAsDouble(500, -250), within(6.0));
    assertThat(shareNearLines(found)).isBetween(0.2, 0.3);
  }

  /**
   * On an even slope a quarter of the samples lie so near the height of a line, and on terraces
   * most.
   */
  private static double shareNearLines(HeightField field) {
    float[] samples = field.toArray();
    return IntStream.range(0, samples.length)
            .filter(i -> Math.abs(Math.IEEEremainder(samples[i], INTERVAL)) < INTERVAL / 8)
            .count()
        / (double) samples.length;
  }

  @Test
  void windingLinesLeaveNoTerracesEither() {
    DoubleBinaryOperator gullied = (x, y) -> 0.08 * x + 5 * Math.sin(y / 30) + 1;
    HeightField found = land(TracedMap.lines(gullied, EXTENT, INTERVAL), EXTENT);
    assertThat(shareNearLines(found)).isLessThan(0.45);
  }

  @Test
  void aPlainBelowACliffStaysAboveTheNextContourDown() {
    DoubleBinaryOperator cliff = (x, y) -> 101 + 400 * Math.max(0, Math.abs(x) - 700) / 300;
    assertThat(land(TracedMap.lines(cliff, EXTENT, INTERVAL), EXTENT).min()).isBetween(70f, 115f);
  }

  @Test
  void aTerrainBetweenTwoLinesTakesItsSlopeFromThem() {
    DoubleBinaryOperator plane = (x, y) -> 20 + 0.1 * x + 0.001 * y;
    assertThat(TracedMap.error(land(TracedMap.lines(plane, EXTENT, INTERVAL), 100), 100, plane))
        .isLessThan(0.5);
  }

  @Test
  void theResultIsTheSameOnAnyNumberOfThreads() {
    List<Isoline> lines = TracedMap.lines(LAND, EXTENT, 100);
    try (Workers workers = new Workers()) {
      assertThat(ContourMap.interpolate(lines, 129, EXTENT, workers.newJob()).toArray())
          .isEqualTo(land(lines, EXTENT).toArray());
    }
  }
}
