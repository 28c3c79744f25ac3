package org.terralane.edit.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.internal.Box;

/**
 * Finds the last of some edits whose area holds a point, at a cost that does not grow with those
 * that lie elsewhere or under it. It is a uniform grid whose buckets are filled on demand, and is
 * for one thread.
 */
public final class EditIndex {
  /** Metres per side of a bucket. */
  private static final double BUCKET = 16;

  private final List<Operation> operations;
  private final @Nullable Box bounds;
  private final Map<Long, List<Candidate>> buckets = new HashMap<>();

  private record Candidate(Operation operation, DoubleBinaryOperator depth) {}

  /** Indexes those of some operations that pass a test. */
  public EditIndex(List<Operation> all, Predicate<Operation> wanted) {
    operations = all.stream().filter(wanted).toList();
    bounds = operations.stream().map(Operation::box).reduce(Box::union).orElse(null);
  }

  /** Tells whether it has no operation. */
  public boolean isEmpty() {
    return operations.isEmpty();
  }

  /** Returns the last operation at a point, or null. */
  public @Nullable Operation lastAt(double x, double z) {
    if (bounds == null || !bounds.contains(x, z)) {
      return null;
    }
    long column = (long) Math.floor(x / BUCKET);
    long row = (long) Math.floor(z / BUCKET);
    for (Candidate candidate :
        buckets.computeIfAbsent(
            column * Integer.MAX_VALUE + row, key -> candidates((double) column, (double) row))) {
      if (candidate.depth().applyAsDouble(x, z) > 0) {
        return candidate.operation();
      }
    }
    return null;
  }

  /** Returns, from the last, those that reach into a bucket, as far as one that covers it. */
  private List<Candidate> candidates(double column, double row) {
    Box box = new Box(column * BUCKET, row * BUCKET, (column + 1) * BUCKET, (row + 1) * BUCKET);
    List<Candidate> candidates = new ArrayList<>();
    for (int i = operations.size() - 1; i >= 0; i--) {
      Operation operation = operations.get(i);
      if (operation.touches(box)) {
        DoubleBinaryOperator depth = operation.depthWithin(box, BUCKET);
        candidates.add(new Candidate(operation, depth));
        if (depth.applyAsDouble((column + 0.5) * BUCKET, (row + 0.5) * BUCKET)
            > BUCKET / Math.sqrt(2)) {
          break;
        }
      }
    }
    return candidates;
  }
}
