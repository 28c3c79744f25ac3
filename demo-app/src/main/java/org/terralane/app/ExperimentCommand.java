package org.terralane.app;

import java.nio.file.Path;
import java.util.List;
import org.terralane.check.internal.Require;
import org.terralane.dataset.Capture;
import org.terralane.dataset.Dataset;
import org.terralane.world.WorldSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code experiment} command. */
@Command(
    name = "experiment",
    description =
        "Repeats the experiment of Revilloud, Gruyer and Pollard: captures one lap of satory under new, slight and heavy wear, and compares the extractors on them.",
    footer = "%nExample: terralane experiment --out out/experiment")
final class ExperimentCommand implements Runnable {
  /** Metres of the circuit, near enough to spread frames around it. */
  private static final double LAP_LENGTH = 3400;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new or empty folder; out/experiment by default.")
  private Path folder = Path.of("out", "experiment");

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "Frames around the lap for each wear; 100 by default.")
  private int frames = 100;

  @Mixin private SceneOptions options = new SceneOptions();

  @Override
  public void run() {
    WorldSpec spec =
        options.resolve(
            "satory", "drive.spacing=" + Require.plain(LAP_LENGTH / Math.max(1, frames)));
    List<Capture> captures =
        new Capture(spec, folder, frames).under(List.of("new", "slight", "heavy"));
    captures.forEach(CaptureCommand::runWithProgress);
    new EvaluateCommand()
        .evaluate(
            captures.stream().map(capture -> Dataset.open(capture.folder())).toList(),
            folder.resolve("evaluation"));
    System.out.println("The paper's best are above 0.9, 0.87 and 0.62.");
  }
}
