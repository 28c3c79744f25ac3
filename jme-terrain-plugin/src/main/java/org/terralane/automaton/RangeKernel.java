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
  private final long[] carry;

  RangeKernel(Rule rule, int words) {
    this.rule = rule;
    survive = thresholds(rule.survive(), 1);
    birth = thresholds(rule.birth(), 0);
    int side = 2 * rule.range() + 1;
    bitPlanes = new long[bitLength(side * side)][words + 2];
    carry = new long[words + 2];
  }

  @Override
  public void step(Board from, Board to, int first, int end) {
    int range = rule.range();
    for (int y = first; y < end; y++) {
      for (long[] plane : bitPlanes) {
        Arrays.fill(plane, 0);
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
      Arrays.fill(out, 1, row.length - 1, 0);
      mark(survive, row, 0, out);
      mark(birth, row, -1, out);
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

  private void add(int planesInUse) {
    for (int k = 0; k < planesInUse; k++) {
      long[] plane = bitPlanes[k];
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
