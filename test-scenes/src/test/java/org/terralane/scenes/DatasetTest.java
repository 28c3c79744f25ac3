package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * Optional ground truth, domain randomization, several wear levels, and what goes wrong in long
 * runs.
 */
class DatasetTest {
  private static final String SMALL = "camera={width: 400, height: 224, quality: fast}";

  @TempDir Path folder;

  private static Cli capture(Path out, int frames, Object... more) {
    return Cli.inProcess(
        Stream.concat(
                Stream.of("capture", Cli.HILLS, "--out", out, "--frames", frames, "--set", SMALL),
                Stream.of(more))
            .toArray());
  }

  static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  @ParameterizedTest
  @ValueSource(strings = {"[0, 0, 0, 0, 0]", "[-0.3, 0.1, 0.004, -0.003, 0]"})
  void warpingAFrameByItsFlowGivesTheNext(String distortion) throws IOException {
    capture(
            folder,
            2,
            "--set",
            "camera.truth=flow",
            "--set",
            "camera.distortion=" + distortion,
            "--set",
            "camera.quality=high",
            "--set",
            "drive={spacing: 0.7, vary: {offset: [-0.4, 0.4]}}")
        .assertSucceeded();
    StoredFrame now = StoredFrame.read(folder, 0);
    StoredFrame next = StoredFrame.read(folder, 1);
    ByteBuffer flow =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("flow/000000.flo")))
            .order(ByteOrder.LITTLE_ENDIAN);
    assertThat(List.of(flow.getFloat(), flow.getInt(), flow.getInt()))
        .containsExactly(202_021.25f, 400, 224);
    DoubleSummaryStatistics warped = new DoubleSummaryStatistics();
    DoubleSummaryStatistics unwarped = new DoubleSummaryStatistics();
    IntSummaryStatistics sameShape = new IntSummaryStatistics();
    for (int i = 0; i < 400 * 224; i++) {
      double x = i % 400 + flow.getFloat();
      double y = i / 400 + flow.getFloat();
      if (x >= 0 && x < 399 && y >= 0 && y < 223) {
        int grey = now.image().getSample(i % 400, i / 400, 1);
        int[] around = next.image().getSamples((int) x, (int) y, 2, 2, 1, new int[4]);
        warped.accept(
            Math.abs(
                grey
                    - ScalarMath.mix(
                        ScalarMath.mix(around[0], around[1], x % 1),
                        ScalarMath.mix(around[2], around[3], x % 1),
                        y % 1)));
        unwarped.accept(Math.abs(grey - next.image().getSample(i % 400, i / 400, 1)));
        int shape = now.shape().getSample(i % 400, i / 400, 0);
        if (shape > 0 && now.depth().getSampleFloat(i % 400, i / 400, 0) < 15) {
          sameShape.accept(
              IntStream.of(next.shape().getSamples((int) x, (int) y, 2, 2, 0, new int[4]))
                      .anyMatch(value -> value == shape)
                  ? 1
                  : 0);
        }
      }
    }
    System.out.println(
        "grey levels off, warped "
            + warped.getAverage()
            + " and not "
            + unwarped.getAverage()
            + "; shape kept "
            + sameShape.getAverage());
    assertThat(warped.getCount()).isGreaterThan(400 * 224 / 2);
    assertThat(warped.getAverage()).isLessThan(2.5).isLessThan(unwarped.getAverage() / 3);
    assertThat(sameShape.getAverage()).isGreaterThan(0.99);
  }

  @Test
  void withEverythingVariedAFrameIsTheSameAloneAsInARunAndIsOnRecord() throws IOException {
    String vary =
        "drive.vary={every: 2, wear: [0, 0.7], time: [15, 21], clouds: [0, 1], visibility: [80, 30000], wet: [0, 1], exposure: [-1, 1], offset: [-0.6, 0.6]}";
    String camera =
        "camera={width: 400, height: 224, shadows: true, quality: fast, distortion: [-0.2, 0, 0, 0], blur: 0.6, shotNoise: 0.03, truth: [instances, normals, flow], format: jpeg}";
    capture(folder.resolve("run"), 6, "--set", vary, "--set", camera).assertSucceeded();
    capture(folder.resolve("alone"), 6, "--set", vary, "--set", camera, "--shard", "5/6")
        .assertSucceeded();
    StoredFrame.assertPartOf(folder.resolve("run"), folder.resolve("alone"));

    JsonObject record = json(folder.resolve("run/frames/000005.json"));
    JsonObject drawn = record.getAsJsonObject("conditions");
    assertThat(record.get("sequence").getAsInt()).isEqualTo(2);
    assertThat(json(folder.resolve("run/frames/000004.json")).get("conditions")).isEqualTo(drawn);
    assertThat(json(folder.resolve("run/frames/000003.json")).get("conditions"))
        .isNotEqualTo(drawn);
    // The values on record, set by hand, give the same picture.
    String sky =
        Stream.of("time", "clouds", "visibility", "wet")
            .map(key -> key + ": " + drawn.get(key))
            .collect(Collectors.joining(", ", "sky={", "}"));
    capture(
            folder.resolve("fixed"),
            6,
            "--set",
            camera,
            "--set",
            sky,
            "--set",
            "road.wear=" + drawn.get("wear"),
            "--set",
            "camera.exposure=" + drawn.get("exposure"),
            "--set",
            "drive.vary.offset=[" + drawn.get("offset") + "," + drawn.get("offset") + "]",
            "--shard",
            "5/6")
        .assertSucceeded();
    assertThat(folder.resolve("fixed/images/000005.jpg"))
        .hasSameBinaryContentAs(folder.resolve("run/images/000005.jpg"));
  }

  @Test
  void instancesAreDashesAndPlantsThatKeepTheirTracksAndMasksHoldOnlyLegalValues()
      throws IOException {
    capture(
            folder,
            2,
            "--set",
            "camera.truth=instances,normals",
            "--set",
            "drive.spacing=1",
            "--set",
            "camera.distortion=[-0.25, 0.05, 0, 0]",
            "--set",
            "camera.blur=3",
            "--set",
            "camera.readNoise=0.2")
        .assertSucceeded();
    List<Set<String>> tracks = new ArrayList<>();
    for (int index = 0; index < 2; index++) {
      StoredFrame frame = StoredFrame.read(folder, index);
      Raster ids = StoredFrame.raster(folder.resolve("instances/00000" + index + ".png"));
      Raster normals = StoredFrame.raster(folder.resolve("normals/00000" + index + ".png"));
      List<JsonObject> listed =
          json(folder.resolve("frames/00000" + index + ".json"))
              .getAsJsonArray("instances")
              .asList()
              .stream()
              .map(JsonElement::getAsJsonObject)
              .toList();
      int[] counts = new int[listed.size() + 1];
      for (int i = 0; i < 400 * 224; i++) {
        int x = i % 400;
        int y = i / 400;
        int label = frame.labels().getSample(x, y, 0);
        int line = Math.max(frame.paint().getSample(x, y, 0), frame.shape().getSample(x, y, 0));
        int id = ids.getSample(x, y, 0);
        counts[id]++;
        JsonObject instance = id == 0 ? null : listed.get(id - 1);
        boolean legal =
            label <= 8
                && (label == 0) == (frame.depth().getSampleFloat(x, y, 0) == 0)
                && (label == 3) == (frame.paint().getSample(x, y, 0) > 0)
                && (line > 0
                    ? instance.get("class").getAsInt() == 3
                        && instance.get("line").getAsInt() == line - 253
                    : id == 0 || (label >= 4 && instance.get("class").getAsInt() == label))
                && (label != 2 || normals.getSample(x, y, 1) < 1500);
        assertThat(legal).as("pixel %d, %d", x, y).isTrue();
      }
      assertThat(listed)
          .allMatch(
              instance ->
                  instance.get("pixels").getAsInt() == counts[instance.get("id").getAsInt()]);
      assertThat(
              listed.stream().filter(instance -> instance.get("name").getAsString().equals("dash")))
          .hasSizeGreaterThan(6);
      tracks.add(
          listed.stream()
              .filter(instance -> instance.get("pixels").getAsInt() > 12)
              .map(instance -> instance.get("track").getAsString())
              .collect(Collectors.toSet()));
    }
    assertThat(tracks.get(0).stream().filter(tracks.get(1)::contains).count())
        .isGreaterThan(tracks.get(0).size() * 3 / 4);
  }

  @Test
  void aCameraThatLooksBackHasTheLanesBehindIt() throws IOException {
    capture(folder, 2, "--set", "camera.mount.yaw=180", "--shard", "1/2").assertSucceeded();
    List<StoredFrame.StoredLane> lanes = StoredFrame.read(folder, 1).info().lanes();
    assertThat(lanes).extracting(StoredFrame.StoredLane::label).containsExactly(255, 254, 253);
    assertThat(lanes).allMatch(lane -> lane.visible()[24]);
  }

  @Test
  @Tag("slow")
  void severalWearsShareTheirPosesAndTheBestDiceFalls() throws IOException {
    Cli run =
        Cli.inProcess(
                "experiment",
                "--out",
                folder,
                "--frames",
                4,
                "--set",
                "terrain.size=257",
                "--set",
                "cover.cellSize=16",
                "--set",
                "camera={width: 640, height: 360, quality: fast}")
            .assertSucceeded();
    assertThat(run.out()).contains("heavy: best Dice");
    JsonObject summary = json(folder.resolve("evaluation/summary.json"));
    for (String extractor : List.of("lt", "slt", "mlt", "plt")) {
      assertThat(
              Stream.of("heavy", "slight", "new")
                  .map(
                      wear ->
                          summary
                              .getAsJsonObject(wear)
                              .getAsJsonObject(extractor)
                              .get("maxDice")
                              .getAsDouble())
                  .toList())
          .isSorted()
          .doesNotHaveDuplicates();
    }
    assertThat(folder.resolve("new/shape/000003.png"))
        .hasSameBinaryContentAs(folder.resolve("heavy/shape/000003.png"));
    assertThat(json(folder.resolve("new/evaluation/summary.json"))).isEqualTo(summary.get("new"));
    Cli.inProcess("check", folder, "--frames", 4, "--wear", "new,slight,heavy").assertSucceeded();
    capture(folder, 1).assertRefused("holds other files");
    capture(folder.resolve("new"), 1, "--wear", "0.3").assertRefused("holds other files");
    capture(folder, 1, "--wear", "../up").assertRefused("must be one of heavy, new, slight");
  }

  @Test
  void checkNamesTheShardsThatLackFramesAndFindsADamagedFile() throws IOException {
    capture(folder, 5, "--shard", "1/3").assertSucceeded();
    assertThat(folder.resolve("contact-sheet.png")).doesNotExist();
    Cli lacking = Cli.inProcess("check", folder, "--frames", 5, "--shards", 3);
    assertThat(List.of(lacking.status(), lacking.out().strip())).containsExactly(1, "0,2");
    Files.write(folder.resolve("depth/000004.tif"), new byte[0]);
    assertThat(capture(folder, 5).assertSucceeded().out()).startsWith("Captured 4 frames");
    Cli.inProcess("check", folder, "--frames", 5).assertSucceeded();
    Path picture = folder.resolve("images/000002.png");
    Files.write(picture, Arrays.copyOf(Files.readAllBytes(picture), 5000));
    Cli.inProcess("check", folder, "--frames", 5).assertRefused("000002.png: damaged PNG");
    assertThat(
            Cli.inProcess("check", folder, "--frames", 5, "--shards", 3, "--repair").out().strip())
        .isEqualTo("2");
    assertThat(capture(folder, 5).assertSucceeded().out()).startsWith("Captured 1 frame");
    Cli.inProcess("check", folder, "--frames", 5).assertSucceeded();
  }

  /** A limit on the size of files fails a write halfway, as a full disk does. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aWriteThatFailsIsOneLineAndLeavesNoHalfFile() throws Exception {
    ProcessBuilder command =
        Cli.command(
            folder,
            "capture",
            Cli.HILLS,
            "--out",
            "out",
            "--frames",
            3,
            "--set",
            "road=none",
            "--set",
            "vegetation=none",
            "--set",
            "camera={width: 1000, height: 560, quality: fast, truth: flow}");
    command.command().addAll(0, List.of("bash", "-c", "ulimit -f 4000; exec \"$@\"", "limited"));
    Cli run = Cli.of(command);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .hasLineCount(1)
        .contains("out/flow/000000.flo: cannot write: file too large");
    assertThat(StoredFrame.files(folder.resolve("out")))
        .isNotEmpty()
        .noneMatch(file -> file.toString().matches("flow.*|frames.*|.*part"));
  }
}
