package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.terralane.dataset.Dataset;
import org.terralane.world.WorldSpec;

class CaptureTest {
  private static final int FRAMES = 6;

  @TempDir static Path folder;
  private static Path dataset;
  private static Cli first;

  @BeforeAll
  static void capture() throws Exception {
    dataset = folder.resolve("first run");
    first =
        Cli.run(folder, "capture", Cli.HILLS, "--out", "first run", "--frames", FRAMES)
            .assertSucceeded();
  }

  @Test
  void printsProgressAndNothingElse() {
    assertThat(first.out().strip()).isEqualTo("Captured 6 frames into first run");
    assertThat(first.err().lines())
        .isNotEmpty()
        .allMatch(line -> line.matches("\\[[#-]+] \\d+/6 frames.*"));
  }

  @Test
  void writesTheLayoutOfTheContract() throws IOException {
    assertThat(StoredFrame.files(dataset))
        .hasSize(6 * FRAMES + 3)
        .contains(Path.of("preview.png"), Path.of("contact-sheet.png"));
    StoredFrame frame = StoredFrame.read(dataset, 3);
    assertThat(frame.info().time()).isEqualTo(3 * 61 / 20.0);
    assertThat(frame.image().getSampleModel().getSampleSize()).containsExactly(8, 8, 8);
    assertThat(frame.depth().getTransferType()).isEqualTo(DataBuffer.TYPE_FLOAT);
    assertThat(frame.info().camera().k()[0])
        .containsExactly(new double[] {320 * Math.sqrt(3), 0, 319.5}, within(1e-9));
    assertThat(frame.info().camera().distortion()).containsExactly(0, 0, 0, 0, 0);
  }

  @Test
  void theManifestHoldsTheResolvedScene(@TempDir Path elsewhere) throws IOException {
    JsonObject manifest =
        JsonParser.parseString(Files.readString(dataset.resolve("dataset.json"))).getAsJsonObject();
    assertThat(manifest.get("version").getAsInt()).isEqualTo(1);
    assertThat(manifest.get("renderer").getAsString()).contains("OpenGL");
    assertThat(manifest.getAsJsonArray("classes").get(2).toString())
        .isEqualTo("{\"id\":2,\"name\":\"road\",\"color\":[128,64,128]}");
    Path track = Files.copy(Cli.HILLS.resolveSibling("hills.csv"), elsewhere.resolve("hills.csv"));
    assertThat(
            WorldSpec.load(
                Files.writeString(
                    elsewhere.resolve("scene.json"), manifest.get("scene").toString())))
        .isEqualTo(WorldSpec.load(Cli.HILLS, "road.centerline=" + track));
  }

  @Test
  void lanesLandOnTheShapeMaskAtTheRecordedDepth() throws IOException {
    GroundTruthChecker.check(dataset, FRAMES, WorldSpec.load(Cli.HILLS));
  }

  @Test
  @Tag("slow")
  void theyDoAtFastQualityAndAnOddSizeToo() throws Exception {
    String camera = "camera={width: 701, height: 393, fov: 75, quality: fast}";
    Cli.inProcess(
            "capture",
            Cli.HILLS,
            "--out",
            folder.resolve("fast"),
            "--frames",
            FRAMES,
            "--set",
            camera)
        .assertSucceeded();
    GroundTruthChecker.check(folder.resolve("fast"), FRAMES, WorldSpec.load(Cli.HILLS, camera));
  }

  @Test
  void shardsThatRunTogetherGiveTheSameBytes() throws Exception {
    Process other =
        Cli.command(
                folder,
                "capture",
                Cli.HILLS,
                "--out",
                "shards",
                "--frames",
                FRAMES,
                "--shard",
                "1/2")
            .start();
    assertThat(
            Cli.inProcess(
                    "capture",
                    Cli.HILLS,
                    "--out",
                    folder.resolve("shards"),
                    "--frames",
                    FRAMES,
                    "--shard",
                    "0/2")
                .assertSucceeded()
                .out())
        .startsWith("Captured 3 frames");
    assertThat(other.waitFor()).isZero();
    StoredFrame.assertSameBytes(dataset, folder.resolve("shards"));
  }

  @Test
  @Tag("slow")
  void aKilledCaptureResumesToTheSameBytes() throws Exception {
    Object[] command = {"capture", Cli.HILLS, "--out", "killed", "--frames", FRAMES};
    Process process = Cli.command(folder, command).start();
    assertThat(process.errorReader().readLine()).contains("frames");
    process.destroyForcibly().waitFor();
    Files.createFile(folder.resolve("killed/depth/.000005.tif." + UUID.randomUUID() + ".part"));
    command[3] = folder.resolve("killed");
    assertThat(Cli.inProcess(command).assertSucceeded().out()).contains("there already");
    StoredFrame.assertSameBytes(dataset, folder.resolve("killed"));
  }

  @Test
  void refusesTheFolderOfAnotherScene() throws Exception {
    Cli.inProcess("capture", Cli.HILLS, "--out", dataset, "--frames", 1, "--set", "seed=4")
        .assertRefused("holds another dataset", "'scene'");
  }

  @Test
  void aSceneWithNoRoadHasNoLanes() throws Exception {
    Cli.inProcess(
            "capture",
            Cli.HILLS,
            "--out",
            folder.resolve("bare"),
            "--frames",
            1,
            "--set",
            "road=none")
        .assertSucceeded();
    StoredFrame frame = StoredFrame.read(folder.resolve("bare"), 0);
    assertThat(frame.info().lanes()).isEmpty();
    assertThat(Arrays.stream(frame.labels().getSamples(0, 0, 640, 360, 0, (int[]) null)).distinct())
        .contains(0, 1, 4)
        .doesNotContain(2, 3);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  @Tag("slow")
  void withNoDisplayTheDemoCapturesAPreview() throws Exception {
    String small = "camera={width: 160, height: 90, quality: fast}";
    Cli first = Cli.run(folder, "demo", Cli.HILLS, "--set", small, "--set", "drive.spacing=2");
    assertThat(first.assertSucceeded().out()).contains("no display", "8 frames into out/preview");
    assertThat(StoredFrame.read(folder.resolve("out/preview"), 7).info().lanes()).hasSize(3);

    // With no arguments it is satory, which is another scene; its first frame will do.
    Process bare = Cli.command(folder).start();
    try {
      assertThat(bare.errorReader().lines().filter(line -> line.contains("1/8 frames")).findFirst())
          .isPresent();
    } finally {
      bare.destroyForcibly().waitFor();
    }
    assertThat(Dataset.open(folder.resolve("out/preview-2")).width()).isEqualTo(1280);
  }
}
