package org.terralane.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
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
import org.terralane.work.Job;

class RoadTest {
  private static final CrossSection SECTION = new CrossSection(3.5);

  @Test
  void aCourseThroughPointsOfACircleIsThatCircle() {
    Plan plan = loop(100, 0);
    assertThat(plan.length()).isCloseTo(200 * Math.PI, withinPercentage(0.1));
    assertThat(IntStream.range(0, plan.count()).mapToDouble(plan::curvature))
        .allMatch(k -> Math.abs(k - 0.01) < 0.0005);
  }

  @Test
  void satoryIsASmoothCircuitThatCanBePaved() {
    Plan plan = SatoryLayout.plan();
    assertThat(plan.length()).isCloseTo(3400, withinPercentage(3));
    assertThat(Math.max(plan.width(), plan.depth())).isLessThan(1380);
    assertThat(PlanFault.find(plan, new CrossSection(8))).isEmpty();
    assertThat(
            IntStream.range(0, plan.count())
                .mapToDouble(i -> plan.curvature(i + 1) - plan.curvature(i)))
        .allMatch(step -> Math.abs(step) < 0.0015);
  }

  @Property(seed = "1", tries = 20)
  void locateUndoesPoint(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 1, max = 500) double station,
      @ForAll @DoubleRange(min = -5.9, max = 5.9) double offset) {
    Road road = new Road(loop(100, 18), SECTION, roughLand(65, 80, seed));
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
    Road road = new Road(loop(100, 18), SECTION, natural);
    Earthworks works = Earthworks.grade(natural, road, Job.inline());
    Land land = works.land();
    for (double station = 0; station < road.length(); station += 0.7) {
      assertThat(Math.abs(road.forward(station).y())).isLessThan(Profile.MAX_GRADE);
      for (int k = -4; k <= 4; k++) {
        Vec3 point = road.point(station, SECTION.pavedEdge() * k / 4);
        assertThat(point.y() - land.heightAt(point.x(), point.z())).isGreaterThan(0.02);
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
    Land natural = roughLand((1 << power) + 1, 120, seed);
    Road road = new Road(loop(100, 18), SECTION, natural);
    Land land = Earthworks.grade(natural, road, Job.inline()).land();
    for (double station = 0; station < road.length(); station += 0.7) {
      for (double offset : new double[] {-SECTION.pavedEdge(), 0, SECTION.pavedEdge()}) {
        Vec3 point = road.point(station, offset);
        assertThat(point.y() - land.heightAt(point.x(), point.z()))
            .isBetween(0.02, 0.15 + 0.04 * land.spacing());
      }
    }
  }

  @Test
  void piecesMeetToTheBitAllRoundTheLap() {
    Land land = roughLand(65, 50, 1);
    Ribbon ribbon = new Ribbon(new Road(loop(100, 18), SECTION, land), land);
    for (int piece = 0; piece < ribbon.pieces(); piece++) {
      float[] here = ribbon.pavement(piece).positions();
      float[] next = ribbon.pavement((piece + 1) % ribbon.pieces()).positions();
      assertThat(Arrays.copyOfRange(here, here.length - 15, here.length))
          .isEqualTo(Arrays.copyOf(next, 15));
    }
  }

  /** A clockwise ring with three lobes. */
  private static Plan loop(double radius, double lobes) {
    return Plan.through(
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
