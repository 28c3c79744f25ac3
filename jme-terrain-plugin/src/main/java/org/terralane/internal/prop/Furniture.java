package org.terralane.internal.prop;

import java.util.List;

/**
 * The things of one kind beside one stretch of a road.
 *
 * @param things for each of the model's things its name, a colon, and what tells it from the rest
 */
public record Furniture(Kind kind, Model model, List<String> things) {
  /** What stands beside a road. */
  public enum Kind {
    /** Steel barriers. */
    GUARD_RAIL,
    /** White marker posts. */
    POST,
    /** Signs, with their posts. */
    SIGN
  }
}
