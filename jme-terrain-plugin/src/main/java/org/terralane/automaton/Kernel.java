package org.terralane.automaton;

/**
 * Computes the next generation of some rows. It holds scratch space, so it is for one thread at a
 * time.
 */
interface Kernel {
  /** Writes rows {@code first} to {@code end - 1}, all but their halos. */
  void step(Board from, Board to, int first, int end);
}
