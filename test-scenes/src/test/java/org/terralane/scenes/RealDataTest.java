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
import org.terralane.grid.Vec3;
import org.terralane.road.Road;
import org.terralane.work.Job;
import org.terralane.world.Landform;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

/** Runs on public elevation and track files, in the folder that {@code terralane.data} names. */
@EnabledIfSystemProperty(named = "terralane.data", matches = ".+")
class RealDataTest {
  private static final Path DATA = Path.of(System.getProperty("terralane.data", ""));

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
        road: {centerline: oschersleben.csv}
        camera: {width: 640, height: 360, quality: fast}
        drive: {spacing: 37}
        """);
  }

  @Test
  void aLapOfOscherslebenOnMontBlancIsLabelledTrulyAndRepeats() throws Exception {
    Cli.run(folder, "capture", scene, "--out", "first", "--frames", 100).assertDone();
    TruthAudit.check(folder.resolve("first"), 100, WorldSpec.load(scene));
    Cli.run(folder, "capture", scene, "--out", "second", "--frames", 100).assertDone();
    StoredFrame.assertSameBytes(folder.resolve("first"), folder.resolve("second"));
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
    Landform form =
        new WorldBuilder()
            .landform(
                WorldSpec.load(scene, "road.centerline=" + DATA.resolve("magny-cours.geojson")),
                Job.inline());
    Road road = form.roadway().road();
    assertThat(road.length()).isCloseTo(drawn, withinPercentage(0.3));
    assertThat(IntStream.range(0, 3 * 4400).mapToObj(i -> road.point(i / 3, 3.9 * (i % 3 - 1))))
        .allMatch(point -> point.y() > form.land().heightAt(point.x(), point.z()));
  }

  @Test
  void aTrackThatCrossesItselfIsRefusedWithItsLine() throws Exception {
    Cli.run(
            folder,
            "capture",
            scene,
            "--out",
            "out",
            "--set",
            "road.centerline=" + DATA.resolve("suzuka.csv"))
        .assertRefused("suzuka.csv:", "crosses");
  }
}
