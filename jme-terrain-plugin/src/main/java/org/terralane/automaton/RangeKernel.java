package org.terralane.automaton;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The kernel for any neighborhood (Larger than Life rules). Neighbour counts are bit-sliced: each
 * bit plane holds one binary digit of 64 counts to a word.
 */
final class RangeKernel implements Kernel {
  private final Rule rule;
  private final int[] survive;
  private final int[] birth;
  private final long[][] bitPlanes;
  private final long[][] columnPlanes;
  private final long[] carry;

  RangeKernel(Rule rule, int words) {
    this.rule = rule;
    survive = thresholds(rule.survive(), 1);
    birth = thresholds(rule.birth(), 0);
    int side = 2 * rule.range() + 1;
    bitPlanes = new long[bitLength(side * side)][words + 2];
    columnPlanes = new long[bitLength(side)][words + 2];
    carry = new long[words + 2];
  }

  @Override
  public void step(Board from, Board to, int first, int end) {
    for (int y = first; y < end; y++) {
      clear(bitPlanes);
      if (rule.neighborhood() == Rule.Neighborhood.MOORE) {
        countSquare(from, y);
      } else {
        countDiamond(from, y);
      }
      long[] row = from.row(y);
      long[] out = to.row(y);
      Arrays.fill(out, 1, row.length - 1, 0);
      mark(survive, row, 0, out);
      mark(birth, row, -1, out);
    }
  }

  /** A square is separable: its columns are counted once, and then added up side by side. */
  private void countSquare(Board from, int y) {
    int range = rule.range();
    clear(columnPlanes);
    for (int dy = -range; dy <= range; dy++) {
      System.arraycopy(from.row(y + dy), 0, carry, 0, carry.length);
      add(columnPlanes, bitLength(dy + range + 1));
    }
    for (int i = 1; i < carry.length - 1; i++) {
      for (int dx = -range; dx <= range; dx++) {
        addColumns(i, dx);
      }
    }
  }

  /** Adds the counts of the columns at {@code dx} to one word, by a ripple-carry adder. */
  private void addColumns(int word, int dx) {
    long carried = 0;
    for (int k = 0; k < bitPlanes.length; k++) {
      long addend = k < columnPlanes.length ? shifted(columnPlanes[k], word, dx) : 0;
      long before = bitPlanes[k][word];
      bitPlanes[k][word] = before ^ addend ^ carried;
      carried = (before & addend) | (carried & (before ^ addend));
    }
  }

  private void countDiamond(Board from, int y) {
    int added = 0;
    for (int dy = -rule.range(); dy <= rule.range(); dy++) {
      int reach = rule.range() - Math.abs(dy);
      long[] row = from.row(y + dy);
      for (int dx = -reach; dx <= reach; dx++) {
        for (int i = 1; i < row.length - 1; i++) {
          carry[i] = shifted(row, i, dx);
        }
        add(bitPlanes, bitLength(++added));
      }
    }
  }

  /** Returns the neighbours at {@code dx} of the cells of one word. */
  private static long shifted(long[] row, int word, int dx) {
    if (dx > 0) {
      return (row[word] >>> dx) | (row[word + 1] << -dx);
    }
    return dx == 0 ? row[word] : (row[word] << -dx) | (row[word - 1] >>> dx);
  }

  private static void clear(long[][] planes) {
    for (long[] plane : planes) {
      Arrays.fill(plane, 0);
    }
  }

  /** Adds the carry to some counts. */
  private void add(long[][] planes, int planesInUse) {
    for (int k = 0; k < planesInUse; k++) {
      long[] plane = planes[k];
      for (int i = 0; i < plane.length; i++) {
        long before = plane[i];
        plane[i] = before ^ carry[i];
        carry[i] &= before;
      }
    }
  }

  /**
   * Marks the live cells of a row whose total, themselves included, has reached an odd number of
   * the thresholds.
   *
   * @param dead all ones to mark the dead cells instead
   */
  private void mark(int[] thresholds, long[] row, long dead, long[] out) {
    for (int threshold : thresholds) {
      // Bit-sliced comparison, from the lowest plane up: total >= threshold.
      Arrays.fill(carry, threshold >> bitPlanes.length == 0 ? -1 : 0);
      for (int k = 0; k < bitPlanes.length && threshold >> bitPlanes.length == 0; k++) {
        long[] plane = bitPlanes[k];
        long enough = ((threshold >> k) & 1) - 1L;
        for (int i = 0; i < carry.length; i++) {
          carry[i] = (carry[i] & plane[i]) | (enough & (carry[i] | plane[i]));
        }
      }
      for (int i = 1; i < row.length - 1; i++) {
        out[i] ^= carry[i] & (row[i] ^ dead);
      }
    }
  }

  /** Returns the totals at which a run of counts starts, or has ended. */
  private static int[] thresholds(Set<Integer> counts, int own) {
    return counts.stream()
        .flatMapToInt(count -> IntStream.of(count, count + 1))
        .distinct()
        .filter(count -> counts.contains(count) != counts.contains(count - 1))
        .map(count -> count + own)
        .toArray();
  }

  private static int bitLength(int number) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(number);
  }
}
