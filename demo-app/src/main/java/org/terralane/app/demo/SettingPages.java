package org.terralane.app.demo;

import com.simsilica.lemur.Panel;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.check.internal.Require;
import org.terralane.cover.Layout;
import org.terralane.marking.Standard;
import org.terralane.marking.Wear;
import org.terralane.world.CameraSpec;
import org.terralane.world.RoadSpec;
import org.terralane.world.SkySpec;

/** The editor's pages for cover, road, light and camera. */
record SettingPages(Form form, SceneEditor editing) {
  /** Steps of the wear's dial. */
  private static final int DIAL = 100;

  void cover() {
    form.choice("Placement", "cover.method", Form.wordsOf(Layout.Method.values()));
    form.slider("Clumping", "cover.clumping", 0, 1, 0.01);
    form.choice("Edges", "cover.edges", List.of("soft", "hard"));
    form.slider("Snow line, m", "cover.snowLine", 0, 4000, 20);
    form.choice(
        "Vegetation",
        editing.spec().vegetation() == null
            ? "natural"
            : editing.spec().vegetation().isEmpty() ? "none" : "",
        List.of("natural", "none"),
        word -> editing.change("Vegetation " + word, "vegetation=" + word));
    form.heading("Automaton");
    TerrainPage.rule(form, editing, "cover.automaton.rule");
    form.slider("Generations", "cover.automaton.generations", 0, 100, 1);
    form.slider("Density", "cover.automaton.density", 0.2, 0.8, 0.004);
    form.note("Live cells become woods, or whatever the scene's second family is.");
  }

  void road() {
    RoadSpec road = editing.spec().road();
    form.choice(
        "Road",
        road == null ? "off" : "on",
        List.of("off", "on"),
        word -> {
          if (word.equals("off") != (road == null)) {
            editing.change(
                "Road " + word,
                word.equals("off") ? "road=none" : "road={centerline: satory, roadside: true}");
          }
        });
    if (road == null) {
      return;
    }
    form.choice("Standard", "road.standard", Form.wordsOf(Standard.values()));
    form.slider(
        "Lanes",
        road.carriageway().lanes(),
        new Form.Scale(1, 6, 1),
        lanes -> List.of("road.lanes=" + lanes, "road.oncoming=" + Integer.parseInt(lanes) / 2));
    form.flag("Roadside", "road.roadside");
    form.heading("Wear");
    double dial =
        IntStream.rangeClosed(0, DIAL)
            .filter(
                step ->
                    Wear.of((double) step / DIAL).tearOut().threshold()
                        >= road.wear().tearOut().threshold() - 1e-9)
            .findFirst()
            .orElse(DIAL);
    form.slider(
        "Amount",
        dial / DIAL,
        new Form.Scale(0, 1, 1.0 / DIAL),
        amount ->
            List.of(
                "road.wear={amount: "
                    + amount
                    + ", cracking: "
                    + form.number("road.wear.cracking")
                    + ", tireMarks: "
                    + form.number("road.wear.tireMarks")
                    + "}"));
    form.slider("Cracking", "road.wear.cracking", 0, 1, 0.02);
    form.slider("Tire marks", "road.wear.tireMarks", 0, 1, 0.02);
    form.note("The paper's presets are at 0, 0.25 and 0.5.");
    form.heading("Driving");
    form.slider("Other cars", "drive.traffic", 0, 60, 1);
    form.slider("Limit, m/s", "drive.speed", 5, 45, 1);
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
                                    time, () -> editing.change("Time " + time, "sky.time=" + time)))
                    .toArray(Panel[]::new)));
    form.slider("Sun bearing", "sky.sunAzimuth", 0, 360, 2);
    form.slider("Sun height", "sky.sunElevation", -15, 90, 1);
    form.choice("Headlights", "sky.headlights", Form.wordsOf(SkySpec.Headlights.values()));
    form.heading("Weather");
    form.slider("Clouds", "sky.clouds", 0, 1, 0.02);
    form.slider("Visibility, m", "sky.visibility", 30, 90_000, 0);
    form.slider("Wet road", "sky.wet", 0, 1, 0.02);
  }

  void camera() {
    CameraSpec camera = editing.spec().camera();
    form.choice(
        "Window",
        editing.isPlain() ? "fast" : "fine",
        List.of("fast", "fine"),
        word -> editing.setPlain(word.equals("fast")));
    form.flag("Shadows", "camera.shadows");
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
    form.slider("Height, m", "camera.mount.height", 0.5, 4, 0.05);
    form.slider("Pitch, °", "camera.mount.pitch", -25, 10, 0.5);
    form.heading("Optics");
    form.slider("Exposure", "camera.exposure", -3, 3, 0.1);
    form.slider("Vignetting", "camera.vignetting", 0, 1, 0.02);
    form.slider("Blur, px", "camera.blur", 0, 5, 0.1);
    form.slider("Shot noise", "camera.shotNoise", 0, 0.2, 0.005);
    form.slider("Read noise", "camera.readNoise", 0, 0.05, 0.001);
    form.heading("Snapshots and recordings");
    form.choice(
        "Size",
        camera.width() + "x" + camera.height(),
        List.of("640x360", "1280x720", "1920x1080", "3840x2160"),
        size ->
            editing.change(
                "Size " + size,
                "camera.K=none",
                "camera.fov=" + camera.fov(),
                "camera.width=" + size.split("x", -1)[0],
                "camera.height=" + size.split("x", -1)[1]));
    form.choice("Quality", "camera.quality", Form.wordsOf(CameraSpec.Quality.values()));
    form.choice(
        "Further truth",
        camera.truth().isEmpty() ? "none" : "all",
        List.of("none", "all"),
        word ->
            editing.change(
                "Further truth " + word,
                "camera.truth=" + (word.equals("all") ? "instances,normals,flow" : "none")));
  }
}
