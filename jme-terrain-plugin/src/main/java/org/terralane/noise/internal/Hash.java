package org.terralane.noise.internal;

/**
 * Counter-based random numbers: hashes of keys rather than a sequence, so that no result depends on
 * order.
 */
public final class Hash {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
  private static final long SECOND_AXIS = 0xC2B2AE3D27D4EB4FL;

  private Hash() {}

  /** Returns the seed of one named stage, unrelated to that of any other. */
  public static long of(long seed, String stage) {
    return of(seed, stage.hashCode(), stage.length());
  }

  /** Returns 64 well-mixed bits for a point of a lattice. */
  public static long of(long seed, long x, long y) {
    return mix(mix(seed + GOLDEN_RATIO) + x * GOLDEN_RATIO + y * SECOND_AXIS);
  }

  /** Returns a number in [0, 1) for a point of a lattice. */
  public static double unit(long seed, long x, long y) {
    return (of(seed, x, y) >>> 11) * 0x1p-53;
  }

  /** The finalizer of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
