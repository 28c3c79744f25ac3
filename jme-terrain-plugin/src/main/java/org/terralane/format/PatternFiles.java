package org.terralane.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.check.BadInputException;
import org.terralane.check.Internal;
import org.terralane.internal.format.AtomicFile;
import org.terralane.internal.format.InputFile;
import org.terralane.internal.format.TextStream;

/** Reads and writes grids of cells: RLE, {@code .cells}, and plain rows of 0 and 1. */
public final class PatternFiles {
  private PatternFiles() {}

  /**
   * What a file holds.
   *
   * @param rule the rule that an RLE file names, as it is written
   */
  public record Content(Cells cells, Optional<String> rule) {}

  /** Reads a file, whose format is told from its content. */
  public static Content read(Path file) {
    try (TextStream text = new TextStream(file)) {
      return PatternReader.read(file, text);
    }
  }

  /** Refuses a file whose extension names no format. */
  @Internal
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
