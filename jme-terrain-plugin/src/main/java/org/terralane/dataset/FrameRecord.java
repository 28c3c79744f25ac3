package org.terralane.dataset;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.terralane.format.Json;
import org.terralane.format.Section;
import org.terralane.grid.Vec3;
import org.terralane.sensor.Frame;
import org.terralane.sensor.Lane;
import org.terralane.sensor.Lens;
import org.terralane.world.CameraSpec;
import org.terralane.world.Pose;

/** The content of a frame's JSON file: its time, camera and lanes. */
final class FrameRecord {
  /** Steps in a unit to which numbers are rounded; finer digits would be noise. */
  private static final double METRE_STEPS = 1e6;

  private static final double PIXEL_STEPS = 1e4;
  private static final double MATRIX_STEPS = 1e12;

  private FrameRecord() {}

  static String of(int index, double time, Frame frame, List<Lane> lanes) {
    return Json.document(
        Json.object(
            "index",
            index,
            "time",
            round(time, METRE_STEPS),
            "camera",
            camera(frame.lens(), frame.pose()),
            "lanes",
            lanes.stream().map(FrameRecord::lane).toList()));
  }

  private static Map<String, Object> camera(Lens lens, Pose pose) {
    double focal = round(lens.focalLength(), MATRIX_STEPS);
    return Json.object(
        "width", lens.width(),
        "height", lens.height(),
        "K",
            List.of(
                List.of(focal, 0.0, lens.centerX()),
                List.of(0.0, focal, lens.centerY()),
                List.of(0.0, 0.0, 1.0)),
        "distortion", CameraSpec.NO_DISTORTION,
        "worldToCamera",
            List.of(
                row(pose.right(), pose),
                row(pose.down(), pose),
                row(pose.forward(), pose),
                List.of(0.0, 0.0, 0.0, 1.0)));
  }

  private static List<Double> row(Vec3 axis, Pose pose) {
    return rounded(MATRIX_STEPS, axis.x(), axis.y(), axis.z(), -axis.dot(pose.position()));
  }

  private static Map<String, Object> lane(Lane lane) {
    List<Lane.Point> points = lane.points();
    return Json.object(
        "label",
        lane.label(),
        "pattern",
        lane.nearest().pattern(),
        "color",
        Section.word(lane.nearest().color()),
        "segments",
        lane.segments().stream()
            .map(
                part ->
                    Json.object(
                        "first",
                        part.first(),
                        "pattern",
                        part.pattern(),
                        "color",
                        Section.word(part.color())))
            .toList(),
        "world",
        points.stream()
            .map(Lane.Point::world)
            .map(p -> rounded(METRE_STEPS, p.x(), p.y(), p.z()))
            .toList(),
        "image",
        points.stream().map(p -> rounded(PIXEL_STEPS, p.x(), p.y())).toList(),
        "visible",
        points.stream().map(Lane.Point::visible).toList());
  }

  private static List<Double> rounded(double steps, double... values) {
    return Arrays.stream(values).mapToObj(value -> round(value, steps)).toList();
  }

  private static double round(double value, double steps) {
    return Math.rint(value * steps) / steps;
  }
}
