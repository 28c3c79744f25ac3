package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.dataset.Dataset;
import org.terralane.format.Elevation;
import org.terralane.format.HeightFiles;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.road.Road;
import org.terralane.work.Job;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.build.Landform;

/**
 * A steep plane and a straight recording on Long Island, with GDAL as the judge of where they lie.
 */
class GeoreferenceTest {
  private static final String UTM = "EPSG:32618";
  private static final double WEST = 650_000;
  private static final double NORTH = 4_520_000;
  private static final double SLOPE = 0.5;
  private static final double TOLERANCE = 0.5;

  /** Longitudes and latitudes along the road. */
  private static final List<MapPoint> ROAD =
      IntStream.rangeClosed(0, 20)
          .mapToObj(i -> new MapPoint(-73.214 + 0.0004 * i, 40.807 + 0.0001 * i))
          .toList();

  @TempDir Path folder;

  @BeforeEach
  void writeModelAndRoad() throws IOException {
    assumeTrue(ExternalTool.GDAL.isInstalled());
    HeightFiles.write(
        folder.resolve("plane.tif"),
        new Elevation(
            HeightField.of(
                120,
                120,
                Job.inline(),
                (x, y) -> height(WEST + 20 * (x + 0.5), NORTH - 20 * (y + 0.5))),
            0,
            new Elevation.Place(WEST, NORTH, 20, 20, false, 32_618)),
        0);
    Files.writeString(
        folder.resolve("road.gpx"),
        ROAD.stream()
            .map(at -> "<trkpt lat='" + at.y() + "' lon='" + at.x() + "'/>")
            .collect(Collectors.joining("\n", "<gpx><trk><trkseg>", "</trkseg></trk></gpx>")));
  }

  private static double height(double x, double y) {
    return 100 + SLOPE * (x - WEST) + SLOPE / 2 * (NORTH - y);
  }

