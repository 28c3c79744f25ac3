package org.terralane.vegetation;

import org.terralane.check.Internal;

/** The part of the natural landscape that a stand keeps to. */
@Internal
public enum Zone {
  /** All of it. */
  ANY,
  /** The hedges around fields, in a row. */
  HEDGE,
  /** Open ground near woods, thinning out from their edges. */
  FRINGE
}
