package org.terralane.app.demo;

import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import org.terralane.grid.Land;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.world.World;
import org.terralane.world.internal.build.BuiltRoad;

/**
 * A map of a square of a world, with north at the top.
 *
 * @param side metres across the square, which lies around the origin
 */
record WorldMap(World world, double side) {
  private static final Vec3 LIGHT = new Vec3(-0.5, 0.7, -0.5).unit();

  /** Returns the map of the road's surroundings or, with no road, of all. */
  static WorldMap aroundRoad(World world) {
    BuiltRoad roadway = world.roadway();
    double extent = world.land().extent();
    return new WorldMap(
        world,
        roadway == null
            ? extent
            : Math.min(
                extent,
                1.15 * Math.max(roadway.road().plan().width(), roadway.road().plan().depth())));
  }

  /** Returns how far across the map a place's x lies, or how far down its z, as a share. */
  double share(double metres) {
    return 0.5 + metres / side;
  }

  Pixels draw(int pixels) {
    Land land = world.land();
    Pixels ground = world.cover().distant();
    double water = world.spec().water().orElse(Double.NEGATIVE_INFINITY);
    // Gentle land is shaded as if it were steeper.
    double stretch =
        ScalarMath.clamp(0.12 * land.extent() / Math.max(1, land.heights().range().span()), 1, 6);
    Pixels map = new Pixels(pixels, pixels, 3);
    for (int i = 0; i < pixels * pixels; i++) {
      int row = i / pixels;
      double x = side * ((i % pixels + 0.5) / pixels - 0.5);
      double z = side * ((row + 0.5) / pixels - 0.5);
      Vec3 normal = land.normalAt(x, z);
      double shade =
          0.3
              + 1.7
                  * Math.max(
                      0, new Vec3(normal.x(), normal.y() / stretch, normal.z()).unit().dot(LIGHT));
      for (int channel = 0; channel < 3; channel++) {
        map.set(
            i % pixels,
            row,
            channel,
            land.heightAt(x, z) < water
                ? 0.12 + 0.16 * channel
                : shade
                    * ground.get(
                        (int) (ground.width() * (0.5 + x / land.extent())),
                        (int) (ground.height() * (0.5 + z / land.extent())),
                        channel)
                    / 255);
      }
    }
    BuiltRoad roadway = world.roadway();
    BufferedImage image = DynamicTexture.sketch(map);
    if (roadway != null) {
      Path2D course = new Path2D.Double();
      HorizontalAlignment plan = roadway.road().plan();
      course.moveTo(pixels * share(plan.x()[0]), pixels * share(plan.z()[0]));
      for (int i = 0; i < plan.count(); i += 1 + plan.count() / 1000) {
        course.lineTo(pixels * share(plan.x()[i]), pixels * share(plan.z()[i]));
      }
      DynamicTexture.pen(image, Theme.WELL, pixels / 36f).draw(course);
      DynamicTexture.pen(image, Theme.TEXT, pixels / 75f).draw(course);
    }
    return DynamicTexture.pixelsOf(image);
  }
}
