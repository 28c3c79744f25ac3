package org.terralane.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;
import org.terralane.dataset.Capture;
import org.terralane.dataset.Shard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code capture} command. */
@Command(
    name = "capture",
    description =
        "Captures a labelled dataset; needs no display. Run it again to finish an interrupted capture.",
    footer = "%nExample: terralane capture satory --out out/lap --set drive.spacing=34")
final class CaptureCommand implements Runnable {
  private static final int DEFAULT_FRAMES = 100;
  private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  @Parameters(paramLabel = "SCENE", description = SceneOptions.SCENE_HELP)
  private String scene = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder.")
  private Path folder = Path.of("");

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "Frames in the dataset; 100 by default.")
  private @Nullable Integer frames;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description =
          "Makes every Nth frame from frame I, which counts from 0. Shards may share DIR.")
  private String shard = "0/1";

  @Option(
      names = "--wear",
      split = ",",
      paramLabel = "W",
      description =
          "Captures the same poses under each of these wears, such as new,slight,heavy, into DIR/W.")
  private List<String> wears = new ArrayList<>();

  @Option(
      names = "--dry-run",
      description = "Checks the scene, its files and DIR, and captures nothing.")
  private boolean dryRun;

  @Mixin private SceneOptions options = new SceneOptions();

  @Override
  public void run() {
    Matcher parts = SHARD.matcher(shard);
    if (!parts.matches()) {
      throw new BadInputException(
          "--shard", "write it as I/N, such as 0/4, not " + Spelling.quote(shard));
    }
    Shard parsedShard =
        new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    Capture capture =
        new Capture(
            options.resolve(scene),
            folder,
            frames == null ? DEFAULT_FRAMES : frames,
            frames == null,
            parsedShard);
    (wears.isEmpty() ? List.of(capture) : capture.under(wears))
        .forEach(dryRun ? Capture::dryRun : CaptureCommand::runWithProgress);
    if (dryRun) {
      System.out.println("The scene and the folder are fit for this capture");
    }
  }

  /** Returns a count of frames in words. */
  static String frames(int count) {
    return count + (count == 1 ? " frame" : " frames");
  }

  /** Shows progress on standard error, and one line of result on standard output. */
  static void runWithProgress(Capture capture) {
    Capture.Result result;
    try (ProgressBar bar = ProgressBar.onStandardError()) {
      result = capture.run(bar::showBuild, bar::showFrames);
    }
    result.notes().forEach(Main::note);
    System.out.println(
        "Captured "
            + frames(result.captured())
            + " into "
            + capture.folder()
            + (result.kept() > 0 ? "; " + result.kept() + " there already" : ""));
  }
}
