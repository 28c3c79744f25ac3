package org.terralane.app.demo;

import com.simsilica.lemur.Label;
import com.simsilica.lemur.Panel;
import com.simsilica.lemur.TextField;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.cover.internal.BuiltInMaterial;
import org.terralane.format.internal.FileKind;
import org.terralane.vegetation.Species;
import org.terralane.vegetation.Stand;
import org.terralane.world.CoverSpec;

/**
 * The editor's page for the brushes.
 *
 * @param files the page whose folder holds the stamps
 * @param refresh has the form filled again
 */
record BrushPage(Form form, DemoContext context, FilesPage files, Runnable refresh) {
  private static final int TOOLS_IN_ROW = 4;

  void fill() {
    Brush brush = brush();
    Theme theme = form.theme();
    List<BrushTool> tools = List.of(BrushTool.values());
    for (int first = 0; first < tools.size(); first += TOOLS_IN_ROW) {
      form.add(
          theme.row(
              tools.subList(first, first + TOOLS_IN_ROW).stream()
                  .map(this::toolButton)
                  .toArray(Panel[]::new)));
    }
    form.note(brush.tool.help);
    choice(
        "Shape",
        brush.shape.name().toLowerCase(Locale.ROOT),
        List.of("circle", "polygon", "path"),
        word -> {
          context.brushes().cancel();
          brush.shape = Brush.Shape.valueOf(word.toUpperCase(Locale.ROOT));
        });
    if (brush.tool.changesHeights()
        || (brush.tool != BrushTool.PLACE && brush.shape != Brush.Shape.POLYGON)) {
      form.setting("Radius, m", brush.radius, Brush.RADII, value -> brush.radius = value);
    }
    if (brush.tool.changesHeights()) {
      form.setting("Falloff", brush.falloff(), new Form.Scale(0, 1, 0.05), brush::setFalloff);
    }
    toolSettings(brush);
    if (brush.shape != Brush.Shape.CIRCLE) {
      form.note(
          "Click each point, and the last one again to apply. Backspace takes one back, and Esc all.");
      form.add(
          theme.row(
              theme.button("Apply", context.brushes()::apply),
              theme.button("Cancel", context.brushes()::cancel)));
    }
    edits();
  }

  private Brush brush() {
    return context.brushes().brush();
  }

  private Panel toolButton(BrushTool tool) {
    Theme theme = form.theme();
    Runnable choose =
        () -> {
          brush().tool = tool;
          refresh.run();
        };
    return theme.sized(
        theme.highlight(theme.button(tool.label(), choose), tool == brush().tool),
        Form.WIDTH / TOOLS_IN_ROW,
        34);
  }

  private void toolSettings(Brush brush) {
    switch (brush.tool) {
      case RAISE, LOWER ->
          form.setting(
              "Strength, m", brush.metres, new Form.Scale(0.1, 500, 0), by -> brush.metres = by);
      case FLATTEN ->
          field(
              "Height, m",
              brush.level.isEmpty() ? "auto" : Require.plain(brush.level.getAsDouble()),
              text -> brush.level = level(text));
      case SMOOTH ->
          form.setting(
              "Strength",
              brush.smoothing,
              new Form.Scale(0.05, 1, 0.05),
              share -> brush.smoothing = share);
      case STAMP -> stamp(brush);
      case PAINT -> choice("Material", brush.material, materials(), name -> brush.material = name);
      case CLEAR ->
          choice(
              "Model",
              brush.cleared,
              Stream.concat(Stream.of(Brush.ALL_MODELS), models().stream()).toList(),
              name -> brush.cleared = name);
      case PLACE -> place(brush);
    }
  }

  private static OptionalDouble level(String text) {
    if (text.isBlank() || text.equals("auto")) {
      return OptionalDouble.empty();
    }
    if (!text.matches("[-+]?\\d{1,5}(\\.\\d*)?")) {
      throw new BadInputException("the height must be auto or metres, such as 120.5, not " + text);
    }
    return OptionalDouble.of(Double.parseDouble(text));
  }

  private void stamp(Brush brush) {
    form.setting(
        "Strength, m",
        brush.stampMetres,
        new Form.Scale(0.5, 2000, 0),
        by -> brush.stampMetres = by);
    rotation(brush);
    Consumer<String> choose =
        text -> files.parsePath(text, context.statusLine()).ifPresent(this::chooseImage);
    List<String> names =
        files.list(context.statusLine()).stream()
            .filter(FileKind.ELEVATION::matches)
            .map(path -> String.valueOf(path.getFileName()))
            .toList();
    Path image = brush.image;
    if (!names.isEmpty()) {
      choice("File", image == null ? "choose" : String.valueOf(image.getFileName()), names, choose);
    }
    field("Path", image == null ? "" : image.toString(), choose);
    form.note("Type a path and press Enter, or choose among the files in the Files tab's folder.");
  }

  private void chooseImage(Path file) {
    if (!FileKind.ELEVATION.matches(file)) {
      throw new BadInputException(file, "this is no height file, by its extension");
    }
    brush().image = file.normalize();
    context.files().checkHeights(file);
  }

  private void place(Brush brush) {
    choice("Model", brush.model, models(), name -> brush.model = name);
    form.setting("Scale", brush.scale, new Form.Scale(0.2, 5, 0), value -> brush.scale = value);
    form.setting(
        "Spacing, m", brush.spacing, new Form.Scale(1, 200, 0), value -> brush.spacing = value);
    choice(
        "Vary",
        brush.varied ? "on" : "off",
        List.of("off", "on"),
        word -> brush.varied = word.equals("on"));
    if (!brush.varied) {
      rotation(brush);
    }
  }

  private void rotation(Brush brush) {
    form.setting(
        "Rotation", brush.rotation, new Form.Scale(0, 360, 5), value -> brush.rotation = value);
  }

  private List<String> materials() {
    CoverSpec cover = context.editor().spec().cover();
    return Stream.concat(
            Stream.of(BuiltInMaterial.values()).map(BuiltInMaterial::key),
            cover.materials().keySet().stream().sorted())
        .distinct()
        .toList();
  }

  /** Returns the built-in models, and those of a game's own that the scene has. */
  private List<String> models() {
    return Stream.concat(
            Stream.of(Species.values()).map(Species::word),
            context.editor().state().getWorld().stream()
                .flatMap(world -> world.scatter().stands().stream())
                .map(Stand::model))
        .distinct()
        .toList();
  }

  private void edits() {
    SceneEditor editor = context.editor();
    Theme theme = form.theme();
    Label count = form.note("");
    form.poll(
        () -> {
          int edits = editor.spec().edits().size();
          count.setText("The scene has " + edits + (edits == 1 ? " edit." : " edits."));
        });
    form.add(
        theme.row(
            theme.button("Undo", editor::undo),
            theme.button("Redo", editor::redo),
            theme.button("Remove all edits", editor::removeEdits)));
    form.note("The right button turns the view, [ and ] set the radius, and K walks.");
  }

  private void choice(String label, String current, List<String> words, Consumer<String> choose) {
    form.choice(label, current, words, refreshing(choose));
  }

  private void field(String label, String text, Consumer<String> entered) {
    TextField field = form.theme().field(text, refreshing(typed -> entered.accept(typed.strip())));
    field.setName(label);
    form.labelled(label, field);
  }

  private Consumer<String> refreshing(Consumer<String> action) {
    return text -> {
      context.statusLine().clearError();
      context.statusLine().runReportingErrors(() -> action.accept(text));
      refresh.run();
    };
  }
}
