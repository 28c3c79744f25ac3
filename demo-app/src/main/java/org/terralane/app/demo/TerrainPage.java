package org.terralane.app.demo;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.terralane.check.internal.Require;
import org.terralane.format.internal.text.Json;
import org.terralane.grid.Range;
import org.terralane.height.BlendSource;
import org.terralane.height.FourierSource;
import org.terralane.height.HeightSource;
import org.terralane.world.ContourSource;
import org.terralane.world.FileSource;
import org.terralane.world.TerrainSpec;
import org.terralane.world.WorldSpec;

/** The editor's page for the heights. */
record TerrainPage(Form form, SceneEditor editor) {
  private static final String SOURCE = "terrain.source";
  private static final List<String> TYPES =
      List.of("noise", "fourier", "automaton", "contour", "blend");
  private static final List<String> RESOLUTIONS =
      List.of("none", "8", "4", "2", "1", "0.5", "0.25");

  void fill() {
    TerrainSpec terrain = editor.spec().terrain();
    form.keys().add("", WorldSpec.class);
    Optional<Range> mapping =
        editor
            .state()
            .getWorld()
            .map(world -> terrain.mapping(world.placement()))
            .orElseGet(terrain::mapping);
    double low = mapping.map(Range::low).orElse(0.0);
    form.slider(
        "Relief, m",
        mapping
            .map(Range::span)
            .orElseGet(
                () ->
                    editor
                        .state()
                        .getWorld()
                        .map(world -> world.heights().base().heights().range().span())
                        .orElse(100.0)),
        new Form.Scale(10, 2500, 0),
        value ->
            List.of("terrain.heights=" + Json.line(List.of(low, low + Double.parseDouble(value)))));
    form.keys().add("terrain", TerrainSpec.class);
    form.choice(
        "Resolution, m",
        terrain.resolution() == 0 ? "none" : Require.plain(terrain.resolution()),
        RESOLUTIONS,
        word -> editor.change("Resolution " + word, "terrain.resolution=" + word));
    form.choice(
        "Horizon",
        editor.spec().hasHorizon() ? "on" : "off",
        List.of("off", "on"),
        word -> editor.change("Horizon " + word, "terrain.horizon=" + word.equals("on")));
    form.keys().add("terrain.erosion");
    form.heading("Height source");
    type("Type", SOURCE, TYPES);
    source(SOURCE, terrain.source());
  }

  private void type(String label, String key, List<String> types) {
    // A blend keeps what was there as its base.
    form.choice(
        label,
        form.word(key + ".type"),
        types,
        type ->
            editor.change(
                label + " " + type,
                Stream.concat(
                        Stream.of(
                            key
                                + "="
                                + Json.line(
                                    type.equals("blend")
                                        ? Json.object(
                                            "type", type, "base", editor.value(key).orElseThrow())
                                        : Json.object("type", type))),
                        // A mountain's height follows from its slope.
                        Stream.of("terrain.heights=auto")
                            .filter(auto -> key.equals(SOURCE) && type.equals("contour")))
                    .toArray(String[]::new)));
  }

  private void source(String key, HeightSource source) {
    if (source instanceof BlendSource blend) {
      type("Base", key + ".base", TYPES.subList(0, 4));
      type("Detail", key + ".detail", TYPES.subList(0, 3));
      form.keys().add(key, BlendSource.class);
      form.keys().add(key + ".detail", FourierSource.class);
      form.note("Detail by height. Drag a point, press to add one, or right-click to remove it.");
      new SplinePad(form, editor, blend.spline()).redraw();
      return;
    }
    form.keys().add(key);
    if (source instanceof ContourSource contour) {
      form.note("Draw an outline on the map.");
      new ContourPad(form, editor, key, contour).redraw();
    } else if (source instanceof FileSource) {
      form.note(Theme.shortened(form.word(key + ".path"), 44));
    }
  }
}
