package org.terralane.contour.internal;

import java.util.List;
import org.terralane.contour.Ring;

/**
 * All the land above one elevation. It lies strictly inside the contour below it.
 *
 * @param islands the rings of each part: its outline, counter-clockwise, and then its holes,
 *     clockwise
 */
public record Contour(double elevation, List<List<Ring>> islands) {
  /** Returns the rings of all islands. */
  public List<Ring> rings() {
    return islands.stream().flatMap(List::stream).toList();
  }
}
