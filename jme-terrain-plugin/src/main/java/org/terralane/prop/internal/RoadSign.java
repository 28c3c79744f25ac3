package org.terralane.prop.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.Vec3;

/** Road signs in the French manner. Each stands on its frame's origin and faces +Z. */
enum RoadSign {
  /** Warns of a bend. */
  BEND,
  /** Points round one. */
  CHEVRON,
  /** A limit of 50 km/h. */
  LIMIT,
  /** A pedestrian crossing. */
  CROSSING;

  private static final PropMaterial RED =
      new PropMaterial(0.36, 0.012, 0.012, 0.15).retroreflective();
  private static final PropMaterial BLUE =
      new PropMaterial(0.008, 0.055, 0.27, 0.15).retroreflective();
  private static final PropMaterial WHITE = PropMaterial.WHITE.retroreflective();

  /** Metres between a panel's layers, against z-fighting from afar. */
  private static final double LAYER = 0.01;

  /** The strokes of two digits, as x and y in turn. */
  private static final double[] FIVE = {
    -0.05, 0.14, -0.19, 0.14, -0.195, 0.02, -0.1, 0.035, -0.05, -0.02, -0.05, -0.09, -0.11, -0.145,
    -0.19, -0.125
  };

  private static final double[] ZERO = {
    0.12, 0.145, 0.06, 0.1, 0.05, 0, 0.06, -0.1, 0.12, -0.145, 0.18, -0.1, 0.19, 0, 0.18, 0.1, 0.12,
    0.145
  };

  /** Draws flat shapes on a sign panel whose middle is at a height. */
  private record Panel(PropMesh.Builder mesh, double height) {
    List<Vec3> polygon(int layer, int sides, double radius, double rise) {
      return IntStream.range(0, sides)
          .mapToObj(
              i -> {
                double angle = 2 * Math.PI * (i + 0.5) / sides;
                return point(
                    layer, radius * StrictMath.sin(angle), rise - radius * StrictMath.cos(angle));
              })
          .toList();
    }

    /** Adds the blank panel, with its back and its post. */
    void blank(PropMaterial material, int sides, double radius) {
      List<Vec3> back = new ArrayList<>(polygon(-1, sides, radius, 0));
      Collections.reverse(back);
      mesh.face(PropMaterial.STEEL, back);
      mesh.face(material, polygon(0, sides, radius, 0));
      mesh.box(
          PropMaterial.STEEL,
          new Vec3(-0.035, -1.5, -0.07),
          new Vec3(0.035, height + 0.3 * radius, -LAYER));
    }

    /** Draws a polyline through x and y in turn, with the x mirrored if {@code turn} is -1. */
    void line(PropMaterial material, int layer, double width, int turn, double... xy) {
      for (int i = 2; i < xy.length; i += 2) {
        Vec3 from = point(layer, turn * xy[i - 2], xy[i - 1]);
        Vec3 to = point(layer, turn * xy[i], xy[i + 1]);
        Vec3 along = to.minus(from).unit().times(width / 2);
        Vec3 aside = new Vec3(-along.y(), along.x(), 0);
        Vec3 start = from.minus(along.times(0.7));
        Vec3 end = to.plus(along.times(0.7));
        mesh.face(
            material,
            List.of(start.minus(aside), end.minus(aside), end.plus(aside), start.plus(aside)));
      }
    }

    private Vec3 point(int layer, double x, double y) {
      return new Vec3(x, height + y, layer * LAYER);
    }
  }

  /**
   * Adds the sign to a mesh. {@code turn} is 1 for a bend to the right, and -1 for one to the left.
   */
  void build(PropMesh.Builder mesh, int turn) {
    Panel panel = new Panel(mesh, this == CHEVRON ? 1.25 : 1.75);
    switch (this) {
      case BEND -> {
        panel.blank(RED, 3, 0.6);
        mesh.face(WHITE, panel.polygon(1, 3, 0.44, 0));
        panel.line(
            PropMaterial.RUBBER, 2, 0.06, turn, -0.05, -0.16, -0.05, -0.02, -0.02, 0.05, 0.06, 0.1);
      }
      case CHEVRON -> {
        panel.blank(BLUE, 4, 0.43);
        panel.line(WHITE, 1, 0.13, turn, -0.1, -0.2, 0.11, 0, -0.1, 0.2);
      }
      case LIMIT -> limit(panel);
      case CROSSING -> crossing(panel);
    }
  }

  private static void limit(Panel panel) {
    panel.blank(RED, 20, 0.42);
    panel.mesh().face(WHITE, panel.polygon(1, 20, 0.33, 0));
    panel.line(PropMaterial.RUBBER, 2, 0.045, 1, FIVE);
    panel.line(PropMaterial.RUBBER, 2, 0.045, 1, ZERO);
  }

  private static void crossing(Panel panel) {
    panel.blank(BLUE, 4, 0.5);
    panel.mesh().face(WHITE, panel.polygon(1, 3, 0.36, -0.08));
    panel.mesh().face(PropMaterial.RUBBER, panel.polygon(2, 8, 0.035, 0.1));
    panel.line(
        PropMaterial.RUBBER,
        2,
        0.04,
        1,
        0,
        0.04,
        0.01,
        -0.07,
        -0.06,
        -0.19,
        0.01,
        -0.07,
        0.08,
        -0.19);
    panel.line(PropMaterial.RUBBER, 2, 0.025, 1, -0.07, -0.04, 0, 0.04, 0.07, -0.04);
  }
}
