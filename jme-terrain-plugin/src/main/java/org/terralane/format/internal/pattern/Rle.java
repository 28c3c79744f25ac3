package org.terralane.format.internal.pattern;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;

/** The run-length encoding (RLE) of Life patterns. */
public final class Rle {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)\\s*x\\s*=\\s*(\\d{1,9})\\s*,\\s*y\\s*=\\s*(\\d{1,9})\\s*+(?:,\\s*rule\\s*=(.*))?");
  private static final int LINE_LENGTH = 70;

  /** The states that one letter can name. */
  private static final int LETTERS = 24;

  private Rle() {}

  static boolean isHeader(String line) {
    return HEADER.matcher(line).matches();
  }

  /** Reads what follows a header. A size of 0 by 0 is taken as unknown. */
  static CellPattern read(Path file, PatternText text, String first, Preamble preamble) {
    Matcher header = HEADER.matcher(first);
    if (!header.matches()) {
      throw new IllegalArgumentException("no header: " + first);
    }
    int width = Integer.parseInt(header.group(1));
    int height = Integer.parseInt(header.group(2));
    if (width > Cells.MAX_SIDE || height > Cells.MAX_SIDE) {
      throw text.error(
          "a grid of "
              + width
              + "x"
              + height
              + " is over the limit of "
              + Cells.MAX_SIDE
              + " a side");
    }
    CellStates states =
        new CellStates(Optional.ofNullable(header.group(3)).map(String::strip).or(preamble::rule));
    LiveCells alive = runs(text, states, width, height);
    if (width == 0 || height == 0) {
      return new CellPattern(
          alive.toPattern(Optional.empty()).cells(), states.rule(file), true, null);
    }
    return new CellPattern(
        alive.within(0, 0, width, height),
        states.rule(file),
        alive.span(width, height),
        preamble.position());
  }

  private static LiveCells runs(PatternText text, CellStates states, int width, int height) {
    LiveCells alive = new LiveCells(text);
    long x = 0;
    long y = 0;
    long count = 0;
    for (int tag = text.read(); tag != '!'; tag = text.read()) {
      long run = Math.max(1, count);
      if (tag < 0) {
        throw text.error("the pattern is cut short: it does not end with !");
      } else if (tag == '#') {
        text.skipLine();
      } else if (tag >= '0' && tag <= '9') {
        count = Math.min(Integer.MAX_VALUE, 10 * count + (tag - '0'));
      } else if (tag > ' ') {
        if (tag != '$' && states.isAlive(state(text, tag, states))) {
          if (width > 0 && height > 0 && (x + run > width || y >= height)) {
            throw text.error(
                "a cell lies outside the " + width + "x" + height + " that the header gives");
          }
          alive.add(x, y, run);
        }
        x = tag == '$' ? 0 : x + run;
        y += tag == '$' ? run : 0;
        count = 0;
      }
    }
    return alive;
  }

  /**
   * States from 1 are A..X, then pA..pX. Old two-state files mark some live cells with x, y or z.
   */
  private static int state(PatternText text, int tag, CellStates states) {
    int state =
        switch (tag) {
          case 'b', '.' -> 0;
          case 'o', 'x', 'y', 'z' -> 1;
          case 'p' -> LETTERS + Math.max(1, text.read() - 'A' + 1);
          default -> tag >= 'A' && tag <= 'X' ? tag - 'A' + 1 : -1;
        };
    if (state < 0 || !states.isKnown(state)) {
      throw text.error(
          "a run must be of b, o or $, not '"
              + (char) tag
              + "'"
              + (state > 0 ? states.whyUnknown() : ""));
    }
    return state;
  }

  static String encode(Cells cells, Automaton automaton) {
    StringBuilder body = new StringBuilder();
    int[] lineStart = {0};
    ObjIntConsumer<Character> run =
        (tag, count) -> {
          String item = (count > 1 ? String.valueOf(count) : "") + tag;
          if (body.length() + item.length() - lineStart[0] > LINE_LENGTH) {
            lineStart[0] = body.append('\n').length();
          }
          body.append(item);
        };
    int written = 0;
    for (int y = 0; y < cells.height(); y++) {
      int end = cells.width();
      while (end > 0 && !cells.isAlive(end - 1, y)) {
        end--;
      }
      if (end > 0 && y > written) {
        run.accept('$', y - written);
        written = y;
      }
      int start = 0;
      for (int x = 1; x <= end; x++) {
        if (x == end || cells.isAlive(x, y) != cells.isAlive(start, y)) {
          run.accept(cells.isAlive(start, y) ? 'o' : 'b', x - start);
          start = x;
        }
      }
    }
    run.accept('!', 1);
    String grid =
        (automaton.border() == Automaton.Border.TORUS ? ":T" : ":P")
            + cells.width()
            + ","
            + cells.height();
    return "x = "
        + cells.width()
        + ", y = "
        + cells.height()
        + ", rule = "
        + automaton.rule()
        + grid
        + "\n"
        + body
        + "\n";
  }
}
