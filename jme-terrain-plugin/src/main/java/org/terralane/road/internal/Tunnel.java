package org.terralane.road.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.Road;
import org.terralane.road.internal.ConcreteMesh.Corner;
import org.terralane.road.internal.ConcreteMesh.Outline;

/**
 * A lined tube with walkways and lamps, and a portal at each end. It has an outer shell too, which
 * shows as a gallery where the land does not cover it. A road that ends inside ends at a wall.
 */
public record Tunnel(Corridor corridor, Intervals.Run run) {
  /** Metres from the pavement to the top of the shell, which fits under a crossing road. */
  static final double ROOF = 5.7;

  /** Metres from the pavement's edge to the outside of the shell. */
  static final double SHELL = RetainingWall.BACK + 0.1;

  private static final double CROWN = 5.3;
  private static final double SPRINGING = 2.9;
  private static final double WALKWAY = 1.2;
  private static final double KERB = 0.12;
  private static final int ARCH_FACETS = 14;

  /** Metres that a headwall stands out each way from a portal's station, and above the land. */
  private static final double HEADWALL = 0.5;

  /** Metres between lamps; {@code Tunnel.glsllib} has the same. */
  private static final double LAMP_SPACING = 12;

  private static final double LAMP_LENGTH = 1.4;

  /** Metres into a tunnel at which no daylight is left. */
  static final double DARK = 100 * LAMP_SPACING;

  List<TriangleMesh> build() {
    Intervals intervals = corridor.intervals();
    double start = intervals.station(run.from());
    ConcreteMesh mesh = new ConcreteMesh(corridor.road(), start);
    for (int joint = run.from(); joint < run.to(); joint++) {
      double near =
          intervals.station(joint) - (joint == run.from() && hasPortal(joint) ? HEADWALL : 0);
      double far =
          intervals.station(joint + 1)
              + (joint + 1 == run.to() && hasPortal(joint + 1) ? HEADWALL : 0);
      mesh.lining(lining(near), depth(near), lining(far), depth(far));
      mesh.loft(shell(intervals.station(joint)), shell(intervals.station(joint + 1)));
      double lamp =
          start + LAMP_SPACING * Math.ceil((intervals.station(joint) - start) / LAMP_SPACING);
      if (lamp < intervals.station(joint + 1) && depth(lamp) > LAMP_LENGTH) {
        mesh.lamp(lamp(lamp - LAMP_LENGTH / 2), lamp(lamp + LAMP_LENGTH / 2));
      }
    }
    end(mesh, run.from(), -1);
    end(mesh, run.to(), 1);
    return mesh.build();
  }

  /** Returns the metres from a station within the run to the nearer portal. */
  private double depth(double station) {
    Intervals intervals = corridor.intervals();
    return Math.max(
        0,
        Math.min(
            hasPortal(run.from()) ? station - intervals.station(run.from()) : DARK,
            hasPortal(run.to()) ? intervals.station(run.to()) - station : DARK));
  }

  private boolean hasPortal(int joint) {
    return !corridor.intervals().isEnd(joint)
        && run.to() - run.from() < corridor.intervals().count();
  }

  private void end(ConcreteMesh mesh, int joint, int outward) {
    double station = corridor.intervals().station(joint);
    if (hasPortal(joint)) {
      portal(mesh, station, outward);
    } else if (corridor.intervals().isEnd(joint)) {
      mesh.cap(shell(station), -outward, depth(station));
      if (Math.min(corridor.rise(station, -1, SHELL), corridor.rise(station, 1, SHELL)) < ROOF) {
        mesh.cap(shell(station), outward);
      }
    }
  }

  /** Adds a headwall, which closes the land's cut face around the arch. */
  private void portal(ConcreteMesh mesh, double station, int outward) {
    double front = station + outward * HEADWALL;
    Outline face = headwall(front, station);
    Outline back = headwall(station - outward * HEADWALL, station);
    mesh.loft(outward < 0 ? face : back, outward < 0 ? back : face);
    List<Corner> rear = back.corners();
    mesh.cap(
        new Outline(
            back.station(),
            List.of(
                new Corner(rear.get(0).offset(), ROOF),
                rear.get(1),
                rear.get(2),
                new Corner(rear.get(3).offset(), ROOF))),
        -outward);
    Corner left = face.corners().get(1);
    Corner right = face.corners().get(2);
    double bottom = face.corners().get(0).up();
    List<Corner> arch = arch(front);
    List<Corner> underside = new ArrayList<>();
    underside.add(new Corner(right.offset(), bottom));
    underside.add(new Corner(arch.get(0).offset(), bottom));
    underside.addAll(arch);
    underside.add(new Corner(arch.get(ARCH_FACETS).offset(), bottom));
    underside.add(new Corner(left.offset(), bottom));
    for (int i = 0; i + 1 < underside.size(); i++) {
      Corner a = underside.get(i + 1);
      Corner b = underside.get(i);
      mesh.cap(
          new Outline(
              front,
              List.of(a, onLine(left, right, a.offset()), onLine(left, right, b.offset()), b)),
          outward);
    }
    for (int side = -1; side <= 1; side += 2) {
      double edge = corridor.road().section().edge(front, side);
      mesh.cap(
          Outline.box(
              front,
              Math.min(edge, edge + side * WALKWAY),
              Math.max(edge, edge + side * WALKWAY),
              bottom,
              KERB),
          outward);
    }
  }

