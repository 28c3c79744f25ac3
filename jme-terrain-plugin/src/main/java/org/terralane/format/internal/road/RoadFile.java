package org.terralane.format.internal.road;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A road file, with what to take from it.
 *
 * @param closed whether the road is a loop, or null to detect that
 * @param id which road of an OpenDRIVE file; empty if it has just one
 * @param widths whether its widths and lanes are used
 * @param heights whether its elevation and superelevation are used
 * @param marks whether its road marks are used
 */
public record RoadFile(
    Path path,
    @Nullable Boolean closed,
    String id,
    boolean widths,
    boolean heights,
    boolean marks) {
  /** Returns a copy for a part of the road, which is no loop. */
  public RoadFile opened() {
    return new RoadFile(path, false, id, widths, heights, marks);
  }
}
