package org.terralane.marking;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Require;
import org.terralane.check.internal.Spelling;

/**
 * A change to some of a road's lines, over a stretch of it. What is null stays as it was.
 *
 * @param line {@code all}, {@code left}, {@code right}, {@code edges}, {@code center}, {@code
 *     between}, or a line's number, the left edge being 0
 * @param from the station at which it starts
 * @param to that at which it ends, which may be infinite; on a closed road one before {@code from}
 *     lies in the next lap
 */
public record Repaint(
    String line,
    double from,
    double to,
    @Nullable LinePattern pattern,
    @Nullable Double width,
    @Nullable PaintColor color,
    @Nullable Wear wear) {
  private static final List<String> GROUPS =
      List.of("all", "between", "center", "edges", "left", "right");

  /** Checks the ranges. */
  public Repaint {
    line = line.strip().toLowerCase(Locale.ROOT).replace("centre", "center");
    if (!GROUPS.contains(line) && !line.matches("\\d{1,2}")) {
      throw new BadSettingException(
          "line",
          "must be one of "
              + String.join(", ", GROUPS)
              + ", or a number from 0 for the left edge; not "
              + Spelling.quote(line));
    }
    Require.range("from", from, 0, 1e6);
    if (!(to >= 0) || to == from) {
      throw new BadSettingException("to", "must be 0 or more, and differ from 'from'");
    }
    if (width != null) {
      Require.range("width", width, 0.04, 1);
    }
  }

  /** Returns a change to the whole length of some lines, which changes nothing yet. */
  public static Repaint of(String line) {
    return new Repaint(line, 0, Double.POSITIVE_INFINITY, null, null, null, null);
  }

  /** Returns a copy for a stretch of road. */
  public Repaint between(double first, double last) {
    return new Repaint(line, first, last, pattern, width, color, wear);
  }

  /** Returns a copy that sets the pattern, as {@link LinePattern#parse} reads it. */
  public Repaint withPattern(String text) {
    return new Repaint(line, from, to, LinePattern.parse(text), width, color, wear);
  }

  /** Returns a copy that sets the wear. */
  public Repaint withWear(Wear paint) {
    return new Repaint(line, from, to, pattern, width, color, paint);
  }
}
