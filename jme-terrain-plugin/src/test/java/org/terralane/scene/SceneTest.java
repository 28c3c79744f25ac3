package org.terralane.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.text.Json;
import org.terralane.marking.Octaves;
import org.terralane.marking.TearOut;
import org.terralane.marking.Wear;
import org.terralane.scene.internal.SceneWriter;
import org.terralane.world.CameraSpec;
import org.terralane.world.CenterLine;
import org.terralane.world.DriveSpec;
import org.terralane.world.FileSource;
import org.terralane.world.RoadSpec;
import org.terralane.world.WorldSpec;

class SceneTest {
  @TempDir Path folder;

  @BeforeEach
  void makeInputs() throws IOException {
    Files.createFile(folder.resolve("dem.png"));
    Files.createFile(folder.resolve("lap.csv"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "# nothing\n", "{}", "---\nversion: 1\nterrain:\n...\n", "road: none"})
  void anEmptySceneIsTheDefaultWithNoRoad(String text) throws IOException {
    assertThat(load(text)).isEqualTo(WorldSpec.DEFAULT);
  }

  @Test
  void yamlJsonOverridesAndTheBuilderAgree() throws IOException {
    WorldSpec built =
        WorldSpec.builder()
            .seed(7)
            .size(513)
            .extent(1500)
            .heights(-5, 120)
            .source(new FileSource(folder.resolve("dem.png")))
            .road(
                RoadSpec.DEFAULT
                    .withCenterline(CenterLine.of(folder.resolve("lap.csv")))
                    .withWear(Wear.HEAVY))
            .camera(new CameraSpec(640, 360, 75, CameraSpec.Quality.FAST))
            .drive(new DriveSpec(5, 20))
            .build();
    WorldSpec yaml =
        load(
            """
        version: 1
        seed: 7
        terrain:
          size: 513
          extent: 1500
          heights: [-5, 120]
          source: {type: file, path: dem.png}
        road: {centerline: lap.csv, wear: heavy}
        camera: {width: 640, height: 360, fov: 75, distortion: [0, 0, 0, 0, 0], quality: fast}
        drive: {spacing: 5}
        """);
    assertThat(yaml).isEqualTo(built);
    assertThat(load(Json.document(SceneWriter.document(built)).replace("  ", "\t")))
        .isEqualTo(built);
    assertThat(
            load(
                "terrain: {source: {type: noise, octaves: 3}}",
                "seed=7",
                "terrain.size=513",
                "terrain.extent=1.5e3",
                "terrain.heights=[-5,120]",
                "terrain.source.path=" + folder.resolve("dem.png"),
                "terrain.source.type=file",
                "road.centerline=" + folder.resolve("lap.csv"),
                "road.wear=HEAVY",
                "camera={width: 640, height: 360, fov: 75, quality: fast}",
                "drive.spacing=5"))
        .isEqualTo(built);
  }

  @Test
  void presetsSurviveBeingWritten() throws IOException {
    for (String name : WorldSpec.presets()) {
      WorldSpec preset = WorldSpec.preset(name);
      assertThat(load(Json.document(SceneWriter.document(preset))))
          .isEqualTo(preset)
          .isNotEqualTo(WorldSpec.DEFAULT);
    }
  }

  @Test
  void oneWearParameterKeepsTheRestOfItsPreset() throws IOException {
    TearOut holes =
        load("road: {wear: heavy}", "road.wear.tearOut.octaves=2").road().wear().tearOut();
    assertThat(holes).isEqualTo(new TearOut(-0.6, new Octaves(2, 4, 0.2)));
  }

  @Test
  void aRoadKeyWithNoValueIsTheDefaultRoad() throws IOException {
    assertThat(load("road:\n  # wear: new").road()).isEqualTo(RoadSpec.DEFAULT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "seed: 1/terain: {}|2: unknown key 'terain'; the nearest valid key is 'terrain'",
        "terrain:/  extent: 99/  szie: 65|3: unknown key 'terrain.szie'; the nearest valid key is 'terrain.size'",
        "terrain:/  source: {type: file, paht: dem.png}|2: unknown key 'terrain.source.paht'; the nearest valid key is 'terrain.source.path'",
        "camera:/  width: 640/  fov: 400|3: camera.fov must be in 5..150, not 400",
        "terrain:/  size: 1000|2: terrain.size must be a power of two plus one, such as 513 or 1025, not 1000",
        "terrain:/  size: 99999999999|2: terrain.size is far out of range at 99999999999",
        "terrain:/  size: 64.5|2: terrain.size must be a whole number",
        "terrain:/  heights: [9, 1]|2: terrain.heights must give the lowest height first",
        "terrain:/  heights: 120|2: terrain.heights must be a list of 2 numbers",
        "terrain:/  extent: .nan|2: terrain.extent must be a number, not '.nan'",
        "terrain:/  source: {type: file}|2: terrain.source.path is missing",
        "terrain:/  source: {type: nose}|2: terrain.source.type must be one of automaton, blend, contour, file, fourier, noise, not 'nose'",
        "terrain: 5|1: terrain must hold 'key: value' pairs",
        "road:/  wear: hevy|2: road.wear must be one of heavy, new, slight, or a number from 0 (new) to 1 (gone), not 'hevy'",
        "road:/  lanes: 7|2: road.lanes must be in 1..6",
        "road:/  lines:/    - {line: middle}|3: road.lines.line must be one of all, between",
        "road:/  lines:/    - {pattern: T9}|3: road.lines.pattern must be none, double, solid, T1",
        "road:/  lines:/    - {pattern: [0.01, 3]}|3: road.lines.pattern must have dashes and gaps of 0.1",
        "road:/  symbols:/    - {type: arrow}|3: road.symbols.at is missing",
        "road:/  wear: {uniform: {darkest: 200}}|2: road.wear.uniform.palest must be in 200..255",
        "road:/  centerline: gone.csv|2: road.centerline names",
        "camera: {distortion: 0.1}|1: camera.distortion must be a list of numbers",
        "cover:/  families:/    dead: [grass, {material: gras}]|3: cover.families.dead.material names no material 'gras'; the nearest is 'grass'",
        "vegetation:/  - {model: oak}|2: vegetation.model must be an asset path or one of conifer",
        "cover:/  materials: {mine: {tiles: [{path: dem.png, edges: [a, b]}]}}|2: cover.materials.mine.tiles.edges must give the colors",
        "seed: 1/seed: 2|2: the key 'seed' is given twice",
        "version: 3|1: version must be 1 to 2, not 3; this file needs a newer Terralane",
        "seed: 1/---/seed: 2|3: a second document",
        "seed: [1/road: {}|2: not valid YAML or JSON",
        "seed: !!java.io.File x|1: seed must be a number",
        "just words|1: the file must hold 'key: value' pairs"
      })
  void aMistakeNamesItsLineAndWhatWouldBeRight(String text, String message) {
    assertThatThrownBy(() -> load(text.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("scene.yaml:" + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "camera.fvo=3|--set camera.fvo: unknown key 'camera.fvo'; the nearest valid key is 'camera.fov'",
        "camra.fov=3|--set camra.fov: unknown key 'camra'; the nearest valid key is 'camera'",
        "seed.x=3|--set seed.x: seed must be a single value",
        "drive.spacing=0|--set drive.spacing: drive.spacing must be in 0.001..100000, not 0",
        "terrain.source.path=x.png|--set terrain.source.path: terrain.source.path goes with type: file",
        "seed|--set 'seed': write it as key.path=value"
      })
  void aBadOverrideNamesItself(String override, String message) {
    assertThatThrownBy(() -> WorldSpec.preset("satory", override))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void theBuilderHasTheSameLimits() {
    assertThatThrownBy(() -> WorldSpec.builder().extent(1))
        .hasMessage("extent must be in 16..100000, not 1");
  }

  @Property(seed = "1", tries = 400)
  void anyEditGivesASpecOrOneLine(@ForAll long seed) throws IOException {
    Path file = Files.createTempFile("scene", ".yaml");
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            "seed: &a 7\nterrain:\n  heights: [0, *a]\n  source: {type: noise}\nroad: {wear: 'new'}\n");
    String marks = "{}[]:,-?&*!|>'\"#%@\\ \n\t\0e1";
    random
        .ints(3, 0, text.length())
        .forEach(at -> text.setCharAt(at, marks.charAt(random.nextInt(marks.length()))));
    try {
      assertThat(WorldSpec.load(Files.writeString(file, text))).isNotNull();
    } catch (BadInputException e) {
      assertThat(e.getMessage())
          .startsWith(file + ":")
          .matches(".*\\.yaml(:\\d+: .+|: this is not a text file)");
    } finally {
      Files.delete(file);
    }
  }

  private WorldSpec load(String text, String... overrides) throws IOException {
    return WorldSpec.load(Files.writeString(folder.resolve("scene.yaml"), text), overrides);
  }
}
