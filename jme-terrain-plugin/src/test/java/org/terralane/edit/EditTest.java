package org.terralane.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.terralane.check.BadInputException;
import org.terralane.cover.internal.CoverCursor;
import org.terralane.cover.internal.GroundCover;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.TileKey;
import org.terralane.road.Road;
import org.terralane.vegetation.Stand;
import org.terralane.vegetation.internal.PlantInstance;
import org.terralane.work.Job;
import org.terralane.world.Project;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

class EditTest {
  private static final Job JOB = Job.inline();
  private static final WorldBuilder BUILDER = new WorldBuilder();

  /** Rough, eroded land of one grid, with samples on even metres. */
  private static final WorldSpec SPEC =
      WorldSpec.DEFAULT.with(
          "terrain={size: 257, extent: 512, heights: [0, 40], source: {wavelength: 200, persistence: 0.55}, erosion: {hydraulic: {}}}");

  private static final World GRID = BUILDER.build(SPEC, JOB);
  private static final World TILED =
      new WorldBuilder().build(SPEC.with("terrain.size=65", "terrain.resolution=2"), JOB);
  private static final Area CIRCLE = Area.circle(10, -20, 40);

  @TempDir Path folder;

  private static World with(World world, Edit... edits) {
    return world.withEdits(List.of(edits));
  }

  private static double change(World edited, double x, double z) {
    return edited.heightAt(x, z) - GRID.heightAt(x, z);
  }

  @Test
  void aSceneDigsACraterInMetresAfterErosion() {
    World dug =
        BUILDER.build(SPEC.with("edits=[{type: raise, at: [10, -20], radius: 40, by: -6}]"), JOB);

    assertThat(
            new double[] {
              change(dug, 10, -20), change(dug, 30, -20), change(dug, 10, 20), change(dug, 200, 200)
            })
        .containsExactly(new double[] {-6, -3, 0, 0}, within(1e-5));
    assertThat(dug.land().heightAt(10, -20)).isEqualTo(dug.heightAt(10, -20));
    assertThat(dug.normalAt(30, -20).x()).isLessThan(GRID.normalAt(30, -20).x() - 0.1);
    assertThat(with(GRID, Edit.lower(CIRCLE, 6)).land().heights().toArray())
        .isEqualTo(dug.land().heights().toArray());
  }

  @Property(tries = 24, seed = "14")
  void nothingOutsideAnAreaChangesByABit(
      @ForAll @IntRange(max = 5) int type,
      @ForAll @IntRange(max = 2) int shape,
      @ForAll boolean tiled) {
    GeometryFactory factory = new GeometryFactory();
    Coordinate[] points = {
      new Coordinate(-50, -9),
      new Coordinate(31, -44),
      new Coordinate(3, 2),
      new Coordinate(40, 37),
      new Coordinate(-50, -9)
    };
    double[] flat =
        Stream.of(points)
            .limit(4)
            .flatMapToDouble(point -> DoubleStream.of(point.x, point.y))
            .toArray();
    Area area = List.of(Area.circle(3, 2, 21), Area.path(21, flat), Area.polygon(flat)).get(shape);
    Geometry outline =
        List.of(
                factory.createPoint(points[2]),
                factory.createLineString(Arrays.copyOf(points, 4)),
                factory.createPolygon(points))
            .get(shape);
    BiPredicate<Double, Double> outside =
        (x, z) ->
            outline.distance(factory.createPoint(new Coordinate(x, z))) > (shape == 2 ? 0 : 21);
    World before = tiled ? TILED : GRID;
    World after =
        with(
            before,
            List.of(
                    Edit.raise(area, 9),
                    Edit.lower(area, 9),
                    Edit.flatten(area),
                    Edit.smooth(area, 1),
                    Edit.paint(area, "soil"),
                    Edit.clear(area))
                .get(type));
    Box box = Box.around(0, 0, 90);
    CoverCursor was = new CoverCursor(before.scatter().cover(), before.heights(), box);
    CoverCursor is = new CoverCursor(after.scatter().cover(), after.heights(), box);
    int changed = 0;

    for (double z = -90; z < 90; z += 4) {
      for (double x = -90; x < 90; x += 4) {
        boolean same =
            before.heightAt(x, z) == after.heightAt(x, z)
                && was.cellAt(x, z).equals(is.cellAt(x, z))
                && is.paintAt(x, z) < 0;
        assertThat(same || !outside.test(x, z)).as("at %s, %s", x, z).isTrue();
        changed += same ? 0 : 1;
      }
    }
    for (int stand = 0; stand < before.scatter().stands().size(); stand++) {
      Set<PlantInstance> old = new HashSet<>(before.scatter().plants(stand, box, 0.3));
      Set<PlantInstance> now = new HashSet<>(after.scatter().plants(stand, box, 0.3));
      List<PlantInstance> different =
          Stream.concat(old.stream(), now.stream())
              .filter(plant -> !old.contains(plant) || !now.contains(plant))
              .toList();
      // A plant goes by its cell, whose middle is up to 2 m away each way.
      assertThat(different)
          .noneMatch(
              plant ->
                  outside.test((double) plant.x(), (double) plant.z())
                      && outside.test(
                          4 * Math.floor(plant.x() / 4) + 2, 4 * Math.floor(plant.z() / 4) + 2));
      changed += different.size();
    }
    assertThat(changed).isGreaterThan(20);
  }

