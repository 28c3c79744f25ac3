package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.jcodec.api.FrameGrab;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.common.model.Picture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Reads each export as its benchmark's own loaders do, and holds it against the dataset's masks.
 */
class ExportTest {
  private static final int FRAMES = 3;
  private static final int WIDTH = 640;
  private static final int HEIGHT = 360;

  @TempDir static Path folder;
  private static Path dataset;
  private static StoredFrame frame;

  @BeforeAll
  static void capture() throws IOException {
    dataset = folder.resolve("=<b>lap");
    Cli.inProcess(
            "capture",
            Cli.HILLS,
            "--out",
            dataset,
            "--frames",
            FRAMES,
            "--set",
            "camera.quality=fast",
            "--set",
            "camera.fov=85",
            "--set",
            "camera.truth=instances",
            "--set",
            "camera.mount={yaw: -19, roll: 2, height: 1.7}",
            "--set",
            "drive.spacing=3",
            "--set",
            "road.lines=[{line: edges, pattern: solid}, {line: center, pattern: solid+T1, color: yellow}]")
        .assertSucceeded();
    frame = StoredFrame.read(dataset, 1);
  }

  private static Path export(String format) {
    Cli.inProcess("export", dataset, "--format", format, "--out", folder.resolve(format))
        .assertSucceeded();
    return folder.resolve(format);
  }

  private static void assertOnLine(int label, double x, double y) {
    // The middle of the double line lies between its strands.
    if (y > 215 && y < HEIGHT - 1 && label != 254) {
      assertThat(frame.shape().getSample((int) Math.round(x), (int) Math.round(y), 0))
          .as("shape at %s, %s", x, y)
          .isEqualTo(label);
    }
  }

  @Test
  void tuSimpleHasAnXForEveryTenthRow() throws IOException {
    Path out = export("tusimple");
    List<String> lines = Files.readAllLines(out.resolve("labels.json"));
    assertThat(lines).hasSize(FRAMES);
    JsonObject label = JsonParser.parseString(lines.get(1)).getAsJsonObject();
    assertThat(label.keySet()).containsExactlyInAnyOrder("lanes", "h_samples", "raw_file");
    assertThat(ImageIO.read(out.resolve(label.get("raw_file").getAsString()).toFile()).getWidth())
        .isEqualTo(WIDTH);
    int[] rows = new Gson().fromJson(label.get("h_samples"), int[].class);
    int[][] lanes = new Gson().fromJson(label.get("lanes"), int[][].class);
    assertThat(lanes).hasDimensions(3, rows.length);
    for (int lane = 0; lane < 3; lane++) {
      assertThat(lanes[lane][0]).isEqualTo(-2);
      assertThat(IntStream.of(lanes[lane]).filter(x -> x >= 0).count()).isGreaterThan(5);
      for (int i = 0; i < rows.length; i++) {
        assertOnLine(253 + lane, lanes[lane][i], lanes[lane][i] == -2 ? 0 : rows[i]);
      }
    }
    Cli.inProcess("export", dataset, "--format", "coco", "--out", out)
        .assertRefused("an export of another");
    Cli.inProcess("export", dataset, "--format", "coco", "--out", dataset)
        .assertRefused("holds other files");
    Path mine = Files.createDirectory(folder.resolve("mine"));
    Files.writeString(mine.resolve("terralane-evaluation.json"), "{\"mine\": true}");
    Cli.inProcess("evaluate", dataset, "--out", mine).assertRefused("holds other files");
    Cli.inProcess("export", out, "--format", "coco", "--out", folder.resolve("none"))
        .assertRefused("no dataset.json");
  }

  @Test
  void cuLaneListsPointsFromTheBottomAndMasksByPlace() throws IOException {
    Path out = export("culane");
    String[] entry = Files.readAllLines(out.resolve("list/train_gt.txt")).get(1).split(" ");
    assertThat(entry).hasSize(6).endsWith("1", "1", "1", "0");
    assertThat(Files.readAllLines(out.resolve("list/train.txt")))
        .hasSize(FRAMES)
        .contains(entry[0]);
    assertThat(Path.of(out + entry[0])).exists();
    Raster mask = StoredFrame.raster(Path.of(out + entry[1]));
    List<String> lanes = Files.readAllLines(Path.of(out + entry[0].replace(".jpg", ".lines.txt")));
    assertThat(lanes).hasSize(3);
    for (int lane = 0; lane < 3; lane++) {
      double[] numbers =
          Stream.of(lanes.get(lane).split(" ")).mapToDouble(Double::parseDouble).toArray();
      assertThat(numbers[3]).isEqualTo(numbers[1] - 10);
      assertThat(mask.getSample((int) numbers[2], (int) numbers[3], 0)).isEqualTo(lane + 1);
      assertOnLine(253 + lane, numbers[2], numbers[3]);
    }
  }

