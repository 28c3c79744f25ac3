package org.terralane.dataset;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.EnumWords;
import org.terralane.format.internal.text.Json;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.Vec3;
import org.terralane.render.Thing;
import org.terralane.scene.internal.SceneWriter;
import org.terralane.sensor.Frame;
import org.terralane.sensor.InstanceMask;
import org.terralane.sensor.Lane;
import org.terralane.sensor.Reading;
import org.terralane.world.Lens;
import org.terralane.world.Mount;
import org.terralane.world.Pose;
import org.terralane.world.SkySpec;
import org.terralane.world.internal.build.Placement;
import org.terralane.world.internal.drive.FrameSettings;

/** The content of a frame's JSON file: its time, conditions, camera, lanes and instances. */
final class FrameRecord {
  /** Steps in a unit to which numbers are rounded; finer digits would be noise. */
  private static final double METRE_STEPS = 1e6;

  private static final double DEGREE_STEPS = 1e9;
  private static final double PIXEL_STEPS = 1e4;
  private static final double MATRIX_STEPS = 1e12;

  private FrameRecord() {}

  /** Returns the file. A game's recording has no settings and no placement. */
  static String of(
      Reading reading,
      Mount mount,
      @Nullable FrameSettings settings,
      @Nullable Placement placement) {
    Frame frame = reading.frame();
    Map<String, Object> record =
        Json.object("index", reading.index(), "time", round(reading.time(), METRE_STEPS));
    if (settings != null) {
      record.put("sequence", settings.sequence());
      record.put("conditions", conditions(settings));
    }
    Map<String, Object> camera = camera(frame.lens(), mount, frame.pose());
    if (placement != null) {
      camera.put("location", location(placement, frame.pose().position()));
    }
    record.put("camera", camera);
    record.put("lanes", reading.lanes().stream().map(FrameRecord::lane).toList());
    if (frame.instances() != null) {
      record.put(
          "instances", frame.instances().instances().stream().map(FrameRecord::instance).toList());
    }
    return Json.document(record);
  }

  private static Map<String, Object> conditions(FrameSettings settings) {
    SkySpec sky = settings.spec().sky();
    Map<String, Object> conditions =
        Json.object(
            "sunAzimuth",
            sky.sunAzimuth(),
            "sunElevation",
            sky.sunElevation(),
            "clouds",
            sky.clouds(),
            "visibility",
            sky.visibility(),
            "wet",
            sky.wet(),
            "headlights",
            sky.hasHeadlights(),
            "exposure",
            settings.spec().camera().optics().exposure(),
            "offset",
            settings.offset());
    settings.sampled().forEach((knob, value) -> conditions.put(knob.key(), value));
    return conditions;
  }

  private static Map<String, Object> instance(InstanceMask.Instance instance) {
    Thing thing = instance.thing();
    Map<String, Object> entry =
        Json.object(
            "id",
            instance.id(),
            "class",
            instance.label(),
            "name",
            thing.name(),
            "track",
            thing.track(),
            "pixels",
            instance.pixels(),
            "box",
            instance.box());
    if (thing.line() >= 0) {
      entry.put("line", thing.line());
    }
    return entry;
  }

  private static Map<String, Object> camera(Lens lens, Mount mount, Pose pose) {
    return Json.object(
        "width",
        lens.width(),
        "height",
        lens.height(),
        "K",
        lens.k().rows().stream()
            .map(row -> row.stream().map(value -> round(value, MATRIX_STEPS)).toList())
            .toList(),
        "distortion",
        lens.distortion().numbers(),
        "mount",
        SceneWriter.section(mount),
        "worldToCamera",
        List.of(
            row(pose.right(), pose),
            row(pose.down(), pose),
            row(pose.forward(), pose),
            List.of(0.0, 0.0, 0.0, 1.0)));
  }

  private static Map<String, Object> location(Placement placement, Vec3 camera) {
    MapPoint own = placement.inFile(camera);
    Map<String, Object> location =
        Json.object("x", round(own.x(), DEGREE_STEPS), "y", round(own.y(), DEGREE_STEPS));
    placement
        .georeference()
        .map(earth -> earth.toLocation(camera))
        .ifPresent(
            at ->
                location.putAll(
                    Json.object(
                        "longitude",
                        round(at.longitude(), DEGREE_STEPS),
                        "latitude",
                        round(at.latitude(), DEGREE_STEPS),
                        "altitude",
                        round(at.altitude(), METRE_STEPS))));
    return location;
  }

  private static List<Double> row(Vec3 axis, Pose pose) {
    return rounded(MATRIX_STEPS, axis.x(), axis.y(), axis.z(), -axis.dot(pose.position()));
  }

  private static Map<String, Object> lane(Lane lane) {
    List<Lane.Point> points = lane.points();
    return Json.object(
        "label",
        lane.label(),
        "line",
        lane.line(),
        "reversed",
        lane.reversed(),
        "pattern",
        lane.nearest().pattern(),
        "color",
        EnumWords.of(lane.nearest().color()),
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
                        EnumWords.of(part.color())))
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
