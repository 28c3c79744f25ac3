package org.terralane.internal.prop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.internal.vegetation.Plant;
import org.terralane.internal.vegetation.Scatter;
import org.terralane.internal.world.Drive;
import org.terralane.internal.world.Traffic;
import org.terralane.road.Road;
import org.terralane.work.Job;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

class RoadsideTest {
  private static final World SATORY =
      new WorldBuilder()
          .build(WorldSpec.preset("satory", "terrain.size=257", "drive.traffic=80"), Job.inline());
  private static final Road ROAD = SATORY.roadway().road();

  @Test
  void furnitureStandsOnTheVergesAndReachesTheGround() {
    List<Furniture> furniture = SATORY.roadway().furniture();
    assertThat(
            furniture.stream()
                .flatMap(each -> each.things().stream())
                .map(name -> name.substring(0, name.indexOf(':')))
                .distinct())
        .containsExactlyInAnyOrder(
            "rail", "post", "bend-sign", "chevron-sign", "limit-sign", "crossing-sign");
    for (Furniture each : furniture) {
      float[] points = each.model().positions();
      float[] things = each.model().part(Model.STRIDE - 1, 1);
      double[] lowest = DoubleStream.generate(() -> 9).limit(each.things().size()).toArray();
      for (int i = 0; i < things.length; i++) {
        ROAD.locate(points[3 * i], points[3 * i + 2])
            .ifPresent(
                place ->
                    assertThat(ROAD.section().beyond(place.station(), place.offset()))
                        .isGreaterThan(0.7));
        lowest[(int) things[i]] =
            Math.min(
                lowest[(int) things[i]],
                points[3 * i + 1] - SATORY.heightAt(points[3 * i], points[3 * i + 2]));
      }
      assertThat(DoubleStream.of(lowest).max().orElseThrow()).isNegative();
    }
  }

  @Test
  void aRoadsideStandKeepsToItsBand() {
    Scatter scatter = SATORY.scatter();
    int trees =
        IntStream.range(0, scatter.stands().size())
            .filter(i -> new Range(6, 9).equals(scatter.stands().get(i).roadside()))
            .findFirst()
            .orElseThrow();
    List<Plant> plants =
        IntStream.range(0, 64)
            .mapToObj(i -> scatter.in(trees, i % 16 - 8, i / 16))
            .flatMap(List::stream)
            .toList();
    assertThat(plants)
        .hasSizeGreaterThan(50)
        .allSatisfy(
            plant ->
                assertThat(
                        IntStream.range(0, ROAD.plan().count())
                                .mapToDouble(
                                    i ->
                                        Math.hypot(
                                            ROAD.plan().x()[i] - plant.x(),
                                            ROAD.plan().z()[i] - plant.z()))
                                .min()
                                .orElseThrow()
                            - 3.95)
                    .isBetween(5.9, 9.1));
  }

  @Property(seed = "9", tries = 30)
  void noCarMeetsAnotherOrTheOneThatStartsAtZero(@ForAll @DoubleRange(max = 9000) double metres) {
    Traffic traffic = new Traffic(SATORY);
    List<Vec3> places =
        Stream.concat(
                Stream.of(new Drive(SATORY).vehicleAt(metres, 0)),
                traffic.cars().stream()
                    .map(car -> traffic.spot(car, traffic.clockAt(metres)).pose()))
            .map(Pose::position)
            .toList();
    assertThat(places).hasSize(81);
    for (int i = 0; i < places.size(); i++) {
      Vec3 one = places.get(i);
      assertThat(places.subList(0, i)).allMatch(other -> other.minus(one).length() > 3.4);
    }
  }
}
