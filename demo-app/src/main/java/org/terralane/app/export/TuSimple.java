package org.terralane.app.export;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.dataset.internal.DatasetFiles;
import org.terralane.format.internal.text.Json;

/** TuSimple's labels: a line of JSON for each frame, with each lane's x at every tenth row. */
final class TuSimple {
  private static final int ABSENT = -2;
  private static final int MAX_LANES = 5;

  private TuSimple() {}

  static Path write(Export export) {
    // At 720 rows these are the benchmark's own, 160 to 710.
    int height = export.dataset().height();
    List<Integer> rows =
        IntStream.iterate(height / 45 * 10, row -> row < height, row -> row + 10).boxed().toList();
    return export.writeStreamed(
        "labels.json", out -> export.forEachOrdered(frame -> writeFrame(export, frame, rows), out));
  }

  private static String writeFrame(Export export, int frame, List<Integer> rows) {
    // The benchmark labels the twentieth picture of each clip.
    String picture = "clips/" + DatasetFiles.stem(frame) + "/20.jpg";
    export.writeJpeg(picture, frame);
    List<BenchmarkLane> lanes = BenchmarkLane.visibleIn(export.dataset().info(frame));
    List<BenchmarkLane> nearest =
        lanes.stream()
            .sorted(
                Comparator.comparingInt(
                    lane -> lane.side() == 0 ? Integer.MAX_VALUE : Math.abs(lane.side())))
            .limit(MAX_LANES)
            .toList();
    List<List<Integer>> columns =
        lanes.stream()
            .filter(nearest::contains)
            .map(
                lane ->
                    rows.stream()
                        .map(
                            row ->
                                (int)
                                    Math.round(
                                        lane.xAtRow(row, export.dataset().width()).orElse(ABSENT)))
                        .toList())
            .filter(xs -> xs.stream().filter(x -> x != ABSENT).count() >= 2)
            .toList();
    return Json.line(Json.object("lanes", columns, "h_samples", rows, "raw_file", picture)) + "\n";
  }
}
