package org.terralane.app.demo;

import com.simsilica.lemur.Button;
import com.simsilica.lemur.HAlignment;
import com.simsilica.lemur.TextField;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.InputFile;
import org.terralane.world.WorldSpec;

/** The editor's page for presets and files. */
final class FilesPage {
  private static final int ROWS = 9;

  private Path folder;
  private String name = "world.yaml";
  private String preset = "";
  private int firstRow;

  FilesPage(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  /** Fills a form. {@code refresh} has it filled again. */
  void fill(Form form, DemoContext context, Runnable refresh) {
    Theme theme = form.theme();
    form.choice(
        "Preset",
        preset.isEmpty() ? "choose" : preset,
        WorldSpec.presets(),
        chosen -> {
          preset = chosen;
          context.editor().open(chosen, WorldSpec.preset(chosen));
          context.cameraRig().showOverview();
        });
    form.heading(Theme.shortened(folder.toString(), 42));
    Consumer<Path> open =
        path -> {
          if (Files.isDirectory(path)) {
            folder = path.normalize();
            firstRow = 0;
          } else {
            name = String.valueOf(path.getFileName());
            context.files().open(path);
          }
          refresh.run();
        };
    List<Path> listed = list(context.statusLine());
    for (int i = firstRow; i < firstRow + ROWS; i++) {
      Path path = i < listed.size() ? listed.get(i) : null;
      form.add(
          theme.sized(path == null ? theme.column() : entry(theme, path, open), Form.WIDTH, 28));
    }
    IntFunction<Runnable> scroll =
        by ->
            () -> {
              firstRow =
                  firstRow + by >= 0 && firstRow + by < listed.size() ? firstRow + by : firstRow;
              refresh.run();
            };
    form.add(
        theme.row(
            theme.button("Up", () -> open.accept(folder.resolve(".."))),
            theme.button("Previous", scroll.apply(-ROWS)),
            theme.button("Next", scroll.apply(ROWS))));
    TextField field =
        theme.field(name, text -> parsePath(text, context.statusLine()).ifPresent(open));
    field.setName("File");
    form.labelled("File or path", field);
    form.poll(() -> name = field.getText());
    form.add(
        theme.row(
            theme.button("Open", () -> parsePath(name, context.statusLine()).ifPresent(open)),
            theme.button(
                "Save",
                () -> parsePath(name, context.statusLine()).ifPresent(context.files()::save))));
    form.note(
        "A .yaml is the scene, and a .zip holds its inputs too. A .png, .tif, .r16 or .asc is saved as heights, and opened as a blend's base or, if georeferenced, as the terrain. A .csv, .geojson, .gpx, .kml or .xodr opens as the road.");
  }

  private static Button entry(Theme theme, Path path, Consumer<Path> open) {
    Button button =
        theme.button(
            Theme.shortened(String.valueOf(path.getFileName()), 40)
                + (Files.isDirectory(path) ? "/" : ""),
            () -> open.accept(path));
    button.setTextHAlignment(HAlignment.Left);
    return button;
  }

  /** Returns a typed path, which may be relative to the folder. */
  Optional<Path> parsePath(String text, StatusLine statusLine) {
    try {
      return Optional.of(folder.resolve(text.strip()));
    } catch (InvalidPathException e) {
      statusLine.showError(
          new BadInputException(text, "this system cannot open such a path: " + e.getReason()));
      return Optional.empty();
    }
  }

  /** Returns the folders, and then the files that can be opened. */
  List<Path> list(StatusLine statusLine) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              path ->
                  !String.valueOf(path.getFileName()).startsWith(".")
                      && (FileActions.canOpen(path) || Files.isDirectory(path)))
          .sorted(
              Comparator.comparing(FileActions::canOpen)
                  .thenComparing(path -> path.toString().toLowerCase(Locale.ROOT)))
          .toList();
    } catch (IOException e) {
      statusLine.showError(new BadInputException(folder, InputFile.reason(e)));
      return List.of();
    }
  }
}
