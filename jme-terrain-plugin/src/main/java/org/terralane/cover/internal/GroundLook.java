package org.terralane.cover.internal;

import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.PixelOps;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * What the ground's shader needs of a cover that is the same everywhere.
 *
 * @param soft whether materials fade into each other
 * @param rockSlope degrees from which cliffs show through every material but snow
 * @param cliff the albedo of cliffs
 */
public record GroundLook(
    MaterialPalette palette, TileMips mips, boolean soft, double rockSlope, Vec3 cliff) {
  /** Degrees of slope over which a cliff comes through what lies on it. */
  public static final double CLIFF_ONSET = 7;

  private static final int EDGE_STEPS = 4;

  /** Takes the cliffs' color from a material, and hard edges where some material cannot blend. */
  public static GroundLook of(
      MaterialPalette palette, TileMips mips, boolean soft, double rockSlope, TileSet cliff) {
    Vec3 stone = PixelOps.meanColor(cliff.tiles().get(0).image());
    return new GroundLook(
        palette,
        mips,
        soft && palette.blends(),
        rockSlope,
        new Vec3(stone.x() * stone.x(), stone.y() * stone.y(), stone.z() * stone.z()));
  }

  /**
   * Writes a texel of a far color map: the tile's mean color in its own encoding, and how much
   * cliff shows.
   *
   * @param layer the cell's layer, or that which is painted on it
   */
  public void writeFarColor(CoverCell cell, int layer, byte[] out, int at) {
    Vec3 color = palette.meanColor(layer);
    out[at] = ScalarMath.toByte(color.x());
    out[at + 1] = ScalarMath.toByte(color.y());
    out[at + 2] = ScalarMath.toByte(color.z());
    double cliffs =
        ScalarMath.smoothstep(-CLIFF_ONSET, CLIFF_ONSET, cell.site().slope() - rockSlope);
    out[at + 3] =
        cliffs == 0
                || layer != cell.layer()
                || palette.materialOf(layer) == palette.indexOf(BuiltInMaterial.SNOW.key())
            ? 0
            : ScalarMath.toByte(cliffs);
  }

  /**
   * Returns a cell's second channel in a map of layers: the quarters of a cell from its middle to
   * the edge of a crop, 3 at most. With it the shader draws that edge straight through the cells.
   */
  public static byte edgeDistance(CoverCell cell, double cellSize) {
    LandUse use = cell.site().use();
    return (byte)
        (use.isFarmed()
            ? Math.min(EDGE_STEPS - 1, (int) (EDGE_STEPS * Math.abs(use.inset()) / cellSize))
            : EDGE_STEPS - 1);
  }

  /**
   * Returns the index map of some cells' layers and {@link #edgeDistance edge distances}. If soft,
   * a texel has its cell's layer and those east, south and south-east of it. Only the first needs
   * its variant, so the low three bits of the others hold the four edge distances. If not soft, a
   * texel has its layer four times.
   */
  public Pixels index(Pixels layers) {
    Pixels index = new Pixels(layers.width(), layers.height(), 4);
    int step = soft ? 1 : 0;
    int variants = soft ? WangEdges.VARIANTS - 1 : 0;
    byte[] cells = layers.data();
    for (int row = 0, at = 0; row < layers.height(); row++) {
      int here = row * layers.width();
      int south = Math.min(layers.height() - 1, row + step) * layers.width();
      for (int column = 0; column < layers.width(); column++) {
        int east = Math.min(layers.width() - 1, column + step);
        int own = 2 * (here + column);
        int right = 2 * (here + east);
        int below = 2 * (south + column);
        int diagonal = 2 * (south + east);
        int distances =
            cells[own + 1]
                | cells[right + 1] << 2
                | cells[below + 1] << 4
                | cells[diagonal + 1] << 6;
        index.data()[at++] = cells[own];
        index.data()[at++] = (byte) ((cells[right] & ~variants) | (distances & variants));
        index.data()[at++] = (byte) ((cells[below] & ~variants) | ((distances >> 3) & variants));
        index.data()[at++] = (byte) ((cells[diagonal] & ~variants) | ((distances >> 6) & variants));
      }
    }
    return index;
  }
}
