package org.terralane.app.demo;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.format.Elevation;
import org.terralane.format.HeightFiles;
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
  private static final Set<String> HEIGHT_EXTENSIONS =
      Set.of("png", "jpg", "jpeg", "tif", "tiff", "asc", "raw", "r16", "r32", "hgt");
  private static final Set<String> CENTER_LINE_EXTENSIONS = Set.of("csv", "geojson", "gpx", "xodr");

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
    return Stream.of(SCENE_EXTENSIONS, HEIGHT_EXTENSIONS, CENTER_LINE_EXTENSIONS)
        .anyMatch(kind -> kind.contains(InputFile.extension(file)));
  }

  /** Returns a number that grows with each file that is saved. */
  int saveCount() {
    return saveCount;
  }

  /**
   * Opens a scene or a project, or takes a file as the base of a blend or as the road's center
   * line.
   */
  void open(Path file) {
    String name = String.valueOf(file.getFileName());
    String path = Json.line(file.toAbsolutePath().toString());
    String extension = InputFile.extension(file);
    if (SCENE_EXTENSIONS.contains(extension)) {
      inBackground(() -> WorldSpec.load(file), spec -> editor.open(name, spec));
    } else if (HEIGHT_EXTENSIONS.contains(extension)) {
      editor.change(
          name,
          editor.spec().terrain().source() instanceof BlendSource
              ? "terrain.source.base={path: " + path + "}"
              : "terrain.source={type: blend, base: {path: " + path + "}}");
    } else if (CENTER_LINE_EXTENSIONS.contains(extension)) {
      editor.change(name, "road={roadside: true, centerline: " + path + "}");
    } else {
      statusLine.showError(
          new BadInputException(
              file, "this is no scene, project, height file or center line, by its extension"));
    }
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
              && (!HEIGHT_EXTENSIONS.contains(extension) || world == null)) {
            throw new BadInputException(
                file,
                HEIGHT_EXTENSIONS.contains(extension)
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

  private static String write(Path file, WorldSpec spec, @Nullable World world) {
    OutputFolder.make(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    if (InputFile.extension(file).equals("zip")) {
      Project.save(spec, file);
    } else if (SCENE_EXTENSIONS.contains(InputFile.extension(file))) {
      Project.saveScene(spec, file);
    } else {
      return HeightFiles.write(file, Elevation.of(Objects.requireNonNull(world).land()), 16)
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
}
