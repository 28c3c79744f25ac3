package org.terralane.contour.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.terralane.contour.Growth;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Range;
import org.terralane.work.Job;

class ContourGeneratorTest {
  private static final Job JOB = Job.inline();
  private static final Ring SQUARE = Ring.through(-100, -100, 100, -100, 100, 100, -100, 100);

  /** An L, whose one valley has its corner on the origin. */
  private static final Ring ELBOW =
      Ring.through(0, 0, 0, 200, -200, 200, -200, -200, 200, -200, 200, 0);

  @Property(seed = "1", tries = 60)
  void everyContourOfARandomSeedIsValidAndStrictlyInsideItsParent(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 25) int corners,
      @ForAll Growth.Method method,
      @ForAll Growth.Join join) {
    Random random = new Random(seed);
    List<Seed> seeds = new ArrayList<>();
    for (int i = random.nextInt(2); i >= 0; i--) {
      // Points in any order, so most of these cross themselves.
      seeds.add(
          new Seed(
              List.of(Ring.through(random.doubles(2L * corners, -300, 300).toArray())),
              OptionalDouble.of(random.nextInt(40, 90))));
    }
    List<Contour> contours =
        ContourGenerator.grow(
            seeds,
            Growth.DEFAULT.withMethod(method, join).withSlope(45, 12).withElevations(0, 0),
            1000,
            seed,
            JOB);
    assertThat(contours)
        .hasSizeBetween(4, 60)
        .isSortedAccordingTo(Comparator.comparingDouble(Contour::elevation));
    for (int i = 0; i < contours.size(); i++) {
      assertThat(region(contours.get(i)).isValid()).isTrue();
      assertThat(i == 0 || region(contours.get(i - 1)).relate(region(contours.get(i)), "T**FF*FF*"))
          .as("contour %d lies strictly inside", i)
          .isTrue();
    }
    HeightField heights = ContourInterpolation.over(contours, 65, 1000, JOB);
    assertThat(heights.min()).isGreaterThan(-15);
  }

  @ParameterizedTest
  @CsvSource({"EXTEND,3,14.142", "CUT,3,7.071", "BISECTOR,3,14.142", "BISECTOR,1.2,12"})
  void aJoinCutsItsValleyAsDeepAsThePaperSays(Growth.Join join, double reach, double depth) {
    Geometry shrunk = PolygonOffset.of(Polygons.of(new Seed(ELBOW)), -10, join, reach);
    Geometry bisector =
        Polygons.FACTORY.createLineString(
            new Coordinate[] {new Coordinate(0, 0), new Coordinate(-100, -100)});
    assertThat(bisector.difference(shrunk).getLength()).isCloseTo(depth, within(0.01));
  }

  @Test
  void aSquareGrowsIntoAPyramidOfTheGivenSlopeAndHeights() {
    List<Contour> contours = grow(Growth.Method.SIMPLE, new Seed(SQUARE));
    assertThat(contours)
        .extracting(Contour::elevation)
        .startsWith(400.0, 410.0)
        .contains(500.0)
        .endsWith(590.0);
    Land land = new Land(ContourInterpolation.over(contours, 513, 1024, JOB), 1024);
    for (int x = 12; x <= 100; x += 4) {
      assertThat(land.heightAt(x, 0)).isCloseTo(600 - x, within(0.01));
    }
    assertThat(land.heightAt(0, 0)).isGreaterThan(land.heightAt(4, 0));
    assertThat(
            IntStream.range(50, 255)
                .mapToDouble(i -> land.heightAt(2 * i, 0) - land.heightAt(2 * i + 2, 0)))
        .as("it falls all the way to the edge")
        .allMatch(drop -> drop > 0);
  }

  @Test
  void aNarrowWaistPartsIntoTwoPeaks() {
    Ring dumbbell =
        Ring.through(
            -200, -60, -80, -60, -70, -15, 70, -15, 80, -60, 200, -60, 200, 60, 80, 60, 70, 15, -70,
            15, -80, 60, -200, 60);
    assertThat(grow(Growth.Method.IMPROVED, new Seed(dumbbell)))
        .filteredOn(contour -> contour.elevation() == 530)
        .singleElement()
        .satisfies(contour -> assertThat(contour.islands()).hasSize(2));
  }

  @Test
  void seedsKeepTheirOwnElevationsAndMergeIntoARange() {
    Seed west =
        new Seed(
            List.of(SeedGeometry.transform(SQUARE, p -> new Ring.Point(p.x() - 220, p.y()))),
            OptionalDouble.of(500));
    Seed east =
        new Seed(
            List.of(SeedGeometry.transform(SQUARE, p -> new Ring.Point(p.x() + 220, p.y()))),
            OptionalDouble.of(543));
    List<Contour> contours = grow(Growth.Method.MIDPOINT, west, east);
    assertThat(contours.get(0).islands()).hasSize(1);
    Land land = new Land(ContourInterpolation.over(contours, 513, 1024, JOB), 1024);
    assertThat(List.of(land.heightAt(-320, 0), land.heightAt(320, 0)))
        .containsExactly(500.0, 543.0);
  }

  @ParameterizedTest
  @EnumSource(Growth.Method.class)
  void theSurfacePassesThroughTheContoursWithNoFlatOrTerrace(Growth.Method method) {
    List<Contour> contours = grow(method, new Seed(ELBOW));
    Land land = new Land(ContourInterpolation.over(contours, 1025, 1024, JOB), 1024);
    DoubleSummaryStatistics misses =
        contours.stream()
            .flatMapToDouble(
                contour ->
                    contour.rings().stream()
                        .flatMap(ring -> ring.points().stream())
                        .filter(p -> Math.max(Math.abs(p.x()), Math.abs(p.y())) < 510)
                        .mapToDouble(
                            p -> Math.abs(land.heightAt(p.x(), -p.y()) - contour.elevation())))
            .summaryStatistics();
    assertThat(misses.getAverage()).isLessThan(0.3);
    assertThat(misses.getMax()).isLessThan(3);
    // Within the seed the slope is 45 degrees, and only crests and summits are much gentler.
    assertThat(
            IntStream.range(0, 1025 * 1025)
                .filter(i -> land.heights().get(i % 1025, i / 1025) > 500)
                .mapToDouble(
                    i -> land.normal(i % 1025, i / 1025).y() > Math.cos(Math.toRadians(8)) ? 1 : 0)
                .average()
                .orElseThrow())
        .isLessThan(0.02);
  }

  @ParameterizedTest
  @ValueSource(doubles = {520, 1500})
  void nestedSeedsAreAContourMapWhateverTheSlope(double upper) {
    Seed outer =
        new Seed(
            List.of(SeedGeometry.transform(SQUARE, p -> new Ring.Point(4 * p.x(), 4 * p.y()))),
            OptionalDouble.of(500));
    Land land =
        new Land(
            ContourInterpolation.over(
                grow(
                    Growth.Method.IMPROVED,
                    outer,
                    new Seed(List.of(SQUARE), OptionalDouble.of(upper))),
                513,
                1024,
                JOB),
            1024);
    assertThat(new double[] {land.heightAt(400, 0), land.heightAt(250, 0), land.heightAt(100, 0)})
        .containsExactly(new double[] {500, (500 + upper) / 2, upper}, within(0.01));
  }

  @Test
  void windingDoesNotMatter() {
    List<Ring.Point> reversed = new ArrayList<>(ELBOW.points());
    Collections.reverse(reversed);
    assertThat(
            ContourInterpolation.over(
                    grow(Growth.Method.IMPROVED, new Seed(new Ring(reversed))), 65, 1024, JOB)
                .toArray())
        .isEqualTo(
            ContourInterpolation.over(grow(Growth.Method.IMPROVED, new Seed(ELBOW)), 65, 1024, JOB)
                .toArray());
  }

  @Test
  void midpointsLeaveNoLongEdgeAndThinningBringsAFifthBack() {
    Coordinate[] ring =
        Polygons.rings(Polygons.polygons(Polygons.of(new Seed(ELBOW))).get(0)).get(0);
    Coordinate[] rough = ContourPerturbation.displaceMidpoints(ring, 16, 5, new Range(20, 40), 1);
    assertThat(ContourPerturbation.longShare(rough, 16)).isZero();
    assertThat(rough).contains(ring);
    assertThat(
            ContourPerturbation.longShare(
                ContourPerturbation.thinned(ContourPerturbation.randomizePhases(rough, 1), 16, 5),
                16))
        .isBetween(0.2, 0.3);
  }

  @Test
  void randomPhasesKeepTheCoarseDescriptorsAndTheSizeOfTheFineOnes() {
    Coordinate[] ring =
        Polygons.rings(Polygons.polygons(Polygons.of(new Seed(ELBOW))).get(0)).get(0);
    Coordinate[] one = ContourPerturbation.randomizePhases(ring, 1);
    Coordinate[] other = ContourPerturbation.randomizePhases(ring, 2);
    for (int k : new int[] {1, 3, 255, -255}) {
      assertThat(descriptor(one, k).distance(descriptor(other, k))).isLessThan(1e-8);
    }
    for (int k : new int[] {257, 401, -259}) {
      assertThat(descriptor(one, k).distance(descriptor(other, k))).isGreaterThan(1e-3);
      assertThat(descriptor(one, k).distance(new Coordinate()))
          .isCloseTo(descriptor(other, k).distance(new Coordinate()), within(1e-8));
    }
  }

  @Property(seed = "2", tries = 15)
  void nearnessAgreesWithASearchOfEverySegment(@ForAll long seed) {
    double[] ends = new Random(seed).doubles(4 * 12, -10, 75).toArray();
    float[] segments = new float[ends.length];
    IntStream.range(0, ends.length).forEach(i -> segments[i] = (float) ends[i]);
    float[] squares = DistanceField.squared(segments, 65, JOB);
    for (int at = 0; at < squares.length; at += 3) {
      Point2D sample = new Point2D.Double(at % 65, at / 65);
      double naive =
          IntStream.range(0, 12)
              .mapToDouble(
                  i ->
                      new Line2D.Double(
                              ends[4 * i], ends[4 * i + 1], ends[4 * i + 2], ends[4 * i + 3])
                          .ptSegDist(sample))
              .min()
              .orElseThrow();
      assertThat(Math.sqrt(squares[at])).isCloseTo(naive, within(0.5));
    }
  }

  @Test
  void saysWhyNoMountainCanGrow() {
    assertThatThrownBy(() -> grow(Growth.Method.SIMPLE, new Seed(Ring.through(0, 0, 1, 1, 2, 2))))
        .hasMessage("the contours enclose no area");
    assertThatThrownBy(
            () ->
                grow(
                    Growth.Method.SIMPLE,
                    SeedGeometry.transform(
                        new Seed(SQUARE), p -> new Ring.Point(p.x() + 5e5, p.y()))))
        .hasMessageContaining("outside the terrain");
    assertThatThrownBy(
            () ->
                ContourGenerator.grow(
                    List.of(new Seed(SQUARE)), Growth.DEFAULT.withSlope(45, 0.01), 1024, 1, JOB))
        .hasMessageContaining("set a larger interval");
    assertThatThrownBy(
            () ->
                ContourGenerator.grow(
                    List.of(new Seed(SQUARE)), Growth.DEFAULT.withElevations(5, 9), 1024, 1, JOB))
        .hasMessageContaining("must be below");
  }

  private static Coordinate descriptor(Coordinate[] ring, int k) {
    Coordinate sum = new Coordinate();
    for (int j = 0; j < ring.length; j++) {
      double dx = ring[(j + 1) % ring.length].x - ring[j].x;
      double dy = ring[(j + 1) % ring.length].y - ring[j].y;
      double angle = -2 * Math.PI * j * k / ring.length;
      sum.x += dx * Math.cos(angle) - dy * Math.sin(angle);
      sum.y += dx * Math.sin(angle) + dy * Math.cos(angle);
    }
    return sum;
  }

  private static List<Contour> grow(Growth.Method method, Seed... seeds) {
    return ContourGenerator.grow(
        List.of(seeds),
        Growth.DEFAULT
            .withMethod(method, Growth.Join.BISECTOR)
            .withSlope(45, 10)
            .withElevations(500, 400),
        1024,
        1,
        JOB);
  }

  private static Geometry region(Contour contour) {
    return Polygons.FACTORY.createMultiPolygon(
        contour.islands().stream()
            .map(
                island -> {
                  LinearRing[] rings =
                      island.stream()
                          .map(
                              ring ->
                                  Polygons.closed(
                                      ring.points().stream()
                                          .map(p -> new Coordinate(p.x(), p.y()))
                                          .toArray(Coordinate[]::new)))
                          .toArray(LinearRing[]::new);
                  return Polygons.FACTORY.createPolygon(
                      rings[0], Arrays.copyOfRange(rings, 1, rings.length));
                })
            .toArray(Polygon[]::new));
  }
}
