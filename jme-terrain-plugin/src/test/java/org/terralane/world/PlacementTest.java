package org.terralane.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.check.BadInputException;
import org.terralane.geo.Georeference;
import org.terralane.geo.Location;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.Land;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.work.Job;
import org.terralane.world.internal.build.Landform;

/** Version 2 scenes on ESRI grids of a known surface, in UTM zone 32. */
class PlacementTest {
  private static final double WEST = 600_000;
  private static final double SOUTH = 5_200_000;
  private static final double CELL = 50;
  private static final String UTM = "crs: 'EPSG:32632'";

  @TempDir Path folder;

  private static double surface(double x, double y) {
    return 900 + 0.02 * (x - WEST) + 40 * Math.sin((y - SOUTH) / 400);
  }

  @Test
  void aModelKeepsItsSizeAndHeightsAndVersion1SaysThatItDoesNot() throws IOException {
    grid("dem.asc", 0, 0, 65, 65);
    Landform form = build("version: 2\nterrain: {size: 65, source: {path: dem.asc, " + UTM + "}}");
    assertThat(form.land().extent()).isEqualTo(3200);
    assertThat(form.notes()).isEmpty();
    assertOnSurface(form, 1e-3);
    Landform old = build("terrain: {size: 65, source: {path: dem.asc}}");
    assertThat(old.land().heights().range()).isEqualTo(new Range(0, 180));
    assertThat(old.notes()).singleElement().asString().contains("dem.asc", "version: 2");
  }

  @Test
  void aCachedBuildHasTheSameNotes() throws IOException {
    grid("dem.asc", 0, 0, 65, 65);
    WorldBuilder builder = new WorldBuilder();
    WorldSpec spec = load("terrain: {size: 65, source: {path: dem.asc}}");
    assertThat(builder.landform(spec, Job.inline()).notes())
        .hasSize(1)
        .isEqualTo(builder.landform(spec, Job.inline()).notes());
  }

  @ParameterizedTest
  @ValueSource(ints = {33, 257})
  void tilesMakeTheTerrainOfTheWholeModel(int size) throws IOException {
    grid("whole.asc", 0, 0, 130, 130);
    grid("a.asc", 0, 0, 64, 130);
    grid("b.asc", 64, 0, 66, 66);
    grid("c.asc", 64, 66, 66, 64);
    String scene = "version: 2\nterrain: {size: " + size + ", source: {" + UTM + ", path: %s}}";
    assertThat(build(scene.formatted("[c.asc, a.asc, b.asc]")).land().heights().toArray())
        .containsExactly(
            build(scene.formatted("whole.asc")).land().heights().toArray(),
            within(size == 33 ? 2.5f : 1e-3f));
    WorldSpec tiled = load(scene.formatted("[c.asc, a.asc, b.asc]"));
    Project.save(tiled, folder.resolve("p.zip"));
    assertThat(WorldSpec.load(folder.resolve("p.zip")).files()).hasSize(3);
    assertThat(tiled.with("seed=1")).isEqualTo(tiled);
    assertThatThrownBy(() -> new WorldBuilder().landform(tiled.with("version=1"), Job.inline()))
        .hasMessageContaining("version: 2");
  }

  @Test
  void aBoxInEitherUnitsCropsTheModel() throws IOException {
    grid("dem.asc", 0, 0, 200, 200);
    String scene =
        "version: 2\nterrain: {size: 65, crop: %s, source: {path: dem.asc, " + UTM + "}}";
    Landform form = build(scene.formatted("[601000, 5202000, 603000, 5203000]"));
    assertThat(form.land().extent()).isEqualTo(2000);
    assertThat(form.placement().frame().origin()).isEqualTo(new MapPoint(602_000, 5_202_500));
    assertOnSurface(form, 0.05);
    MapPoint middle = degrees(605_000, 5_205_000);
    Location center =
        build(
                scene.formatted(
                    List.of(
                        middle.x() - 0.01,
                        middle.y() - 0.01,
                        middle.x() + 0.01,
                        middle.y() + 0.01)))
            .placement()
            .georeference()
            .orElseThrow()
            .toLocation(new Vec3(0, 0, 0));
    assertThat(new double[] {center.longitude(), center.latitude()})
        .containsExactly(new double[] {middle.x(), middle.y()}, within(1e-5));
    assertThatThrownBy(() -> build(scene.formatted("[2, 48, 3, 49]")))
        .hasMessageContainingAll(
            "dem.asc", "longitude 10.3", "terrain.crop at longitude", "do not overlap");
    assertThatThrownBy(() -> load(scene.formatted("[3, 48, 2, 49]")))
        .hasMessageContaining("scene.yaml:2: terrain.crop must be");
    assertThatThrownBy(() -> build(scene.formatted("road"))).hasMessageContaining("no road");
  }

