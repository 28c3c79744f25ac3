package org.terralane.scene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.check.BadInputException;
import org.terralane.format.Elevation;
import org.terralane.format.HeightFiles;
import org.terralane.format.internal.io.ZipArchive;
import org.terralane.height.BlendSource;
import org.terralane.height.Domain;
import org.terralane.height.Erosion;
import org.terralane.height.FourierSource;
import org.terralane.work.Job;
import org.terralane.world.CenterLine;
import org.terralane.world.FileSource;
import org.terralane.world.Project;
import org.terralane.world.RoadSpec;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

class ProjectTest {
  @Test
  void aSceneSavedFromAProjectTakesItsInputsAlong(@TempDir Path place) throws IOException {
    Path track = Files.writeString(place.resolve("track.csv"), "0,0\n300,0\n");
    WorldSpec spec = WorldSpec.preset("satory", "road.centerline=" + track);
    Project.saveScene(spec, place.resolve("beside.yaml"));
    assertThat(Files.readString(place.resolve("beside.yaml"))).contains("\"track.csv\"");
    assertThat(WorldSpec.load(place.resolve("beside.yaml"))).isEqualTo(spec);
    Project.save(spec, place.resolve("p.zip"));
    Project.saveScene(WorldSpec.load(place.resolve("p.zip")), place.resolve("out.yaml"));
    assertThat(WorldSpec.load(place.resolve("out.yaml")).files())
        .containsExactly(place.resolve("out.yaml-inputs/track.csv"));
  }

  @Test
  void everyPresetIsTheSameAfterNoChange() {
    assertThat(WorldSpec.presets().stream().map(WorldSpec::preset))
        .allSatisfy(spec -> assertThat(spec.with()).isEqualTo(spec));
  }

  @TempDir Path folder;

  @Test
  void aProjectOpensAsTheSameWorldWhenItsInputsAreGone() throws IOException {
    Path base = heights("one/dem.png", 1);
    Path detail = heights("two/dem.png", 2);
    Path track = Files.writeString(folder.resolve("lap.csv"), "0,0\n300,40");
    WorldSpec spec =
        WorldSpec.preset("badlands").toBuilder()
            .size(65)
            .source(new BlendSource(new FileSource(base), new FileSource(detail)).withStrength(9))
            .road(RoadSpec.DEFAULT.withCenterline(CenterLine.of(track)))
            .build();
    float[] expected = build(spec);
    Project.save(spec, folder.resolve("world.zip"));
    for (Path input : spec.files()) {
      Files.delete(input);
    }
    WorldSpec opened = WorldSpec.load(folder.resolve("world.zip"));
    assertThat(build(opened)).isEqualTo(expected);
    Project.save(opened, folder.resolve("again.zip"));
    assertThat(folder.resolve("again.zip")).hasSameBinaryContentAs(folder.resolve("world.zip"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: noise, basis: simplex, base: 3, tile: [-2, 5]}",
        "{type: automaton, rule: 'R2,C2,S6-9,B7-8,NN', cells: 20, relax: 0}",
        "{type: blend, base: {type: blend, base: fourier}, detail: automaton, spline: [[0.5, 1]], bounds: [3, 9]}",
        "{seeds: [{elevation: 5, points: [[0,0],[9,0],[0,9]], holes: [{points: [[1,1],[2,1],[1,2]]}]}], method: simple, join: cut, interval: 2, foot: -9, elevation: 3, fit: false}"
      })
  void everySettingSurvives(String source) {
    WorldSpec spec =
        WorldSpec.preset(
            "satory",
            "terrain.source=" + source,
            "terrain.heights=source",
            "terrain.erosion.thermal=true",
            "terrain.erosion.thermal.steps=3");
    Project.save(spec, folder.resolve("world.zip"));
    assertThat(WorldSpec.load(folder.resolve("world.zip"))).isEqualTo(spec);
    assertThat(spec.terrain().erosion()).isEqualTo(new Erosion(null, new Erosion.Thermal(35, 3)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "../escaped.txt|{}|leads out of the zip",
        "notes.txt|{}|no Terralane project",
        "project.json|{version: 2}|world.zip/project.json:1: version must be 1, not 2; this file needs a newer"
      })
  void refusesAZipThatIsNoProject(String entry, String content, String message) {
    ZipArchive.write(folder.resolve("world.zip"), Map.of(entry, content.getBytes(UTF_8)));
    assertThatThrownBy(() -> WorldSpec.load(folder.resolve("world.zip")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesADamagedZipAndASourceThatIsCode() throws IOException {
    Path zip = folder.resolve("world.zip");
    Project.save(WorldSpec.DEFAULT, zip);
    byte[] bytes = Files.readAllBytes(zip);
    bytes[200] ^= 1;
    Files.write(zip, bytes);
    assertThatThrownBy(() -> WorldSpec.load(zip))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("damaged");
    assertThatThrownBy(
            () -> Project.save(WorldSpec.builder().source((domain, job) -> null).build(), zip))
        .hasMessageContaining("Java code");
    assertThat(zip).hasBinaryContent(bytes);
  }

  private Path heights(String name, long seed) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    HeightFiles.write(
        folder.resolve(name),
        new Elevation(
            FourierSource.DEFAULT.generate(new Domain(33, 100, seed), Job.inline()), 0, null),
        0);
    return folder.resolve(name);
  }

  private static float[] build(WorldSpec spec) {
    return new WorldBuilder().landform(spec, Job.inline()).land().heights().toArray();
  }
}
