package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.dataset.Dataset;
import org.terralane.dataset.Layer;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.Vec3;
import org.terralane.headless.HeadlessRenderer;
import org.terralane.sensor.Lane;
import org.terralane.work.Job;
import org.terralane.world.Project;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.build.Landform;

/**
 * What users stored with any version of a format must always open whole. These samples are never
 * made again: a new version gets a folder beside theirs.
 */
class StoredFormatsTest {
  private static final Path STORED = Cli.ROOT.resolve("test-scenes/src/test/resources/stored");
  private static final Path SAMPLES = STORED.resolve("1");

  /** The layers of the version 1 dataset. A later release may know more. */
  private static final List<String> LAYERS =
      List.of(
          "IMAGES", "LABELS", "PAINT", "SHAPE", "DEPTH", "INSTANCES", "NORMALS", "FLOW", "FRAMES");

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
  void aSceneOfVersion2KeepsItsSizeHeightsAndPlace() {
    Landform built =
        new WorldBuilder().landform(WorldSpec.load(STORED.resolve("2/scene.yaml")), Job.inline());
    assertThat(built.land().extent()).isEqualTo(700);
    assertThat(built.placement().frame().origin()).isEqualTo(new MapPoint(600_450, 5_200_450));
    assertThat(built.land().heightAt(-350, -350))
        .as("between the model's north-west samples")
        .isCloseTo(805, within(0.5));
    assertThat(built.builtRoad().road().length()).isCloseTo(440, within(3.0));
  }

  @Test
  void aDatasetIsReadCheckedAndExported() {
    Dataset dataset = Dataset.open(SAMPLES.resolve("dataset"));
    assertThat(LAYERS).map(Layer::valueOf).allMatch(dataset::has);
    assertThat(dataset.info(0).lanes()).extracting(Lane::label).containsExactly(253, 254, 255);
    assertThat(dataset.info(0).lens().distortion().k1()).isEqualTo(-0.1);
    assertThat(dataset.mask(Layer.LABELS, 0)).contains(0, 1, 2, 3);
    assertThat(dataset.depth(0).get(48, 53)).isBetween(3f, 4f);
    Cli.inProcess("check", dataset.root(), "--frames", 1).assertSucceeded();
    Cli.inProcess("export", dataset.root(), "--format", "coco", "--out", folder.resolve("coco"))
        .assertSucceeded();
    Cli.inProcess("evaluate", dataset.root(), "--out", folder.resolve("scores")).assertSucceeded();
  }

  /**
   * Both samples are of {@code scene.yaml}, with one color for each large texture to keep them
   * small. That of version 2 also holds a car's wheels and shadow, and a bridge, so that it has
   * every scene material.
   */
  @ParameterizedTest
  @CsvSource({
    "1,Ground Plant Prop Road Sky Water",
    "2,Concrete Contact Ground Plant Prop Road Sky Water"
  })
  void aJ3oIsDrawnAndPicked(String version, String materials) throws IOException {
    try (InputStream in =
            new GZIPInputStream(
                Files.newInputStream(STORED.resolve(version).resolve("world.j3o.gz")));
        HeadlessRenderer renderer = HeadlessRenderer.open()) {
      Files.copy(in, folder.resolve("world.j3o"));
      renderer.assets().registerLocator(folder.toString(), FileLocator.class);
      Spatial world = renderer.assets().loadModel("world.j3o");
      assertHasEverySavableClass(world);
      assertThat(((Node) world).descendantMatches(Geometry.class))
          .map(geometry -> geometry.getMaterial().getMaterialDef().getAssetName())
          .map(path -> path.replaceAll(".*/|\\.j3md", ""))
          .containsOnly(materials.split(" "));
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

  /** A version 1 file loads as subclasses of these. */
  private static void assertHasEverySavableClass(Spatial world) {
    List<Object> parts = new ArrayList<>();
    world.depthFirstTraversal(
        spatial -> {
          parts.add(spatial);
          IntStream.range(0, spatial.getNumControls())
              .mapToObj(spatial::getControl)
              .forEach(parts::add);
        });
    assertThat(
            parts.stream()
                .flatMap(
                    part ->
                        Stream.<Class<?>>iterate(
                            part.getClass(), Objects::nonNull, Class::getSuperclass))
                .map(Class::getSimpleName))
        .contains(
            "WorldNode",
            "HeightFieldQuad",
            "HeightFieldPatch",
            "PatchLod",
            "IdentifiedGeometry",
            "InstanceBatch",
            "ScreenTriangle");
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
