package org.terralane.prop.internal;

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
import org.terralane.grid.internal.Box;
import org.terralane.road.Road;
import org.terralane.traffic.internal.Traffic;
import org.terralane.vegetation.internal.PlantInstance;
import org.terralane.vegetation.internal.Scatter;
import org.terralane.work.Job;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.drive.EgoPath;
import org.terralane.world.internal.drive.WorldTraffic;

class FurniturePlacerTest {
  private static final World SATORY =
      new WorldBuilder()
          .build(WorldSpec.preset("satory", "terrain.size=257", "drive.traffic=80"), Job.inline());
  private static final Road ROAD = SATORY.builtRoad().road();

  @Test
  void furnitureStandsOnTheVergesAndReachesTheGround() {
    List<RoadFurniture> furniture = SATORY.builtRoad().furniture();
    assertThat(
            furniture.stream()
                .flatMap(each -> each.instanceNames().stream())
                .map(name -> name.substring(0, name.indexOf(':')))
                .distinct())
        .containsExactlyInAnyOrder(
            "rail", "post", "bend-sign", "chevron-sign", "limit-sign", "crossing-sign");
    for (RoadFurniture each : furniture) {
      float[] points = each.mesh().positions();
      float[] things = each.mesh().attribute(PropMesh.STRIDE - 1, 1);
      double[] lowest = DoubleStream.generate(() -> 9).limit(each.instanceNames().size()).toArray();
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
    List<PlantInstance> plants =
        IntStream.range(0, 64)
            .mapToObj(
                i ->
                    scatter.plants(trees, Box.around(96 * (i % 16 - 7.5), 96 * (i / 16 + 0.5), 48)))
            .flatMap(List::stream)
            .toList();
    assertThat(plants)
        .hasSizeGreaterThan(50)
        .allSatisfy(
            plant ->
                assertThat(
                        IntStream.range(0, ROAD.alignment().count())
                                .mapToDouble(
                                    i ->
                                        Math.hypot(
                                            ROAD.alignment().x()[i] - plant.x(),
                                            ROAD.alignment().z()[i] - plant.z()))
                                .min()
                                .orElseThrow()
                            - 3.95)
                    .isBetween(5.9, 9.1));
  }

  @Property(seed = "9", tries = 30)
  void noCarMeetsAnotherOrTheOneThatStartsAtZero(@ForAll @DoubleRange(max = 9000) double metres) {
    Traffic traffic = WorldTraffic.of(SATORY);
    List<Vec3> places =
        Stream.concat(
                Stream.of(new EgoPath(SATORY).egoPoseAt(metres, 0)),
                traffic.cars().stream()
                    .map(car -> WorldTraffic.poseOf(traffic.stateAt(car, traffic.clockAt(metres)))))
            .map(Pose::position)
            .toList();
    assertThat(places).hasSize(81);
    for (int i = 0; i < places.size(); i++) {
      Vec3 one = places.get(i);
      assertThat(places.subList(0, i)).allMatch(other -> other.minus(one).length() > 3.4);
    }
  }
}
