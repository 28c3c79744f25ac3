package org.terralane.automaton;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.noise.internal.Hash;

/** An immutable grid of live and dead cells. Row 0 is north. */
public final class Cells {
  /** The most cells along a side. */
  public static final int MAX_SIDE = 16_384;

  private final int width;

  /** Cell x of a row is bit x % 64 of word x / 64. Bits past the width are 0. */
  private final long[][] rows;

  /** Tells which cells of a grid that is being made are alive. */
  @FunctionalInterface
  public interface Formula {
    /** Tells whether a cell is alive. */
    boolean isAlive(int x, int y);
  }

  Cells(int width, long[][] rows) {
    this.width = width;
    this.rows = rows;
  }

  /** Makes a grid with sides in 1..16384. */
  public static Cells of(int width, int height, Formula formula) {
    Require.range("width", width, 1, MAX_SIDE);
    Require.range("height", height, 1, MAX_SIDE);
    long[][] rows = new long[height][(width + Long.SIZE - 1) / Long.SIZE];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        rows[y][x / Long.SIZE] |= (formula.isAlive(x, y) ? 1L : 0L) << x;
      }
    }
    return new Cells(width, rows);
  }

  /** Makes a grid in which each cell is alive with a probability, {@code density}. */
  public static Cells random(int width, int height, double density, long seed) {
    Require.range("density", density, 0, 1);
    return of(width, height, (x, y) -> Hash.unit(seed, x, y) < density);
  }

  /** Returns the number of columns. */
  public int width() {
    return width;
  }

  /** Returns the number of rows. */
  public int height() {
    return rows.length;
  }

  /** Tells whether a cell is alive; those outside the grid are not. */
  public boolean isAlive(int x, int y) {
    return x >= 0
        && x < width
        && y >= 0
        && y < rows.length
        && ((rows[y][x / Long.SIZE] >>> x) & 1) != 0;
  }

  /** Returns the number of live cells. */
  public long population() {
    return Arrays.stream(rows).flatMapToLong(Arrays::stream).map(Long::bitCount).sum();
  }

  /**
   * Returns these cells in the middle of a grid that is at least as large; a spare column or row
   * goes east or south.
   */
  public Cells centeredOn(int gridWidth, int gridHeight) {
    if (gridWidth < width || gridHeight < height()) {
      throw new BadInputException(
          "a pattern of "
              + width
              + "x"
              + height()
              + " does not fit a grid of "
              + gridWidth
              + "x"
              + gridHeight);
    }
    int left = (gridWidth - width) / 2;
    int top = (gridHeight - height()) / 2;
    return of(gridWidth, gridHeight, (x, y) -> isAlive(x - left, y - top));
  }

  long[] row(int y) {
    return rows[y];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cells cells
        && width == cells.width
        && Arrays.deepEquals(rows, cells.rows);
  }

  @Override
  public int hashCode() {
    return 31 * width + Arrays.deepHashCode(rows);
  }

  @Override
  public String toString() {
    return width + "x" + height() + " cells, " + population() + " alive";
  }
}
