package org.terralane.format;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.check.BadInputException;

/** The run-length format of Life patterns. */
final class Rle {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)\\s*x\\s*=\\s*(\\d{1,9})\\s*,\\s*y\\s*=\\s*(\\d{1,9})\\s*(?:,\\s*rule\\s*=(.*))?");
  private static final int LINE_LENGTH = 70;

  private Rle() {}

  static boolean isHeader(String line) {
    return HEADER.matcher(line).matches();
  }

  static PatternFiles.Content read(Path file, List<String> lines, int first) {
    Matcher header = HEADER.matcher(lines.get(first));
    if (!header.matches()) {
      throw new BadInputException(
          file + ":" + (first + 1), "an RLE file starts with a line such as x = 3, y = 3");
    }
    int width = Math.max(1, Integer.parseInt(header.group(1)));
    int height = Math.max(1, Integer.parseInt(header.group(2)));
    PatternFiles.checkSize(file + ":" + (first + 1), width, height);
    BitSet alive = new BitSet();
    long x = 0;
    long y = 0;
    long count = 0;
    for (int i = first + 1; i < lines.size(); i++) {
      String line = lines.get(i).startsWith("#") ? "" : lines.get(i);
      for (int at = 0; at < line.length(); at++) {
        char tag = line.charAt(at);
        long run = Math.max(1, count);
        if (tag == '!') {
          return new PatternFiles.Content(
              Cells.of(width, height, (column, row) -> alive.get(row * width + column)),
              Optional.ofNullable(header.group(3)).map(String::strip));
        } else if (tag >= '0' && tag <= '9') {
          count = Math.min(Integer.MAX_VALUE, 10 * count + (tag - '0'));
        } else if ("$b.oA".indexOf(tag) >= 0) {
          if ((tag == 'o' || tag == 'A') && (x + run > width || y >= height)) {
            throw new BadInputException(
                file + ":" + (i + 1),
                "a cell lies outside the " + width + "x" + height + " that the header gives");
          } else if (tag == 'o' || tag == 'A') {
            alive.set((int) (y * width + x), (int) (y * width + x + run));
          }
          x = tag == '$' ? 0 : x + run;
          y += tag == '$' ? run : 0;
          count = 0;
        } else if (tag > ' ') {
          throw new BadInputException(
              file + ":" + (i + 1), "a run must be of b, o or $, not '" + tag + "'");
        }
      }
    }
    throw new BadInputException(
        file + ":" + lines.size(), "the pattern is cut short: it does not end with !");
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
