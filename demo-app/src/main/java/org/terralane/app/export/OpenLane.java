package org.terralane.app.export;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.terralane.dataset.FrameInfo;
import org.terralane.dataset.internal.DatasetFiles;
import org.terralane.format.internal.text.Json;
import org.terralane.grid.Vec3;
import org.terralane.marking.Dashes;
import org.terralane.marking.PaintColor;
import org.terralane.sensor.Lane;
import org.terralane.world.Pose;
import org.terralane.world.internal.drive.Extrinsics;

/** OpenLane's 3D lanes. Its camera and its vehicle both have x forward, y left and z up. */
final class OpenLane {
  /** What the categories of yellow lines add to those of white ones. */
  private static final int YELLOW_OFFSET = 6;

  /** The categories of white lines, by their strands from the left. */
  private static final Map<String, Integer> CATEGORIES =
      Map.of("d", 1, "s", 2, "dd", 3, "ss", 4, "ds", 5, "sd", 6);

  private OpenLane() {}

  static Path write(Export export) {
    String split =
        switch (export.split()) {
          case TRAIN -> "training";
          case VAL -> "validation";
          case TEST -> "test";
        };
    return export.writeStreamed(
        split + ".txt",
        out ->
            export.forEachOrdered(
                frame ->
                    writeFrame(
                        export, frame, split + "/segment-terralane/" + DatasetFiles.stem(frame)),
                out));
  }

  private static String writeFrame(Export export, int frame, String stem) {
    FrameInfo info = export.dataset().info(frame);
    export.writeJpeg("images/" + stem + ".jpg", frame);
    // Its loaders read the first line alone.
    export.writeFile(
        "lane3d_1000/" + stem + ".json",
        Json.line(
                Json.object(
                    "extrinsic",
                    extrinsic(info),
                    "intrinsic",
                    info.lens().k().rows(),
                    "lane_lines",
                    BenchmarkLane.visibleIn(info).stream().map(lane -> lane(lane, info)).toList(),
                    "file_path",
                    stem + ".jpg"))
            + "\n");
    return stem + ".jpg\n";
  }

  /** Returns the extrinsics: the 4x4 matrix from the camera's axes to the vehicle's. */
  private static List<List<Double>> extrinsic(FrameInfo info) {
    Pose camera = info.pose();
    Pose vehicle = Extrinsics.vehiclePose(info.mount(), camera);
    List<Vec3> columns =
        List.of(
            camera.forward(),
            camera.right().times(-1),
            camera.down().times(-1),
            camera.position().minus(vehicle.position()));
    return Stream.concat(
            Stream.of(vehicle.forward(), vehicle.right().times(-1), vehicle.down().times(-1))
                .map(axis -> columns.stream().map(column -> rounded(axis.dot(column))).toList()),
            Stream.of(List.of(0.0, 0.0, 0.0, 1.0)))
        .toList();
  }

  private static Map<String, Object> lane(BenchmarkLane benchmarkLane, FrameInfo info) {
    List<Lane.Point> points =
        benchmarkLane.points().stream()
            .filter(point -> info.lens().contains(point.x(), point.y()))
            .toList();
    List<Vec3> cameraPoints =
        points.stream().map(point -> info.pose().toCamera(point.world())).toList();
    return Json.object(
        "category",
        category(benchmarkLane.lane()),
        "visibility",
        // Its loaders drop the points that are not visible, and it labels lanes through occlusions.
        Collections.nCopies(points.size(), 1.0),
        "uv",
        List.of(roundedValues(points, Lane.Point::x), roundedValues(points, Lane.Point::y)),
        "xyz",
        List.of(
            roundedValues(cameraPoints, Vec3::z),
            roundedValues(cameraPoints, point -> -point.x()),
            roundedValues(cameraPoints, point -> -point.y())),
        "attribute",
        benchmarkLane.slot(),
        "track_id",
        benchmarkLane.lane().line() + 1);
  }

  private static int category(Lane lane) {
    StringBuilder strands = new StringBuilder();
    for (String strand : lane.nearest().pattern().split("\\+", -1)) {
      strands.append(strand.equals(Dashes.SOLID.name()) ? 's' : 'd');
    }
    int white =
        CATEGORIES.getOrDefault((lane.reversed() ? strands.reverse() : strands).toString(), 0);
    return white > 0 && lane.nearest().color() == PaintColor.YELLOW ? white + YELLOW_OFFSET : white;
  }

  private static <T> List<Double> roundedValues(List<T> items, ToDoubleFunction<T> number) {
    return items.stream().map(item -> rounded(number.applyAsDouble(item))).toList();
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e8) / 1e8;
  }
}
