package org.terralane.marking.internal;

import java.util.function.IntBinaryOperator;

/**
 * The bitumen under a rectangle of texels, with its mean and standard deviation in a sliding square
 * window. It is read row after row, and its running sums are integers, so they do not depend on
 * where it starts.
 */
final class GrainStatistics {
  private final int radius;
  private final int width;
  private final int side;
  private final byte[] greys;
  private final int[] columnSums;
  private final int[] columnSquares;
  private final long[] sums;
  private final long[] squares;
  private int row = -1;

  /**
   * Reads the rectangle with its surroundings.
   *
   * @param radius texels from the middle of the square to its sides
   * @param bitumen the grey at a column and a row of the rectangle
   */
  GrainStatistics(int columns, int rows, int radius, IntBinaryOperator bitumen) {
    this.radius = radius;
    side = 2 * radius + 1;
    width = columns + 2 * radius;
    greys = new byte[width * (rows + 2 * radius)];
    for (int y = 0; y < rows + 2 * radius; y++) {
      for (int x = 0; x < width; x++) {
        greys[y * width + x] = (byte) bitumen.applyAsInt(x - radius, y - radius);
      }
    }
    columnSums = new int[width];
    columnSquares = new int[width];
    sums = new long[width + 1];
    squares = new long[width + 1];
    for (int y = 0; y < side - 1; y++) {
      add(y, 1);
    }
  }

  /** Moves to the first row, or to the next. */
  void nextRow() {
    if (row >= 0) {
      add(row, -1);
    }
    row++;
    add(row + side - 1, 1);
    for (int x = 0; x < width; x++) {
      sums[x + 1] = sums[x] + columnSums[x];
      squares[x + 1] = squares[x] + columnSquares[x];
    }
  }

  int grey(int column) {
    return greys[(row + radius) * width + column + radius] & 0xFF;
  }

  double mean(int column) {
    return (double) (sums[column + side] - sums[column]) / (side * side);
  }

  double deviation(int column) {
    long sum = sums[column + side] - sums[column];
    long count = (long) side * side;
    return Math.sqrt((double) ((squares[column + side] - squares[column]) * count - sum * sum))
        / count;
  }

  private void add(int y, int sign) {
    for (int x = 0; x < width; x++) {
      int grey = greys[y * width + x] & 0xFF;
      columnSums[x] += sign * grey;
      columnSquares[x] += sign * grey * grey;
    }
  }
}
