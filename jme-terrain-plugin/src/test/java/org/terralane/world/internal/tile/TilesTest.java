package org.terralane.world.internal.tile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.cover.TileEdges;
import org.terralane.cover.internal.CoverCursor;
import org.terralane.cover.internal.CoverField;
import org.terralane.edit.Area;
import org.terralane.edit.Edit;
import org.terralane.edit.internal.EditedLand;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.TileKey;
import org.terralane.grid.internal.Window;
import org.terralane.road.Road;
import org.terralane.road.internal.Corridor;
import org.terralane.vegetation.internal.PlantInstance;
import org.terralane.work.Job;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

class TilesTest {
  private static final Job JOB = Job.inline();
  private static final List<Edit> EDITS =
      List.of(
          Edit.lower(Area.circle(128, 0, 30), 7),
          Edit.smooth(Area.path(14, -60, -200, 150, 20, 300, 10), 1),
          Edit.paint(Area.polygon(100, -40, 170, -30, 120, 45), "soil"),
          Edit.flatten(Area.circle(140, 10, 25)),
          Edit.clear(Area.circle(0, 128, 50)),
          Edit.place("conifer", 127, 3, 1, 0));

  /** Eroded hills with a road, in tiles of 2 m from a grid of 16 m. */
  private static final WorldSpec SPEC =
      WorldSpec.preset(
          "satory",
          "terrain.size=129",
          "terrain.extent=2048",
          "terrain.resolution=2",
          "terrain.heights=[0, 170]",
          "terrain.erosion={hydraulic: {}}");

  private static final World PLAIN = new WorldBuilder().build(SPEC, JOB);
  private static final World WORLD = PLAIN.withEdits(EDITS);
  private static final Lattice LATTICE = WORLD.heights().lattice();

  @Test
  void eachTileEqualsItsPartOfAWholeBuild() {
    Window whole = LATTICE.window(0, 0, 0, LATTICE.cells() + 1);
    Land graded =
        new Land(
            new HeightField(
                whole.width(), whole.height(), PLAIN.heights().unedited().sampler().sample(whole)),
            2048);
    Raster edited =
        new Raster(
            whole,
            new EditedLand(
                    graded,
                    PLAIN.heights().unedited(),
                    PLAIN.builtRoad().surface().chords()::protection,
                    file -> null)
                .withEdits(EDITS)
                .grid()
                .heights()
                .toArray());

    assertThat(LATTICE.tilesInSquare(0))
        .hasSize(64)
        .allMatch(
            key ->
                Arrays.equals(
                    WORLD.heights().page(key).part(LATTICE.core(key)).values(),
                    edited.part(LATTICE.core(key)).values()));
    assertThat(edited.values()).isNotEqualTo(graded.heights().toArray());
  }

  @Test
  void tilesAreTheSameInAnyOrderAndAfterAnyEditsBefore() {
    List<TileKey> keys = new ArrayList<>();
    IntStream.range(0, 3)
        .forEach(level -> keys.addAll(LATTICE.tilesIn(level, new Box(0, -10, 270, 130))));
    World stepwise = new WorldBuilder().build(SPEC, JOB);
    Random random = new Random(5);
    for (List<Edit> edits :
        List.of(
            EDITS.subList(0, 2),
            List.of(EDITS.get(3)),
            EDITS.subList(0, 1),
            EDITS.subList(0, 3),
            EDITS.subList(0, 5),
            EDITS)) {
      stepwise = stepwise.withEdits(edits);
      Collections.shuffle(keys, random);
      for (TileKey key : keys) {
        stepwise.tiles().maps(stepwise.scatter(), key);
      }
    }
    World fresh = new WorldBuilder().build(SPEC.toBuilder().edits(EDITS).build(), JOB);

    for (TileKey key : keys) {
      assertThat(stepwise.heights().page(key).values())
          .isEqualTo(fresh.heights().page(key).values());
      assertThat(bytes(stepwise.tiles().maps(stepwise.scatter(), key)))
          .isDeepEqualTo(bytes(fresh.tiles().maps(fresh.scatter(), key)));
    }
  }

