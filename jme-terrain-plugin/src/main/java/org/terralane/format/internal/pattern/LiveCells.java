package org.terralane.format.internal.pattern;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.terralane.automaton.Cells;

/** Collects live cells anywhere on the plane, as long as their bounding box fits a grid. */
final class LiveCells {
  private final PatternText text;

  /** Coordinates wrap round at the largest side, so the box may grow in any direction. */
  private final BitSet[] rows = new BitSet[Cells.MAX_SIDE];

  private long left = Long.MAX_VALUE;
  private long right = Long.MIN_VALUE;
  private long top = Long.MAX_VALUE;
  private long bottom = Long.MIN_VALUE;

  LiveCells(PatternText text) {
    this.text = text;
    Arrays.setAll(rows, y -> new BitSet(0));
  }

  /** Adds a run of one or more cells, eastward. */
  void add(long x, long y, long run) {
    left = Math.min(left, x);
    right = Math.max(right, x + run - 1);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
    if (right - left >= Cells.MAX_SIDE || bottom - top >= Cells.MAX_SIDE) {
      throw text.error("the pattern is over the limit of " + Cells.MAX_SIDE + " cells a side");
    }
    int end = wrapped(x) + (int) run;
    rows[wrapped(y)].set(wrapped(x), Math.min(end, Cells.MAX_SIDE));
    rows[wrapped(y)].set(0, Math.max(0, end - Cells.MAX_SIDE));
  }

  /** Tells whether the cells reach all four sides of a box at the origin. */
  boolean span(int width, int height) {
    return left == 0 && top == 0 && right == width - 1 && bottom == height - 1;
  }

  /** Returns the cells within a box. */
  Cells within(long west, long north, int width, int height) {
    return Cells.of(width, height, (x, y) -> rows[wrapped(north + y)].get(wrapped(west + x)));
  }

  /** Returns the cells within their bounding box, which lies where their coordinates say. */
  CellPattern toPattern(Optional<String> rule) {
    return left > right
        ? new CellPattern(within(0, 0, 1, 1), rule, true, null)
        : new CellPattern(
            within(left, top, (int) (right - left + 1), (int) (bottom - top + 1)),
            rule,
            true,
            new CellPattern.Position(left, top));
  }

  private static int wrapped(long coordinate) {
    return Math.floorMod(coordinate, Cells.MAX_SIDE);
  }
}
