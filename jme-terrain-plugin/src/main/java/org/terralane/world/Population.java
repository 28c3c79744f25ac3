package org.terralane.world;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.terralane.automaton.Rule;
import org.terralane.check.internal.Require;

/**
 * The automaton whose final states choose each cell's family. It runs on a torus, and cells under
 * the road and the water are pinned at 0.
 *
 * @param generations 0..10000
 * @param density the share of cells that are alive at first, 0..1
 * @param first a pattern file to start from instead, centered on the grid; or null
 */
public record Population(Rule rule, int generations, double density, @Nullable Path first) {
  /** A majority vote, which gathers live cells into woods with rounded outlines. */
  public static final Population DEFAULT = new Population(Rule.parse("majority"), 14, 0.488, null);

  /** Checks the ranges. */
  public Population {
    Objects.requireNonNull(rule, "rule");
    Require.range("generations", generations, 0, 10_000);
    Require.range("density", density, 0, 1);
  }
}
