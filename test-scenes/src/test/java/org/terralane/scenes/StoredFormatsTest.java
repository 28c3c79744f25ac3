package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.scene.Spatial;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.dataset.Dataset;
import org.terralane.dataset.Layer;
import org.terralane.grid.Vec3;
import org.terralane.headless.HeadlessRenderer;
import org.terralane.sensor.Lane;
import org.terralane.work.Job;
import org.terralane.world.Project;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

/**
 * What users stored with version 1 of each format must always open whole. These samples are never
 * made again: a new version gets a folder beside theirs.
 */
class StoredFormatsTest {
  private static final Path SAMPLES = Cli.ROOT.resolve("test-scenes/src/test/resources/stored/1");

  /** The height of a spot of land and of one on the road, when the samples were made. */
  private static final Map<Vec3, Double> HEIGHTS =
      Map.of(new Vec3(-100, 0, 70), 7.9186, new Vec3(0, 0, -3), 13.7267);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"scene.yaml", "project.zip"})
  void aSceneKeepsEverySettingAndItsLand(String name) throws IOException {
    WorldSpec spec = WorldSpec.load(SAMPLES.resolve(name));
    for (Path input : spec.files()) {
      assertThat(input).hasSameBinaryContentAs(SAMPLES.resolve(input.getFileName().toString()));
    }
    Project.saveScene(spec, folder.resolve("now.json"));
    assertHolds(
        json(folder.resolve("now.json")),
        json(SAMPLES.resolve("dataset/dataset.json")).getAsJsonObject().get("scene"));
    World world = new WorldBuilder().build(spec, Job.inline());
    HEIGHTS.forEach(
        (spot, height) ->
            assertThat(world.heightAt(spot.x(), spot.z())).isCloseTo(height, within(0.001)));
  }

  @Test
  void aDatasetIsReadCheckedAndExported() {
    Dataset dataset = Dataset.open(SAMPLES.resolve("dataset"));
    assertThat(Layer.values()).allMatch(dataset::has);
    assertThat(dataset.info(0).lanes()).extracting(Lane::label).containsExactly(253, 254, 255);
    assertThat(dataset.info(0).lens().distortion().k1()).isEqualTo(-0.1);
    assertThat(dataset.mask(Layer.LABELS, 0)).contains(0, 1, 2, 3);
    assertThat(dataset.depth(0).get(48, 53)).isBetween(3f, 4f);
    Cli.here("check", dataset.root(), "--frames", 1).assertDone();
    Cli.here("export", dataset.root(), "--format", "coco", "--out", folder.resolve("coco"))
        .assertDone();
    Cli.here("evaluate", dataset.root(), "--out", folder.resolve("scores")).assertDone();
  }

  /** To keep the sample small, each of its tiling textures was given one color. */
  @Test
  void aJ3oIsDrawnAndPicked() throws IOException {
    try (InputStream in =
            new GZIPInputStream(Files.newInputStream(SAMPLES.resolve("world.j3o.gz")));
        HeadlessRenderer renderer = HeadlessRenderer.open()) {
      Files.copy(in, folder.resolve("world.j3o"));
      renderer.assets().registerLocator(folder.toString(), FileLocator.class);
      Spatial world = renderer.assets().loadModel("world.j3o");
      byte[] picture =
          SavedWorldTest.draw(
              renderer, world, Dataset.open(SAMPLES.resolve("dataset")).info(0).pose());

      long[] greenAndBlue = new long[2];
      for (int i = 0; i < picture.length; i += 4) {
        int red = picture[i] & 0xFF;
        int green = picture[i + 1] & 0xFF;
        int blue = picture[i + 2] & 0xFF;
        greenAndBlue[0] += green > red && green > 1.5 * blue ? 1 : 0;
        greenAndBlue[1] += blue > 1.2 * red && blue > 100 ? 1 : 0;
      }
      assertThat(Arrays.stream(greenAndBlue))
          .as("pixels of grass and of sky")
          .allMatch(count -> count > 1000);
      HEIGHTS.forEach(
          (spot, height) ->
              assertThat(SavedWorldTest.heightOf(world, spot)).isCloseTo(height, within(0.005)));
    }
  }

  /** A later release may write more keys, and names files from where it saves. */
  private static void assertHolds(JsonElement now, JsonElement then) {
    if (then.isJsonObject()) {
      then.getAsJsonObject()
          .asMap()
          .forEach((key, value) -> assertHolds(now.getAsJsonObject().get(key), value));
    } else if (then.isJsonArray()) {
      assertThat(now.getAsJsonArray().asList())
          .zipSatisfy(then.getAsJsonArray().asList(), StoredFormatsTest::assertHolds);
    } else {
      assertThat(now.getAsString().replaceFirst(".*/(?=\\w+\\.(asc|csv)$)", ""))
          .isEqualTo(then.getAsString());
    }
  }

  private static JsonElement json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file));
  }
}
