package org.terralane.world;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.terralane.automaton.Rule;
import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/**
 * The cellular automaton whose final states choose each cell's family. It runs on a torus, and
 * cells under the road and the water are pinned at 0. For the natural families it runs once for
 * each of several scales, unless it has another rule or a pattern.
 */
public record Population(
    @Key(value = "A rule's name, or its notation.", shorthand = true, computed = "`majority`")
        @EditorRow("Rule")
        Rule rule,
    @Key(value = "How long it runs.", min = 0, max = 10_000)
        @EditorRow(
            value = "Generations",
            ends = {0, 100})
        int generations,
    @Key(
            value =
                "The share of cells that are alive at first. Under `majority`, 0.5 gives half woodland.",
            min = 0,
            max = 1)
        @EditorRow(
            value = "Density",
            ends = {0.2, 0.8},
            step = 0.004)
        double density,
    @Key(value = "A pattern file to start from, centered on the grid.", computed = "random")
        @Nullable Path first) {
  /** A majority vote, which gathers live cells into woods with rounded outlines. */
  public static final Population DEFAULT = new Population(Rule.parse("majority"), 14, 0.488, null);

  /** Checks the ranges. */
  public Population {
    Specs.check(Population.class, rule, generations, density, first);
  }
}