  @Test
  void flatteningLevelsACircleAndRampsAPath() {
    World level =
        with(
            GRID,
            Edit.flatten(CIRCLE),
            Edit.flatten(
                Area.polygon(100, 100, 160, 100, 160, 160, 100, 160).withFalloff(0), 12.5));
    World ramp = with(GRID, Edit.flatten(Area.path(8, -200, 100, -100, 100)));

    assertThat(level.heightAt(22, -8)).isCloseTo(GRID.heightAt(10, -20), within(1e-5));
    assertThat(List.of(level.heightAt(102, 158), level.heightAt(131, 127))).containsOnly(12.5);
    assertThat(ramp.heightAt(-176, 102))
        .isCloseTo(0.76 * GRID.heightAt(-200, 100) + 0.24 * GRID.heightAt(-100, 100), within(1e-4));
  }

  @Test
  void smoothingIsAGaussianBlurOfWhatEarlierEditsLeft() {
    World spike = with(GRID, Edit.raise(Area.circle(10, -20, 8), 10));
    World smooth =
        with(GRID, spike.spec().edits().get(0), Edit.smooth(Area.circle(10, -20, 20), 1));
    double sum = 0;
    double total = 0;
    for (int z = -20; z <= 20; z += 2) {
      for (int x = -20; x <= 20; x += 2) {
        double weight = Math.exp(-(x * x + z * z) / (2 * 5.0 * 5));
        sum += weight * spike.heightAt(10 + x, -20 + z);
        total += weight;
      }
    }

    assertThat(smooth.heightAt(10, -20))
        .isCloseTo(sum / total, within(0.05))
        .isLessThan(spike.heightAt(10, -20) - 5);
  }

  @Test
  void aStampAddsItsImageTurnedAndFollowsItsFileThroughAProject() throws IOException {
    Path image = Files.writeString(folder.resolve("ramp.asc"), grid("0 5 10"));
    WorldSpec spec = SPEC.withEdit(Edit.stamp(CIRCLE, image, 8, 90));
    World stamped = BUILDER.build(spec, JOB);
    Project.save(spec, folder.resolve("project.zip"));
    Files.writeString(image, grid("10 5.0 0"));

    // The image rises to the east, which a quarter turn takes to the south.
    assertThat(List.of(change(stamped, 10, -40), change(stamped, 10, 0))).isSorted();
    assertThat(change(stamped, 30, -20)).isCloseTo(4, within(1e-4));
    assertThat(change(BUILDER.build(spec, JOB), 10, 0))
        .isCloseTo(change(stamped, 10, -40), within(1e-4));
    assertThat(BUILDER.build(WorldSpec.load(folder.resolve("project.zip")), JOB).heightAt(10, 0))
        .isEqualTo(stamped.heightAt(10, 0));
  }

