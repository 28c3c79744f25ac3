package org.terralane.automaton;

import java.util.Arrays;

/**
 * The kernel for any neighborhood. It counts in binary, with one word for each digit of 64 counts.
 */
final class RangeKernel implements Kernel {
  private final Rule rule;
  private final int[] survive;
  private final int[] birth;
  private final long[][] digits;
  private final long[] carry;

  RangeKernel(Rule rule, int words) {
    this.rule = rule;
    survive = rule.survive().stream().mapToInt(count -> count + 1).toArray();
    birth = rule.birth().stream().mapToInt(count -> count).toArray();
    int side = 2 * rule.range() + 1;
    digits = new long[bitLength(side * side)][words + 2];
    carry = new long[words + 2];
  }

  @Override
  public void step(Board from, Board to, int first, int end) {
    int range = rule.range();
    for (int y = first; y < end; y++) {
      for (long[] digit : digits) {
        Arrays.fill(digit, 0);
      }
      int added = 0;
      for (int dy = -range; dy <= range; dy++) {
        int reach = rule.neighborhood() == Rule.Neighborhood.MOORE ? range : range - Math.abs(dy);
        for (int dx = -reach; dx <= reach; dx++) {
          shift(from.row(y + dy), dx);
          add(bitLength(++added));
        }
      }
      long[] row = from.row(y);
      long[] out = to.row(y);
      for (int i = 1; i < row.length - 1; i++) {
        out[i] = (row[i] & among(survive, i)) | (~row[i] & among(birth, i));
      }
    }
  }

  /** Puts each cell's neighbour at {@code dx} into the carry. */
  private void shift(long[] row, int dx) {
    for (int i = 1; i < row.length - 1; i++) {
      if (dx > 0) {
        carry[i] = (row[i] >>> dx) | (row[i + 1] << -dx);
      } else {
        carry[i] = dx == 0 ? row[i] : (row[i] << -dx) | (row[i - 1] >>> dx);
      }
    }
  }

  private void add(int digitsInUse) {
    for (int k = 0; k < digitsInUse; k++) {
      long[] digit = digits[k];
      for (int i = 0; i < digit.length; i++) {
        long before = digit[i];
        digit[i] = before ^ carry[i];
        carry[i] &= before;
      }
    }
  }

  /** Marks the cells of a word whose total, themselves included, is one of some counts. */
  private long among(int[] totals, int word) {
    long any = 0;
    for (int total : totals) {
      long equal = -1;
      for (int k = 0; k < digits.length; k++) {
        equal &= digits[k][word] ^ (((total >> k) & 1) - 1L);
      }
      any |= equal;
    }
    return any;
  }

  private static int bitLength(int number) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(number);
  }
}
