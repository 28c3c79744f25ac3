package org.terralane.road.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Surface;
import org.terralane.height.Domain;
import org.terralane.height.NoiseSource;
import org.terralane.road.Carriageway;
import org.terralane.road.Road;
import org.terralane.road.Slopes;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.work.Job;

class BridgeTest {
  @Property(seed = "1", tries = 12)
  void aFigureOfEightGetsOneBridgeWithHeadroom(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 90, max = 190) double radius,
      @ForAll @DoubleRange(min = 0.3, max = 0.7) double shape,
      @ForAll @IntRange(max = 3) int quarter,
      @ForAll @IntRange(min = 6, max = 8) int power) {
    // With some quarters the lap starts on the crossing itself.
    HorizontalAlignment alignment =
        HorizontalAlignment.interpolating(
            IntStream.range(0, 80)
                .mapToDouble(i -> 2 * Math.PI * (i / 80.0 + quarter / 4.0))
                .mapToObj(t -> new Vec3(Math.sin(t), 0, shape * Math.sin(2 * t)).times(radius))
                .toList(),
            true);
    Land natural =
        new Land(
            NoiseSource.DEFAULT
                .withWavelength(150)
                .generate(new Domain((1 << power) + 1, 420, seed), Job.inline())
                .mappedTo(0, 20),
            420);
    Road road = Roads.laid(alignment, Carriageway.DEFAULT, natural);
    RoadSurface surface =
        Earthworks.grade(natural, road, Earthworks.Mode.GENERATED, Job.inline()).surface();
    Surface land = surface.land();
    List<Structure> bridges = surface.structures(Structure.Kind.BRIDGE);
    assertThat(bridges).hasSize(1);

    Road.Place upper = road.locate(0, 0).orElseThrow();
    Road.Place lower = road.locate(new Vec3(0, -100, 0)).orElseThrow();
    assertThat(road.height(upper.station(), 0) - road.height(lower.station(), 0))
        .isGreaterThan(5.8);
    assertThat(surface.corridor().isBridge(upper.station())).isTrue();
    assertThat(surface.corridor().isBridge(lower.station())).isFalse();
    assertThat(surface.topAt(0, 0))
        .isCloseTo(road.height(upper.station(), upper.offset()), within(1e-6));
    for (double station = 0; station < road.length(); station += 0.7) {
      assertThat(Math.abs(road.height(station + 1, 0) - road.height(station, 0)))
          .isLessThan(Slopes.DEFAULT.maxGrade() + 1e-6);
      for (double offset : new double[] {-3.9, 0, 3.9}) {
        Vec3 point = road.point(station, offset);
        assertThat(point.y() - land.heightAt(point.x(), point.z()))
            .isBetween(
                0.02, surface.corridor().isBridge(station) ? 50 : 0.6 + 0.1 * land.spacing());
      }
    }

    float[] concrete = bridges.get(0).meshes().get(0).positions();
    for (int i = 0; i < concrete.length; i += 3) {
      for (Road.Place place : road.places(concrete[i], concrete[i + 2])) {
        if (Math.abs(
                alignment.stepsBetween(
                    (int) (place.station() / alignment.step()),
                    (int) (lower.station() / alignment.step())))
            < 60) {
          assertThat(concrete[i + 1] - road.height(place.station(), place.offset()))
              .as("headroom")
              .isGreaterThan(4.3);
        }
      }
    }
  }
}
