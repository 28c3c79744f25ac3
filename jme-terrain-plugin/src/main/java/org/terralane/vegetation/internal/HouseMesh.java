package org.terralane.vegetation.internal;

import java.util.List;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * A building with a gabled roof whose ridge runs along x. Sizes are metres from its middle and its
 * floor.
 */
public record HouseMesh(
    double halfLength, double halfWidth, double eaves, double ridge, Vec3 wall, Vec3 roof) {
  private static final double FOUNDATION = 3;
  private static final double OVERHANG = 0.45;
  private static final Vec3 GLASS = new Vec3(0.015, 0.02, 0.028);
  private static final Vec3 DOOR = new Vec3(0.05, 0.03, 0.02);
  private static final Vec3 PLINTH = new Vec3(0.12, 0.115, 0.1);

  /** Metres that windows stand off the wall, against z-fighting. */
  private static final double WINDOW_OFFSET = 0.05;

  public void build(MeshBuilder mesh, int level) {
    double drop = OVERHANG * (ridge - eaves) / halfWidth;
    for (int side = -1; side <= 1; side += 2) {
      double x = side * halfLength;
      double z = side * halfWidth;
      panel(mesh, PLINTH, new Vec3(-x, -FOUNDATION, z), new Vec3(x, 0.4, z));
      panel(mesh, PLINTH, new Vec3(x, -FOUNDATION, z), new Vec3(x, 0.4, -z));
      panel(mesh, wall, new Vec3(-x, 0.4, z), new Vec3(x, eaves, z));
      mesh.face(
          wall,
          new Vec3(x, 0.4, z),
          new Vec3(x, 0.4, -z),
          new Vec3(x, eaves, -z),
          new Vec3(x, ridge, 0),
          new Vec3(x, eaves, z));
      double end = x + side * OVERHANG;
      int courses = level == 0 ? 9 : 1;
      for (int i = 0; i < courses; i++) {
        Vec3 low =
            new Vec3(
                end,
                ScalarMath.mix(eaves - drop, ridge, (double) i / courses),
                (z + side * OVERHANG) * (courses - i) / courses);
        Vec3 high =
            new Vec3(
                end,
                ScalarMath.mix(eaves - drop, ridge, (i + 1.0) / courses),
                (z + side * OVERHANG) * (courses - i - 1) / courses);
        mesh.face(
            roof.times(1 - 0.14 * (i % 2)),
            new Vec3(-end, low.y(), low.z()),
            low,
            high,
            new Vec3(-end, high.y(), high.z()));
      }
      if (level < VegetationLod.LEVELS - 1) {
        openings(mesh, side);
      }
    }
    Vec3 chimney = new Vec3(0.5 * halfLength, eaves, 0.25 * halfWidth);
    mesh.lathe(
        chimney,
        List.of(
            new MeshBuilder.ProfilePoint(0, 0.4, 1),
            new MeshBuilder.ProfilePoint(ridge - eaves + 0.6, 0.4, 1),
            new MeshBuilder.ProfilePoint(ridge - eaves + 0.6, 0, 0.2)),
        4,
        0,
        PLINTH,
        0);
  }

  private void openings(MeshBuilder mesh, int side) {
    double z = side * (halfWidth + WINDOW_OFFSET);
    for (int bay = -1; bay <= 1; bay++) {
      double x = 0.6 * halfLength * bay;
      boolean door = bay == 0 && side > 0;
      panel(
          mesh,
          door ? DOOR : GLASS,
          new Vec3(x - 0.5 * side, door ? 0.2 : 1.2, z),
          new Vec3(x + 0.5 * side, 2.3, z));
    }
    double x = side * (halfLength + WINDOW_OFFSET);
    panel(mesh, GLASS, new Vec3(x, 1.2, 0.6 * side), new Vec3(x, 2.3, -0.6 * side));
    panel(mesh, GLASS, new Vec3(x, eaves + 0.4, 0.4 * side), new Vec3(x, eaves + 1.3, -0.4 * side));
  }

  /** Adds an upright rectangle, from its lower left to its upper right as seen from outside. */
  private static void panel(MeshBuilder mesh, Vec3 color, Vec3 from, Vec3 to) {
    mesh.face(
        color, from, new Vec3(to.x(), from.y(), to.z()), to, new Vec3(from.x(), to.y(), from.z()));
  }
}
