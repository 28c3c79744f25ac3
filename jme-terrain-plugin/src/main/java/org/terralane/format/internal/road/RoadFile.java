package org.terralane.format.internal.road;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.terralane.geo.internal.Crs;
import org.terralane.grid.Range;

/**
 * A road file, with what to take from it.
 *
 * @param closed whether the road is a loop, or null to detect that
 * @param id which of its roads or lines; empty for the only or the likeliest one
 * @param widths whether its widths and lanes are used
 * @param heights whether its elevation and superelevation are used
 * @param marks whether its road marks are used
 * @param crs the system that replaces its own, or null
 * @param stretch the metres along its line to use, or null for all
 * @param clean whether to clean it as a recording
 */
public record RoadFile(
    Path path,
    @Nullable Boolean closed,
    String id,
    boolean widths,
    boolean heights,
    boolean marks,
    @Nullable Crs crs,
    @Nullable Range stretch,
    boolean clean) {
  /** Returns a file that is read with all that it gives. */
  public static RoadFile of(Path path) {
    return new RoadFile(path, null, "", true, true, true, null, null, true);
  }

  /** Returns a copy for a part of the road, which is no loop. */
  public RoadFile opened() {
    return new RoadFile(path, false, id, widths, heights, marks, crs, stretch, clean);
  }
}
