package org.terralane.automaton;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.work.Job;

/**
 * A cellular automaton: evolves grids of cells by a rule. The result is the same on any number of
 * threads.
 *
 * @param border what lies beyond the grid's edges
 * @param pinned a grid of the same size whose live cells mark those that never change, or null
 */
public record Automaton(Rule rule, Border border, @Nullable Cells pinned) {
  /** Words that one worker takes at once: enough to outweigh handing them over. */
  private static final int BAND_WORDS = 4096;

  /** The boundary condition: what lies beyond the edges. */
  public enum Border {
    /** The opposite edge. */
    TORUS,
    /** Cells that are always dead. */
    FIXED
  }

  /** Makes an automaton on a torus with no pinned cells. */
  public Automaton(Rule rule) {
    this(rule, Border.TORUS, null);
  }

  /** Returns the cells after some generations. */
  public Cells evolve(Cells start, int generations, Job job) {
    Require.range("generations", generations, 0, Integer.MAX_VALUE);
    if (pinned != null && (pinned.width() != start.width() || pinned.height() != start.height())) {
      throw new BadInputException(
          "the pinned cells must be a grid of "
              + start.width()
              + "x"
              + start.height()
              + ", not "
              + pinned.width()
              + "x"
              + pinned.height());
    }
    boolean torus = border == Border.TORUS;
    Board[] boards = {new Board(start, rule.range(), torus), new Board(start, rule.range(), torus)};
    int band = Math.max(1, BAND_WORDS / boards[0].words());
    int bands = (start.height() + band - 1) / band;
    Kernel[] kernels = new Kernel[bands];
    boolean moore3x3 = rule.range() == 1 && rule.neighborhood() == Rule.Neighborhood.MOORE;
    Arrays.setAll(
        kernels,
        i ->
            moore3x3
                ? new MooreKernel(rule, boards[0].words())
                : new RangeKernel(rule, boards[0].words()));
    for (int generation = 0; generation < generations; generation++) {
      Board from = boards[generation % 2];
      Board to = boards[1 - generation % 2];
      job.forEach(
          bands,
          i -> step(kernels[i], from, to, i * band, Math.min(start.height(), (i + 1) * band)));
    }
    return boards[generations % 2].toCells();
  }

  private void step(Kernel kernel, Board from, Board to, int first, int end) {
    kernel.step(from, to, first, end);
    for (int y = first; y < end; y++) {
      if (pinned != null) {
        long[] pins = pinned.row(y);
        long[] before = from.row(y);
        long[] after = to.row(y);
        for (int i = 0; i < pins.length; i++) {
          after[i + 1] ^= (after[i + 1] ^ before[i + 1]) & pins[i];
        }
      }
      to.updateHalo(y);
    }
  }
}
