package org.terralane.format;

import java.nio.file.Path;
import java.util.Optional;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.format.internal.pattern.CellPattern;
import org.terralane.format.internal.pattern.PatternReader;
import org.terralane.format.internal.pattern.PatternWriter;

/**
 * Reads and writes cellular automaton patterns: run-length encoded (RLE), {@code .cells}, and plain
 * rows of 0 and 1. It also reads Life 1.05, Life 1.06 and macrocell files, and any of these
 * compressed with gzip.
 */
public final class PatternFiles {
  private PatternFiles() {}

  /**
   * What a file holds.
   *
   * @param rule the rule that the file names, as it is written; for a History or Super rule, the
   *     two-state rule within it
   */
  public record Content(Cells cells, Optional<String> rule) {}

  /** Reads a file, whose format is told from its content. */
  public static Content read(Path file) {
    CellPattern pattern = PatternReader.read(file);
    return new Content(pattern.cells(), pattern.rule());
  }

  /**
   * Writes the whole grid. An RLE file also gets the automaton's rule and border, as Golly reads
   * them.
   */
  public static void write(Path file, Cells cells, Automaton automaton) {
    PatternWriter.write(file, cells, automaton);
  }
}
