package org.terralane.automaton;

import java.util.Arrays;

/**
 * One generation as a bitboard. Each row has a spare word at either end for its halo (ghost cells),
 * which holds what lies beyond the edge, so that kernels have no special cases.
 */
final class Board {
  private final int width;
  private final int halo;
  private final boolean torus;
  private final long[][] rows;
  private final long[] dead;

  Board(Cells cells, int halo, boolean torus) {
    this.width = cells.width();
    this.halo = halo;
    this.torus = torus;
    dead = new long[cells.row(0).length + 2];
    rows = new long[cells.height()][dead.length];
    for (int y = 0; y < rows.length; y++) {
      System.arraycopy(cells.row(y), 0, rows[y], 1, words());
      updateHalo(y);
    }
  }

  /** Returns the words that hold cells; they are numbered from 1. */
  int words() {
    return dead.length - 2;
  }

  /** Returns any row, also one beyond the edge. */
  long[] row(int y) {
    if (y >= 0 && y < rows.length) {
      return rows[y];
    }
    return torus ? rows[Math.floorMod(y, rows.length)] : dead;
  }

  void updateHalo(int y) {
    long[] row = rows[y];
    row[0] = 0;
    row[words()] &= -1L >>> -width;
    row[words() + 1] = 0;
    for (int k = 0; torus && k < halo; k++) {
      copy(row, width - 1 - k % width, -1 - k);
      copy(row, k % width, width + k);
    }
  }

  Cells toCells() {
    long[][] cells = new long[rows.length][];
    for (int y = 0; y < rows.length; y++) {
      cells[y] = Arrays.copyOfRange(rows[y], 1, words() + 1);
      cells[y][words() - 1] &= -1L >>> -width;
    }
    return new Cells(width, cells);
  }

  private static void copy(long[] row, int from, int to) {
    row[(to + Long.SIZE) / Long.SIZE] |= ((row[from / Long.SIZE + 1] >>> from) & 1) << to;
  }
}
