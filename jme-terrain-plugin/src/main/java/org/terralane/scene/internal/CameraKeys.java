package org.terralane.scene.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.EnumWords;
import org.terralane.format.internal.text.Json;
import org.terralane.grid.Range;
import org.terralane.world.CameraSpec;
import org.terralane.world.Distortion;
import org.terralane.world.DriveSpec;
import org.terralane.world.Intrinsics;
import org.terralane.world.Mount;
import org.terralane.world.Optics;
import org.terralane.world.Variation;

/** The {@code camera} and {@code drive} sections of a scene, read and written. */
public final class CameraKeys {
  private CameraKeys() {}

  static CameraSpec camera(Section camera) {
    CameraSpec base = CameraSpec.DEFAULT;
    CameraSpec.Quality quality = camera.choice("quality", base.quality());
    return new CameraSpec(
        camera.count("width", base.width()),
        camera.count("height", base.height()),
        camera.number("fov", base.fov()),
        camera.is("K", "none") ? null : camera.matrix("K").map(Intrinsics::of).orElse(null),
        distortion(camera),
        camera.section("mount", CameraKeys::mount),
        new Optics(
            camera.number("exposure", 0),
            camera.number("vignetting", 0),
            camera.number("blur", 0),
            camera.number("shotNoise", 0),
            camera.number("readNoise", 0)),
        quality,
        camera.flag("shadows", quality == CameraSpec.Quality.HIGH),
        camera.is("truth", "none")
            ? Set.of()
            : Set.copyOf(camera.choices("truth", CameraSpec.Truth.class)),
        camera.is("format", "jpg")
            ? CameraSpec.Format.JPEG
            : camera.choice("format", base.format()));
  }

  /** Returns the section of a camera, with every key filled in. */
  public static Map<String, Object> write(CameraSpec camera) {
    Optics optics = camera.optics();
    Intrinsics k = camera.k();
    return Json.object(
        "width",
        camera.width(),
        "height",
        camera.height(),
        k == null ? "fov" : "K",
        k == null ? camera.fov() : k.rows(),
        "distortion",
        camera.distortion().numbers(),
        "mount",
        write(camera.mount()),
        "exposure",
        optics.exposure(),
        "vignetting",
        optics.vignetting(),
        "blur",
        optics.blur(),
        "shotNoise",
        optics.shotNoise(),
        "readNoise",
        optics.readNoise(),
        "quality",
        EnumWords.of(camera.quality()),
        "shadows",
        camera.shadows(),
        "truth",
        camera.truth().stream().sorted().map(EnumWords::of).toList(),
        "format",
        EnumWords.of(camera.format()));
  }

  /** Returns the section of a mount. */
  public static Map<String, Object> write(Mount mount) {
    return Json.object(
        "height",
        mount.height(),
        "right",
        mount.right(),
        "ahead",
        mount.ahead(),
        "pitch",
        mount.pitch(),
        "yaw",
        mount.yaw(),
        "roll",
        mount.roll());
  }

  static Map<String, Object> write(DriveSpec drive) {
    Map<String, Object> vary = Json.object("every", drive.vary().every());
    drive
        .vary()
        .ranges()
        .forEach((knob, range) -> vary.put(knob.key(), List.of(range.low(), range.high())));
    return Json.object(
        "spacing",
        drive.spacing(),
        "speed",
        drive.speed(),
        "car",
        drive.car(),
        "traffic",
        drive.traffic(),
        "vary",
        vary);
  }

  static DriveSpec drive(Section drive) {
    return new DriveSpec(
        drive.number("spacing", DriveSpec.DEFAULT.spacing()),
        drive.number("speed", DriveSpec.DEFAULT.speed()),
        drive.flag("car", false),
        drive.count("traffic", 0),
        drive.optionalSection("vary", CameraKeys::variation).orElse(Variation.NONE));
  }

  /** OpenCV gives four numbers or five, as a row or a column, and more for its larger models. */
  private static Distortion distortion(Section camera) {
    List<Double> numbers =
        new ArrayList<>(camera.matrix("distortion").orElse(Distortion.NONE.numbers()));
    if (numbers.size() < 4 || numbers.stream().skip(5).anyMatch(value -> value != 0)) {
      throw new BadSettingException(
          "distortion", "must be a list of 4 or 5 numbers: k1, k2, p1, p2 and k3");
    }
    numbers.add(0.0);
    return Distortion.of(numbers);
  }

  private static Mount mount(Section mount) {
    Mount base = Mount.DEFAULT;
    return new Mount(
        mount.number("height", base.height()),
        mount.number("right", base.right()),
        mount.number("ahead", base.ahead()),
        mount.number("pitch", base.pitch()),
        mount.number("yaw", base.yaw()),
        mount.number("roll", base.roll()));
  }

  private static Variation variation(Section vary) {
    int every = vary.count("every", 1);
    Map<Variation.Knob, Range> ranges = new EnumMap<>(Variation.Knob.class);
    for (Variation.Knob knob : Variation.Knob.values()) {
      if (!vary.is(knob.key(), "none")
          && (vary.isList(knob.key()) || vary.text(knob.key()).isPresent())) {
        List<Double> ends = vary.numbers(knob.key(), List.of(0.0, 1.0));
        ranges.put(knob, new Range(ends.get(0), ends.get(1)));
      }
    }
    return new Variation(every, ranges);
  }
}
