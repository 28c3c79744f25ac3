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
   * Returns the index map of some cells' layers. If soft, a texel has its cell's layer and those
   * east, south and south-east of it; if not, its layer four times.
   */
  public Pixels index(Pixels layers) {
    Pixels index = new Pixels(layers.width(), layers.height(), 4);
    int step = soft ? 1 : 0;
    for (int row = 0, at = 0; row < layers.height(); row++) {
      int here = row * layers.width();
      int south = Math.min(layers.height() - 1, row + step) * layers.width();
      for (int column = 0; column < layers.width(); column++) {
        int east = Math.min(layers.width() - 1, column + step);
        index.data()[at++] = layers.data()[here + column];
        index.data()[at++] = layers.data()[here + east];
        index.data()[at++] = layers.data()[south + column];
        index.data()[at++] = layers.data()[south + east];
      }
    }
    return index;
  }
}
