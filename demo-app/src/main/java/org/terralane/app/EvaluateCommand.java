package org.terralane.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.terralane.app.evaluation.Protocol;
import org.terralane.app.evaluation.Report;
import org.terralane.app.evaluation.Scores;
import org.terralane.app.evaluation.ThresholdCurve;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.EnumWords;
import org.terralane.dataset.Dataset;
import org.terralane.grid.Range;
import org.terralane.work.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code evaluate} command. */
@Command(
    name = "evaluate",
    description =
        "Scores the LT, SLT, MLT and PLT marking extractors, and your own predictions, at every threshold.",
    footer = "%nExample: terralane evaluate out/lap --predictions my-masks")
final class EvaluateCommand implements Runnable {
  private static final String FOLDER = "evaluation";

  @Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "A dataset, or a folder of them. Several are compared.")
  private List<Path> sources = new ArrayList<>();

  @Option(
      names = "--predictions",
      paramLabel = "MASKS",
      description =
          "A folder with a PNG for each frame, named as the frames are, in which 0 is background and brighter is surer. For several datasets, a subfolder of each one's name.")
  private @Nullable Path predictions;

  @Option(
      names = "--out",
      paramLabel = "DIR2",
      description = "Where the results go, in place of DIR/evaluation.")
  private @Nullable Path out;

  @Option(names = "--truth", paramLabel = "MASK", description = "paint (the default) or shape.")
  private String truth = "paint";

  @Option(names = "--road-only", description = "Counts the pavement's pixels alone.")
  private boolean roadOnly;

  @Option(
      names = "--min-width",
      paramLabel = "M",
      description = "The narrowest marking in metres; 0.05 by default.")
  private double minWidth = 0.05;

  @Option(
      names = "--max-width",
      paramLabel = "M",
      description = "The widest marking in metres; 0.2 by default.")
  private double maxWidth = 0.2;

  @Option(
      names = "--window",
      paramLabel = "N",
      description = "The window, in times the widest marking; 12 by default.")
  private double window = 12;

  @Option(
      names = "--percentile",
      paramLabel = "P",
      description = "The percentile of PLT; 43 by default.")
  private double percentile = 43;

  @Override
  public void run() {
    List<Dataset> datasets =
        sources.stream().flatMap(source -> Dataset.openAll(source).stream()).toList();
    Path firstFolder = sources.get(0).resolve(FOLDER);
    evaluate(
        datasets,
        datasets.size() > 1 && Dataset.isIn(sources.get(0))
            ? firstFolder.resolveSibling("comparison")
            : firstFolder);
  }

  /**
   * Scores datasets, and prints their best Dice. All go into one report and, unless the user named
   * a folder, each into its own.
   */
  void evaluate(List<Dataset> datasets, Path defaultFolder) {
    Protocol protocol =
        new Protocol(
            EnumWords.parse("--truth", truth, Protocol.Truth.class),
            roadOnly,
            new Range(minWidth, maxWidth),
            window,
            percentile);
    List<List<Integer>> frames = datasets.stream().map(CheckCommand::finishedFrames).toList();
    List<String> names = names(datasets);
    Path folder = out == null ? defaultFolder : out;
    Report.prepareFolder(folder, protocol);
    List<Scores> all = new ArrayList<>();
    try (Workers workers = new Workers();
        ProgressBar bar = ProgressBar.onStandardError()) {
      Runnable frameDone = bar.frameCounter(frames.stream().mapToInt(List::size).sum());
      for (int i = 0; i < datasets.size(); i++) {
        Path masks =
            predictions == null || datasets.size() == 1
                ? predictions
                : predictions.resolve(nameOf(datasets.get(i)));
        all.add(
            Scores.of(
                names.get(i),
                datasets.get(i),
                frames.get(i),
                protocol,
                masks,
                workers.newJob(),
                frameDone));
      }
    }
    for (int i = 0; i < all.size(); i++) {
      Path datasetFolder = datasets.get(i).root().resolve(FOLDER);
      if (out == null && !datasetFolder.equals(folder)) {
        Report.prepareFolder(datasetFolder, protocol);
        Report.write(datasetFolder, List.of(all.get(i)), protocol);
      }
      System.out.println(
          names.get(i).replaceAll("\\p{Cc}", "?")
              + ": best Dice "
              + all.get(i).curves().entrySet().stream()
                  .map(
                      curve ->
                          String.format(
                              Locale.ROOT,
                              "%s %.3f",
                              Report.title(curve.getKey()),
                              curve.getValue().best().dice()))
                  .collect(Collectors.joining(", ")));
      if (all.get(i).curves().values().stream()
          .map(ThresholdCurve::best)
          .allMatch(best -> best.tp() + best.fn() == 0)) {
        Main.note("no frame of it shows any marking");
      }
    }
    System.out.println("Wrote " + Report.write(folder, all, protocol));
  }

  /** Returns the folders' names, or their paths if two are alike. */
  private static List<String> names(List<Dataset> datasets) {
    List<String> names = datasets.stream().map(EvaluateCommand::nameOf).toList();
    List<String> paths =
        datasets.stream().map(dataset -> dataset.root().normalize().toString()).toList();
    if (Set.copyOf(paths).size() < paths.size()) {
      throw new BadInputException("a dataset is named twice");
    }
    return Set.copyOf(names).size() == names.size() ? names : paths;
  }

  private static String nameOf(Dataset dataset) {
    return String.valueOf(dataset.root().toAbsolutePath().normalize().getFileName());
  }
}
