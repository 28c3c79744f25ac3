package org.terralane.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.terralane.app.export.Export;
import org.terralane.app.export.Video;
import org.terralane.check.internal.EnumWords;
import org.terralane.dataset.Dataset;
import org.terralane.dataset.Layer;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.OutputFolder;
import org.terralane.work.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code export} command. */
@Command(
    name = "export",
    description =
        "Writes a dataset in the layout of a benchmark, as a video, or as color previews.",
    footer = "%nExample: terralane export out/lap --format tusimple --out out/tusimple")
final class ExportCommand implements Runnable {
  @Parameters(paramLabel = "DIR", description = "A dataset.")
  private Path source = Path.of("");

  @Option(
      names = "--format",
      required = true,
      paramLabel = "F",
      description = "tusimple, culane, openlane, coco, mp4 or preview.")
  private String format = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR2",
      description = "A new or empty folder; for a video, also a file that ends in .mp4.")
  private Path out = Path.of("");

  @Option(
      names = "--split",
      paramLabel = "S",
      description = "What the frames are listed as: train (the default), val or test.")
  private String split = "train";

  @Override
  public void run() {
    Export.Format parsedFormat = EnumWords.parse("--format", format, Export.Format.class);
    Export.Split parsedSplit = EnumWords.parse("--split", split, Export.Split.class);
    Dataset dataset = Dataset.open(source);
    List<Integer> frames = CheckCommand.finishedFrames(dataset);
    boolean singleFile =
        parsedFormat == Export.Format.MP4 && InputFile.extension(out).equals("mp4");
    Path written;
    try (Workers workers = new Workers();
        ProgressBar bar = ProgressBar.onStandardError()) {
      Export export =
          new Export(
              dataset, frames, out, parsedSplit, workers.newJob(), bar.frameCounter(frames.size()));
      if (singleFile) {
        OutputFolder.make(Objects.requireNonNull(out.toAbsolutePath().getParent()));
      }
      written = singleFile ? Video.write(export, out) : export.write(parsedFormat);
    }
    if (parsedFormat == Export.Format.OPENLANE
        && !dataset.info(frames.get(0)).lens().distortion().isNone()) {
      Main.note("OpenLane has no place for distortion, so its intrinsic does not take xyz to uv");
    }
    if (parsedFormat == Export.Format.COCO && !dataset.has(Layer.INSTANCES)) {
      Main.note(
          "the dataset has no instances, so each line and each class is one annotation; capture with --set camera.truth=instances for more");
    }
    System.out.println("Wrote " + written + ": " + CaptureCommand.frames(frames.size()));
  }
}
