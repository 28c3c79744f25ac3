package org.terralane.app.demo;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terralane.cover.internal.CoverCursor;
import org.terralane.cover.internal.CoverField;
import org.terralane.grid.Land;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.TileKey;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.Road;
import org.terralane.world.World;

/**
 * A shaded relief map of a square of a world with its edits, with north at the top.
 *
 * @param x the square's middle, with {@code z}
 * @param side metres across it
 */
record WorldMap(World world, double x, double z, double side) {
  private static final Vec3 LIGHT = new Vec3(-0.5, 0.7, -0.5).unit();
  private static final Vec3 WATER = new Vec3(0.12, 0.28, 0.44);

  /** Segments in the polyline that stands for the road. */
  private static final int ROAD_SEGMENTS = 1000;

  /** Metres across the widest map that stays in place, and the narrowest that follows a player. */
  private static final double MAX_FIXED_SIDE = 8192;

  private static final double MIN_FOLLOWING_SIDE = 2048;

  /** The share of a map that follows, about its middle, that the player stays within. */
  private static final double FOLLOWED_SHARE = 0.4;

  /** The tile that some pixels lie in. */
  private record Page(Raster heights, CoverCursor cover) {}

  /** Returns the map of the road's surroundings or, with no road, of the terrain's square. */
  static WorldMap aroundRoad(World world) {
    double extent = world.heights().base().extent();
    return new WorldMap(
        world,
        0,
        0,
        world
            .road()
            .map(road -> centerLine(road).getBounds2D())
            .map(box -> Math.min(extent, 1.15 * Math.max(box.getWidth(), box.getHeight())))
            .orElse(extent));
  }

  /**
   * Returns the map for a player: in a small world this one or that of the square, while the player
   * is on it, and else one that follows.
   *
   * @param leastSide metres that a map that follows should span
   * @param last the map that is shown, whose place is kept while it serves
   */
  WorldMap following(Vec3 player, double leastSide, @Nullable WorldMap last) {
    double extent = world.heights().base().extent();
    if (extent <= MAX_FIXED_SIDE) {
      WorldMap fixed = holds(player, 1) ? this : new WorldMap(world, 0, 0, extent);
      if (fixed.holds(player, 1)) {
        return fixed;
      }
    }
    double wanted = MIN_FOLLOWING_SIDE;
    while (wanted < leastSide) {
      wanted *= 2;
    }
    return last != null
            && (last.side == wanted || last.side == 2 * wanted)
            && last.holds(player, FOLLOWED_SHARE)
        ? last.of(world)
        : new WorldMap(world, player.x(), player.z(), wanted);
  }

  /** Returns the same square of another world. */
  WorldMap of(World other) {
    return new WorldMap(other, x, z, side);
  }

  private static Path2D centerLine(Road road) {
    return Brush.polyline(
        IntStream.rangeClosed(0, ROAD_SEGMENTS)
            .mapToObj(i -> road.point(road.length() * i / ROAD_SEGMENTS, 0))
            .toList());
  }

  /** Tells whether a point lies within a share of the square, about its middle. */
  boolean holds(Vec3 point, double share) {
    return Box.around(x, z, share * side / 2).contains(point.x(), point.z());
  }

  /** Tells whether another map is drawn the same. */
  boolean looksLike(WorldMap other) {
    return x == other.x
        && z == other.z
        && side == other.side
        && world.tiles().equals(other.world.tiles())
        && !world.heights().differsWithin(other.world.heights(), Box.around(x, z, side / 2));
  }

  Pixels draw(int pixels) {
    Lattice lattice = world.heights().lattice();
    int level = lattice.levelOf(side / pixels);
    Land land = world.heights().base();
    // Vertical exaggeration, so that gentle land shows its relief.
    double exaggeration =
        ScalarMath.clamp(
            0.12 * Math.min(side, land.extent()) / Math.max(1, land.heights().range().span()),
            1,
            6);
    Map<TileKey, Page> pages = new HashMap<>();
    Pixels map = new Pixels(pixels, pixels, 3);
    for (int row = 0; row < pixels; row++) {
      for (int column = 0; column < pixels; column++) {
        double east = x + side * ((column + 0.5) / pixels - 0.5);
        double south = z + side * ((row + 0.5) / pixels - 0.5);
        if (lattice.horizon() || lattice.square().contains(east, south)) {
          Page page = pages.computeIfAbsent(lattice.tileAt(level, east, south), this::page);
          Vec3 color = colorAt(page, east, south, exaggeration);
          map.set(column, row, 0, color.x());
          map.set(column, row, 1, color.y());
          map.set(column, row, 2, color.z());
        }
      }
    }
    return withLines(DynamicTexture.toImage(map), pixels);
  }

  private Page page(TileKey key) {
    CoverField cover = world.scatter().cover();
    return new Page(
        world.heights().page(key),
        new CoverCursor(cover, world.heights(), cover.lattice().box(key), key));
  }

  private Vec3 colorAt(Page page, double east, double south, double exaggeration) {
    if (page.heights().at(east, south) < world.spec().water().orElse(Double.NEGATIVE_INFINITY)) {
      return WATER;
    }
    Vec3 normal = page.heights().normalAt(east, south);
    double lit = new Vec3(normal.x(), normal.y() / exaggeration, normal.z()).unit().dot(LIGHT);
    int layer = page.cover().paintedLayer(page.cover().cellAt(east, south), east, south);
    return world.scatter().cover().palette().meanColor(layer).times(0.3 + 1.7 * Math.max(0, lit));
  }

  /** Adds the outline of the terrain's square, and the road. */
  private Pixels withLines(BufferedImage image, int pixels) {
    AffineTransform toPixels = AffineTransform.getScaleInstance(pixels / side, pixels / side);
    toPixels.translate(side / 2 - x, side / 2 - z);
    double extent = world.heights().base().extent();
    if (x != 0 || z != 0) {
      DynamicTexture.pen(image, Theme.SECONDARY_TEXT, 1)
          .draw(
              toPixels.createTransformedShape(
                  new Rectangle2D.Double(-extent / 2, -extent / 2, extent, extent)));
    }
    Road road = world.road().orElse(null);
    if (road != null) {
      Path2D line = centerLine(road);
      line.transform(toPixels);
      DynamicTexture.pen(image, Theme.BACKGROUND, pixels / 36f).draw(line);
      DynamicTexture.pen(image, Theme.TEXT, pixels / 75f).draw(line);
    }
    return DynamicTexture.toPixels(image);
  }
}
