package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.format.internal.texture.MaterialFiles;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.marking.LinePattern;
import org.terralane.marking.PaintColor;
import org.terralane.marking.Wear;
import org.terralane.marking.internal.LineStyle;
import org.terralane.marking.internal.MarkingTexture;
import org.terralane.road.Road;
import org.terralane.road.internal.Bitumen;
import org.terralane.road.internal.Structure;
import org.terralane.work.Job;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.build.Landform;

/** Runs on public elevation and track files, in the folder that {@code terralane.data} names. */
@EnabledIfSystemProperty(named = "terralane.data", matches = ".+")
class RealDataTest {
  private static final Path DATA = Path.of(System.getProperty("terralane.data", ""));

  /** Around the lap. */
  private static final int FRAMES = Integer.getInteger("terralane.frames", 16);

  @TempDir Path folder;
  private Path scene;

  @BeforeEach
  void writeScene() throws IOException {
    for (String name : List.of("mont-blanc.png", "oschersleben.csv")) {
      Files.copy(DATA.resolve(name), folder.resolve(name));
    }
    scene =
        Files.writeString(
            folder.resolve("lap.yaml"),
            """
        terrain:
          heights: [0, 120]
          source: {type: file, path: mont-blanc.png}
        cover: {cellSize: 16}
        road: {centerline: oschersleben.csv}
        camera: {width: 640, height: 360, quality: fast}
        drive: {spacing: %d}
        """
                .formatted(3700 / FRAMES));
  }

  @Test
  void aLapOfOscherslebenOnMontBlancHasCorrectGroundTruthAndRepeats() throws Exception {
    Cli.inProcess("capture", scene, "--out", folder.resolve("first"), "--frames", FRAMES)
        .assertSucceeded();
    GroundTruthChecker.check(folder.resolve("first"), FRAMES, WorldSpec.load(scene));
    Cli.inProcess(
            "capture",
            scene,
            "--out",
            folder.resolve("second"),
            "--frames",
            FRAMES,
            "--shard",
            "3/10")
        .assertSucceeded();
    StoredFrame.assertPartOf(folder.resolve("first"), folder.resolve("second"));
  }

  @Test
  void magnyCoursHasTheLengthOfItsLineOnTheGlobeAndLiesAboveTheLand() throws IOException {
    double[][] degrees =
        new Gson()
            .fromJson(
                JsonParser.parseString(Files.readString(DATA.resolve("magny-cours.geojson")))
                    .getAsJsonObject()
                    .getAsJsonArray("features")
                    .get(0)
                    .getAsJsonObject()
                    .getAsJsonObject("geometry")
                    .get("coordinates"),
                double[][].class);
    List<Vec3> onSphere =
        Stream.of(degrees)
            .map(
                p ->
                    new Vec3(Math.cos(Math.toRadians(p[0])), 0, Math.sin(Math.toRadians(p[0])))
                        .times(Math.cos(Math.toRadians(p[1])))
                        .plus(Vec3.UP.times(Math.sin(Math.toRadians(p[1]))))
                        .times(6_371_000))
            .toList();
    // This is 4459 m, although the file's properties give the circuit as 4412 m.
    double drawn =
        IntStream.range(1, onSphere.size())
            .mapToDouble(i -> onSphere.get(i).minus(onSphere.get(i - 1)).length())
            .sum();
    Landform landform =
        new WorldBuilder()
            .landform(
                WorldSpec.load(scene, "road.centerline=" + DATA.resolve("magny-cours.geojson")),
                Job.inline());
    Road road = landform.builtRoad().road();
    assertThat(road.length()).isCloseTo(drawn, withinPercentage(0.3));
  }

  @ParameterizedTest
  @CsvSource({
    "magny-cours.geojson,4412,0",
    "curves-elevation.xodr,1154.4,0",
    "oschersleben.csv,3696,0",
    "suzuka.csv,5807,1"
  })
  void aRealTrackHasItsStatedLengthAndTheLandNeverCoversIt(
      String name, double metres, int bridges) {
    for (int size : new int[] {129, 1025}) {
      WorldSpec spec =
          WorldSpec.load(scene, "road.centerline=" + DATA.resolve(name), "terrain.size=" + size);
      Landform landform = new WorldBuilder().landform(spec, Job.inline());
      Road road = landform.builtRoad().road();
      assertThat(road.length()).isCloseTo(metres, withinPercentage(1));
      assertThat(landform.builtRoad().surface().structures(Structure.Kind.BRIDGE)).hasSize(bridges);
      double least = Double.MAX_VALUE;
      for (double station = 0; station <= road.length(); station += 0.37) {
        for (int k = 0; k <= 12; k++) {
          Vec3 point =
              road.point(
                  station,
                  ScalarMath.mix(
                      road.section().edge(station, -1), road.section().edge(station, 1), k / 12.0));
          least = Math.min(least, point.y() - landform.land().heightAt(point.x(), point.z()));
        }
      }
      assertThat(least).isGreaterThan(0.02);
    }
  }

  @Test
  void anOpenDriveRoadHasItsOwnLinesAndSaysWhatIsNotUsed() throws Exception {
    Cli run =
        Cli.inProcess(
                "capture",
                scene,
                "--out",
                folder.resolve("out"),
                "--frames",
                1,
                "--set",
                "road.centerline=" + DATA.resolve("curves-elevation.xodr"))
            .assertSucceeded();
    assertThat(run.err()).contains("curves-elevation.xodr: not used: lanes of type 'border'");
    assertThat(StoredFrame.read(folder.resolve("out"), 0).info().lanes())
        .extracting(StoredFrame.StoredLane::pattern)
        .containsExactly("solid", "4/8", "solid");
  }

  @ParameterizedTest
  @ValueSource(strings = {"asphalt-02.jpg", "asphalt-track.jpg"})
  void bothPhotographsGiveSensiblePaint(String name) {
    Bitumen bitumen = MaterialFiles.bitumen(DATA.resolve(name), 3, Job.inline());
    double[] seen =
        Stream.of(Wear.NEW, Wear.SLIGHT, Wear.HEAVY)
            .map(
                wear ->
                    MarkingTexture.ofLine(
                        new LineStyle(LinePattern.SOLID, 0.18, PaintColor.WHITE, wear),
                        12,
                        bitumen,
                        1))
            .mapToDouble(
                sample -> sample.texture().channel(3).mean() / sample.shape().channel(0).mean())
            .toArray();
    assertThat(seen[0]).isGreaterThan(0.9);
    assertThat(seen[1]).isBetween(0.8, seen[0] - 0.03);
    assertThat(seen[2]).isBetween(0.55, seen[1] - 0.1);
  }
}
