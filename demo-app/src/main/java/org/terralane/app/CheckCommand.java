package org.terralane.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.dataset.Capture;
import org.terralane.dataset.Dataset;
import org.terralane.dataset.Layer;
import org.terralane.dataset.internal.DatasetFiles;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.work.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code check} command. */
@Command(
    name = "check",
    description =
        "Reads every file of a dataset, and ends with status 0 only if all its frames are there and whole.",
    footer = "%nExample: terralane check out/lap --frames 1000")
final class CheckCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "A dataset.")
  private Path folder = Path.of("");

  @Option(
      names = "--frames",
      required = true,
      paramLabel = "N",
      description = "The frames that it should have.")
  private int frames;

  @Option(
      names = "--wear",
      split = ",",
      paramLabel = "W",
      description = "The wears that it was captured under, if several.")
  private List<String> wears = new ArrayList<>();

  @Option(
      names = "--shards",
      paramLabel = "N",
      description = "Prints nothing but which of N shards have frames to make, as 0,3.")
  private @Nullable Integer shards;

  @Option(
      names = "--repair",
      description =
          "Marks a frame that has a damaged file as lacking, so that the next capture makes it again.")
  private boolean repair;

  /** Returns a dataset's finished frames, and warns of gaps. An empty dataset is refused. */
  static List<Integer> finishedFrames(Dataset dataset) {
    List<Integer> finished = dataset.frames();
    if (finished.isEmpty()) {
      throw new BadInputException(dataset.root(), "the dataset has no frames yet");
    }
    int missing = finished.get(finished.size() - 1) + 1 - finished.size();
    if (missing > 0) {
      Main.note(
          dataset.root()
              + " lacks "
              + CaptureCommand.frames(missing)
              + " before its last; the rest are used");
    }
    return finished;
  }

  @Override
  public Integer call() {
    Require.range("--frames", frames, 1, Capture.MAX_FRAMES);
    Require.range("--shards", shards == null ? 1 : shards, 1, Capture.MAX_FRAMES);
    NavigableSet<Integer> missingFrames = new ConcurrentSkipListSet<>();
    try (Workers workers = new Workers()) {
      for (Path root :
          wears.isEmpty()
              ? List.of(folder)
              : wears.stream().map(wear -> DatasetFiles.wearFolder(folder, wear)).toList()) {
        // A capture that never began has all its frames to make.
        Dataset dataset = shards == null || Dataset.isIn(root) ? Dataset.open(root) : null;
        workers
            .newJob()
            .forEach(
                frames,
                frame -> {
                  if (dataset == null || !dataset.has(frame) || !isIntact(dataset, frame)) {
                    missingFrames.add(frame);
                  }
                });
      }
    }
    if (shards != null) {
      int count = shards;
      System.out.println(
          missingFrames.stream()
              .map(frame -> frame % count)
              .distinct()
              .sorted()
              .map(Object::toString)
              .collect(Collectors.joining(",")));
    } else if (missingFrames.isEmpty()) {
      System.out.println(folder + " is complete: " + CaptureCommand.frames(frames));
    }
    if (!missingFrames.isEmpty()) {
      Main.note(
          folder
              + " lacks "
              + CaptureCommand.frames(missingFrames.size())
              + " of "
              + frames
              + ", the first being "
              + missingFrames.first());
    }
    return missingFrames.isEmpty() ? 0 : 1;
  }

  private boolean isIntact(Dataset dataset, int frame) {
    try {
      dataset.verify(frame);
      return true;
    } catch (BadInputException e) {
      if (!repair) {
        throw new BadInputException(e.getMessage() + "; check with --repair, and capture again");
      }
      Main.note(String.valueOf(e.getMessage()));
      // An empty record marks a frame as not yet made.
      AtomicFile.write(dataset.file(Layer.FRAMES, frame), new byte[0]);
      return false;
    }
  }
}
