package org.terralane.cover.internal;

import org.terralane.automaton.Cells;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Perlin;

/**
 * The single automaton's final state at any cell. It runs on a torus, which repeats over the plane.
 * Away from the torus's own place the lookup is domain-warped, so that the repeats do not line up.
 */
public final class StateField implements StateSource {
  /** The warp's wavelength and its strength, in sides of the torus. */
  private static final double WAVELENGTH = 0.9;

  private static final double WARP = 0.22;

  private final Cells torus;
  private final Cells repeated;
  private final int first;
  private final long seed;

  /**
   * Takes the results of the automaton.
   *
   * @param torus the states in its own place
   * @param repeated those elsewhere, which have no pinned cells
   * @param first the column and the row at which its own place starts
   */
  public StateField(Cells torus, Cells repeated, int first, long seed) {
    this.torus = torus;
    this.repeated = repeated;
    this.first = first;
    this.seed = seed;
  }

  /** Tells whether a cell is alive. */
  public boolean isAlive(int column, int row) {
    int side = torus.width();
    int x = column - first;
    int y = row - first;
    int beyond = Math.max(Math.max(-x, x - side + 1), Math.max(-y, y - side + 1));
    if (beyond <= 0) {
      return torus.isAlive(x, y);
    }
    double strength = WARP * side * ScalarMath.smoothstep(0, side, beyond);
    double u = x / (WAVELENGTH * side);
    double v = y / (WAVELENGTH * side);
    return repeated.isAlive(
        Math.floorMod(x + Math.round(strength * Perlin.at(seed, u, v)), side),
        Math.floorMod(y + Math.round(strength * Perlin.at(seed + 1, u, v)), side));
  }
}
