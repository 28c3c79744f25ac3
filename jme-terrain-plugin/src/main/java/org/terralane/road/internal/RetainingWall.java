package org.terralane.road.internal;

import java.util.List;
import org.terralane.road.internal.ConcreteMesh.Outline;
import org.terralane.road.internal.geometry.CrossSection;

/**
 * A wall at the outer edge of a verge. In a cut it rises past the land behind it; in a fill it
 * stands on the land below, and ends as a parapet.
 */
record RetainingWall(Corridor corridor, Intervals.Run run, int side) {
  /** Metres from the pavement's edge to its two faces. */
  static final double FRONT = CrossSection.VERGE - 0.4;

  static final double BACK = CrossSection.VERGE + 0.2;

  /** Metres that it rises above the road, and above the land. */
  private static final double PARAPET = 0.8;

  private static final double COPING = 0.3;

  List<TriangleMesh> build() {
    ConcreteMesh mesh = new ConcreteMesh(corridor.road(), corridor.intervals().station(run.from()));
    Outline near = outline(run.from());
    mesh.cap(near, -1);
    for (int joint = run.from() + 1; joint <= run.to(); joint++) {
      Outline far = outline(joint);
      mesh.loft(near, far);
      near = far;
    }
    mesh.cap(near, 1);
    return mesh.build();
  }

  private Outline outline(int joint) {
    Intervals intervals = corridor.intervals();
    double station = intervals.station(joint);
    double top = PARAPET;
    double bottom = 0;
    for (int half = -1; half <= 1; half++) {
      double rise = corridor.rise(station + half * intervals.length() / 2, side, BACK);
      top = Math.max(top, rise + COPING);
      bottom = Math.min(bottom, rise);
    }
    double edge = corridor.road().section().edge(station, side);
    return Outline.box(
        station,
        edge + (side < 0 ? -BACK : FRONT),
        edge + (side < 0 ? -FRONT : BACK),
        bottom - ConcreteMesh.FOOTING,
        top);
  }
}
