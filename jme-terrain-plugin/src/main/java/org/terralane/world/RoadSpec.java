package org.terralane.world;

import java.util.Objects;
import org.terralane.check.Require;
import org.terralane.marking.Wear;

/**
 * A two-lane road with French edge and center lines.
 *
 * @param centerline its course
 * @param laneWidth metres between the middles of neighbouring lines, 2..8
 * @param wear the state of its paint
 */
public record RoadSpec(CenterLine centerline, double laneWidth, Wear wear) {
  /** The built-in circuit, slightly worn. */
  public static final RoadSpec DEFAULT = new RoadSpec(CenterLine.SATORY, 3.5, Wear.SLIGHT);

  /** Checks the ranges. */
  public RoadSpec {
    Objects.requireNonNull(centerline, "centerline");
    Require.range("laneWidth", laneWidth, 2, 8);
    Objects.requireNonNull(wear, "wear");
  }

  /** Returns a copy with another course. */
  public RoadSpec withCenterline(CenterLine course) {
    return new RoadSpec(course, laneWidth, wear);
  }

  /** Returns a copy with other paint. */
  public RoadSpec withWear(Wear paint) {
    return new RoadSpec(centerline, laneWidth, paint);
  }
}