  @Test
  void openLanePointsProjectToTheirPixelsAndLieOnTheGround() throws IOException {
    Path out = export("openlane");
    String picture = Files.readAllLines(out.resolve("training.txt")).get(1);
    JsonObject label =
        JsonParser.parseString(
                Files.readAllLines(
                        out.resolve("lane3d_1000").resolve(picture.replace(".jpg", ".json")))
                    .get(0))
            .getAsJsonObject();
    assertThat(out.resolve("images").resolve(label.get("file_path").getAsString())).exists();
    double[][] k = new Gson().fromJson(label.get("intrinsic"), double[][].class);
    double[][] toVehicle = new Gson().fromJson(label.get("extrinsic"), double[][].class);
    List<JsonObject> lanes =
        label.getAsJsonArray("lane_lines").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
    assertThat(lanes)
        .extracting(lane -> lane.get("category") + " " + lane.get("attribute"))
        .containsExactly("2 1", "12 2", "2 3");
    for (int lane = 0; lane < 3; lane++) {
      double[][] xyz = new Gson().fromJson(lanes.get(lane).get("xyz"), double[][].class);
      double[][] uv = new Gson().fromJson(lanes.get(lane).get("uv"), double[][].class);
      assertThat(lanes.get(lane).getAsJsonArray("visibility")).hasSize(xyz[0].length);
      for (int i = 0; i < xyz[0].length; i++) {
        assertThat(
                new double[] {
                  k[0][2] - k[0][0] * xyz[1][i] / xyz[0][i],
                  k[1][2] - k[1][1] * xyz[2][i] / xyz[0][i]
                })
            .containsExactly(new double[] {uv[0][i], uv[1][i]}, within(0.001));
        assertOnLine(253 + lane, uv[0][i], uv[1][i]);
      }
      double[] first =
          Stream.of(toVehicle)
              .mapToDouble(
                  row -> row[0] * xyz[0][0] + row[1] * xyz[1][0] + row[2] * xyz[2][0] + row[3])
              .toArray();
      assertThat(new double[] {first[1], first[2]})
          .containsExactly(new double[] {5.25 - 3.5 * lane, 0}, within(0.3));
    }
  }

  @Test
  void cocoMasksDecodeToTheLabels() throws IOException {
    Path out = export("coco");
    JsonObject coco = DatasetTest.json(out.resolve("annotations/instances_train.json"));
    JsonObject image = coco.getAsJsonArray("images").get(1).getAsJsonObject();
    assertThat(out.resolve("images").resolve(image.get("file_name").getAsString()))
        .hasSameBinaryContentAs(dataset.resolve("images/000001.png"));
    List<JsonObject> annotations =
        coco.getAsJsonArray("annotations").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
    assertThat(annotations).extracting(each -> each.get("id")).doesNotHaveDuplicates();
    assertThat(annotations)
        .extracting(each -> each.get("category_id"))
        .isSubsetOf(
            coco.getAsJsonArray("categories").asList().stream()
                .map(each -> each.getAsJsonObject().get("id"))
                .toList());
    int[] decoded = new int[WIDTH * HEIGHT];
    for (JsonObject annotation :
        annotations.stream()
            .filter(each -> each.get("image_id").equals(image.get("id")))
            .toList()) {
      int[] counts =
          new Gson()
              .fromJson(annotation.getAsJsonObject("segmentation").get("counts"), int[].class);
      int[] box = new Gson().fromJson(annotation.get("bbox"), int[].class);
      assertThat(IntStream.of(counts).sum()).isEqualTo(decoded.length);
      assertThat(IntStream.range(0, counts.length / 2).map(i -> counts[2 * i + 1]).sum())
          .isEqualTo(annotation.get("area").getAsInt());
      assertThat(counts[0] / HEIGHT).isEqualTo(box[0]);
      for (int run = 0, at = 0; run < counts.length; at += counts[run++]) {
        for (int i = at; run % 2 == 1 && i < at + counts[run]; i++) {
          decoded[i % HEIGHT * WIDTH + i / HEIGHT] += annotation.get("category_id").getAsInt();
        }
      }
    }
    assertThat(decoded)
        .isEqualTo(
            IntStream.range(0, decoded.length)
                .map(
                    i ->
                        Math.max(
                            frame.paint().getSample(i % WIDTH, i / WIDTH, 0),
                            frame.labels().getSample(i % WIDTH, i / WIDTH, 0)))
                .toArray());
    assertThat(annotations.stream().filter(each -> each.get("category_id").getAsInt() == 254))
        .hasSizeGreaterThan(2 * FRAMES);
  }

