package org.terralane.cover.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.automaton.Rule;
import org.terralane.check.BadInputException;
import org.terralane.cover.Choice;
import org.terralane.cover.Habitat;
import org.terralane.cover.Layout;
import org.terralane.cover.TileEdges;
import org.terralane.format.internal.image.ImageEncoder;
import org.terralane.format.internal.texture.CoverFiles;
import org.terralane.grid.HeightField;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.height.Erosion;
import org.terralane.road.Road;
import org.terralane.road.internal.Bitumen;
import org.terralane.work.Job;
import org.terralane.world.CoverSpec;
import org.terralane.world.MaterialSource;
import org.terralane.world.Population;
import org.terralane.world.RoadSpec;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

class CoverTest {
  private static final Job JOB = Job.inline();
  private static final WorldBuilder BUILDER = new WorldBuilder();

  /** Level ground that rises by 100 m from west to east, in 512 by 512 cells. */
  private static final WorldSpec RAMP =
      WorldSpec.builder()
          .size(17)
          .extent(2048)
          .heights(0, 100)
          .source((domain, job) -> new HeightField(2, 2, new float[] {0, 1, 0, 1}))
          .vegetation(List.of())
          .build();

  private static final List<Choice> DEAD =
      List.of(
          new Choice("grass", 3, Habitat.ANYWHERE.between(0, 50)),
          new Choice("sand", 1),
          new Choice("soil", 4, Habitat.ANYWHERE.between(50, 100)));
  private static final List<Choice> ALIVE =
      List.of(
          new Choice("buttercups", 9, Habitat.ANYWHERE.between(0, 50)), new Choice("bluebells", 1));

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Layout.Method.class)
  void wangMethodsLeaveNoMismatchedEdgeAndTheOthersDo(Layout.Method method) {
    TileMap placement = place(method, 0.97);
    assertThat(placement.cells()).isEqualTo(512);
    long mismatches =
        IntStream.range(0, 511 * 512)
            .mapToLong(
                i -> {
                  int a = i % 511;
                  int b = i / 511;
                  return (placement
                              .tile(a, b)
                              .edges()
                              .east()
                              .equals(placement.tile(a + 1, b).edges().west())
                          ? 0
                          : 1)
                      + (placement
                              .tile(b, a)
                              .edges()
                              .south()
                              .equals(placement.tile(b, a + 1).edges().north())
                          ? 0
                          : 1);
                })
            .sum();
    assertThat(mismatches == 0).isEqualTo(method.name().contains("WANG"));
  }

  @ParameterizedTest
  @CsvSource({
    "AUTOMATON_HEIGHT_WANG,0,0.01",
    "AUTOMATON_HEIGHT,0,0.01",
    "AUTOMATON_HEIGHT_WANG,0.97,0.04"
  })
  void frequenciesInEachBandFollowTheWeights(
      Layout.Method method, double clumping, double tolerance) {
    TileMap placement = place(method, clumping);
    assertThat(
            new double[] {
              share(placement, "grass", 0, false),
              share(placement, "sand", 0, false),
              share(placement, "soil", 0, false),
              share(placement, "grass", 256, false),
              share(placement, "soil", 256, false),
              share(placement, "buttercups", 0, true),
              share(placement, "bluebells", 256, true)
            })
        .containsExactly(new double[] {0.75, 0.25, 0, 0, 0.8, 0.9, 1}, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({"RANDOM,0.167,0.167", "WANG,0.167,0.167", "AUTOMATON,0.375,0.375", "HEIGHT,0.214,0"})
  void eachSimplerMethodIgnoresWhatItShould(Layout.Method method, double low, double high) {
    TileMap placement = place(method, 0);
    assertThat(
            new double[] {
              share(placement, "grass", 0, false), share(placement, "grass", 256, false)
            })
        .containsExactly(new double[] {low, high}, within(0.01));
  }

  @Test
  void grassLiesLowCliffsOnTheStepAndSnowOnTop() {
    World world =
        BUILDER.build(
            RAMP.toBuilder()
                .size(129)
                .extent(512)
                .heights(0, 200)
                .source(
                    (domain, job) ->
                        HeightField.of(129, 129, job, (x, y) -> ScalarMath.clamp(x - 54, 0, 20)))
                .cover(CoverSpec.DEFAULT.withLimits(150, 38))
                .build(),
            JOB);
    TileMap placement = world.cover().tileMap();
    for (int row = 0; row < 128; row++) {
      assertThat(name(placement, 10, row))
          .isIn("grass", "buttercups", "forest", "hay", "shoots", "stubble", "ploughed");
      assertThat(
              List.of(
                  world.cover().farColor().get(10, row, 3),
                  world.cover().farColor().get(64, row, 3)))
          .containsExactly(0, 255);
      assertThat(name(placement, 120, row)).isEqualTo("snow");
    }
  }

  @Test
  void flowPlacesAMaterialInTheStreams() {
    List<Choice> family =
        List.of(
            new Choice("grass", 1, Habitat.ANYWHERE.flowing(0, 0.6)),
            new Choice("sand", 1, Habitat.ANYWHERE.flowing(0.6, 1)));
    World world =
        BUILDER.build(
            RAMP.toBuilder()
                .size(129)
                .extent(512)
                .source(
                    (domain, job) ->
                        HeightField.of(129, 129, job, (x, y) -> Math.abs(x - 64) + 0.3 * y))
                .erosion(new Erosion(Erosion.Hydraulic.DEFAULT, null))
                .cover(CoverSpec.DEFAULT.withFamilies(family, family))
                .build(),
            JOB);
    assertThat(List.of(name(world.cover().tileMap(), 64, 60), name(world.cover().tileMap(), 5, 60)))
        .containsExactly("sand", "grass");
  }

  @Test
  void cellsUnderTheRoadAndTheWaterStayDead() {
    World world =
        BUILDER.build(
            RAMP.toBuilder()
                .water(30)
                .road(RoadSpec.DEFAULT)
                .cover(
                    CoverSpec.DEFAULT.withPopulation(
                        new Population(Rule.parse("B012345678/S012345678"), 2, 0.5, null)))
                .build(),
            JOB);
    Cells population = world.cover().tileMap().population();
    Road road = world.builtRoad().road();
    for (double station = 0; station < road.length(); station += 1.7) {
      Vec3 point = road.point(station, 5 * Math.sin(station));
      assertThat(population.isAlive((int) (point.x() / 4 + 256), (int) (point.z() / 4 + 256)))
          .isFalse();
      assertThat(point.y()).as("a causeway").isGreaterThan(31);
    }
    assertThat(List.of(population.isAlive(100, 10), population.isAlive(200, 10)))
        .containsExactly(false, true);
  }

  @Test
  void aSavedPopulationCanBeEditedAndLoadedAndSplatsNameTheMaterials() throws IOException {
    WorldSpec spec =
        RAMP.toBuilder().extent(256).cover(CoverSpec.DEFAULT.withFamilies(DEAD, ALIVE)).build();
    GroundCover first = BUILDER.build(spec, JOB).cover();
    CoverFiles.write(folder, first, 256, new Automaton(Rule.LIFE));
    Path saved = folder.resolve("population.cells");
    WorldSpec again =
        spec.toBuilder()
            .cover(spec.cover().withPopulation(new Population(Rule.LIFE, 0, 0, saved)))
            .build();
    assertThat(BUILDER.build(again, JOB).cover().tileMap().layers().data())
        .isEqualTo(first.tileMap().layers().data());
    List<Raster> splats =
        List.of(
            ImageIO.read(folder.resolve("splat-0.png").toFile()).getRaster(),
            ImageIO.read(folder.resolve("splat-1.png").toFile()).getRaster());
    Raster map = ImageIO.read(folder.resolve("placement.png").toFile()).getRaster();
    assertThat(IntStream.range(0, 64 * 64))
        .allMatch(
            i -> {
              int material = first.tileMap().material(i % 64, i / 64);
              return map.getSample(i % 64, i / 64, 0) == material
                  && splats.get(material / 4).getSample(i % 64, i / 64, material % 4) == 255;
            });
    Files.writeString(saved, Files.readString(saved).replace('.', 'O') + "\n");
    assertThat(name(BUILDER.build(again, JOB).cover().tileMap(), 3, 3))
        .isIn("buttercups", "bluebells");
  }

  @Test
  void aUsersTilesAreLaidByTheirEdgesAndAnIncompleteSetIsRefused() throws IOException {
    Path picture = Files.write(folder.resolve("tile.png"), ImageEncoder.png(new Pixels(8, 8, 3)));
    List<MaterialSource.TileFile> tiles =
        Stream.of("red x blue y", "red y red x", "blue x red x", "blue y blue y")
            .map(text -> text.split(" "))
            .map(
                c -> new MaterialSource.TileFile(picture, new TileEdges(c[0], c[1], c[2], c[3]), 1))
            .toList();
    // The habitat holds nowhere, so the edges have to win.
    List<Choice> family = List.of(new Choice("mine", 1, Habitat.ANYWHERE.between(500, 600)));
    Function<List<MaterialSource.TileFile>, GroundCover> build =
        set ->
            BUILDER
                .build(
                    RAMP.toBuilder()
                        .extent(256)
                        .cover(
                            CoverSpec.DEFAULT
                                .withMaterial("mine", new MaterialSource.Tiles(set))
                                .withFamilies(family, family))
                        .build(),
                    JOB)
                .cover();
    GroundCover cover = build.apply(tiles);
    assertThat(cover.look().soft()).isFalse();
    assertThat(IntStream.range(0, 63 * 63))
        .allMatch(
            i ->
                cover
                    .tileMap()
                    .tile(i % 63, i / 63)
                    .edges()
                    .south()
                    .equals(cover.tileMap().tile(i % 63, i / 63 + 1).edges().north()));
    assertThatThrownBy(() -> build.apply(List.of(tiles.get(0), tiles.get(1), tiles.get(3))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("state 0 has no tile with north 'blue' and west 'x'");
  }

  @Test
  void texturesStepNoMoreAcrossTheirBordersThanWithin() {
    GroundTextures textures = GroundTextures.generate(JOB);
    for (Pixels tile :
        List.of(
            textures.detail(),
            textures.variation(),
            textures.rock(),
            Bitumen.procedural().tile())) {
      for (int channel = 0; channel < tile.channels(); channel++) {
        int c = channel;
        double within =
            IntStream.range(0, 16).mapToDouble(i -> step(tile, 13 * i, c)).max().orElseThrow();
        assertThat(step(tile, tile.width() - 1, c)).isPositive().isLessThan(1.3 * within);
      }
    }
  }

  private static TileMap place(Layout.Method method, double clumping) {
    return BUILDER
        .build(
            RAMP.toBuilder()
                .cover(
                    CoverSpec.DEFAULT
                        .withFamilies(DEAD, ALIVE)
                        .withPopulation(new Population(Rule.AMOEBA, 5, 0.5, null))
                        .withLayout(new Layout(method, 4, clumping, 0, true)))
                .build(),
            JOB)
        .cover()
        .tileMap();
  }

  /**
   * Returns a material's share of the cells of one state, in the half of the map that starts at a
   * column.
   */
  private static double share(TileMap placement, String material, int left, boolean alive) {
    return IntStream.range(0, 256 * 512)
        .filter(i -> placement.population().isAlive(left + i % 256, i / 256) == alive)
        .map(i -> name(placement, left + i % 256, i / 256).equals(material) ? 1 : 0)
        .average()
        .orElseThrow();
  }

  private static String name(TileMap placement, int column, int row) {
    return placement.palette().materials().get(placement.material(column, row)).name();
  }

  /** The mean step from a column and from a row to the next. */
  private static double step(Pixels tile, int from, int channel) {
    int to = (from + 1) % tile.width();
    return IntStream.range(0, tile.height())
        .map(
            i ->
                Math.abs(tile.get(from, i, channel) - tile.get(to, i, channel))
                    + Math.abs(tile.get(i, from, channel) - tile.get(i, to, channel)))
        .average()
        .orElseThrow();
  }
}
