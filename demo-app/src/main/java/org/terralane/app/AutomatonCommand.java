package org.terralane.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.automaton.Rule;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.check.internal.Spelling;
import org.terralane.format.PatternFiles;
import org.terralane.format.internal.pattern.PatternWriter;
import org.terralane.work.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code automaton} command. */
@Command(
    name = "automaton",
    description = "Evolves a pattern, which is centered on the grid, and writes the whole grid.",
    footer =
        "%nExample: terralane automaton gun.cells --rule B3/S23 --generations 30 --size 80x60 --out gun.rle")
final class AutomatonCommand implements Runnable {
  private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX*,](\\d{1,9})");

  /** A rule as Golly writes it for a bounded grid. */
  private static final Pattern BOUNDED = Pattern.compile("(?i)(.*):([TP])(\\d+,\\d+)");

  @Parameters(paramLabel = "PATTERN", description = "An RLE, .cells or 0/1 file, or 'random'.")
  private Path pattern = Path.of("");

  @Option(
      names = "--rule",
      paramLabel = "R",
      description =
          "A name such as amoeba, 23/3, B3/S23 or R2,C2,S6-9,B7-8,NN. By default an RLE file's, or life.")
  private @Nullable String rule;

  @Option(
      names = "--generations",
      required = true,
      paramLabel = "N",
      description = "Generations to evolve.")
  private int generations;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "The grid. By default an RLE file's, or the pattern's size.")
  private @Nullable String size;

  @Option(
      names = "--border",
      paramLabel = "BORDER",
      description = "torus (the default), or fixed for dead cells beyond the edge.")
  private Automaton.@Nullable Border border;

  @Option(
      names = "--pinned",
      paramLabel = "FILE",
      description = "A pattern, centered too, whose live cells mark those that never change.")
  private @Nullable Path pinned;

  @Option(
      names = "--density",
      paramLabel = "SHARE",
      description = "The share of live cells in a random pattern; 0.5 by default.")
  private double density = 0.5;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of a random pattern.")
  private long seed = 1;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "A .rle, .cells, .txt or .csv file.")
  private Path file = Path.of("");

  @Override
  public void run() {
    PatternWriter.checkWritable(file);
    PatternFiles.Content content =
        pattern.equals(Path.of("random")) && Files.notExists(pattern)
            ? random()
            : PatternFiles.read(pattern);
    Matcher bounded =
        BOUNDED.matcher(rule != null && rule.contains(":") ? rule : content.rule().orElse(""));
    boolean hasGrid = bounded.matches();
    int[] grid =
        size != null || hasGrid
            ? parseSize(size != null ? size : bounded.group(3))
            : new int[] {content.cells().width(), content.cells().height()};
    Automaton.Border ruleBorder =
        hasGrid && bounded.group(2).equalsIgnoreCase("P")
            ? Automaton.Border.FIXED
            : Automaton.Border.TORUS;
    Automaton automaton =
        new Automaton(
            rule != null
                ? Rule.parse(rule.contains(":") && hasGrid ? bounded.group(1) : rule)
                : ErrorContext.at(
                    pattern,
                    () -> Rule.parse(hasGrid ? bounded.group(1) : content.rule().orElse("life"))),
            Objects.requireNonNullElse(border, ruleBorder),
            pinned == null ? null : centered(pinned, PatternFiles.read(pinned).cells(), grid));
    try (Workers workers = new Workers()) {
      Cells result =
          automaton.evolve(centered(pattern, content.cells(), grid), generations, workers.newJob());
      OutputFile.write(
          file,
          Stream.of(pattern, pinned).filter(Objects::nonNull).toList(),
          () -> {
            PatternFiles.write(file, result, automaton);
            return result.toString();
          });
    }
  }

  private PatternFiles.Content random() {
    if (size == null) {
      throw new BadInputException("a random pattern needs --size");
    }
    int[] grid = parseSize(size);
    return new PatternFiles.Content(
        Cells.random(grid[0], grid[1], density, seed), Optional.empty());
  }

  private static Cells centered(Path file, Cells cells, int[] grid) {
    return ErrorContext.at(file, () -> cells.centeredOn(grid[0], grid[1]));
  }

  private static int[] parseSize(String text) {
    Matcher parts = SIZE.matcher(text);
    int[] sides =
        parts.matches()
            ? new int[] {Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))}
            : new int[2];
    if (Arrays.stream(sides).anyMatch(side -> side < 1 || side > Cells.MAX_SIDE)) {
      throw new BadInputException(
          "--size",
          "write it as WxH, each in 1.." + Cells.MAX_SIDE + ", not " + Spelling.quote(text));
    }
    return sides;
  }
}
