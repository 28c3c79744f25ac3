package org.terralane.format.internal.pattern;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.automaton.Cells;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.text.Decimal;

/**
 * Detects a pattern's format from its first lines, and reads rows of cells itself. {@link Rle},
 * {@link LifeFormats} and {@link Macrocell} read the others.
 */
public final class PatternReader {
  private static final Pattern GRID_SEPARATORS = Pattern.compile("[\\s,;\"]+");

  /** The characters of the widest row, as NumPy writes it. */
  private static final int LONGEST_LINE = 26 * Cells.MAX_SIDE;

  private PatternReader() {}

  /** Reads a file, which may be compressed with gzip. */
  public static CellPattern read(Path file) {
    try (PatternText text = new PatternText(file)) {
      CellPattern pattern = read(file, text);
      text.verify();
      return pattern;
    }
  }

  private static CellPattern read(Path file, PatternText text) {
    Preamble preamble = new Preamble();
    int blanks = 0;
    // Words are a title if rows of digits follow them, and otherwise a mistake.
    BadInputException title = null;
    for (String line = nextLine(text, preamble::accept);
        line != null;
        line = nextLine(text, preamble::accept)) {
      if (cells(line).findAny().isEmpty()) {
        blanks++;
      } else if (Macrocell.isHeader(line)) {
        return Macrocell.read(file, text);
      } else if (Rle.isHeader(line)) {
        return Rle.read(file, text, line, preamble);
      } else if (preamble.isLife106()) {
        return LifeFormats.list(text, line, preamble);
      } else if (preamble.isLife105()) {
        return LifeFormats.blocks(text, line, preamble);
      } else if (PatternText.extension(file).equals("rle")) {
        throw text.error("an RLE file starts with a line such as x = 3, y = 3");
      } else if (line.matches("(?s)[\\s,;\"]*+[01].*")
          || 2 * cells(line).filter(PatternReader::isNumber).count() > cells(line).count()) {
        return new CellPattern(grid(text, line, true, 0));
      } else if (!line.chars().allMatch(cell -> cell <= ' ' || ".Oo*".indexOf(cell) >= 0)) {
        title =
            title != null
                ? title
                : invalidCell(text, line.replaceFirst("^[.Oo* ]*+", "").charAt(0), false);
      } else if (title == null) {
        return new CellPattern(grid(text, line, false, blanks));
      }
    }
    throw title != null ? title : new BadInputException(file, "the file holds no cells");
  }

  /** Returns the next line that is no comment, or null. */
  private static @Nullable String nextLine(PatternText text, Consumer<String> comments) {
    String line = text.readLine(LONGEST_LINE);
    while (line != null && line.matches("(?s)[\\s\"]*+[!#].*")) {
      if (cells(line).limit(1).anyMatch(Decimal::isSpreadsheetError)
          && cells(line).anyMatch(PatternReader::isNumber)) {
        throw text.error("a cell holds a spreadsheet error");
      }
      if (line.startsWith("#MCell")) {
        throw text.error("MCell files cannot be read; save the pattern as RLE in Golly");
      }
      comments.accept(line);
      text.skipLine();
      line = text.readLine(LONGEST_LINE);
    }
    return line;
  }

  /** In a .cells file, a blank line before the last row is a row of dead cells. */
  private static Cells grid(PatternText text, String first, boolean digits, int blanksBefore) {
    List<BitSet> rows = new ArrayList<>();
    int width = 0;
    int blanks = blanksBefore;
    // A .cells row may leave out its last dead cells, so a cut shows only among rows that do not.
    boolean even = true;
    boolean padded = false;
    for (String line = first; line != null; line = nextLine(text, comment -> {})) {
      String row = digits ? digits(line) : line.stripTrailing();
      if (row.isEmpty()) {
        blanks++;
        continue;
      }
      int gap = digits ? 0 : blanks;
      BitSet alive = alive(text, row, digits);
      if (line.length() == LONGEST_LINE
          || row.length() > Cells.MAX_SIDE
          || rows.size() + gap >= Cells.MAX_SIDE) {
        throw text.error("the grid is over the limit of " + Cells.MAX_SIDE + " cells a side");
      }
      if (digits && !rows.isEmpty() && row.length() != width) {
        throw text.error("this row has " + row.length() + " cells, and the first has " + width);
      }
      if (even && padded && rows.size() > 1 && row.length() < width && !text.hasEndedLine()) {
        throw text.error(
            "the pattern is cut short: this row has " + row.length() + " of " + width + " cells");
      }
      even &= rows.isEmpty() || row.length() == width;
      padded |= row.endsWith(".");
      rows.addAll(Collections.nCopies(gap, new BitSet()));
      rows.add(alive);
      width = Math.max(width, row.length());
      blanks = 0;
    }
    return Cells.of(width, rows.size(), (x, y) -> rows.get(y).get(x));
  }

  private static BitSet alive(PatternText text, String row, boolean digits) {
    BitSet alive = new BitSet(row.length());
    for (int x = 0; x < row.length(); x++) {
      char cell = row.charAt(x);
      if ((digits ? "1" : "Oo*").indexOf(cell) >= 0) {
        alive.set(x);
      } else if ((digits ? "0" : ". ").indexOf(cell) < 0) {
        throw invalidCell(text, cell, digits);
      }
    }
    return alive;
  }

  private static BadInputException invalidCell(PatternText text, char cell, boolean digits) {
    return text.error("a cell must be " + (digits ? "0 or 1" : ". or O") + ", not '" + cell + "'");
  }

  private static Stream<String> cells(String line) {
    return GRID_SEPARATORS.splitAsStream(line).filter(cell -> !cell.isEmpty());
  }

  /** Digits that run together count too. */
  private static boolean isNumber(String cell) {
    return cell.matches("[01]\\d*+")
        || Decimal.parse(cell).filter(value -> bit(value).isPresent()).isPresent();
  }

  /** Returns a row with one digit for each cell, also where that was written as 1.0. */
  private static String digits(String line) {
    return cells(line)
        .map(
            cell ->
                cell.indexOf('.') < 0
                    ? cell
                    : Decimal.parse(cell).flatMap(PatternReader::bit).orElse(cell))
        .collect(Collectors.joining());
  }

  private static Optional<String> bit(BigDecimal value) {
    return Stream.of("0", "1").filter(bit -> value.compareTo(new BigDecimal(bit)) == 0).findAny();
  }
}
