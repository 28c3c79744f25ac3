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
  private static final Set<String> SCENES = Set.of("yaml", "yml", "json", "zip");
  private static final Set<String> HEIGHTS =
      Set.of("png", "jpg", "jpeg", "tif", "tiff", "asc", "raw", "r16", "r32", "hgt");
  private static final Set<String> TRACKS = Set.of("csv", "geojson", "gpx", "xodr");

  private final SceneEditor editing;
  private final StatusLine notices;
  private final Executor renderThread;
  private CompletableFuture<?> working = CompletableFuture.completedFuture(true);
  private @Nullable Path warned;
  private int saved;

  FileActions(SceneEditor editing, StatusLine notices, Executor renderThread) {
    this.editing = editing;
    this.notices = notices;
    this.renderThread = renderThread;
  }

  static boolean canOpen(Path file) {
    return Stream.of(SCENES, HEIGHTS, TRACKS)
        .anyMatch(kind -> kind.contains(InputFile.extension(file)));
  }

  /** Returns a number that grows with each file that is saved. */
  int saved() {
    return saved;
  }

  /**
   * Opens a scene or a project, or takes a file as the base of a blend or as the road's center
   * line.
   */
  void open(Path file) {
    String name = String.valueOf(file.getFileName());
    String path = Json.line(file.toAbsolutePath().toString());
    String extension = InputFile.extension(file);
    if (SCENES.contains(extension)) {
      inBackground(() -> WorldSpec.load(file), spec -> editing.open(name, spec));
    } else if (HEIGHTS.contains(extension)) {
      editing.change(
          name,
          editing.spec().terrain().source() instanceof BlendSource
              ? "terrain.source.base={path: " + path + "}"
              : "terrain.source={type: blend, base: {path: " + path + "}}");
    } else if (TRACKS.contains(extension)) {
      editing.change(name, "road={roadside: true, centerline: " + path + "}");
    } else {
      notices.complain(
          new BadInputException(
              file, "this is no scene, project, height file or center line, by its extension"));
    }
  }

  /**
   * Saves the scene, a project or the heights. A file that is there is replaced when it is asked
   * for twice in a row.
   */
  void save(Path file) {
    WorldSpec spec = editing.spec();
    String extension = InputFile.extension(file);
    World world = editing.state().isReady() ? editing.state().getWorld().orElse(null) : null;
    notices.attempt(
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
          if (!SCENES.contains(extension) && (!HEIGHTS.contains(extension) || world == null)) {
            throw new BadInputException(
                file,
                HEIGHTS.contains(extension)
                    ? "the heights are not built yet"
                    : "end the name in .yaml for the scene, .zip for a project, or .png, .tif, .r16 or .asc for the heights");
          }
          if (Files.exists(file) && !file.equals(warned)) {
            warned = file;
            throw new BadInputException(
                file, "this file is there already; save again to replace it");
          }
          warned = null;
          inBackground(
              () -> write(file, spec, world),
              said -> {
                saved++;
                notices.tell("Saved " + file + said);
              });
        });
  }

  private static String write(Path file, WorldSpec spec, @Nullable World world) {
    OutputFolder.make(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    if (InputFile.extension(file).equals("zip")) {
      Project.save(spec, file);
    } else if (SCENES.contains(InputFile.extension(file))) {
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
    working =
        working
            .thenApplyAsync(before -> work.get())
            .handle(
                (result, failure) -> {
                  renderThread.execute(
                      () -> {
                        if (failure == null) {
                          then.accept(result);
                        } else {
                          notices.complain(Objects.requireNonNullElse(failure.getCause(), failure));
                        }
                      });
                  return true;
                });
  }

  /** Waits for the files that are being written. */
  void close() {
    working.join();
  }
}
