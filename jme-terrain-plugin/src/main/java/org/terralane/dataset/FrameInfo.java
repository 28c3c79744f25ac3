package org.terralane.dataset;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.EnumWords;
import org.terralane.format.internal.text.JsonReader;
import org.terralane.grid.Vec3;
import org.terralane.marking.PaintColor;
import org.terralane.render.Thing;
import org.terralane.sensor.InstanceMask;
import org.terralane.sensor.Lane;
import org.terralane.world.Distortion;
import org.terralane.world.Intrinsics;
import org.terralane.world.Lens;
import org.terralane.world.Mount;
import org.terralane.world.Pose;

/**
 * A frame's metadata from its JSON file: intrinsics, extrinsics, lane lines and instances. {@link
 * FrameRecord} writes it.
 *
 * @param instances empty unless the dataset has that layer
 */
public record FrameInfo(
    double time,
    Lens lens,
    Mount mount,
    Pose pose,
    List<Lane> lanes,
    List<InstanceMask.Instance> instances) {
  static FrameInfo read(Path file) {
    JsonReader root = JsonReader.read(file);
    JsonReader camera = root.get("camera");
    JsonReader mount = camera.get("mount");
    try {
      return new FrameInfo(
          root.get("time").number(),
          new Lens(
              camera.get("width").intValue(),
              camera.get("height").intValue(),
              Intrinsics.of(
                  camera.get("K").items(3).stream()
                      .flatMap(row -> row.numbers(3).stream())
                      .toList()),
              Distortion.of(camera.get("distortion").numbers(5))),
          new Mount(
              mount.get("height").number(),
              mount.get("right").number(),
              mount.get("ahead").number(),
              mount.get("pitch").number(),
              mount.get("yaw").number(),
              mount.get("roll").number()),
          pose(camera.get("worldToCamera").items(4).stream().map(row -> row.numbers(4)).toList()),
          root.get("lanes").items().stream().map(FrameInfo::lane).toList(),
          root.find("instances").map(JsonReader::items).orElse(List.of()).stream()
              .map(FrameInfo::instance)
              .toList());
    } catch (BadSettingException e) {
      throw new BadInputException(file, String.valueOf(e.getMessage()));
    }
  }

  private static Pose pose(List<List<Double>> rows) {
    Pose rotation =
        new Pose(new Vec3(0, 0, 0), point(rows.get(0)), point(rows.get(1)), point(rows.get(2)));
    return new Pose(
        rotation.toWorld(new Vec3(-rows.get(0).get(3), -rows.get(1).get(3), -rows.get(2).get(3))),
        rotation.right(),
        rotation.down(),
        rotation.forward());
  }

  private static Vec3 point(List<Double> numbers) {
    return new Vec3(numbers.get(0), numbers.get(1), numbers.get(2));
  }

  private static Lane lane(JsonReader lane) {
    List<JsonReader> world = lane.get("world").items();
    List<JsonReader> image = lane.get("image").items(world.size());
    List<JsonReader> visible = lane.get("visible").items(world.size());
    return new Lane(
        lane.get("line").intValue(),
        lane.get("label").intValue(),
        lane.get("reversed").isTrue(),
        lane.get("segments").items().stream()
            .map(
                part ->
                    new Lane.Segment(
                        part.get("first").intValue(),
                        part.get("pattern").text(),
                        EnumWords.parse("color", part.get("color").text(), PaintColor.class)))
            .toList(),
        IntStream.range(0, world.size())
            .mapToObj(
                i -> {
                  List<Double> pixel = image.get(i).numbers(2);
                  return new Lane.Point(
                      point(world.get(i).numbers(3)),
                      pixel.get(0),
                      pixel.get(1),
                      visible.get(i).isTrue());
                })
            .toList());
  }

  private static InstanceMask.Instance instance(JsonReader instance) {
    return new InstanceMask.Instance(
        instance.get("id").intValue(),
        instance.get("class").intValue(),
        new Thing(
            instance.get("track").text(),
            instance.get("name").text(),
            instance.find("line").map(JsonReader::intValue).orElse(-1)),
        instance.get("pixels").intValue(),
        instance.get("box").items(4).stream().map(JsonReader::intValue).toList());
  }
}
