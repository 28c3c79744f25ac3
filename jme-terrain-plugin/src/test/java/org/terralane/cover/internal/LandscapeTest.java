package org.terralane.cover.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.check.BadInputException;
import org.terralane.format.PatternFiles;
import org.terralane.grid.HeightField;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.noise.internal.Hash;
import org.terralane.vegetation.internal.PlantInstance;
import org.terralane.vegetation.internal.Scatter;
import org.terralane.work.Job;
import org.terralane.world.Population;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

class LandscapeTest {
  private static final Job JOB = Job.inline();
  private static final WorldBuilder BUILDER = new WorldBuilder();
  private static final Automaton MAJORITY = new Automaton(Population.DEFAULT.rule());

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.488, 0.5, 1})
  void theWoodedShareIsThatOfTheAutomaton(double density) {
    Woodland woodland = woodland(density);
    Cells single = MAJORITY.evolve(Cells.random(512, 512, density, 9), 14, JOB);
    Random random = new Random(1);
    assertThat(
            IntStream.range(0, 20_000)
                    .filter(i -> woodland.at(far(random), far(random), 0) > 0)
                    .count()
                / 20_000.0)
        .isCloseTo(single.population() / (512.0 * 512), within(0.06));
  }

  @Test
  void woodsHaveDetailAtEachScaleAndDoNotRepeat() {
    Woodland woodland = woodland(0.5);
    assertThat(List.of(5.0, 30.0, 200.0, 1000.0, 6000.0).stream().map(m -> differing(woodland, m)))
        .as("the share of pairs of points in different states, by their distance")
        .isSortedAccordingTo(Comparator.naturalOrder())
        .satisfies(
            shares -> {
              assertThat(shares.get(0)).isBetween(0.01, 0.1);
              assertThat(shares.get(2)).isLessThan(0.4);
              assertThat(shares.get(4)).isGreaterThan(0.44);
            });
    for (double metres = 4000; metres < 64_000; metres += 500) {
      assertThat(differing(woodland, metres)).isGreaterThan(0.4);
    }
  }

  @Test
  void woodsTakeTheSlopeAndFieldsThePlain() {
    World world =
        BUILDER.build(
            WorldSpec.builder()
                .size(65)
                .extent(2048)
                .heights(0, 480)
                .source((domain, job) -> HeightField.of(65, 65, job, (x, y) -> Math.max(0, x - 32)))
                .build(),
            JOB);
    Predicate<CoverCell> farmed = cell -> cell.site().use().isFarmed();
    Predicate<CoverCell> wooded = cell -> cell.site().alive();
    assertThat(share(world, -1000, farmed)).isGreaterThan(0.3);
    assertThat(share(world, 200, farmed)).isZero();
    assertThat(share(world, 200, wooded)).isGreaterThan(1.5 * share(world, -1000, wooded));
  }

  @Test
  void aCellIsTheSameAloneAsInTheWholeSquare() {
    World world = satory();
    TileMap whole = world.cover().tileMap();
    Random random = new Random(2);
    for (int i = 0; i < 3000; i++) {
      int column = random.nextInt(whole.cells());
      int row = random.nextInt(whole.cells());
      assertThat(cursor(world).cell(column, row).layer())
          .isEqualTo(whole.layers().get(column, row, 0));
    }
  }

  @Test
  void hedgesAreUnbrokenRowsOnMarginsAndTheSameInAnyBoxes() {
    World world =
        satory("cover.hedges=1", "vegetation=[{model: bush, density: 2500, zone: hedge}]");
    Scatter scatter = world.scatter();
    List<PlantInstance> whole = scatter.plants(0, Box.around(0, 0, 300));
    List<PlantInstance> parts = new ArrayList<>();
    for (int i = 0; i < 36; i++) {
      parts.addAll(scatter.plants(0, Box.around(100 * (i % 6) - 250, 100 * (i / 6) - 250, 50)));
    }
    assertThat(parts).hasSizeGreaterThan(500).hasSameSizeAs(whole).containsAll(whole);
    CoverCursor cursor = cursor(world);
    assertThat(whole).allMatch(p -> cursor.cellAt(p.x(), p.z()).site().use().inset() < 1);
    assertThat(whole.stream().filter(p -> neighbors(whole, p) >= 2).count())
        .isGreaterThan(whole.size() * 9L / 10);
  }

  @Test
  void straysStandOutsideWoodsAndMostlyNearThem() {
    World world = satory("vegetation=[{model: bush, density: 100, zone: fringe}]");
    List<PlantInstance> strays = world.scatter().plants(0, Box.around(0, 0, 700));
    CoverCursor cursor = cursor(world);
    Predicate<Vec3> nearWood =
        p ->
            IntStream.range(0, 24)
                .anyMatch(
                    i ->
                        cursor
                            .cellAt(p.x() + i * Math.cos(i), p.z() + i * Math.sin(i))
                            .site()
                            .alive());
    assertThat(strays)
        .hasSizeGreaterThan(100)
        .noneMatch(p -> cursor.cellAt(p.x(), p.z()).site().alive());
    assertThat(strays.stream().map(p -> new Vec3(p.x(), 0, p.z())).filter(nearWood).count())
        .isGreaterThan(strays.size() / 2);
  }

  @Test
  void savedStatesLoadAsTheyWere(@TempDir Path folder) throws IOException {
    Cells states = satory("water=25").cover().tileMap().population();
    Path file = folder.resolve("population.cells");
    PatternFiles.write(file, states, MAJORITY);
    World loaded =
        satory("water=25", "cover.automaton.first=" + file, "cover.automaton.generations=0");
    assertThat(states.population()).isPositive();
    assertThat(loaded.cover().tileMap().population()).isEqualTo(states);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cover.multiscale=false",
        "cover.families={dead: [grass], alive: [soil]}",
        "cover.method=wang"
      })
  void otherCoversKeepTheSingleAutomaton(String setting) {
    World world = satory("road=none", "cover.automaton.density=0.5", setting);
    long seed = Hash.of(Hash.of(world.spec().seed(), "cover"), "population");
    assertThat(world.cover().tileMap().population())
        .isEqualTo(MAJORITY.evolve(Cells.random(384, 384, 0.5, seed), 14, JOB));
    assertThat(world.cover().tileMap().palette().indexOf("hay")).isNegative();
  }

  @Test
  void noFarmlandMeansNoFieldsOrHedgesAndTooMuchIsRefused() {
    World world = satory("cover.farmland=0", "vegetation=[{model: bush, zone: hedge}]");
    assertThat(share(world, -400, cell -> cell.site().use().isFarmed())).isZero();
    assertThat(world.scatter().plants(0, Box.around(0, 0, 700))).isEmpty();
    assertThatThrownBy(() -> satory("cover.farmland=2"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("farmland");
  }

  @Test
  void theIndexMapKeepsFourMaterialsAndTheirEdgeDistances() {
    GroundCover cover = satory().cover();
    Pixels layers = cover.tileMap().layers();
    Pixels index = cover.look().index(layers);
    assertThat(IntStream.range(0, 383 * 383).map(i -> layers.get(i % 383, i / 383, 1)).distinct())
        .containsExactlyInAnyOrder(0, 1, 2, 3);
    assertThat(IntStream.range(0, 4 * 383 * 383))
        .allMatch(
            i -> {
              int corner = i % 4;
              int x = i / 4 % 383;
              int y = i / 4 / 383;
              int bits =
                  index.get(x, y, 1) % 8 + index.get(x, y, 2) % 8 * 8 + index.get(x, y, 3) % 8 * 64;
              return index.get(x, y, corner) / 8
                      == layers.get(x + corner % 2, y + corner / 2, 0) / 8
                  && (bits >> (2 * corner)) % 4 == layers.get(x + corner % 2, y + corner / 2, 1);
            });
  }

  @Test
  void slopesAgreeWithTheArcCosine() {
    for (double degrees = 0; degrees <= 90; degrees += 0.25) {
      double angle = Math.toRadians(degrees);
      assertThat(CellSite.slopeOf(new Vec3(Math.sin(angle), Math.cos(angle), 0)))
          .isCloseTo(degrees, within(1e-5));
    }
  }

  private static World satory(String... settings) {
    List<String> all = new ArrayList<>(List.of("terrain.size=65", "terrain.extent=1536"));
    all.addAll(List.of(settings));
    return BUILDER.build(WorldSpec.preset("satory", all.toArray(String[]::new)), JOB);
  }

  private static Woodland woodland(double density) {
    return new Woodland(
        (side, seed) -> MAJORITY.evolve(Cells.random(side, side, density, seed), 14, JOB), 3);
  }

  private static double far(Random random) {
    return 5000 + 80_000 * random.nextDouble();
  }

  private static double differing(Woodland woodland, double metres) {
    Random random = new Random(4);
    int count = 0;
    for (int i = 0; i < 2000; i++) {
      double x = far(random);
      double z = far(random);
      count += (woodland.at(x, z, 0) > 0) == (woodland.at(x + metres, z, 0) > 0) ? 0 : 1;
    }
    return count / 2000.0;
  }

  private static CoverCursor cursor(World world) {
    return new CoverCursor(world.scatter().cover(), world.scatter().land(), Box.around(0, 0, 1024));
  }

  /** Returns the share of a strip 800 m wide that passes a test. */
  private static double share(World world, int west, Predicate<CoverCell> test) {
    CoverCursor cursor = cursor(world);
    return IntStream.range(0, 80 * 150)
            .mapToObj(i -> cursor.cellAt(west + 10 * (i % 80), 10 * (i / 80) - 750))
            .filter(test)
            .count()
        / (80.0 * 150);
  }

  private static long neighbors(List<PlantInstance> plants, PlantInstance own) {
    return plants.stream().filter(p -> Math.hypot(p.x() - own.x(), p.z() - own.z()) < 4).count()
        - 1;
  }
}
