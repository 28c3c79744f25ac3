package org.terralane.automaton.internal;

import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.check.BadInputException;
import org.terralane.work.Job;

/**
 * Evolves cells as on an unbounded plane or tube, by widening the grid on both sides before they
 * can reach its edge. The rule must not have B0.
 *
 * @param across whether the grid has no bound to the west and east
 * @param down whether it has none to the north and south
 */
public record GrowingGrid(Automaton automaton, boolean across, boolean down) {
  /** The generations between two looks at the margins. */
  private static final int STRIDE = 64;

  /**
   * Returns the cells after some generations, on the least grid that holds both them and the start,
   * with the start in its middle.
   *
   * @throws BadInputException if they outgrow the largest grid
   */
  public Cells evolve(Cells start, int generations, Job job) {
    if (generations <= 0 || !(across || down)) {
      return automaton.evolve(start, generations, job);
    }
    Cells cells = start;
    for (int left = generations; left > 0; left -= STRIDE) {
      int steps = Math.min(left, STRIDE);
      int reach = steps * automaton.rule().range();
      int width = cells.width() + (across ? 2 * Math.max(0, reach - margin(cells, true)) : 0);
      int height = cells.height() + (down ? 2 * Math.max(0, reach - margin(cells, false)) : 0);
      if (Math.max(width, height) > Cells.MAX_SIDE) {
        throw new BadInputException(
            "the pattern outgrows the limit of "
                + Cells.MAX_SIDE
                + " cells a side; give it a bounded grid");
      }
      Cells pinned = automaton.pinned();
      cells =
          new Automaton(
                  automaton.rule(),
                  automaton.border(),
                  pinned == null ? null : pinned.centeredOn(width, height))
              .evolve(cells.centeredOn(width, height), steps, job);
    }
    return trimmed(cells, start);
  }

  private static Cells trimmed(Cells cells, Cells start) {
    int left = Math.min(margin(cells, true), (cells.width() - start.width()) / 2);
    int top = Math.min(margin(cells, false), (cells.height() - start.height()) / 2);
    return Cells.of(
        cells.width() - 2 * left,
        cells.height() - 2 * top,
        (x, y) -> cells.isAlive(x + left, y + top));
  }

  /** Returns how many columns, or rows, are dead on both sides. */
  private static int margin(Cells cells, boolean columns) {
    int lines = columns ? cells.width() : cells.height();
    int length = columns ? cells.height() : cells.width();
    for (int line = 0; 2 * line < lines; line++) {
      for (int i = 0; i < length; i++) {
        if (columns
            ? cells.isAlive(line, i) || cells.isAlive(lines - 1 - line, i)
            : cells.isAlive(i, line) || cells.isAlive(i, lines - 1 - line)) {
          return line;
        }
      }
    }
    return lines / 2;
  }
}
