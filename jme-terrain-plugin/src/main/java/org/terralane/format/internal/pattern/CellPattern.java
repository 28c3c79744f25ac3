package org.terralane.format.internal.pattern;

import java.util.Optional;
import org.terralane.automaton.Cells;

/**
 * The decoded content of a pattern file.
 *
 * @param rule the rule that an RLE file names, as it is written
 */
public record CellPattern(Cells cells, Optional<String> rule) {}
