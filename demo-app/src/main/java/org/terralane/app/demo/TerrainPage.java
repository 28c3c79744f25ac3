package org.terralane.app.demo;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.terralane.automaton.Rule;
import org.terralane.contour.Growth;
import org.terralane.format.internal.text.Json;
import org.terralane.grid.Range;
import org.terralane.height.AutomatonSource;
import org.terralane.height.BlendSource;
import org.terralane.height.FourierSource;
import org.terralane.height.HeightSource;
import org.terralane.height.NoiseSource;
import org.terralane.world.ContourSource;
import org.terralane.world.TerrainSpec;

/** The editor's page for the heights. */
record TerrainPage(Form form, SceneEditor editing) {
  private static final String SOURCE = "terrain.source";
  private static final List<String> TYPES =
      List.of("noise", "fourier", "automaton", "contour", "blend");

  void fill() {
    TerrainSpec terrain = editing.spec().terrain();
    form.slider("Seed", "seed", 0, 100, 1);
    double low = terrain.mapping().map(Range::low).orElse(0.0);
    form.slider(
        "Relief, m",
        terrain
            .mapping()
            .map(Range::span)
            .orElseGet(
                () ->
                    editing
                        .state()
                        .getWorld()
                        .map(world -> world.land().heights().range().span())
                        .orElse(100.0)),
        new Form.Scale(10, 2500, 0),
        value ->
            List.of("terrain.heights=" + Json.line(List.of(low, low + Double.parseDouble(value)))));
    form.flag("Rain erosion", "terrain.erosion.hydraulic");
    form.flag("Slumping", "terrain.erosion.thermal");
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
            editing.change(
                label + " " + type,
                Stream.concat(
                        Stream.of(
                            key
                                + "="
                                + Json.line(
                                    type.equals("blend")
                                        ? Json.object(
                                            "type", type, "base", editing.value(key).orElseThrow())
                                        : Json.object("type", type))),
                        // A mountain's height follows from its slope.
                        Stream.of("terrain.heights=auto")
                            .filter(auto -> key.equals(SOURCE) && type.equals("contour")))
                    .toArray(String[]::new)));
  }

  private void source(String key, HeightSource source) {
    if (source instanceof NoiseSource) {
      form.choice("Form", key + ".form", Form.wordsOf(NoiseSource.Form.values()));
      form.slider("Wavelength, m", key + ".wavelength", 50, 8000, 0);
      form.slider("Octaves", key + ".octaves", 1, 12, 1);
      form.slider("Persistence", key + ".persistence", 0.1, 0.8, 0.01);
      form.slider("Lacunarity", key + ".lacunarity", 1.5, 3, 0.05);
      form.slider("Warp", key + ".warp", 0, 1, 0.02);
      form.choice("Basis", key + ".basis", Form.wordsOf(NoiseSource.Basis.values()));
    } else if (source instanceof FourierSource) {
      form.slider("Beta", key + ".beta", 1.2, 3, 0.05);
    } else if (source instanceof AutomatonSource) {
      rule(form, editing, key + ".rule");
      form.slider("Generations", key + ".generations", 1, 100, 1);
      form.slider("Density", key + ".density", 0.05, 0.95, 0.01);
      form.slider("Levels", key + ".levels", 1, 6, 1);
      form.slider("Persistence", key + ".persistence", 0.1, 0.8, 0.01);
    } else if (source instanceof ContourSource contour) {
      form.choice("Method", key + ".method", Form.wordsOf(Growth.Method.values()));
      form.choice("Join", key + ".join", Form.wordsOf(Growth.Join.values()));
      form.slider("Slope, °", key + ".slope", 5, 60, 1);
      form.note("Draw an outline on the map.");
      new ContourPad(form, editing, key, contour).redraw();
    } else if (source instanceof BlendSource blend) {
      type("Base", key + ".base", TYPES.subList(0, 4));
      type("Detail", key + ".detail", TYPES.subList(0, 3));
      form.slider("Strength", key + ".strength", 1, 500, 0);
      if (blend.detail() instanceof FourierSource) {
        source(key + ".detail", blend.detail());
      }
      form.note("Detail by height. Drag a point, press to add one, or right-click to remove it.");
      new SplinePad(form, editing, blend.spline()).redraw();
    } else {
      form.note(Theme.shortened(form.word(key + ".path"), 44));
    }
  }

  /** Adds the rows for an automaton's rule: by name, or typed. */
  static void rule(Form form, SceneEditor editing, String key) {
    List<String> names = List.of("majority", "life", "amoeba", "coagulations");
    String rule = form.word(key);
    Consumer<String> choose = text -> editing.change("Rule " + text, key + "=" + Json.line(text));
    form.choice(
        "Rule",
        names.stream()
            .filter(name -> Rule.parse(name).toString().equals(rule))
            .findAny()
            .orElse("other"),
        names,
        choose);
    form.labelled("or typed", form.theme().field(rule, choose));
  }
}