  /**
   * UTM, degrees, US survey feet, Web Mercator, an equal-area map, and two systems with no code.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        UTM,
        "EPSG:4326",
        "EPSG:2263",
        "EPSG:3857",
        "EPSG:5070",
        "+proj=lcc +lat_1=40 +lat_2=42 +lat_0=39 +lon_0=-73 +x_0=1000 +datum=NAD83 +units=ft",
        "+proj=utm +zone=18 +datum=WGS84 +units=us-ft"
      })
  void aRoadAndItsModelLieWhereGdalPutsThem(String system) throws Exception {
    new ExternalTool("gdalwarp")
        .run(
            "-q",
            "-et",
            0,
            "-ts",
            200,
            200,
            "-r",
            "bilinear",
            "-dstnodata",
            -9999,
            "-t_srs",
            system,
            folder.resolve("plane.tif"),
            folder.resolve("dem.tif"));
    Path scene = scene("dem.tif");
    Path out = folder.resolve("out.tif");
    Cli.inProcess("heightmap", scene, "--out", out).assertSucceeded();
    Landform built = new WorldBuilder().landform(WorldSpec.load(scene), Job.inline());
    Land land =
        new WorldBuilder().landform(WorldSpec.load(scene, "road=none"), Job.inline()).land();
    List<MapPoint> pixels = gdalTransform(ROAD, "-i", "-t_srs", "EPSG:4326", out.toString());
    List<MapPoint> inUtm = gdalTransform(ROAD, "-s_srs", "EPSG:4326", "-t_srs", UTM);
    Road road = built.builtRoad().road();
    for (int i = 0; i < ROAD.size(); i++) {
      double x = (pixels.get(i).x() - 0.5) * land.spacing() - land.extent() / 2;
      double z = (pixels.get(i).y() - 0.5) * land.spacing() - land.extent() / 2;
      Vec3 ours = road.point(road.length() * i / (ROAD.size() - 1), 0);
      assertThat(Math.hypot(ours.x() - x, ours.z() - z))
          .as("the road on the written GeoTIFF")
          .isLessThan(TOLERANCE);
      assertThat(land.heightAt(ours.x(), ours.z()))
          .as("the model under the road")
          .isCloseTo(height(inUtm.get(i).x(), inUtm.get(i).y()), within(SLOPE * TOLERANCE));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "27700,-2.1,53.2",
    "2056,8.1,46.7",
    "2154,2.3,48.8",
    "28992,5.1,52.1",
    "2227,-121.9,37.3",
    "3035,12.1,50.3",
    "2193,174.7,-41.2",
    "27572,3.0,46.5",
    "26713,-105.1,39.7"
  })
  void aSystemByItsCodeAndByItsPrjAgreesWithGdal(int code, double longitude, double latitude)
      throws Exception {
    MapPoint degrees = new MapPoint(longitude, latitude);
    MapPoint theirs =
        gdalTransform(List.of(degrees), "-s_srs", "EPSG:4326", "-t_srs", "EPSG:" + code).get(0);
    for (String form : List.of("epsg", "wkt_esri", "wkt1", "wkt2")) {
      String text =
          Cli.of(new ProcessBuilder("gdalsrsinfo", "-o", form, "EPSG:" + code))
              .assertSucceeded()
              .out();
      // Without its code, a text has to be read by its parameters.
      Crs crs =
          Crs.parse(text.replaceAll(",\\s*(ID|AUTHORITY)\\[\"EPSG\",\"?" + code + "\"?]", ""));
      MapPoint ours = Crs.WGS84.to(crs).apply(degrees);
      assertThat(crs.metresPerUnit() * Math.hypot(ours.x() - theirs.x(), ours.y() - theirs.y()))
          .as(form)
          .isLessThan(code == 26_713 ? 15 : 2 * TOLERANCE);
    }
  }

  @Test
  void aFrameSaysWhereItsCameraIs() throws Exception {
    Cli.inProcess(
            "capture",
            scene("plane.tif"),
            "--out",
            folder.resolve("out"),
            "--frames",
            1,
            "--set",
            "camera={width: 64, height: 36, quality: fast}",
            "--set",
            "vegetation=none")
        .assertSucceeded();
    JsonObject location =
        JsonParser.parseString(Files.readString(folder.resolve("out/frames/000000.json")))
            .getAsJsonObject()
            .getAsJsonObject("camera")
            .getAsJsonObject("location");
    MapPoint at =
        new MapPoint(
            location.get("longitude").getAsDouble(), location.get("latitude").getAsDouble());
    List<MapPoint> inUtm =
        gdalTransform(List.of(at, ROAD.get(0)), "-s_srs", "EPSG:4326", "-t_srs", UTM);
    assertThat(Math.hypot(inUtm.get(0).x() - inUtm.get(1).x(), inUtm.get(0).y() - inUtm.get(1).y()))
        .as("the middle of the right-hand lane")
        .isCloseTo(1.75, within(0.8));
    assertThat(new MapPoint(location.get("x").getAsDouble(), location.get("y").getAsDouble()))
        .isEqualTo(at);
    assertThat(location.get("altitude").getAsDouble())
        .isCloseTo(Dataset.open(folder.resolve("out")).info(0).pose().position().y(), within(1e-4));
  }

  private Path scene(String model) throws IOException {
    return Files.writeString(
        folder.resolve("scene.yaml"),
        "version: 2\nterrain: {size: 129, source: {path: "
            + model
            + "}}\nroad: {centerline: road.gpx, roadside: false}");
  }

  private List<MapPoint> gdalTransform(List<MapPoint> points, String... arguments)
      throws Exception {
    Path input =
        Files.write(
            folder.resolve("points.txt"),
            points.stream().map(point -> point.x() + " " + point.y()).toList());
    return Cli.of(
            new ProcessBuilder(
                    Stream.concat(Stream.of("gdaltransform"), Stream.of(arguments)).toList())
                .redirectInput(input.toFile()))
        .assertSucceeded()
        .out()
        .lines()
        .map(line -> line.split(" ", -1))
        .map(cells -> new MapPoint(Double.parseDouble(cells[0]), Double.parseDouble(cells[1])))
        .toList();
  }
}