  private static Corner onLine(Corner left, Corner right, double offset) {
    return new Corner(
        offset,
        ScalarMath.mix(
            left.up(), right.up(), (offset - left.offset()) / (right.offset() - left.offset())));
  }

  /** Returns a headwall's sides and its top, which slopes with the land at the portal. */
  private Outline headwall(double station, double portal) {
    Road road = corridor.road();
    List<Corner> shell = shell(portal).corners();
    double bottom = shell.get(0).up();
    Corner left =
        new Corner(
            shell.get(0).offset() - HEADWALL,
            Math.max(roof(portal), corridor.rise(portal, -1, SHELL)));
    Corner right =
        new Corner(
            shell.get(3).offset() + HEADWALL,
            Math.max(roof(portal), corridor.rise(portal, 1, SHELL)));
    double lift = 0;
    for (double offset = left.offset(); offset < right.offset(); offset += HEADWALL) {
      Vec3 point = road.point(portal, offset);
      lift =
          Math.max(
              lift,
              corridor.land().heightAt(point.x(), point.z())
                  - point.y()
                  - onLine(left, right, offset).up());
    }
    return new Outline(
        station,
        List.of(
            new Corner(left.offset(), bottom),
            new Corner(left.offset(), left.up() + lift + HEADWALL),
            new Corner(right.offset(), right.up() + lift + HEADWALL),
            new Corner(right.offset(), bottom)));
  }

  /**
   * Returns the height of the shell's sides, which make up for the crossfall so that it clears the
   * crown.
   */
  private double roof(double station) {
    double sides =
        (corridor.beside(station, -1, SHELL).y() + corridor.beside(station, 1, SHELL).y()) / 2;
    return ROOF + Math.max(0, corridor.road().height(station, 0) - sides);
  }

  private Outline shell(double station) {
    double lowest = Math.min(corridor.rise(station, -1, SHELL), corridor.rise(station, 1, SHELL));
    Outline box =
        Outline.box(
            station,
            corridor.road().section().edge(station, -1) - SHELL,
            corridor.road().section().edge(station, 1) + SHELL,
            lowest < 0 ? lowest - ConcreteMesh.FOOTING : -KERB * 2,
            roof(station));
    return new Outline(station, box.corners().subList(0, 4));
  }

  /** Returns the inside, from the right edge of the pavement over the arch to the left edge. */
  private Outline lining(double station) {
    double left = corridor.road().section().edge(station, -1);
    double right = corridor.road().section().edge(station, 1);
    List<Corner> corners = new ArrayList<>();
    // The kerbs start under the pavement, whose edge has other vertices than theirs.
    corners.addAll(
        List.of(
            new Corner(right - KERB, -KERB),
            new Corner(right + KERB / 4, KERB),
            new Corner(right + WALKWAY, KERB)));
    corners.addAll(arch(station));
    corners.addAll(
        List.of(
            new Corner(left - WALKWAY, KERB),
            new Corner(left - KERB / 4, KERB),
            new Corner(left + KERB, -KERB)));
    return new Outline(station, corners);
  }

  /** Returns half an ellipse, from the right wall to the left. */
  private List<Corner> arch(double station) {
    double left = corridor.road().section().edge(station, -1) - WALKWAY;
    double right = corridor.road().section().edge(station, 1) + WALKWAY;
    return IntStream.rangeClosed(0, ARCH_FACETS)
        .mapToDouble(i -> Math.PI * i / ARCH_FACETS)
        .mapToObj(
            angle ->
                new Corner(
                    ScalarMath.mix(left, right, (1 + StrictMath.cos(angle)) / 2),
                    ScalarMath.mix(SPRINGING, CROWN, StrictMath.sin(angle))))
        .toList();
  }

  private Outline lamp(double station) {
    double middle = arch(station).get(ARCH_FACETS / 2).offset();
    return Outline.box(station, middle - 0.2, middle + 0.2, CROWN - 0.15, CROWN);
  }
}
