package org.terralane.cover;

import java.util.Objects;
import org.terralane.check.internal.Require;

/**
 * How tiles are laid.
 *
 * @param cellSize metres per side of a cell and its tile, 0.25..1000; 0 takes 4, or more on a
 *     terrain over 4096 m
 * @param clumping how much neighbouring cells agree in their random choice, 0..1; it does not
 *     change the chances
 * @param ragged how far noise, hollows and aspect move the borders of bands, 0..2
 * @param soft whether materials fade into each other; if not, each cell is one hard-edged tile, as
 *     in the thesis
 */
public record Layout(Method method, double cellSize, double clumping, double ragged, boolean soft) {
  /** Natural ground. */
  public static final Layout DEFAULT = new Layout(Method.AUTOMATON_HEIGHT_WANG, 0, 0.97, 1, true);

  /** The thesis's six ways to choose a cell's tile. */
  public enum Method {
    /** From all families, by weight alone. */
    RANDOM,
    /** From the family of the cell's state. */
    AUTOMATON,
    /** From all families, within their habitats. */
    HEIGHT,
    /** From the state's family, within its habitats. */
    AUTOMATON_HEIGHT,
    /** From all families, so that edges match. */
    WANG,
    /** From the state's family, within its habitats, so that edges match. */
    AUTOMATON_HEIGHT_WANG
  }

  /** Checks the ranges. */
  public Layout {
    Objects.requireNonNull(method, "method");
    if (cellSize != 0) {
      Require.range("cellSize", cellSize, 0.25, 1000);
    }
    Require.range("clumping", clumping, 0, 1);
    Require.range("ragged", ragged, 0, 2);
  }
}
