package org.terralane.app.demo;

import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.function.DoubleUnaryOperator;
import org.terralane.grid.Land;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.road.Road;
import org.terralane.world.World;

/**
 * A shaded relief map of a square of a world, with north at the top.
 *
 * @param side metres across the square, which lies around the origin
 */
record WorldMap(World world, double side) {
  private static final Vec3 LIGHT = new Vec3(-0.5, 0.7, -0.5).unit();

  /** Segments in the polyline that stands for the road. */
  private static final int ROAD_SEGMENTS = 1000;

  /** Returns the map of the road's surroundings or, with no road, of all. */
  static WorldMap aroundRoad(World world) {
    double extent = world.heights().base().extent();
    return new WorldMap(
        world,
        world
            .road()
            .map(road -> centerLine(road, metres -> metres).getBounds2D())
            .map(box -> Math.min(extent, 1.15 * Math.max(box.getWidth(), box.getHeight())))
            .orElse(extent));
  }

  /** Returns a road's center line from above, with a transform applied to each x and z. */
  private static Path2D centerLine(Road road, DoubleUnaryOperator transform) {
    Path2D path = new Path2D.Double();
    Vec3 start = road.point(0, 0);
    path.moveTo(transform.applyAsDouble(start.x()), transform.applyAsDouble(start.z()));
    for (int i = 1; i <= ROAD_SEGMENTS; i++) {
      Vec3 point = road.point(road.length() * i / ROAD_SEGMENTS, 0);
      path.lineTo(transform.applyAsDouble(point.x()), transform.applyAsDouble(point.z()));
    }
    return path;
  }

  /** Maps a world x or z to the map's 0..1, from its left or its top. */
  double normalize(double metres) {
    return 0.5 + metres / side;
  }

  Pixels draw(int pixels) {
    Land land = world.heights().base();
    Pixels ground = world.cover().farColor();
    double water = world.spec().water().orElse(Double.NEGATIVE_INFINITY);
    // Vertical exaggeration, so that gentle land shows its relief.
    double exaggeration =
        Math.max(1, Math.min(6, 0.12 * land.extent() / Math.max(1, land.heights().range().span())));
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
                      0,
                      new Vec3(normal.x(), normal.y() / exaggeration, normal.z())
                          .unit()
                          .dot(LIGHT));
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
    Road road = world.road().orElse(null);
    BufferedImage image = DynamicTexture.toImage(map);
    if (road != null) {
      Path2D line = centerLine(road, metres -> pixels * normalize(metres));
      DynamicTexture.pen(image, Theme.BACKGROUND, pixels / 36f).draw(line);
      DynamicTexture.pen(image, Theme.TEXT, pixels / 75f).draw(line);
    }
    return DynamicTexture.toPixels(image);
  }
}
