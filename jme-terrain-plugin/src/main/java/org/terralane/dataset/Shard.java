package org.terralane.dataset;

import org.terralane.check.BadInputException;

/**
 * One of several disjoint subsets of a capture. It takes the frames whose number leaves {@code
 * index} when divided by {@code count}.
 */
public record Shard(int index, int count) {
  /** The whole capture. */
  public static final Shard ALL = new Shard(0, 1);

  /** Checks that the shard exists. */
  public Shard {
    if (index < 0 || index >= count) {
      throw new BadInputException(
          "there is no shard "
              + index
              + "/"
              + count
              + "; in I/N, I counts from 0 and stays below N");
    }
  }

  /** Tells whether a frame is one of this shard's. */
  public boolean holds(int frame) {
    return frame % count == index;
  }
}
