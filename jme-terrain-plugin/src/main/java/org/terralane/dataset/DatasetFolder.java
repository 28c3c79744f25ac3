package org.terralane.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.check.Spelling;
import org.terralane.format.AtomicFile;
import org.terralane.format.Images;
import org.terralane.format.InputFile;
import org.terralane.format.Section;
import org.terralane.sensor.Frame;

/** The files of a dataset. Several processes may write to one folder. */
final class DatasetFolder {
  private static final String MANIFEST = "dataset.json";

  /** What file managers and file systems leave in a folder that is empty to its owner. */
  private static final Set<String> LITTER =
      Set.of(".DS_Store", "Thumbs.db", "desktop.ini", "lost+found", ".gitkeep", ".gitignore");

  /** A folder with one file for each frame. */
  private enum Layer {
    IMAGES("png"),
    LABELS("png"),
    PAINT("png"),
    SHAPE("png"),
    DEPTH("tif"),
    FRAMES("json");

    private final String extension;

    Layer(String extension) {
      this.extension = extension;
    }
  }

  private final Path root;

  private DatasetFolder(Path root) {
    this.root = root;
  }

  /**
   * Starts a dataset, or goes on with one that has the same manifest.
   *
   * @throws BadInputException if the folder holds anything else, which is then left as it is
   */
  static DatasetFolder open(Path root, String manifest) {
    try {
      if (Files.exists(root) && !Files.isDirectory(root)) {
        throw new BadInputException(root, "this is a file; a dataset needs a folder");
      }
      Files.createDirectories(root);
      claim(root, manifest);
      for (Layer layer : Layer.values()) {
        Files.createDirectories(root.resolve(Section.word(layer)));
      }
      return new DatasetFolder(root);
    } catch (IOException e) {
      throw new BadInputException(root, "cannot use this folder: " + InputFile.reason(e));
    }
  }

  private static void claim(Path root, String manifest) throws IOException {
    Path file = root.resolve(MANIFEST);
    // Another shard writes its manifest before all else, so the listing has to come first.
    Optional<String> stranger;
    try (Stream<Path> files = Files.list(root)) {
      stranger =
          files
              .filter(path -> AtomicFile.targetOf(path).isEmpty())
              .map(path -> String.valueOf(path.getFileName()))
              .filter(name -> !LITTER.contains(name))
              .sorted()
              .findFirst();
    }
    if (Files.notExists(file)) {
      if (stranger.isPresent()) {
        throw new FolderInUseException(
            root,
            "the folder holds other files, such as "
                + Spelling.quote(stranger.get())
                + "; move it away, or use another");
      }
      AtomicFile.write(file, manifest.getBytes(UTF_8));
    }
    Optional<String> difference = Manifest.difference(manifest, InputFile.text(file));
    if (difference.isPresent()) {
      throw new FolderInUseException(
          root,
          "the folder holds another dataset (see '"
              + difference.get()
              + "' in its "
              + MANIFEST
              + "); move it away, or use another");
    }
  }

  /** Tells whether all of a frame's files are there. */
  boolean has(int frame) {
    return Arrays.stream(Layer.values()).allMatch(layer -> Files.isRegularFile(file(layer, frame)));
  }

  /** Deletes the drafts that a killed run left for some frames; those of other shards stay. */
  void sweep(IntPredicate frames) {
    for (Layer layer : Layer.values()) {
      Path folder = root.resolve(Section.word(layer));
      try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".*")) {
        for (Path draft : drafts) {
          if (AtomicFile.targetOf(draft)
              .filter(
                  name ->
                      name.matches("\\d{6}\\..*") && frames.test(Integer.parseInt(name, 0, 6, 10)))
              .isPresent()) {
            Files.deleteIfExists(draft);
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(folder + ": " + InputFile.reason(e), e);
      }
    }
  }

  /** Writes a frame, its JSON file last, so that a reader who finds that file finds the rest. */
  void write(int index, Frame frame, String record) {
    AtomicFile.write(file(Layer.IMAGES, index), Images.png(frame.picture()));
    AtomicFile.write(file(Layer.LABELS, index), Images.png(frame.labels()));
    AtomicFile.write(file(Layer.PAINT, index), Images.png(frame.paint()));
    AtomicFile.write(file(Layer.SHAPE, index), Images.png(frame.shape()));
    AtomicFile.write(
        file(Layer.DEPTH, index),
        Images.tiff(frame.lens().width(), frame.lens().height(), frame.depth()));
    AtomicFile.write(file(Layer.FRAMES, index), record.getBytes(UTF_8));
  }

  private Path file(Layer layer, int frame) {
    return root.resolve(Section.word(layer))
        .resolve(String.format(Locale.ROOT, "%06d.%s", frame, layer.extension));
  }
}
