package org.terralane.road.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.terralane.road.Road;

/**
 * A road divided into short intervals of equal length, of which structures are made. Interval
 * {@code i} lies between the joints {@code i} and {@code i + 1}.
 *
 * @param length metres in each
 */
record Intervals(int count, double length, boolean closed) {
  private static final double LONGEST = 2;

  /** The intervals from one joint to another. On a closed road they may run past its end. */
  record Run(int from, int to) {
    IntStream intervals() {
      return IntStream.range(from, to);
    }
  }

  static Intervals of(Road road) {
    int count = (int) Math.ceil(road.length() / LONGEST);
    return new Intervals(count, road.length() / count, road.alignment().closed());
  }

  double station(int joint) {
    return joint * length;
  }

  double middle(int interval) {
    return (interval + 0.5) * length;
  }

  /** Wraps an interval's number on a closed road, and clamps it on an open one. */
  int index(int interval) {
    return closed ? Math.floorMod(interval, count) : Math.max(0, Math.min(count - 1, interval));
  }

  /** Returns the interval that holds a station. */
  int at(double station) {
    return index((int) Math.floor(station / length));
  }

  /** Tells whether a joint is an end of an open road. */
  boolean isEnd(int joint) {
    return !closed && (joint == 0 || joint == count);
  }

  BitSet where(IntPredicate test) {
    BitSet set = new BitSet();
    IntStream.range(0, count).filter(test).forEach(set::set);
    return set;
  }

  /** Returns the unbroken runs of a set. */
  List<Run> runs(BitSet set) {
    List<Run> runs = new ArrayList<>();
    for (int from = set.nextSetBit(0); from >= 0; from = set.nextSetBit(set.nextClearBit(from))) {
      runs.add(new Run(from, set.nextClearBit(from)));
    }
    if (closed && runs.size() > 1 && set.get(0) && set.get(count - 1)) {
      Run first = runs.remove(0);
      runs.add(new Run(runs.remove(runs.size() - 1).from(), count + first.to()));
    }
    return runs;
  }

  /** Returns the runs of a set that are at least so many metres long and hold a seed. */
  BitSet seeded(BitSet set, double metres, IntPredicate seed) {
    BitSet kept = new BitSet();
    for (Run run : runs(set)) {
      if (station(run.to() - run.from()) >= metres
          && run.intervals().map(this::index).anyMatch(seed)) {
        run.intervals().map(this::index).forEach(kept::set);
      }
    }
    return kept;
  }

  /** Returns a set with its gaps of less than so many metres closed. */
  BitSet merged(BitSet set, double metres) {
    BitSet merged = (BitSet) set.clone();
    for (Run gap : runs(where(i -> !set.get(i)))) {
      if (!set.isEmpty() && station(gap.to() - gap.from()) < metres) {
        gap.intervals().map(this::index).forEach(merged::set);
      }
    }
    return merged;
  }

  /** Returns a set grown by some intervals each way. */
  BitSet dilated(BitSet set, int by) {
    BitSet grown = new BitSet();
    set.stream()
        .flatMap(i -> IntStream.rangeClosed(i - by, i + by))
        .map(this::index)
        .forEach(grown::set);
    return grown;
  }
}
