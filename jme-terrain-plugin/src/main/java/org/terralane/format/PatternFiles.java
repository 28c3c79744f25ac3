package org.terralane.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.check.BadInputException;

/** Reads and writes grids of cells: RLE, {@code .cells}, and plain rows of 0 and 1. */
public final class PatternFiles {
  private static final Pattern GRID_SEPARATORS = Pattern.compile("[\\s,;\"]");

  private PatternFiles() {}

  /**
   * What a file holds.
   *
   * @param rule the rule that an RLE file names, as it is written
   */
  public record Content(Cells cells, Optional<String> rule) {}

  /** Reads a file, whose format is told from its content. */
  public static Content read(Path file) {
    List<String> lines = InputFile.longText(file).lines().toList();
    int first =
        IntStream.range(0, lines.size())
            .filter(i -> !isComment(lines.get(i)) && !lines.get(i).isBlank())
            .findFirst()
            .orElseThrow(() -> new BadInputException(file, "the file holds no cells"));
    if (Rle.isHeader(lines.get(first)) || InputFile.extension(file).equals("rle")) {
      return Rle.read(file, lines, first);
    }
    boolean digits = GRID_SEPARATORS.matcher(lines.get(first)).replaceAll("").matches("[01].*");
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String row =
          digits
              ? GRID_SEPARATORS.matcher(lines.get(i)).replaceAll("")
              : lines.get(i).stripTrailing();
      // In a .cells file, a blank line is a row of dead cells.
      if (!isComment(row) && !(digits && row.isEmpty())) {
        check(file + ":" + (i + 1), row, digits, rows);
        rows.add(row);
      }
    }
    while (rows.get(rows.size() - 1).isEmpty()) {
      rows.remove(rows.size() - 1);
    }
    int width = rows.stream().mapToInt(String::length).max().orElseThrow();
    checkSize(file, width, rows.size());
    return new Content(
        Cells.of(
            width,
            rows.size(),
            (x, y) -> x < rows.get(y).length() && "0. ".indexOf(rows.get(y).charAt(x)) < 0),
        Optional.empty());
  }

  /** Refuses a file whose extension names no format. */
  public static void checkWritable(Path file) {
    if (!Set.of("rle", "cells", "txt", "csv").contains(InputFile.extension(file))) {
      throw new BadInputException(file, "cells are written as .rle, .cells, .txt or .csv");
    }
  }

  /**
   * Writes the whole grid. An RLE file also gets the automaton's rule and border, as Golly reads
   * them.
   */
  public static void write(Path file, Cells cells, Automaton automaton) {
    checkWritable(file);
    String text =
        switch (InputFile.extension(file)) {
          case "rle" -> Rle.encode(cells, automaton);
          case "cells" -> rows(cells, ".O", "");
          case "csv" -> rows(cells, "01", ",");
          default -> rows(cells, "01", "");
        };
    AtomicFile.write(file, text.getBytes(UTF_8));
  }

  static void checkSize(Object place, long width, long height) {
    if (width > Cells.MAX_SIDE || height > Cells.MAX_SIDE) {
      throw new BadInputException(
          place,
          "a grid of "
              + width
              + "x"
              + height
              + " is over the limit of "
              + Cells.MAX_SIDE
              + " a side");
    }
  }

  static boolean isComment(String line) {
    return line.stripLeading().startsWith("!") || line.stripLeading().startsWith("#");
  }

  private static void check(String place, String row, boolean digits, List<String> before) {
    String legal = digits ? "01" : ".Oo* ";
    OptionalInt stray = row.chars().filter(c -> legal.indexOf(c) < 0).findFirst();
    if (stray.isPresent()) {
      throw new BadInputException(
          place,
          "a cell must be "
              + (digits ? "0 or 1" : ". or O")
              + ", not '"
              + (char) stray.getAsInt()
              + "'");
    }
    if (digits && !before.isEmpty() && row.length() != before.get(0).length()) {
      throw new BadInputException(
          place,
          "this row has " + row.length() + " cells, and the first has " + before.get(0).length());
    }
  }

  private static String rows(Cells cells, String marks, String separator) {
    StringBuilder text = new StringBuilder();
    for (int y = 0; y < cells.height(); y++) {
      for (int x = 0; x < cells.width(); x++) {
        text.append(x == 0 ? "" : separator).append(marks.charAt(cells.isAlive(x, y) ? 1 : 0));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
