package org.terralane.automaton;

/**
 * The kernel for the 3x3 Moore neighborhood, by bit-sliced full adders. Each row's sums of three
 * are made once and used by three rows, and the rule is a branch-free multiplexer tree.
 */
final class MooreKernel implements Kernel {
  /** By the live cells among all nine: all ones if a dead middle is born. */
  private final long[] born = new long[10];

  /** All ones where a live middle fares otherwise than a dead one. */
  private final long[] differs = new long[10];

  private final long[][] ones;
  private final long[][] twos;

  MooreKernel(Rule rule, int words) {
    for (int total = 0; total < born.length; total++) {
      born[total] = rule.birth().contains(total) ? -1 : 0;
      differs[total] = born[total] ^ (rule.survive().contains(total - 1) ? -1 : 0);
    }
    ones = new long[3][words + 2];
    twos = new long[3][words + 2];
  }

  @Override
  public void step(Board from, Board to, int first, int end) {
    for (int y = first - 1; y <= end; y++) {
      int slot = (y + 1) % 3;
      sumRow(from.row(y), ones[slot], twos[slot]);
      if (y > first) {
        apply(from.row(y - 1), to.row(y - 1));
      }
    }
  }

  private static void sumRow(long[] row, long[] one, long[] two) {
    for (int i = 1; i < row.length - 1; i++) {
      long west = (row[i] << 1) | (row[i - 1] >>> 63);
      long east = (row[i] >>> 1) | (row[i + 1] << 63);
      one[i] = west ^ row[i] ^ east;
      two[i] = majority(west, row[i], east);
    }
  }

  private void apply(long[] row, long[] out) {
    long[] one0 = ones[0];
    long[] one1 = ones[1];
    long[] one2 = ones[2];
    long[] two0 = twos[0];
    long[] two1 = twos[1];
    long[] two2 = twos[2];
    for (int i = 1; i < row.length - 1; i++) {
      long bit1 = one0[i] ^ one1[i] ^ one2[i];
      long carry = majority(one0[i], one1[i], one2[i]);
      long pairs = two0[i] ^ two1[i] ^ two2[i];
      long fours = majority(two0[i], two1[i], two2[i]);
      long bit2 = pairs ^ carry;
      long bit4 = fours ^ (pairs & carry);
      long bit8 = fours & pairs & carry;
      long alive = row[i];
      long upTo3 = mux(bit2, nextState(0, bit1, alive), nextState(2, bit1, alive));
      long upTo7 = mux(bit2, nextState(4, bit1, alive), nextState(6, bit1, alive));
      out[i] = mux(bit8, mux(bit4, upTo3, upTo7), nextState(8, bit1, alive));
    }
  }

  /**
   * Returns the next state of cells whose total is {@code even}, or one more where {@code odd} is
   * set.
   */
  private long nextState(int even, long odd, long alive) {
    return mux(
        odd, born[even] ^ (alive & differs[even]), born[even + 1] ^ (alive & differs[even + 1]));
  }

  private static long mux(long bit, long ifClear, long ifSet) {
    return ifClear ^ (bit & (ifClear ^ ifSet));
  }

  private static long majority(long a, long b, long c) {
    return (a & b) | (c & (a ^ b));
  }
}
