package org.terralane.format.internal.pattern;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.terralane.automaton.Cells;
import org.terralane.check.internal.Spelling;

/** Life 1.05, which is blocks of rows at given positions, and Life 1.06, a list of live cells. */
final class LifeFormats {
  private static final Pattern CELL =
      Pattern.compile("\\s*+([-+]?\\d{1,15})[\\s,;]++([-+]?\\d{1,15})\\s*+");
  private static final int LONGEST_LINE = 2 * Cells.MAX_SIDE;

  private LifeFormats() {}

  /** Reads Life 1.05 from its first row on. As in Golly, a blank line is no row. */
  static CellPattern blocks(PatternText text, String first, Preamble preamble) {
    LiveCells cells = new LiveCells(text);
    long row = 0;
    for (String line = first; line != null; line = text.readLine(LONGEST_LINE)) {
      String marks = line.strip();
      if (marks.startsWith("#") || marks.startsWith("!")) {
        if (preamble.accept(marks)) {
          row = 0;
        } else if (marks.matches("#P(\\s.*)?")) {
          throw text.error("a block starts with #P and two whole numbers, as in #P -1 4");
        }
        text.skipLine();
      } else if (line.length() >= LONGEST_LINE) {
        throw text.error("the row is over the limit of " + Cells.MAX_SIDE + " cells");
      } else if (!marks.isEmpty()) {
        CellPattern.Position corner =
            Objects.requireNonNullElse(preamble.position(), new CellPattern.Position(0, 0));
        for (int x = 0; x < marks.length(); x++) {
          if ("*Oo".indexOf(marks.charAt(x)) >= 0) {
            cells.add(corner.x() + x, corner.y() + row, 1);
          } else if (marks.charAt(x) != '.') {
            throw text.error("a cell must be . or *, not '" + marks.charAt(x) + "'");
          }
        }
        row++;
      }
    }
    return cells.toPattern(preamble.rule());
  }

  /** Reads Life 1.06 from its first cell on. */
  static CellPattern list(PatternText text, String first, Preamble preamble) {
    LiveCells cells = new LiveCells(text);
    for (String line = first; line != null; line = text.readLine(LONGEST_LINE)) {
      Matcher cell = CELL.matcher(line);
      if (cell.matches()) {
        cells.add(Long.parseLong(cell.group(1)), Long.parseLong(cell.group(2)), 1);
      } else if (line.strip().startsWith("#")) {
        preamble.accept(line);
        text.skipLine();
      } else if (!line.isBlank()) {
        throw text.error("a cell must be two whole numbers, x and y, not " + Spelling.quote(line));
      }
    }
    return cells.toPattern(preamble.rule());
  }
}
