package org.terralane.vegetation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.terralane.check.BadInputException;
import org.terralane.cover.Habitat;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.road.Road;
import org.terralane.vegetation.Species;
import org.terralane.vegetation.Stand;
import org.terralane.work.Job;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

class ScatterTest {
  private static final WorldBuilder BUILDER = new WorldBuilder();

  @Test
  void plantsKeepToTheirStateAndBandAndOffRoadAndWater() {
    Stand stand =
        new Stand(
            "conifer",
            300,
            new Range(1, 2),
            List.of(),
            OptionalInt.of(1),
            Habitat.ANYWHERE.between(0, 55).sloping(0, 6),
            null);
    WorldSpec spec =
        WorldSpec.preset(
            "satory",
            "terrain.size=257",
            "terrain.extent=1536",
            "water=25",
            "cover.ragged=0",
            "cover.automaton.density=0.52");
    World world = BUILDER.build(spec.toBuilder().vegetation(List.of(stand)).build(), Job.inline());
    Road road = world.builtRoad().road();
    List<Vec3> middle =
        IntStream.range(0, (int) road.length() / 2).mapToObj(i -> road.point(2 * i, 0)).toList();
    assertThat(all(world, 0))
        .hasSizeGreaterThan(3000)
        .allMatch(plant -> Math.abs(plant.y() - world.land().heightAt(plant.x(), plant.z())) < 1e-3)
        .allMatch(
            plant -> plant.y() > 25 && plant.y() < 56 && plant.scale() >= 1 && plant.scale() <= 2)
        .allMatch(
            plant -> world.land().normalAt(plant.x(), plant.z()).y() > Math.cos(Math.toRadians(14)))
        .allMatch(
            plant ->
                world
                    .cover()
                    .tileMap()
                    .population()
                    .isAlive((int) (plant.x() / 4 + 192), (int) (plant.z() / 4 + 192)))
        .allMatch(
            plant ->
                middle.stream()
                    .noneMatch(
                        p -> Math.abs(p.x() - plant.x()) < 7 && Math.abs(p.z() - plant.z()) < 7));
  }

  @Test
  void aStandHasItsDensityWithNoPlantTwiceAtChunkBorders() {
    World world =
        BUILDER.build(
            WorldSpec.builder()
                .size(17)
                .extent(500)
                .vegetation(List.of(new Stand("bush", 120)))
                .build(),
            Job.inline());
    assertThat(all(world, 0)).doesNotHaveDuplicates().hasSizeBetween(2940, 3060);
  }

  @Test
  void theVillagesCottagesLieBelowItsBarnsOneToACell() {
    World world = BUILDER.build(WorldSpec.preset("village", "terrain.size=129"), Job.inline());
    ToDoubleFunction<List<PlantInstance>> height =
        plants -> plants.stream().mapToDouble(PlantInstance::y).average().orElseThrow();
    assertThat(height.applyAsDouble(all(world, 0)))
        .isLessThan(height.applyAsDouble(all(world, 1)) - 5);
    int cottages = world.cover().tileMap().palette().indexOf("cottages");
    assertThat(all(world, 0))
        .hasSize(
            (int)
                IntStream.range(0, 48 * 48)
                    .filter(i -> world.cover().tileMap().material(i % 48, i / 48) == cottages)
                    .count());
  }

  @Test
  void buildingsOnSmallCellsKeepApartAndOffTheRoad() {
    World world =
        BUILDER.build(
            WorldSpec.preset(
                "satory",
                "terrain.size=65",
                "terrain.extent=1536",
                "vegetation=[{model: barn, density: 100}]"),
            Job.inline());
    List<PlantInstance> barns = all(world, 0);
    assertThat(barns)
        .hasSizeGreaterThan(1000)
        .allMatch(
            a ->
                barns.stream()
                    .noneMatch(
                        b ->
                            !a.equals(b)
                                && Math.abs(a.x() - b.x()) < 17
                                && Math.abs(a.z() - b.z()) < 17))
        .allMatch(
            barn ->
                IntStream.range(0, 16)
                    .noneMatch(
                        i ->
                            world
                                .builtRoad()
                                .road()
                                .locate(barn.x() + 12 * Math.cos(i), barn.z() + 12 * Math.sin(i))
                                .isPresent()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[{model: conifer, density: 50000}]|vegetation.density of conifer must be 3178 or less",
        "[{model: palm, materials: sandstone}]|no family of the cover lays"
      })
  void refusesAStandThatCouldNotWork(String stands, String message) {
    assertThatThrownBy(
            () ->
                BUILDER.build(
                    WorldSpec.preset(
                        "satory", "terrain.size=17", "cover.cellSize=48", "vegetation=" + stands),
                    Job.inline()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @EnumSource(Species.class)
  void aModelIsWellFormedReachesTheGroundAndGetsCheaperWithDistance(Species species) {
    for (int level = 0; level < VegetationLod.LEVELS; level++) {
      MeshBuilder.Mesh mesh = SpeciesMeshes.of(species, level);
      assertThat(Arrays.stream(mesh.vertices()).allMatch(Double::isFinite)).isTrue();
      assertThat(Arrays.stream(mesh.indices()).max().orElseThrow())
          .isLessThan(mesh.vertices().length / MeshBuilder.STRIDE);
    }
    double[] finest = SpeciesMeshes.of(species, 0).vertices();
    assertThat(
            IntStream.range(0, finest.length / MeshBuilder.STRIDE)
                .mapToDouble(i -> finest[i * MeshBuilder.STRIDE + 1])
                .min()
                .orElseThrow())
        .isLessThan(0.11);
    assertThat(SpeciesMeshes.of(species, 2).indices().length)
        .isLessThan(SpeciesMeshes.of(species, 0).indices().length);
  }

  private static List<PlantInstance> all(World world, int stand) {
    return IntStream.range(0, 16 * 16)
        .boxed()
        .flatMap(
            i ->
                world
                    .scatter()
                    .plants(stand, Box.around(96 * (i % 16 - 7.5), 96 * (i / 16 - 7.5), 48))
                    .stream())
        .toList();
  }
}
