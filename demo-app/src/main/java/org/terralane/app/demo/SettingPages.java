package org.terralane.app.demo;

import com.simsilica.lemur.Panel;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.check.internal.Require;
import org.terralane.cover.Layout;
import org.terralane.marking.Scheme;
import org.terralane.marking.Wear;
import org.terralane.road.Carriageway;
import org.terralane.road.Slopes;
import org.terralane.world.CameraSpec;
import org.terralane.world.CoverSpec;
import org.terralane.world.Optics;
import org.terralane.world.RoadSpec;

/**
 * The editor's pages for cover, road, light and camera. Only a row that sets several keys at once
 * is made here; the rest are {@link KeyRows}.
 */
record SettingPages(Form form, SceneEditor editor) {
  /** Steps of the wear's amount. */
  private static final int WEAR_STEPS = 100;

  void cover() {
    form.keys().add("cover", Layout.class);
    form.keys().add("cover", CoverSpec.class);
    form.choice(
        "Vegetation",
        editor.spec().vegetation() == null
            ? "natural"
            : editor.spec().vegetation().isEmpty() ? "none" : "",
        List.of("natural", "none"),
        word -> editor.change("Vegetation " + word, "vegetation=" + word));
    form.heading("Automaton");
    form.keys().add("cover");
    form.note("Live cells become woods, or whatever the scene's second family is.");
  }

  void road() {
    RoadSpec road = editor.spec().road();
    form.choice(
        "Road",
        road == null ? "off" : "on",
        List.of("off", "on"),
        word -> {
          if (word.equals("off") != (road == null)) {
            editor.change(
                "Road " + word,
                word.equals("off") ? "road=none" : "road={centerline: satory, roadside: true}");
          }
        });
    if (road == null) {
      return;
    }
    form.keys().add("road", Scheme.class);
    form.slider(
        "Lanes",
        road.carriageway().lanes(),
        new Form.Scale(1, 6, 1),
        lanes -> List.of("road.lanes=" + lanes, "road.oncoming=" + Integer.parseInt(lanes) / 2));
    for (Class<?> part : List.of(RoadSpec.class, Carriageway.class, Slopes.class)) {
      form.keys().add("road", part);
    }
    form.keys().add("road.bitumen");
    form.heading("Wear");
    double wearStep =
        IntStream.rangeClosed(0, WEAR_STEPS)
            .filter(
                step ->
                    Wear.of((double) step / WEAR_STEPS).tearOut().threshold()
                        >= road.wear().tearOut().threshold() - 1e-9)
            .findFirst()
            .orElse(WEAR_STEPS);
    form.slider(
        "Amount",
        wearStep / WEAR_STEPS,
        new Form.Scale(0, 1, 1.0 / WEAR_STEPS),
        amount ->
            List.of(
                "road.wear={amount: "
                    + amount
                    + ", cracking: "
                    + form.number("road.wear.cracking")
                    + ", tireMarks: "
                    + form.number("road.wear.tireMarks")
                    + "}"));
    form.keys().add("road");
    form.note("The paper's presets are at 0, 0.25 and 0.5.");
    form.heading("Driving");
    form.keys().add("drive");
  }

  void light() {
    form.add(
        form.theme()
            .row(
                Stream.of("7:00", "12:00", "17:20", "18:15", "23:00")
                    .map(
                        time ->
                            form.theme()
                                .button(
                                    time, () -> editor.change("Time " + time, "sky.time=" + time)))
                    .toArray(Panel[]::new)));
    form.keys().add("sky.sunAzimuth", "sky.sunElevation", "sky.headlights");
    form.heading("Weather");
    form.keys().add("sky");
  }

  void camera() {
    CameraSpec camera = editor.spec().camera();
    form.choice(
        "Window",
        editor.isFastMode() ? "fast" : "fine",
        List.of("fast", "fine"),
        word -> editor.setFastMode(word.equals("fast")));
    form.keys().add("camera.shadows");
    form.slider(
        "Field, °",
        camera.fov(),
        new Form.Scale(30, 110, 1),
        degrees -> List.of("camera.K=none", "camera.fov=" + degrees));
    form.slider(
        "Distortion",
        camera.distortion().k1(),
        new Form.Scale(-0.4, 0.3, 0.02),
        k1 ->
            List.of(
                "camera.distortion=["
                    + k1
                    + ", "
                    + Require.plain(Math.pow(Math.min(0, Double.parseDouble(k1)), 2))
                    + ", 0, 0]"));
    form.keys().add("camera.mount");
    form.heading("Optics");
    form.keys().add("camera", Optics.class);
    form.heading("Snapshots and recordings");
    form.choice(
        "Size",
        camera.width() + "x" + camera.height(),
        List.of("640x360", "1280x720", "1920x1080", "3840x2160"),
        size ->
            editor.change(
                "Size " + size,
                "camera.K=none",
                "camera.fov=" + camera.fov(),
                "camera.width=" + size.split("x", -1)[0],
                "camera.height=" + size.split("x", -1)[1]));
    form.keys().add("camera");
    form.choice(
        "Further truth",
        camera.truth().isEmpty() ? "none" : "all",
        List.of("none", "all"),
        word ->
            editor.change(
                "Further truth " + word,
                "camera.truth=" + (word.equals("all") ? "instances,normals,flow" : "none")));
  }
}