  @Property(tries = 12, seed = "14")
  void neighboursAgreeOnTheirSharedEdge(
      @ForAll @IntRange(max = 3) int level,
      @ForAll @IntRange(min = -300, max = 1300) int x,
      @ForAll @IntRange(min = -200, max = 200) int z) {
    TileKey west = LATTICE.tileAt(level, x, z);
    TileKey east = new TileKey(level, west.column() + 1, west.row());
    Box edge =
        new Box(
                LATTICE.box(east).west(),
                LATTICE.box(east).north(),
                LATTICE.box(east).west(),
                LATTICE.box(east).south())
            .grown(3 * LATTICE.spacing(level));
    TileMaps a = WORLD.tiles().maps(WORLD.scatter(), west);
    TileMaps b = WORLD.tiles().maps(WORLD.scatter(), east);
    Window samples = a.shading().window().within(edge);
    Window cells = a.farColor().window().within(edge);

    assertThat(WORLD.heights().page(west).part(samples).values())
        .isEqualTo(WORLD.heights().page(east).part(samples).values());
    assertThat(a.shading().part(samples).pixels().data())
        .isEqualTo(b.shading().part(samples).pixels().data());
    assertThat(a.farColor().part(cells).pixels().data())
        .isEqualTo(b.farColor().part(cells).pixels().data());
    if (a.layers() != null) {
      assertThat(a.layers().part(cells).pixels().data())
          .isEqualTo(b.layers().part(cells).pixels().data());
    }
  }

  @Property(tries = 60, seed = "14")
  void aHeightIsThatOfTheTileWhetherOrNotItIsLoaded(
      @ForAll @IntRange(min = -60_000, max = 60_000) int far,
      @ForAll @IntRange(min = -3000, max = 3000) int near) {
    double x = far % 2 == 0 ? far + 0.37 : 128 + near / 77.0;
    double z = near / 91.0;
    double before = WORLD.heights().heightAt(x, z);

    assertThat(WORLD.heights().page(LATTICE.tileAt(0, x, z)).at(x, z))
        .isCloseTo(before, within(1e-9));
    assertThat(WORLD.heights().heightAt(x, z)).isEqualTo(before);
  }

  @Test
  void wangEdgesMatchAcrossTilesAndIntoTheHorizon() {
    CoverField cover = WORLD.scatter().cover();
    CoverCursor cursor = new CoverCursor(cover, WORLD.heights(), Box.around(1024, 1024, 400));
    BiFunction<Integer, Integer, TileEdges> edges =
        (column, row) -> cover.palette().tiles().get(cursor.cell(column, row).layer()).edges();

    for (int row = cover.cells() - 70; row < cover.cells() + 10; row++) {
      for (int column = cover.cells() - 70; column < cover.cells() + 10; column++) {
        assertThat(List.of(edges.apply(column, row).east(), edges.apply(column, row).south()))
            .containsExactly(
                edges.apply(column + 1, row).west(), edges.apply(column, row + 1).north());
      }
    }
  }

  @Test
  void plantsAreTheSameHoweverTheLandIsCutUp() {
    Box whole = new Box(-20, -90, 300, 200);
    int found = 0;
    for (int stand = 0; stand < WORLD.scatter().stands().size(); stand++) {
      Set<PlantInstance> pieces = new HashSet<>();
      for (Box piece :
          List.of(
              new Box(-20, -90, 127.3, 200),
              new Box(127.3, -90, 300, 1),
              new Box(127.3, 1, 300, 200))) {
        WORLD
            .scatter()
            .plants(stand, piece)
            .forEach(plant -> assertThat(pieces.add(plant)).isTrue());
      }
      assertThat(pieces.equals(new HashSet<>(WORLD.scatter().plants(stand, whole)))).isTrue();
      assertThat(
              new HashSet<>(WORLD.scatter().plants(stand, whole, 0.2))
                  .equals(
                      pieces.stream()
                          .filter(plant -> plant.rank() < 0.2)
                          .collect(Collectors.toSet())))
          .isTrue();
      found += pieces.size();
    }
    assertThat(found).isGreaterThan(5000);
  }

  @Test
  void noLevelRisesThroughTheOpenRoadAndTheFinestMeetsIt() {
    Road road = WORLD.builtRoad().road();
    Corridor corridor = WORLD.builtRoad().surface().corridor();
    int plain = 0;
    for (double station = 0; station < road.length(); station += 3.1) {
      for (int side = -1;
          side <= 1 && !corridor.isTunnel(station) && !corridor.isCut(station);
          side++) {
        Vec3 point = road.point(station, side == 0 ? 0 : road.section().edge(station, side));
        for (int level = 0; level < 6; level++) {
          assertThat(
                  WORLD
                      .heights()
                      .page(LATTICE.tileAt(level, point.x(), point.z()))
                      .at(point.x(), point.z()))
              .as("level %d at %.0f", level, station)
              .isLessThan(point.y());
        }
        if (side != 0 && corridor.isPlain(station, side)) {
          plain++;
          assertThat(WORLD.heights().heightAt(point.x(), point.z())).isGreaterThan(point.y() - 0.6);
        }
      }
    }
    assertThat(plain).isGreaterThan(1000);
  }

