package org.terralane.app.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.zip.CRC32;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.EnumWords;
import org.terralane.dataset.Dataset;
import org.terralane.dataset.DatasetPreview;
import org.terralane.dataset.Layer;
import org.terralane.dataset.internal.DatasetFiles;
import org.terralane.format.internal.image.ImageEncoder;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.OutputFolder;
import org.terralane.format.internal.text.Json;
import org.terralane.work.Job;

/**
 * One export of a dataset's finished frames.
 *
 * @param folder where it goes
 * @param frameDone called after each frame, on any thread
 */
public record Export(
    Dataset dataset, List<Integer> frames, Path folder, Split split, Job job, Runnable frameDone) {
  private static final int VERSION = 1;
  private static final String MANIFEST = "terralane-export.json";

  /** Frames that are worked on at once, where their results must be written in order. */
  private static final int BATCH = 8;

  /** What a dataset can be written as. */
  public enum Format {
    /** The TuSimple lane benchmark. */
    TUSIMPLE,
    /** The CULane dataset. */
    CULANE,
    /** OpenLane's 3D lanes. */
    OPENLANE,
    /** COCO instance segmentation. */
    COCO,
    /** A video of the pictures. */
    MP4,
    /** Each frame beside its ground truth, in false color. */
    PREVIEW
  }

  /** The part of a benchmark that the frames are listed as. */
  public enum Split {
    /** For training. */
    TRAIN,
    /** For validation. */
    VAL,
    /** For testing. */
    TEST
  }

  /**
   * Writes it, and returns the file to start from. The folder must be new, empty, or hold this very
   * export.
   */
  public Path write(Format format) {
    prepareFolder(format);
    return switch (format) {
      case TUSIMPLE -> TuSimple.write(this);
      case CULANE -> CuLane.write(this);
      case OPENLANE -> OpenLane.write(this);
      case COCO -> Coco.write(this);
      case MP4 -> Video.write(this, folder.resolve("drive.mp4"));
      case PREVIEW -> {
        forEachOrdered(
            frame ->
                writeFile(
                    DatasetFiles.stem(frame) + ".png",
                    ImageEncoder.png(DatasetPreview.of(dataset, frame))),
            file -> {});
        yield folder;
      }
    };
  }

  private void prepareFolder(Format format) {
    CRC32 source = new CRC32();
    source.update(InputFile.bytes(dataset.root().resolve("dataset.json")));
    source.update(InputFile.bytes(dataset.file(Layer.IMAGES, frames.get(0))));
    String manifest =
        Json.document(
            Json.object(
                "version",
                VERSION,
                "format",
                EnumWords.of(format),
                "split",
                EnumWords.of(split),
                "dataset",
                Long.toHexString(source.getValue())));
    OutputFolder.prepare(folder, MANIFEST, "");
    Path file = folder.resolve(MANIFEST);
    if (Files.exists(file) && !InputFile.text(file).equals(manifest)) {
      throw new BadInputException(
          folder,
          "the folder holds an export of another dataset, format or split; move it away, or use another");
    }
    writeFile(MANIFEST, manifest);
  }

  /** Works on the frames in parallel, and hands on the results in their order. */
  <T> void forEachOrdered(IntFunction<T> work, Consumer<T> next) {
    for (int first = 0; first < frames.size(); first += BATCH) {
      List<Integer> batch = frames.subList(first, Math.min(frames.size(), first + BATCH));
      Map<Integer, T> results = new ConcurrentSkipListMap<>();
      job.forEach(batch.size(), i -> results.put(i, work.apply(batch.get(i))));
      for (T result : results.values()) {
        next.accept(result);
        frameDone.run();
      }
    }
  }

  /** Writes a text file in chunks, so that it need not fit in memory. */
  Path writeStreamed(String name, Consumer<Consumer<String>> producer) {
    AtomicFile.write(
        prepareFile(name),
        temporary -> {
          try (Writer out = Files.newBufferedWriter(temporary)) {
            producer.accept(
                chunk -> {
                  try {
                    out.write(chunk);
                  } catch (IOException e) {
                    throw new UncheckedIOException(
                        folder.resolve(name) + ": cannot write: " + InputFile.reason(e), e);
                  }
                });
          }
        });
    return folder.resolve(name);
  }

  /** Stores a frame's picture as a JPEG, without re-encoding one. */
  void writeJpeg(String name, int frame) {
    Path picture = dataset.file(Layer.IMAGES, frame);
    writeFile(
        name,
        InputFile.extension(picture).equals("jpg")
            ? InputFile.bytes(picture)
            : ImageEncoder.jpeg(dataset.picture(frame)));
  }

  Path writeFile(String name, String text) {
    return writeFile(name, text.getBytes(UTF_8));
  }

  Path writeFile(String name, byte[] content) {
    AtomicFile.write(prepareFile(name), content);
    return folder.resolve(name);
  }

  private Path prepareFile(String name) {
    Path file = folder.resolve(name);
    OutputFolder.make(Objects.requireNonNull(file.getParent()));
    return file;
  }
}
