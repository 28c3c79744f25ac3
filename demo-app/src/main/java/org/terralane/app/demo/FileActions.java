package org.terralane.app.demo;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.format.HeightFiles;
import org.terralane.format.RawLayout;
import org.terralane.format.internal.FileKind;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.OutputFolder;
import org.terralane.format.internal.text.Json;
import org.terralane.height.BlendSource;
import org.terralane.world.Project;
import org.terralane.world.World;
import org.terralane.world.WorldSpec;

/**
 * Opens and saves what the editor works on. A file's extension says what it is, and files are read
 * and written off the render thread.
 */
final class FileActions {
  private static final Set<String> SCENE_EXTENSIONS = Set.of("yaml", "yml", "json", "zip");

  private final SceneEditor editor;
  private final StatusLine statusLine;
  private final Executor renderThread;
  private CompletableFuture<?> pending = CompletableFuture.completedFuture(true);
  private @Nullable Path overwriteWarned;
  private int saveCount;

  FileActions(SceneEditor editor, StatusLine statusLine, Executor renderThread) {
    this.editor = editor;
    this.statusLine = statusLine;
    this.renderThread = renderThread;
  }

  static boolean canOpen(Path file) {
    return SCENE_EXTENSIONS.contains(InputFile.extension(file))
        || FileKind.ELEVATION.matches(file)
        || FileKind.ROAD.matches(file);
  }

  /** Returns a number that grows with each file that is saved. */
  int saveCount() {
    return saveCount;
  }

  /**
   * Opens a scene or a project, or takes a file as the terrain's heights or the road's center line.
   */
  void open(Path file) {
    String name = String.valueOf(file.getFileName());
    String path = Json.line(file.toAbsolutePath().toString());
    String extension = InputFile.extension(file);
    if (FileKind.ELEVATION.matches(file)) {
      inBackground(
          () -> isGeoreferenced(file),
          georeferenced -> editor.change(name, withElevation(path, georeferenced)));
    } else if (SCENE_EXTENSIONS.contains(extension)) {
      inBackground(() -> WorldSpec.load(file), spec -> editor.open(name, spec));
    } else if (FileKind.ROAD.matches(file)) {
      editor.change(name, "road={roadside: true, centerline: " + path + "}");
    } else {
      statusLine.showError(
          new BadInputException(
              file, "this is no scene, project, height file or center line, by its extension"));
    }
  }

  /** Reports a height file that cannot be opened. */
  void checkHeights(Path file) {
    inBackground(() -> HeightFiles.open(file, RawLayout.DEFAULT), opened -> {});
  }

  /**
   * Saves the scene, a project or the heights. A file that is there is replaced when it is asked
   * for twice in a row.
   */
  void save(Path file) {
    WorldSpec spec = editor.spec();
    String extension = InputFile.extension(file);
    World world = editor.state().isReady() ? editor.state().getWorld().orElse(null) : null;
    statusLine.runReportingErrors(
        () -> {
          if (spec.files().stream()
              .anyMatch(
                  input ->
                      input
                          .toAbsolutePath()
                          .normalize()
                          .equals(file.toAbsolutePath().normalize()))) {
            throw new BadInputException(
                file, "this is an input of the scene, and writing it would lose it");
          }
          if (!SCENE_EXTENSIONS.contains(extension)
              && (!FileKind.ELEVATION.matches(file) || world == null)) {
            throw new BadInputException(
                file,
                FileKind.ELEVATION.matches(file)
                    ? "the heights are not built yet"
                    : "end the name in .yaml for the scene, .zip for a project, or .png, .tif, .r16 or .asc for the heights");
          }
          if (Files.exists(file) && !file.equals(overwriteWarned)) {
            overwriteWarned = file;
            throw new BadInputException(
                file, "this file is there already; save again to replace it");
          }
          overwriteWarned = null;
          inBackground(
              () -> write(file, spec, world),
              detail -> {
                saveCount++;
                statusLine.showMessage("Saved " + file + detail);
              });
        });
  }

  /**
   * A georeferenced model becomes the terrain, at its own size; a heightmap becomes a blend's base.
   */
  private String[] withElevation(String path, boolean georeferenced) {
    if (georeferenced) {
      return new String[] {"version=2", "terrain={source: {path: " + path + "}}"};
    }
    return new String[] {
      editor.spec().terrain().source() instanceof BlendSource
          ? "terrain.source.base={path: " + path + "}"
          : "terrain.source={type: blend, base: {path: " + path + "}}"
    };
  }

  private static String write(Path file, WorldSpec spec, @Nullable World world) {
    OutputFolder.make(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    if (InputFile.extension(file).equals("zip")) {
      Project.save(spec, file);
    } else if (SCENE_EXTENSIONS.contains(InputFile.extension(file))) {
      Project.saveScene(spec, file);
    } else {
      return HeightFiles.write(
              file, Objects.requireNonNull(world).placement().elevationOf(world.land()), 16)
          .map(
              range ->
                  ", whose samples span "
                      + (float) range.low()
                      + " to "
                      + (float) range.high()
                      + " m")
          .orElse("");
    }
    return "";
  }

  private <T> void inBackground(Supplier<T> work, Consumer<T> then) {
    pending =
        pending
            .thenApplyAsync(before -> work.get())
            .handle(
                (result, failure) -> {
                  renderThread.execute(
                      () -> {
                        if (failure == null) {
                          then.accept(result);
                        } else {
                          statusLine.showError(
                              Objects.requireNonNullElse(failure.getCause(), failure));
                        }
                      });
                  return true;
                });
  }

  /** Waits for the files that are being written. */
  void close() {
    pending.join();
  }

  /**
   * A file that cannot be read is left to the build, which says why, as an edit that can be undone.
   */
  private static boolean isGeoreferenced(Path file) {
    try {
      return HeightFiles.open(file, RawLayout.DEFAULT).geoTransform() != null;
    } catch (BadInputException e) {
      return false;
    }
  }
}