  @Test
  void aRoadLiesInItsPlaceAndALargeModelIsCroppedToIt() throws IOException {
    grid("dem.asc", 0, 0, 600, 80);
    gpx(620_000, 621_000, 5_201_000);
    Landform form = build(roadScene("road.gpx"));
    assertThat(form.land().extent()).isEqualTo(2048);
    assertThat(form.notes()).anyMatch(note -> note.contains("cropped to 2048 m around the road"));
    MapPoint start = degrees(620_000, 5_201_000);
    MapPoint found = form.placement().inFile(form.builtRoad().road().point(0, 0));
    assertThat(new double[] {found.x(), found.y()})
        .containsExactly(new double[] {start.x(), start.y()}, within(2e-6));
    assertThat(form.builtRoad().road().height(500, 0))
        .isCloseTo(surface(620_500, 5_201_000), within(0.5));
  }

  @Test
  void aRoadThatLeavesTheModelIsClippedAndOneElsewhereIsRefused() throws IOException {
    grid("dem.asc", 0, 0, 65, 65);
    gpx(602_000, 606_000, 5_201_000);
    Landform form = build(roadScene("road.gpx"));
    assertThat(form.builtRoad().road().length()).isBetween(1100.0, 1225.0);
    assertThat(form.notes()).anyMatch(note -> note.contains("longest stretch"));
    gpx(700_000, 701_000, 5_201_000);
    assertThatThrownBy(() -> build(roadScene("road.gpx")))
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching(
            ".*road.gpx: the road lies at longitude 11\\.6.*dem.asc at longitude 10\\.3.*they do not overlap");
  }

  @Test
  void aTableIsTakenInTheModelsSystemIfItLiesThereAndIsElseCentered() throws IOException {
    grid("dem.asc", 0, 0, 65, 65);
    Files.writeString(folder.resolve("on.csv"), "x,y\n600500,5200500\n600900,5200500\n");
    Files.writeString(folder.resolve("off.csv"), "x,y\n0,0\n400,0\n");
    Vec3 start = build(roadScene("on.csv")).builtRoad().road().point(0, 0);
    assertThat(new double[] {start.x(), start.z()})
        .containsExactly(new double[] {500 - 1625, 1625 - 500}, within(0.01));
    Landform off = build(roadScene("off.csv"));
    assertThat(off.builtRoad().road().point(0, 0).x()).isCloseTo(-200, within(0.01));
    assertThat(off.notes()).anyMatch(note -> note.contains("centered"));
    assertThat(off.placement().inFile(off.builtRoad().road().point(100, 0)).x())
        .isCloseTo(100, within(0.01));
  }

  @Test
  void aRoadOrAnElevationFileStandsForAScene() throws IOException {
    gpx(600_000, 604_000, 5_201_000);
    grid("it's.asc", 0, 0, 65, 65);
    Landform road =
        new WorldBuilder()
            .landform(WorldSpec.load(folder.resolve("road.gpx"), "terrain.size=65"), Job.inline());
    assertThat(road.land().extent()).isBetween(4700.0, 4900.0);
    Location start =
        road.placement()
            .georeference()
            .orElseThrow()
            .toLocation(road.builtRoad().road().point(0, 0));
    assertThat(start.longitude()).isCloseTo(degrees(600_000, 5_201_000).x(), within(2e-6));
    WorldSpec land = WorldSpec.load(folder.resolve("it's.asc"), "terrain.size=65");
    assertThat(land.version()).isEqualTo(2);
    assertOnSurface(new WorldBuilder().landform(land, Job.inline()), 1e-3);
  }

  private static void assertOnSurface(Landform form, double metres) {
    Land land = form.land();
    MapPoint origin = form.placement().frame().origin();
    for (int row = 0; row < land.size(); row++) {
      for (int column = 0; column < land.size(); column++) {
        assertThat((double) land.heights().get(column, row))
            .isCloseTo(
                surface(origin.x() + land.toMetres(column), origin.y() - land.toMetres(row)),
                within(metres));
      }
    }
  }

  private static String roadScene(String road) {
    return "version: 2\nterrain: {size: 129, source: {path: dem.asc, "
        + UTM
        + "}}\nroad: {roadside: false, centerline: "
        + road
        + "}";
  }

  private static MapPoint degrees(double x, double y) {
    return Crs.ofEpsg(32_632).to(Crs.WGS84).apply(new MapPoint(x, y));
  }

  private void gpx(int fromX, int toX, double y) throws IOException {
    Files.writeString(
        folder.resolve("road.gpx"),
        IntStream.iterate(fromX, x -> x <= toX, x -> x + 25)
            .mapToObj(x -> degrees(x, y))
            .map(at -> "<trkpt lat='" + at.y() + "' lon='" + at.x() + "'/>\n")
            .collect(Collectors.joining("", "<gpx><trk><trkseg>\n", "</trkseg></trk></gpx>")));
  }

