package org.terralane.format.internal.pattern;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terralane.automaton.Cells;

/**
 * The decoded content of a pattern file.
 *
 * @param rule the rule that the file names, as it is written
 * @param boundingBox whether the cells are just the box around the live ones, and no whole grid
 * @param position that of the north-west cell, if the file gives it
 */
public record CellPattern(
    Cells cells, Optional<String> rule, boolean boundingBox, @Nullable Position position) {
  /** A cell in Golly's coordinates: x east and y south of a grid's middle. */
  public record Position(long x, long y) {}

  /** Makes the pattern of a whole grid that names no rule. */
  public CellPattern(Cells cells) {
    this(cells, Optional.empty(), false, null);
  }
}
