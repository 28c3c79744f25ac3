package org.terralane.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.EnumWords;
import org.terralane.check.internal.Spelling;
import org.terralane.format.internal.image.ImageEncoder;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.OutputFolder;
import org.terralane.sensor.Reading;
import org.terralane.work.Job;
import org.terralane.world.CameraSpec;

/** The files of a dataset, for writing. Several processes may write to one folder. */
final class DatasetFolder {
  /** Files that file managers and file systems leave in a folder that is empty to its owner. */
  private static final Set<String> IGNORED_FILES =
      Set.of(".DS_Store", "Thumbs.db", "desktop.ini", "lost+found", ".gitkeep", ".gitignore");

  private final Path root;
  private final Map<Layer, String> layers;

  private DatasetFolder(Path root, Map<Layer, String> layers) {
    this.root = root;
    this.layers = layers;
  }

  /**
   * Starts a dataset, or goes on with one that has the same manifest.
   *
   * @throws BadInputException if the folder holds anything else, which is then left as it is
   */
  static DatasetFolder open(Path root, String manifest, CameraSpec camera) {
    DatasetFolder folder = new DatasetFolder(root, Layer.of(camera));
    requireCompatible(root, manifest);
    if (!Dataset.isIn(OutputFolder.make(root))) {
      writeShared(root.resolve(Manifest.NAME), manifest.getBytes(UTF_8));
    }
    // Another capture may have begun in the same instant.
    requireCompatible(root, manifest);
    folder.layers.keySet().forEach(layer -> OutputFolder.make(root.resolve(EnumWords.of(layer))));
    return folder;
  }

  /**
   * Refuses a folder that holds anything but the dataset of a manifest, in which some keys may
   * differ.
   */
  static void requireCompatible(Path root, String manifest, String... ignoredKeys) {
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new BadInputException(root, "this is a file; a dataset needs a folder");
    }
    // Another shard writes its manifest before all else, so the listing has to come first.
    List<Path> present = Files.isDirectory(root) ? list(root) : List.of();
    if (!Dataset.isIn(root)) {
      refuseOtherFiles(root, present);
      return;
    }
    Manifest.differences(manifest, InputFile.text(root.resolve(Manifest.NAME)))
        .filter(key -> !List.of(ignoredKeys).contains(key))
        .findFirst()
        .ifPresent(
            key -> {
              throw new FolderInUseException(
                  root,
                  "the folder holds another dataset (see '"
                      + key
                      + "' in its "
                      + Manifest.NAME
                      + "); move it away, or use another");
            });
  }

  /** Refuses a folder for some of its files, unless they are ignorable or temporary. */
  static void refuseOtherFiles(Path folder, List<Path> files) {
    files.stream()
        .filter(path -> AtomicFile.targetOf(path).isEmpty())
        .map(path -> String.valueOf(path.getFileName()))
        .filter(name -> !IGNORED_FILES.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new FolderInUseException(
                  folder,
                  "the folder holds other files, such as "
                      + Spelling.quote(name)
                      + "; move it away, or use another");
            });
  }

  /** Returns what is in a folder, by name. */
  static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new BadInputException(folder, "cannot use this folder: " + InputFile.reason(e));
    }
  }

  /**
   * Tells whether all of a frame's files are there. A machine that crashed may have left empty
   * ones.
   */
  static boolean has(Path root, Map<Layer, String> layers, int frame) {
    return layers.entrySet().stream()
        .map(layer -> layer.getKey().file(root, frame, layer.getValue()).toFile())
        .allMatch(file -> file.isFile() && file.length() > 0);
  }

  boolean has(int frame) {
    return has(root, layers, frame);
  }

  /**
   * Deletes the temporary files that a killed run left for some frames; those of other shards stay.
   */
  void deleteTemporaryFiles(IntPredicate frames) {
    layers
        .keySet()
        .forEach(
            layer ->
                deleteTemporaryFiles(
                    root.resolve(EnumWords.of(layer)),
                    name ->
                        name.matches("\\d{6}\\..*")
                            && frames.test(Integer.parseInt(name, 0, 6, 10))));
  }

  private static void deleteTemporaryFiles(Path folder, Predicate<String> targets) {
    try (DirectoryStream<Path> hiddenFiles = Files.newDirectoryStream(folder, ".*")) {
      for (Path file : hiddenFiles) {
        if (AtomicFile.targetOf(file).filter(targets).isPresent()) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(folder + ": " + InputFile.reason(e), e);
    }
  }

  /** Writes a frame, its JSON file last. */
  void write(Reading reading, String record) {
    layers.forEach(
        (layer, extension) ->
            AtomicFile.write(
                layer.file(root, reading.index(), extension),
                layer.encode(reading, extension, record)));
  }

  /**
   * Adds the previews if the first so many frames are all there, which for shards the last to end
   * finds.
   */
  void finish(int count, Job job) {
    if (count > 0 && IntStream.range(0, count).allMatch(this::has)) {
      Dataset dataset = Dataset.open(root);
      writeShared(root.resolve("preview.png"), ImageEncoder.png(DatasetPreview.of(dataset, 0)));
      writeShared(
          root.resolve("contact-sheet.png"),
          ImageEncoder.png(
              DatasetPreview.contactSheet(
                  dataset, IntStream.range(0, count).boxed().toList(), job)));
      deleteTemporaryFiles(root, name -> true);
    }
  }

  /**
   * Writes a file that other shards write too. One that has finished may delete the temporary file.
   */
  private static void writeShared(Path file, byte[] content) {
    try {
      AtomicFile.write(file, content);
    } catch (UncheckedIOException e) {
      if (!(e.getCause() instanceof NoSuchFileException && Files.exists(file))) {
        throw e;
      }
    }
  }
}