  /** Writes the cells from a column and a row, counted from the south-west. */
  private void grid(String name, int column, int row, int width, int height) throws IOException {
    StringBuilder text =
        new StringBuilder(
            "ncols "
                + width
                + "\nnrows "
                + height
                + "\nxllcorner "
                + (long) (WEST + column * CELL)
                + "\nyllcorner "
                + (long) (SOUTH + row * CELL)
                + "\ncellsize 50\n");
    for (int y = row + height - 1; y >= row; y--) {
      for (int x = column; x < column + width; x++) {
        text.append((float) surface(WEST + (x + 0.5) * CELL, SOUTH + (y + 0.5) * CELL)).append(' ');
      }
      text.append('\n');
    }
    Files.writeString(folder.resolve(name), text);
  }

  private WorldSpec load(String scene) throws IOException {
    return WorldSpec.load(Files.writeString(folder.resolve("scene.yaml"), scene));
  }

  private Landform build(String scene) throws IOException {
    return new WorldBuilder().landform(load(scene), Job.inline());
  }

  @Test
  void aProjectCarriesEachFilesOwnSidecar() throws IOException {
    grid("dem.asc", 0, 0, 65, 65);
    Files.writeString(folder.resolve("dem.prj"), prj(9));
    Files.createDirectory(folder.resolve("road"));
    Files.writeString(folder.resolve("road/dem.csv"), "x,y\n600500,5200500\n600900,5200500\n");
    Files.writeString(folder.resolve("road/dem.prj"), prj(9.001));
    WorldSpec spec =
        load(
            "version: 2\nterrain: {size: 65, source: {path: dem.asc}}\nroad: {centerline: road/dem.csv, roadside: false}");
    Project.save(spec, folder.resolve("p.zip"));
    Project.saveScene(WorldSpec.load(folder.resolve("p.zip")), folder.resolve("again.yaml"));
    Vec3 start = new WorldBuilder().landform(spec, Job.inline()).builtRoad().road().point(0, 0);
    assertThat(start.x())
        .as("a thousandth of a degree further east")
        .isCloseTo(500 - 1625 + 76, within(2.0));
    assertThat(
            new WorldBuilder()
                .landform(WorldSpec.load(folder.resolve("again.yaml")), Job.inline())
                .builtRoad()
                .road()
                .point(0, 0))
        .isEqualTo(start);
  }

  private static String prj(double meridian) {
    return "PROJCS[\"own\",GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",500000.0],PARAMETER[\"Central_Meridian\","
        + meridian
        + "],PARAMETER[\"Scale_Factor\",0.9996],UNIT[\"Meter\",1.0]]";
  }

  @ParameterizedTest
  @CsvSource({"-180,180", "0,0", "0,180"})
  void aCropAcrossTheSeamOfLongitudesHasBothSides(int west, int seam) throws IOException {
    IntFunction<String> half =
        start ->
            "ncols 180\nnrows 4\nxllcorner "
                + start
                + "\nyllcorner -2\ncellsize 1\n"
                + (IntStream.range(start, start + 180)
                            .mapToObj(
                                x ->
                                    String.valueOf(
                                        (float) (1000 * Math.sin(Math.toRadians(x + 0.5)))))
                            .collect(Collectors.joining(" "))
                        + "\n")
                    .repeat(4);
    Files.writeString(folder.resolve("a.asc"), half.apply(west));
    Files.writeString(folder.resolve("b.asc"), half.apply(west + 180));
    Landform form =
        build(
            "version: 2\nterrain: {size: 33, crop: "
                + List.of(seam - 0.3, -0.3, seam + 0.3, 0.3)
                + ", source: {path: [a.asc, b.asc], crs: 'EPSG:4326'}}");
    Georeference earth = form.placement().georeference().orElseThrow();
    assertThat(form.notes()).isEmpty();
    assertThat(form.land().extent()).isBetween(66_000.0, 67_000.0);
    for (double longitude : new double[] {seam - 0.25, seam + 0.25}) {
      Vec3 at = earth.toWorld(new Location(longitude, 0, 0));
      assertThat(form.land().heightAt(at.x(), at.z()))
          .isCloseTo(1000 * Math.sin(Math.toRadians(longitude)), within(0.01));
    }
  }

  @Test
  void theEarlierOfTwoTilesWinsWhereTheyOverlap() throws IOException {
    grid("a.asc", 0, 0, 65, 65);
    Files.writeString(
        folder.resolve("b.asc"),
        "ncols 2\nnrows 2\nxllcorner 601000\nyllcorner 5201000\ncellsize 50\n950 950\n950 950\n");
    assertOnSurface(
        build("version: 2\nterrain: {size: 65, source: {path: [a.asc, b.asc], " + UTM + "}}"),
        1e-3);
  }
}
