package org.terralane.format.internal.pattern;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Set;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.format.internal.io.InputFile;

/** Writes a grid of cells in the format that the extension names. */
public final class PatternWriter {
  private PatternWriter() {}

  /** Refuses a file whose extension names no format. */
  public static void checkWritable(Path file) {
    if (!Set.of("rle", "cells", "txt", "csv").contains(InputFile.extension(file))) {
      throw new BadInputException(file, "cells are written as .rle, .cells, .txt or .csv");
    }
  }

  /** Writes the whole grid; RLE also gets the rule and the border. */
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
