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
import org.terralane.automaton.internal.GrowingGrid;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.check.internal.Notes;
import org.terralane.check.internal.Spelling;
import org.terralane.format.PatternFiles;
import org.terralane.format.internal.pattern.CellPattern;
import org.terralane.format.internal.pattern.PatternReader;
import org.terralane.format.internal.pattern.PatternWriter;
import org.terralane.format.internal.pattern.Topology;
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

  @Parameters(
      paramLabel = "PATTERN",
      description =
          "An RLE, Life 1.05 or 1.06, macrocell, .cells or 0/1 file, also gzipped, or 'random'.")
  private Path pattern = Path.of("");

  @Option(
      names = "--rule",
      paramLabel = "R",
      description =
          "A name such as amoeba, 23/3, B3/S23 or R2,C2,S6-9,B7-8,NN. By default the file's, or life.")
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
      description =
          "The grid. By default the file's; a Golly pattern that names none has no bound.")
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
    CellPattern content =
        pattern.equals(Path.of("random")) && Files.notExists(pattern)
            ? random()
            : PatternReader.read(pattern);
    Rule parsed =
        rule != null
            ? Rule.parse(Topology.ruleOf(rule))
            : ErrorContext.at(
                pattern, () -> Rule.parse(Topology.ruleOf(content.rule().orElse("life"))));
    Topology grid = grid(content, parsed);
    Cells start =
        ErrorContext.at(
            pattern,
            () ->
                size == null
                    ? grid.place(content)
                    : content.cells().centeredOn(grid.width(), grid.height()));
    Automaton automaton =
        new Automaton(
            parsed,
            Objects.requireNonNullElse(border, grid.border()),
            pinned == null ? null : centered(pinned, start));
    try (Workers workers = new Workers()) {
      Cells result =
          new GrowingGrid(automaton, grid.width() == 0, grid.height() == 0)
              .evolve(start, generations, workers.newJob());
      if (result.width() > start.width() || result.height() > start.height()) {
        Notes.add(
            pattern,
            "as in Golly, the grid grows with the pattern where the file gives it no bound; --size sets one");
      }
      OutputFile.write(
          file,
          Stream.of(pattern, pinned).filter(Objects::nonNull).toList(),
          () -> {
            PatternFiles.write(file, result, automaton);
            return result.toString();
          });
    }
  }

  /** Returns the grid that the options or the file ask for. */
  private Topology grid(CellPattern content, Rule parsed) {
    Optional<Topology> named = namedGrid(content);
    Automaton.Border edge = named.map(Topology::border).orElse(Automaton.Border.TORUS);
    if (size != null) {
      int[] sides = parseSize(size);
      return new Topology(sides[0], sides[1], edge);
    }
    // Under a rule with B0, empty space comes alive, so a grid would never stop growing.
    boolean mayGrow = !parsed.birth().contains(0);
    Topology grid =
        named.orElse(
            content.boundingBox() && border == null && pinned == null
                ? Topology.UNBOUNDED
                : new Topology(content.cells().width(), content.cells().height(), edge));
    if (!mayGrow && (grid.width() == 0 || grid.height() == 0)) {
      Notes.add(
          pattern,
          "a rule with B0 needs a bounded grid, so the pattern's size is used; --size sets another");
      return new Topology(
          grid.width() == 0 ? content.cells().width() : grid.width(),
          grid.height() == 0 ? content.cells().height() : grid.height(),
          edge);
    }
    return grid;
  }

  private Optional<Topology> namedGrid(CellPattern content) {
    if (rule != null && rule.contains(":")) {
      String given = rule;
      return ErrorContext.at("--rule", () -> Topology.of(given));
    }
    String written = content.rule().orElse("");
    if (rule != null && Topology.isTwisted(written)) {
      Notes.add(pattern, "its twisted or shifted grid is left out");
      return Optional.of(
          new Topology(content.cells().width(), content.cells().height(), Automaton.Border.TORUS));
    }
    return ErrorContext.at(pattern, () -> Topology.of(written));
  }

  private CellPattern random() {
    if (size == null) {
      throw new BadInputException("a random pattern needs --size");
    }
    int[] grid = parseSize(size);
    return new CellPattern(Cells.random(grid[0], grid[1], density, seed));
  }

  private static Cells centered(Path file, Cells grid) {
    Cells cells = PatternFiles.read(file).cells();
    return ErrorContext.at(file, () -> cells.centeredOn(grid.width(), grid.height()));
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