  private static String grid(String row) {
    return "ncols 3\nnrows 3\nxllcorner 0\nyllcorner 0\ncellsize 1\n" + (row + "\n").repeat(3);
  }

  @Test
  void coverAndPlantsFollowPaintAndSlopes() {
    World painted =
        BUILDER.build(
            SPEC.withEdit(Edit.paint(CIRCLE, "sand"))
                .withEdit(Edit.paint(Area.circle(-150, 150, 60), "forest")),
            JOB);
    World cone = with(GRID, Edit.raise(CIRCLE, 70));
    GroundCover exported = painted.tiles().square(painted.scatter(), JOB);

    assertThat(exported.tileMap().material(66, 59))
        .isEqualTo(exported.look().palette().indexOf("sand"));
    assertThat(count(painted, "tuft", Box.around(10, -20, 25))).isZero();
    assertThat(count(painted, "broadleaf", Box.around(-150, 150, 40))).isGreaterThan(40);
    assertThat(cone.tiles().square(cone.scatter(), JOB).farColor().get(71, 59, 3))
        .as("a cliff")
        .isEqualTo(255);
    assertThat(count(cone, "tuft", Box.around(30, -20, 5))).isZero();
  }

  @Test
  void noWoodSpringsUpInACrater() {
    Area area = Area.circle(0, 0, 200).withFalloff(200);
    World dug = with(GRID, Edit.lower(area, 50));
    CoverCursor was =
        new CoverCursor(GRID.scatter().cover(), GRID.heights(), Box.around(0, 0, 200));
    CoverCursor is = new CoverCursor(GRID.scatter().cover(), dug.heights(), Box.around(0, 0, 200));

    assertThat(
            IntStream.range(0, 2500)
                .filter(i -> !was.cellAt(i % 50 * 8 - 200, i / 50 * 8 - 200).site().alive()))
        .hasSizeGreaterThan(300)
        .noneMatch(i -> is.cellAt(i % 50 * 8 - 200, i / 50 * 8 - 200).site().alive());
  }

  @Test
  void placedModelsStandOnTheLandUntilTheyAreCleared() {
    Edit barn = Edit.place("barn", 12, -18, 2, 90);
    World placed =
        with(GRID, Edit.clear(CIRCLE), barn, Edit.raise(CIRCLE, 3), Edit.clear(CIRCLE, "palm"));
    Box box = Box.around(10, -20, 25);

    assertThat(
            IntStream.range(0, placed.scatter().stands().size())
                .mapToObj(i -> placed.scatter().plants(i, box))
                .flatMap(List::stream))
        .containsExactly(
            new PlantInstance(
                12, (float) placed.heightAt(12, -18), -18, (float) -Math.PI / 2, 2, 0));
    assertThat(count(with(GRID, barn, Edit.clear(CIRCLE, "barn")), "barn", box)).isZero();
  }

  private static int count(World world, String model, Box box) {
    List<Stand> stands = world.scatter().stands();
    return IntStream.range(0, stands.size())
        .filter(i -> stands.get(i).model().equals(model))
        .map(i -> world.scatter().plants(i, box).size())
        .sum();
  }

  @Test
  void aQueryThatIsNoNumberGivesNoneAndThrowsNothing() {
    World dug = with(TILED, Edit.lower(CIRCLE, 1));

    assertThat(new double[] {dug.heightAt(Double.NaN, 0), dug.normalAt(0, Double.NaN).y()})
        .containsOnly(Double.NaN);
    assertThat(dug.heightAt(1e30, Double.NEGATIVE_INFINITY)).isEqualTo(dug.heightAt(256, -256));
  }

  @Test
  void anEarlierListOfEditsFindsItsPagesAgain() {
    World first = with(TILED, Edit.lower(CIRCLE, 2));
    TileKey key = first.heights().lattice().tileAt(0, 10, -20);
    Raster page = first.heights().page(key);

    assertThat(first.withEdit(Edit.raise(CIRCLE, 1)).heights().page(key).values())
        .isNotEqualTo(page.values());
    assertThat(first.heights().page(key)).isSameAs(page);
  }

