package org.terralane.road.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.height.Domain;
import org.terralane.height.NoiseSource;
import org.terralane.road.Carriageway;
import org.terralane.road.Road;
import org.terralane.road.Slopes;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.road.internal.geometry.SelfCrossing;
import org.terralane.work.Job;

class RoadTest {
  private static final double EDGE = Carriageway.DEFAULT.halfWidth();

  @Test
  void aCourseThroughPointsOfACircleIsThatCircle() {
    HorizontalAlignment alignment = loop(100, 0);
    assertThat(alignment.length()).isCloseTo(200 * Math.PI, withinPercentage(0.1));
    assertThat(IntStream.range(0, alignment.count()).mapToDouble(alignment::curvature))
        .allMatch(k -> Math.abs(k - 0.01) < 0.0005);
  }

  @Property(seed = "4", tries = 30)
  void aJitteryRecordingWithAStandstillGivesASmoothRoad(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 0.2, max = 2) double noise,
      @ForAll @IntRange(min = 60, max = 400) int count) {
    Random random = new Random(seed);
    List<Vec3> recorded =
        IntStream.range(0, count)
            .flatMap(i -> IntStream.generate(() -> i).limit(i == 30 ? 15 : 1))
            .mapToObj(
                i ->
                    new Vec3(
                        150 * Math.cos(2 * Math.PI * i / count) + noise * random.nextGaussian(),
                        0,
                        150 * Math.sin(2 * Math.PI * i / count) + noise * random.nextGaussian()))
            .toList();
    HorizontalAlignment alignment = HorizontalAlignment.fitted(recorded, true);
    assertThat(alignment.length()).isCloseTo(300 * Math.PI, withinPercentage(2));
    assertThat(
            IntStream.range(0, alignment.count())
                .mapToDouble(i -> Math.abs(alignment.curvature(i)))
                .max()
                .orElseThrow())
        .isLessThan(1 / 25.0);
  }

  @Test
  void aStraightBetweenBendsStaysStraight() {
    HorizontalAlignment alignment =
        HorizontalAlignment.interpolating(
            List.of(
                new Vec3(-20, 0, 20),
                new Vec3(-12, 0, 5),
                new Vec3(0, 0, 0),
                new Vec3(600, 0, 0),
                new Vec3(612, 0, 5),
                new Vec3(620, 0, 20)),
            false);
    assertThat(
            IntStream.range(0, alignment.count())
                .mapToObj(alignment::point)
                .filter(p -> p.x() > 30 && p.x() < 570))
        .allMatch(p -> Math.abs(p.z()) < 0.01);
  }

  @Test
  void aSharpCornerIsRoundedAndTheRestLeftAlone() {
    HorizontalAlignment alignment =
        HorizontalAlignment.interpolating(
                List.of(
                    new Vec3(-200, 0, 0),
                    new Vec3(-2, 0, 0),
                    new Vec3(0, 0, 0),
                    new Vec3(0, 0, 2),
                    new Vec3(0, 0, 200)),
                false)
            .withMinRadius(9);
    assertThat(
            IntStream.range(0, alignment.count())
                .mapToDouble(i -> Math.abs(alignment.curvature(i)))
                .max()
                .orElseThrow())
        .isBetween(1 / 11.0, 1 / 9.0);
    assertThat(alignment.point(100).z()).isCloseTo(0, within(1e-6));
  }

  @Test
  void satoryIsASmoothCircuitThatCanBePaved() {
    HorizontalAlignment alignment = SatoryLayout.alignment();
    assertThat(alignment.length()).isCloseTo(3400, withinPercentage(3));
    assertThat(Math.max(alignment.width(), alignment.depth())).isLessThan(1380);
    assertThat(SelfCrossing.find(CrossSections.of(alignment, new Carriageway(6, 3, 5, 4))))
        .isEmpty();
    assertThat(
            IntStream.range(0, alignment.count())
                .mapToDouble(i -> alignment.curvature(i + 1) - alignment.curvature(i)))
        .allMatch(step -> Math.abs(step) < 0.0015);
  }

  @Property(seed = "1", tries = 20)
  void locateUndoesPoint(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 1, max = 500) double station,
      @ForAll @DoubleRange(min = -5.9, max = 5.9) double offset) {
    Road road = on(roughLand(65, 80, seed));
    Vec3 point = road.point(station, offset);
    Road.Place place = road.locate(point.x(), point.z()).orElseThrow();
    assertThat(place.station()).isCloseTo(station, within(0.002));
    assertThat(place.offset()).isCloseTo(offset, within(0.002));
    assertThat(road.locate(0, 0)).isEmpty();
  }

  @Property(seed = "2", tries = 20)
  void theLandStaysBelowTheRoadInPinnedCells(
      @ForAll long seed,
      @ForAll @IntRange(min = 4, max = 8) int power,
      @ForAll @IntRange(max = 400) int relief) {
    Land natural = roughLand((1 << power) + 1, relief, seed);
    Road road = on(natural);
    Earthworks works = Earthworks.grade(natural, road, Earthworks.Mode.GENERATED, Job.inline());
    Land land = works.land();
    for (double station = 0; station < road.length(); station += 0.7) {
      assertThat(Math.abs(road.stance(station, 0).forward().y()))
          .isLessThan(Slopes.DEFAULT.maxGrade());
      for (int k = -4; k <= 4; k++) {
        Vec3 point = road.point(station, EDGE * k / 4);
        Corridor corridor = works.surface().corridor();
        if (!corridor.isTunnel(station) && !corridor.isCut(station)) {
          assertThat(point.y() - land.heightAt(point.x(), point.z())).isGreaterThan(0.02);
        }
        assertThat(
                works
                    .underRoad()
                    .get(land.cellOf(point.z()) * (land.size() - 1) + land.cellOf(point.x())))
            .isTrue();
      }
    }
  }

  @Property(seed = "3", tries = 10)
  void theRoadNeitherFloatsNorLiesInATrench(
      @ForAll long seed, @ForAll @IntRange(min = 5, max = 8) int power) {
    Land natural = roughLand((1 << power) + 1, 25, seed);
    Road road = on(natural);
    Land land = Earthworks.grade(natural, road, Earthworks.Mode.GENERATED, Job.inline()).land();
    for (double station = 0; station < road.length(); station += 0.7) {
      for (double offset : new double[] {-EDGE, 0, EDGE}) {
        Vec3 point = road.point(station, offset);
        assertThat(point.y() - land.heightAt(point.x(), point.z()))
            .isBetween(0.02, 0.15 + (0.04 + Slopes.DEFAULT.banking()) * land.spacing());
      }
    }
  }

  @Test
  void piecesMeetToTheBitAllRoundTheLap() {
    Land land = roughLand(65, 50, 1);
    RoadSurface roadSurface =
        Earthworks.grade(land, on(land), Earthworks.Mode.GENERATED, Job.inline()).surface();
    for (int segment = 0; segment < roadSurface.segments().count(); segment++) {
      float[] here = roadSurface.pavement(segment).positions();
      float[] next =
          roadSurface.pavement((segment + 1) % roadSurface.segments().count()).positions();
      assertThat(Arrays.copyOfRange(here, here.length - 18, here.length))
          .isEqualTo(Arrays.copyOf(next, 18));
    }
  }

  @Test
  void aStraightIsCrownedAndABendIsBankedInward() {
    Road road = Roads.level(SatoryLayout.alignment(), Carriageway.DEFAULT);
    assertThat(new double[] {road.height(100, -3), road.height(100, 3)})
        .containsExactly(new double[] {-0.075, -0.075}, within(1e-6));
    // The first bend is a left-hander of 150 m.
    assertThat(road.alignment().curvature(960)).isCloseTo(-1 / 150.0, withinPercentage(2));
    assertThat(new double[] {road.height(480, -3), road.height(480, 3)})
        .containsExactly(new double[] {-0.15, 0.15}, within(0.003));
    for (double station = 0; station < road.length(); station++) {
      assertThat(road.height(station + 1, EDGE))
          .isCloseTo(road.height(station, EDGE), within(0.012));
    }
  }

  @Property(seed = "5", tries = 20)
  void aStanceLiesInTheSurface(
      @ForAll @DoubleRange(min = -50, max = 900) double station,
      @ForAll @DoubleRange(min = 0.2, max = 3.9) double offset) {
    Road road = on(roughLand(33, 80, 1));
    Road.Stance stance = road.stance(station, offset);
    assertThat(
            road.point(station + 0.1, offset).minus(stance.position()).unit().dot(stance.forward()))
        .isCloseTo(1, within(1e-3));
    assertThat(road.point(station, offset + 0.1).minus(stance.position()).dot(stance.up()))
        .isCloseTo(0, within(1e-9));
    assertThat(stance.right().cross(stance.forward()).minus(stance.up()).length()).isLessThan(1e-9);
    assertThat(stance.up().y()).isGreaterThan(0.99);
  }

  private static Road on(Land land) {
    return Roads.laid(loop(100, 18), Carriageway.DEFAULT, land);
  }

  /** A clockwise ring with three lobes. */
  private static HorizontalAlignment loop(double radius, double lobes) {
    return HorizontalAlignment.interpolating(
        IntStream.range(0, 60)
            .mapToObj(
                i -> {
                  double angle = 2 * Math.PI * i / 60;
                  return new Vec3(Math.cos(angle), 0, Math.sin(angle))
                      .times(radius + lobes * Math.sin(3 * angle));
                })
            .toList(),
        true);
  }

  private static Land roughLand(int size, double relief, long seed) {
    HeightField shape =
        NoiseSource.DEFAULT.withWavelength(150).generate(new Domain(size, 400, seed), Job.inline());
    return new Land(shape.mappedTo(0, relief), 400);
  }
}