  @Test
  void theVideoDecodesToThePicturesWithNoDriftOfColor() throws Exception {
    try (SeekableByteChannel in =
        NIOUtils.readableChannel(export("mp4").resolve("drive.mp4").toFile())) {
      FrameGrab video = FrameGrab.createFrameGrab(in);
      assertThat(video.getVideoTrack().getMeta().getTotalDuration())
          .isCloseTo(FRAMES * 3 / 20.0, within(0.001));
      video.getNativeFrame();
      Picture second = video.getNativeFrame();
      double luma = 0;
      double blue = 0;
      for (int i = WIDTH * HEIGHT / 2; i < WIDTH * HEIGHT; i++) {
        int[] rgb = frame.image().getPixel(i % WIDTH, i / WIDTH, new int[3]);
        double grey = 0.299 * rgb[0] + 0.587 * rgb[1] + 0.114 * rgb[2];
        luma += Math.abs((second.getPlaneData(0)[i] + 112) * 255 / 219.0 - grey);
        blue +=
            second.getPlaneData(1)[i / WIDTH / 2 * (WIDTH / 2) + i % WIDTH / 2] * 1.772 * 255 / 224
                - (rgb[2] - grey);
      }
      assertThat(2 * luma / WIDTH / HEIGHT).isLessThan(4);
      assertThat(2 * blue / WIDTH / HEIGHT).isCloseTo(0, within(0.7));
    }
  }

  @Test
  void evaluateScoresAUsersMasksAndKeepsNamesAsText() throws IOException {
    Cli.inProcess("evaluate", dataset, "--predictions", dataset.resolve("shape")).assertSucceeded();
    JsonObject summary = DatasetTest.json(dataset.resolve("evaluation/summary.json"));
    assertThat(summary.keySet()).containsExactly("lt", "slt", "mlt", "plt", "predictions");
    double both = 0;
    double either = 0;
    for (int index = 0; index < FRAMES; index++) {
      StoredFrame stored = StoredFrame.read(dataset, index);
      for (int i = 0; i < WIDTH * HEIGHT; i++) {
        int sum =
            Integer.signum(stored.paint().getSample(i % WIDTH, i / WIDTH, 0))
                + Integer.signum(stored.shape().getSample(i % WIDTH, i / WIDTH, 0));
        both += sum == 2 ? 2 : 0;
        either += sum;
      }
    }
    assertThat(summary.getAsJsonObject("predictions").get("maxDice").getAsDouble())
        .isCloseTo(both / either, within(1e-12))
        .isLessThan(1);
    assertThat(summary.getAsJsonObject("slt").get("maxDice").getAsDouble()).isGreaterThan(0.6);
    assertThat(Files.readAllLines(dataset.resolve("evaluation/curves.csv")))
        .hasSize(1 + 5 * 255)
        .last()
        .asString()
        .startsWith("'=<b>lap,predictions,255,");
    assertThat(Files.readString(dataset.resolve("evaluation/report.html")))
        .contains("=&lt;b&gt;lap", "<svg")
        .doesNotContain("<b>", "src=", "href=");

    Cli.inProcess(
            "evaluate", dataset, "--predictions", dataset.resolve("shape"), "--truth", "shape")
        .assertSucceeded();
    assertThat(
            DatasetTest.json(dataset.resolve("evaluation/summary.json"))
                .getAsJsonObject("predictions")
                .get("maxDice")
                .getAsDouble())
        .isEqualTo(1);
    assertThat(Cli.inProcess("evaluate", dataset, "--predictions", folder).err())
        .contains(".png: no such file");
  }
}
