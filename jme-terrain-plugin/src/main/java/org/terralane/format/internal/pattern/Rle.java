package org.terralane.format.internal.pattern;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.format.internal.io.TextStream;

/** The run-length encoding (RLE) of Life patterns. */
public final class Rle {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)\\s*x\\s*=\\s*(\\d{1,9})\\s*,\\s*y\\s*=\\s*(\\d{1,9})\\s*+(?:,\\s*rule\\s*=(.*))?");
  private static final int LINE_LENGTH = 70;

  private Rle() {}

  static boolean isHeader(String line) {
    return HEADER.matcher(line).matches();
  }

  /** Reads what follows the first line that is no comment. */
  static CellPattern read(TextStream text, String first) {
    Matcher header = HEADER.matcher(first);
    if (!header.matches()) {
      throw text.error("an RLE file starts with a line such as x = 3, y = 3");
    }
    int width = Math.max(1, Integer.parseInt(header.group(1)));
    int height = Math.max(1, Integer.parseInt(header.group(2)));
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
    BitSet alive = new BitSet();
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
      } else if ("$b.oA".indexOf(tag) >= 0) {
        if ((tag == 'o' || tag == 'A') && (x + run > width || y >= height)) {
          throw text.error(
              "a cell lies outside the " + width + "x" + height + " that the header gives");
        } else if (tag == 'o' || tag == 'A') {
          alive.set((int) (y * width + x), (int) (y * width + x + run));
        }
        x = tag == '$' ? 0 : x + run;
        y += tag == '$' ? run : 0;
        count = 0;
      } else if (tag > ' ') {
        throw text.error("a run must be of b, o or $, not '" + (char) tag + "'");
      }
    }
    return new CellPattern(
        Cells.of(width, height, (column, row) -> alive.get(row * width + column)),
        Optional.ofNullable(header.group(3)).map(String::strip));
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