  /** The grid's earthworks are a chamfer transform, and share no loop with the tiles'. */
  @Test
  void earthworksOnTilesAreThoseOfOneGrid() {
    WorldSpec gentle =
        WorldSpec.preset(
            "satory",
            "version=2",
            "terrain.extent=2048",
            "terrain.source.tile=[0, 0]",
            "terrain.heights=[0, 200]");
    Land grid = new WorldBuilder().landform(gentle, JOB).land();
    Land natural = new WorldBuilder().landform(gentle.with("road=none"), JOB).land();
    EditedLand tiles =
        new WorldBuilder()
            .landform(gentle.with("terrain.size=129", "terrain.resolution=2"), JOB)
            .heights();
    DoubleSummaryStatistics moved = new DoubleSummaryStatistics();
    DoubleSummaryStatistics apart = new DoubleSummaryStatistics();
    for (double z = -700; z < 700; z += 6) {
      for (double x = -700; x < 700; x += 6) {
        if (grid.heightAt(x, z) != natural.heightAt(x, z)) {
          moved.accept(Math.abs(grid.heightAt(x, z) - natural.heightAt(x, z)));
          apart.accept(Math.abs(grid.heightAt(x, z) - tiles.heightAt(x, z)));
        }
      }
    }

    assertThat(moved.getCount()).isGreaterThan(1000);
    assertThat(apart.getAverage()).isLessThan(0.05 * moved.getAverage());
    assertThat(apart.getMax()).isLessThan(0.5);
  }

  @Property(tries = 6, seed = "14")
  void aSelectionCoversTheLandOnceAndIsFinestAtTheEye(
      @ForAll @IntRange(min = -1500, max = 1500) int x, @ForAll boolean tiled) {
    EditedLand land = FLAT.get(tiled ? 1 : 0);
    Lattice lattice = land.lattice();
    Map<TileKey, Integer> selected =
        new TileSelector()
            .select(
                land,
                TileSelector.Viewpoint.over(
                    land, List.of(new Vec3(x, 2, 333)), 160, (box, heights) -> true, true),
                JOB);
    Random random = new Random(x);

    for (int i = 0; i < 400; i++) {
      double distance = Math.pow(90_000, random.nextDouble());
      double east = x + distance * Math.cos(i);
      double south = 333 + distance * Math.sin(i);
      List<TileKey> holding =
          selected.keySet().stream()
              .flatMap(
                  key ->
                      IntStream.range(0, 4)
                          .filter(
                              q ->
                                  (selected.get(key) >> q & 1) != 0
                                      && lattice.quadrant(key, q).box().contains(east, south))
                          .mapToObj(q -> key))
              .toList();
      assertThat(holding).hasSize(!tiled && lattice.square().contains(east, south) ? 0 : 1);
      assertThat(holding)
          .allMatch(
              key ->
                  key.level() == 0
                      || lattice.spacing(key.level())
                          <= distance * (1 + distance / 30_000) / 80 + 0.1);
    }
  }

  private static final List<EditedLand> FLAT =
      Stream.of("0", "4")
          .map(
              resolution ->
                  WorldSpec.preset(
                      "downs",
                      "terrain={size: 257, extent: 2048, heights: [0, 0], horizon: true, resolution: "
                          + resolution
                          + "}"))
          .map(spec -> new WorldBuilder().landform(spec, JOB).heights())
          .toList();

  @ParameterizedTest
  @ValueSource(strings = {"satory", "island", "downs"})
  void aHorizonLeavesTheSquareAsItIsAndMeetsItsEdge(String preset) {
    WorldSpec spec = WorldSpec.preset(preset, "terrain.size=129");
    EditedLand open = new WorldBuilder().landform(spec, JOB).heights();
    Land alone = new WorldBuilder().landform(spec.with("terrain.horizon=false"), JOB).land();
    double half = alone.extent() / 2;

    assertThat(open.grid().heights().toArray()).isEqualTo(alone.heights().toArray());
    for (double along = -half; along < half; along += 37) {
      assertThat(open.heightAt(half + 1e-3, along))
          .isCloseTo(alone.heightAt(half, along), within(0.01));
      assertThat(open.heightAt(along, -half - 1e-3))
          .isCloseTo(alone.heightAt(along, -half), within(0.01));
    }
  }

  private static byte[][] bytes(TileMaps maps) {
    return Stream.of(maps.shading(), maps.farColor(), maps.layers(), maps.paint())
        .map(map -> map == null ? new byte[0] : map.pixels().data())
        .toArray(byte[][]::new);
  }
}
