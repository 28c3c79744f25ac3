package org.terralane.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.render.Label;
import org.terralane.sensor.Reading;
import org.terralane.sensor.Sensor;
import org.terralane.work.Workers;

/**
 * Writes what a {@link Sensor} reads as a dataset, on worker threads. If the disk cannot keep up
 * the game waits, so no frame is lost.
 *
 * <pre>{@code
 * Recorder recorder = new Recorder(sensor, Path.of("out/front"));
 * ...
 * recorder.close();
 * }</pre>
 *
 * <p>It belongs to the render thread. A file that cannot be written ends the recording, and {@link
 * #close} then throws why.
 */
public final class Recorder implements AutoCloseable {
  private final Sensor sensor;
  private final Path root;
  private final DatasetFolder folder;
  private final Workers workers = new Workers();
  private final WriteQueue writeQueue = new WriteQueue(workers);
  private final Consumer<Reading> listener = this::write;
  private final Map<Integer, Label> classes = new TreeMap<>();
  private int count;
  private boolean closed;
  private @Nullable UncheckedIOException failure;

  /**
   * Starts to record. Frames are numbered from 0.
   *
   * @param root a new or empty folder
   * @throws BadInputException if it holds anything, which is then left as it is
   */
  public Recorder(Sensor sensor, Path root) {
    this.sensor = sensor;
    this.root = root;
    if (Dataset.isIn(root)) {
      throw new FolderInUseException(
          root, "the folder holds a dataset already; move it away, or use another");
    }
    Manifest.BUILT_IN.forEach(label -> classes.put(label.id(), label));
    folder =
        DatasetFolder.open(root, Manifest.of(sensor.getSpec(), classes.values()), sensor.getSpec());
    sensor.flush();
    sensor.addListener(listener);
  }

  /** Returns the frames that it has been given. */
  public int frames() {
    return count;
  }

  /** Tells whether a file could not be written. */
  public boolean hasFailed() {
    return failure != null;
  }

  private void write(Reading reading) {
    try {
      queue(reading);
    } catch (UncheckedIOException e) {
      failure = e;
      sensor.removeListener(listener);
    }
  }

  private void queue(Reading reading) {
    int known = classes.size();
    reading.frame().classes().forEach(label -> classes.putIfAbsent(label.id(), label));
    if (classes.size() > known) {
      AtomicFile.write(
          root.resolve(Manifest.NAME),
          Manifest.of(sensor.getSpec(), classes.values()).getBytes(UTF_8));
    }
    Reading numbered =
        new Reading(count++, reading.time(), reading.frame(), reading.lanes(), reading.flow());
    writeQueue.add(
        () ->
            folder.write(numbered, FrameRecord.of(numbered, sensor.getSpec().mount(), null, null)));
  }

  /** Stops, waits for the frames that are being written, and adds the previews. */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    sensor.flush();
    sensor.removeListener(listener);
    try (workers) {
      if (failure != null) {
        throw failure;
      }
      writeQueue.finish();
      folder.finish(count, workers.newJob());
    }
  }
}