  @Test
  void theRoadKeepsItsGround() {
    World world =
        new WorldBuilder()
            .build(
                WorldSpec.preset(
                    "satory",
                    "terrain={size: 513, extent: 1536, heights: [0, 30]}",
                    "vegetation=none",
                    "cover.cellSize=24"),
                JOB);
    Road road = world.road().orElseThrow();
    Vec3 middle = road.point(500, 0);
    World dug = with(world, Edit.lower(Area.circle(middle.x(), middle.z(), 80), 10));

    for (double offset = -9; offset <= 9; offset += 1.5) {
      Vec3 point = road.point(500, offset);
      assertThat(dug.heights().heightAt(point.x(), point.z()))
          .isEqualTo(world.heights().heightAt(point.x(), point.z()));
    }
    Vec3 beside = road.point(500, 30);
    assertThat(dug.heightAt(beside.x(), beside.z()))
        .isLessThan(world.heightAt(beside.x(), beside.z()) - 5);
  }

  @Test
  void everyKindIsSavedWithTheScene() throws IOException {
    WorldSpec spec =
        SPEC.toBuilder()
            .edits(
                List.of(
                    Edit.raise(CIRCLE.withFalloff(0), 1.25),
                    Edit.lower(Area.path(3, 0, 0, 5, 7), 2),
                    Edit.flatten(Area.polygon(0, 0, 9, 0, 4, 4)),
                    Edit.flatten(CIRCLE, 0),
                    Edit.smooth(CIRCLE, 0.5),
                    Edit.stamp(
                        CIRCLE, Files.writeString(folder.resolve("a.asc"), grid("0 1 2")), 4, -30),
                    Edit.paint(CIRCLE, "snow"),
                    Edit.clear(CIRCLE, "rock", "Models/Oak.j3o"),
                    Edit.clear(CIRCLE),
                    Edit.place("palm", 1, 2, 3, 4),
                    new Samples(List.of(new Vec3(2, 17.5, -4)))))
            .resolution(0.5)
            .horizon(true)
            .build();
    Project.saveScene(spec, folder.resolve("scene.yaml"));

    assertThat(WorldSpec.load(folder.resolve("scene.yaml"))).isEqualTo(spec);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{at: [0, 0], radius: 4, by: 1}|type is missing; it is one of raise, lower",
        "{type: dig, at: [0, 0]}|type must be one of",
        "{type: raise, radius: 4, by: 1}|at is missing",
        "{type: raise, at: [0, 0], by: 1}|radius must be given",
        "{type: raise, at: [0, 0], radius: 4}|by is missing",
        "{type: raise, at: [0, 0, 0], radius: 4, by: 1}|at must be a list of 2 numbers",
        "{type: raise, at: [0, 1e9], radius: 4, by: 1}|at must be in -500000..500000",
        "{type: flatten, at: [0, 0], path: [[1, 1]], radius: 4}|path is a second shape",
        "{type: flatten, polygon: [[0, 0], [1, 1]]}|polygon needs three corners",
        "{type: flatten, at: [0, 0], radius: 4, by: 1}|by",
        "{type: paint, at: [0, 0], radius: 4, material: gras}|the nearest is 'grass'",
        "{type: paint, at: [0, 0], radius: 4, material: lanes}|cannot paint 'lanes'",
        "{type: place, at: [0, 0], model: oak}|model must be an asset path or one of",
        "{type: stamp, at: [0, 0], radius: 4, by: 1, image: gone.png}|gone.png"
      })
  void aBadEditIsRefusedWithItsLine(String edit, String message) throws IOException {
    Path scene =
        Files.writeString(
            folder.resolve("bad.yaml"),
            "edits:\n  - {type: clear, at: [0, 0], radius: 1}\n  - " + edit + "\n");

    assertThatThrownBy(() -> WorldSpec.load(scene))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("bad.yaml:3")
        .hasMessageContaining(message);
  }
}
