package org.terralane.scenes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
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
