package org.terralane.prop.internal;

import java.util.List;

/**
 * A batch of road furniture: the objects of one kind beside one stretch of a road.
 *
 * @param instanceNames for each instance in the mesh its name, a colon, and what tells it from the
 *     rest
 */
public record RoadFurniture(Kind kind, PropMesh mesh, List<String> instanceNames) {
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
