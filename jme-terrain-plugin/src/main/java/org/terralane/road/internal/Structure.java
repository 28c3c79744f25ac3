package org.terralane.road.internal;

import java.util.ArrayList;
import java.util.List;
import org.terralane.grid.Range;

/**
 * A work of concrete that carries a road or holds the land back from it.
 *
 * @param span its stations; on a closed road they may run past the end
 */
public record Structure(Kind kind, Range span, List<TriangleMesh> meshes) {
  /** What is built. */
  public enum Kind {
    /** A bridge or a viaduct. */
    BRIDGE,
    /** A wall above or below one side of the road. */
    RETAINING_WALL,
    /** A tunnel, with its portals. */
    TUNNEL
  }

  /** Builds all that a corridor needs. */
  static List<Structure> along(Corridor corridor) {
    Intervals intervals = corridor.intervals();
    List<Structure> all = new ArrayList<>();
    for (Intervals.Run run : intervals.runs(corridor.bridges())) {
      all.add(of(Kind.BRIDGE, intervals, run, new Bridge(corridor, run).build()));
    }
    for (Intervals.Run run : intervals.runs(corridor.tunnels())) {
      all.add(of(Kind.TUNNEL, intervals, run, new Tunnel(corridor, run).build()));
    }
    for (int side = -1; side <= 1; side += 2) {
      for (Intervals.Run run : intervals.runs(corridor.walls(side))) {
        all.add(
            of(
                Kind.RETAINING_WALL,
                intervals,
                run,
                new RetainingWall(corridor, run, side).build()));
      }
    }
    return List.copyOf(all);
  }

  private static Structure of(
      Kind kind, Intervals intervals, Intervals.Run run, List<TriangleMesh> meshes) {
    return new Structure(
        kind, new Range(intervals.station(run.from()), intervals.station(run.to())), meshes);
  }
}
