package org.terralane.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.format.internal.text.Json;
import org.terralane.scene.internal.SceneWriter;
import org.terralane.work.Job;
import org.terralane.world.RoadSpec;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.build.BuiltRoad;

class RoadSceneTest {
  @TempDir Path folder;

  @Test
  void everyKeyOfARoadIsWrittenAndReadAgain() throws IOException {
    Files.writeString(folder.resolve("a.xodr"), "");
    Files.writeString(folder.resolve("tar.jpg"), "");
    WorldSpec spec =
        load(
            """
            road:
              centerline: a.xodr
              id: 007
              ignore: [marks, heights]
              lanes: 4
              oncoming: 1
              shoulder: 1
              crown: 0.01
              banking: 0.1
              maxGrade: 0.05
              standard: germany
              type: urban
              sight: 60
              bitumen: {photo: tar.jpg, width: 2, patches: 0, cracks: 1}
              wear: {amount: 0.4, cracking: 0.2, dirt: 50, edgeShuffle: {reach: 2}}
              lines:
                - {line: centre, from: 10, to: 90, pattern: "solid + T'1", color: yellow, width: 0.2}
                - {line: 2, pattern: [2, 4], wear: {tireMarks: 1}}
              symbols:
                - {type: arrow-left, at: 40, lane: 2, wear: 0.9}
            """);
    RoadSpec road = spec.road();
    assertThat(road.wear().dirt().impact()).isEqualTo(50);
    assertThat(road.lines().get(1).wear()).isEqualTo(road.wear().withScars(0.2, 1));
    assertThat(road.lines())
        .extracting(line -> line.pattern().name())
        .containsExactly("solid+T'1", "2/4");
    assertThat(load(Json.document(SceneWriter.document(spec)))).isEqualTo(spec);
  }

  @ParameterizedTest
  @CsvSource({"1,major,0", "3,major,1", "6,local,3", "3,motorway,0"})
  void theBuiltInCircuitTakesAnyLanes(int lanes, String type, int oncoming) {
    WorldSpec spec =
        WorldSpec.preset("satory", "terrain.size=65", "road.lanes=" + lanes, "road.type=" + type);
    assertThat(spec.road().carriageway().oncoming()).isEqualTo(oncoming);
    BuiltRoad builtRoad = new WorldBuilder().landform(spec, Job.inline()).builtRoad();
    assertThat(builtRoad.markings().lines()).hasSize(lanes + 1);
    assertThat(builtRoad.road().section().drivingLine(700))
        .isCloseTo(1.75 * (lanes - 1), within(1e-9));
  }

  private WorldSpec load(String text) throws IOException {
    return WorldSpec.load(Files.writeString(folder.resolve("scene.yaml"), text));
  }
}
