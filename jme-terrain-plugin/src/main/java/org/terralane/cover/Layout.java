package org.terralane.cover;

import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** The settings of tile placement. */
public record Layout(
    @Key("How each cell's tile is chosen.") @EditorRow("Placement") Method method,
    @Key(
            value =
                "The side of a cell and its tile. 0 takes 4, or more on a terrain over 4096 m; there are 2048 cells a side at most.",
            unit = "m",
            min = 0.25,
            max = 1000,
            values = {0})
        double cellSize,
    @Key(
            value = "How much neighbours agree in their random choice. The chances stay the same.",
            min = 0,
            max = 1)
        @EditorRow(value = "Clumping", step = 0.01)
        double clumping,
    @Key(value = "How far noise, hollows and aspect move the borders of bands.", min = 0, max = 2)
        double ragged,
    @Key(
            value =
                "Whether materials blend into each other. `hard` is the thesis's one hard-edged tile for each cell.",
            name = "edges",
            words = {"hard", "soft"})
        @EditorRow("Edges")
        boolean soft) {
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
    Specs.check(Layout.class, method, cellSize, clumping, ragged, soft);
  }
}
