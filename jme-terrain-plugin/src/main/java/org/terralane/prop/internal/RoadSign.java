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

  private static final PropMaterial RED = new PropMaterial(0.36, 0.012, 0.012, 0.15).beaded();
  private static final PropMaterial BLUE = new PropMaterial(0.008, 0.055, 0.27, 0.15).beaded();
  private static final PropMaterial WHITE = PropMaterial.WHITE.beaded();

  /** Metres between a plate's layers, which the depth buffer must tell apart from afar. */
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

  /** Draws flat things on a plate whose middle is at a height. */
  private record Plate(PropMesh.Builder model, double height) {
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

    /** Adds the plate itself, with its back and its post. */
    void board(PropMaterial finish, int sides, double radius) {
      List<Vec3> back = new ArrayList<>(polygon(-1, sides, radius, 0));
      Collections.reverse(back);
      model.face(PropMaterial.STEEL, back);
      model.face(finish, polygon(0, sides, radius, 0));
      model.box(
          PropMaterial.STEEL,
          new Vec3(-0.035, -1.5, -0.07),
          new Vec3(0.035, height + 0.3 * radius, -LAYER));
    }

    /** Draws a line through x and y in turn, with the x mirrored if {@code way} is -1. */
    void line(PropMaterial finish, int layer, double width, int way, double... xy) {
      for (int i = 2; i < xy.length; i += 2) {
        Vec3 from = point(layer, way * xy[i - 2], xy[i - 1]);
        Vec3 to = point(layer, way * xy[i], xy[i + 1]);
        Vec3 along = to.minus(from).unit().times(width / 2);
        Vec3 aside = new Vec3(-along.y(), along.x(), 0);
        Vec3 start = from.minus(along.times(0.7));
        Vec3 end = to.plus(along.times(0.7));
        model.face(
            finish,
            List.of(start.minus(aside), end.minus(aside), end.plus(aside), start.plus(aside)));
      }
    }

    private Vec3 point(int layer, double x, double y) {
      return new Vec3(x, height + y, layer * LAYER);
    }
  }

  /** Adds it. {@code way} is 1 for a bend to the right, and -1 for one to the left. */
  void build(PropMesh.Builder model, int way) {
    Plate plate = new Plate(model, this == CHEVRON ? 1.25 : 1.75);
    switch (this) {
      case BEND -> {
        plate.board(RED, 3, 0.6);
        model.face(WHITE, plate.polygon(1, 3, 0.44, 0));
        plate.line(
            PropMaterial.RUBBER, 2, 0.06, way, -0.05, -0.16, -0.05, -0.02, -0.02, 0.05, 0.06, 0.1);
      }
      case CHEVRON -> {
        plate.board(BLUE, 4, 0.43);
        plate.line(WHITE, 1, 0.13, way, -0.1, -0.2, 0.11, 0, -0.1, 0.2);
      }
      case LIMIT -> limit(plate);
      case CROSSING -> crossing(plate);
    }
  }

  private static void limit(Plate plate) {
    plate.board(RED, 20, 0.42);
    plate.model().face(WHITE, plate.polygon(1, 20, 0.33, 0));
    plate.line(PropMaterial.RUBBER, 2, 0.045, 1, FIVE);
    plate.line(PropMaterial.RUBBER, 2, 0.045, 1, ZERO);
  }

  private static void crossing(Plate plate) {
    plate.board(BLUE, 4, 0.5);
    plate.model().face(WHITE, plate.polygon(1, 3, 0.36, -0.08));
    plate.model().face(PropMaterial.RUBBER, plate.polygon(2, 8, 0.035, 0.1));
    plate.line(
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
    plate.line(PropMaterial.RUBBER, 2, 0.025, 1, -0.07, -0.04, 0, 0.04, 0.07, -0.04);
  }
}
