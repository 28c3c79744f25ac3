package org.terralane.cover.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

/**
 * The built-in materials of a village: grass with a lane (a narrow track) through each edge of
 * color 1, so that Wang placement joins them into a network. Two of them have a yard for a
 * building.
 */
public enum VillageTiles {
  /** Lanes alone. */
  LANES,
  /** With a gravel yard. */
  COTTAGES,
  /** With a yard of bare earth. */
  FARMS;

  /** Shares of a tile's side. */
  private static final double HALF_WIDTH = 0.055;

  private static final double YARD = 0.15;
  private static final double PLOT_INSET = 0.245;

  /**
   * Away from buildings, tiles with no lane are taken this much more often, which leaves fields.
   */
  private static final double OPEN_WEIGHT = 40;

  private static final double CROSSING_WEIGHT = 0.25;
  private static final double[] GRAVEL = {0.42, 0.39, 0.335};
  private static final double[] EARTH = {0.35, 0.3, 0.22};

  /** Returns the name that a scene knows it by. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns its eight tiles, in the order of a built set. */
  public TileSet tiles(Job job) {
    // All three have the same grass, so their edges match. From this far, it is smoother.
    List<Tile> grass = BuiltInMaterial.GRASS.tiles(job).tiles();
    double[] means =
        IntStream.range(0, 4)
            .mapToDouble(channel -> grass.get(0).image().channel(channel).mean() / 255)
            .toArray();
    Tile[] tiles = new Tile[grass.size()];
    job.forEach(
        tiles.length,
        variant ->
            tiles[variant] =
                new Tile(
                    WangEdges.of(variant),
                    variant == 0 && this == LANES
                        ? OPEN_WEIGHT
                        : variant == tiles.length - 1 ? CROSSING_WEIGHT : 1,
                    paint(grass.get(variant).image(), means, variant)));
    return new TileSet(key(), List.of(tiles), false);
  }

  /**
   * Returns a tile's plot, which no lane crosses, as shares of its side to the east (x) and south
   * (z).
   */
  public static Vec3 plot(int variant) {
    List<Boolean> open = open(variant);
    return new Vec3(
        open.get(3) && !open.get(1)
            ? 1 - PLOT_INSET
            : open.get(1) || variant == 0 ? PLOT_INSET : 1 - PLOT_INSET,
        0,
        open.get(0) && !open.get(2) ? 1 - PLOT_INSET : PLOT_INSET);
  }

  /**
   * Tells whether a point of a tile, given as shares of its side, is well clear of lanes and yard.
   */
  public boolean isFree(int variant, double u, double v) {
    return laneDistance(variant, u, v) > 2.2 * HALF_WIDTH
        && yardDistance(variant, u, v) > 1.4 * YARD;
  }

  private static List<Boolean> open(int variant) {
    return WangEdges.of(variant).clockwise().stream().map("1"::equals).toList();
  }

  /**
   * A lane runs straight between opposite edges, and round the corner between neighbouring ones.
   */
  private static double laneDistance(int variant, double u, double v) {
    boolean north = (variant & 1) != 0;
    boolean west = (variant & 2) != 0;
    boolean east = (variant & 4) != 0;
    if (west != east) {
      double across = west ? u : 1 - u;
      double down = north ? v : 1 - v;
      return Math.abs(Math.sqrt(across * across + down * down) - 0.5);
    }
    return Math.min(north ? Math.abs(u - 0.5) : 1, west ? Math.abs(v - 0.5) : 1);
  }

  private double yardDistance(int variant, double u, double v) {
    return this == LANES ? 1 : plotDistance(plot(variant), u, v);
  }

  private static double plotDistance(Vec3 plot, double u, double v) {
    double across = (u - plot.x()) * (u - plot.x());
    double down = (v - plot.z()) * (v - plot.z());
    return Math.sqrt(Math.sqrt(across * across + down * down));
  }

  private Pixels paint(Pixels grass, double[] means, int variant) {
    Pixels tile = new Pixels(Tile.SIZE, Tile.SIZE, 4);
    Vec3 plot = plot(variant);

    for (int y = 0; y < Tile.SIZE; y++) {
      for (int x = 0; x < Tile.SIZE; x++) {
        double u = x / (Tile.SIZE - 1.0);
        double v = y / (Tile.SIZE - 1.0);
        double tuft = grass.get(x, y, 3) / 255.0 - means[3];
        double across = laneDistance(variant, u, v) / HALF_WIDTH + 0.5 * tuft;
        // Grass keeps a foothold between the wheel ruts.
        double lane =
            ScalarMath.smoothstep(1.15, 0.8, across)
                * ScalarMath.mix(0.55, 1, ScalarMath.smoothstep(0.05, 0.35, across));
        double yard =
            this == LANES
                ? 0
                : ScalarMath.smoothstep(1.25, 0.9, plotDistance(plot, u, v) / YARD + 0.5 * tuft);
        for (int channel = 0; channel < 3; channel++) {
          double green = ScalarMath.mix(means[channel], grass.get(x, y, channel) / 255.0, 0.2);
          double ground =
              ScalarMath.mix(
                  green, (this == FARMS ? EARTH : GRAVEL)[channel] * (1 + 0.2 * tuft), 0.85 * yard);
          tile.set(x, y, channel, ScalarMath.mix(ground, GRAVEL[channel] * (1 + 0.2 * tuft), lane));
        }
        tile.set(x, y, 3, 0.5 + 0.1 * tuft - 0.2 * Math.max(lane, yard));
      }
    }
    return tile;
  }
}
