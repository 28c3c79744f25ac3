package org.terralane.cover.internal;

import java.util.List;
import org.terralane.grid.Land;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.PixelOps;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

/**
 * The ground's cover, with the maps that its shader reads.
 *
 * @param soft whether materials fade into each other
 * @param index for each cell: if soft, its layer and the layers east, south and south-east of it;
 *     if not, its layer four times
 * @param farColor for each cell, the color from afar: its tile's mean in the tile's encoding, and
 *     how much cliff shows
 * @param shadingMap for each height sample: the normal's x and z (0.5 is level), ambient occlusion
 *     (1 is unoccluded), and dryness
 * @param cliff the albedo of cliffs
 */
public record GroundCover(
    TileMap tileMap,
    HabitatMap habitatMap,
    TileMips mips,
    boolean soft,
    Pixels index,
    Pixels farColor,
    Pixels shadingMap,
    Vec3 cliff) {
  /** Degrees of slope over which a cliff comes through what lies on it. */
  private static final double CLIFF_ONSET = 7;

  /**
   * Makes the maps.
   *
   * @param rockSlope degrees from which cliffs show through every material but snow
   */
  public static GroundCover of(
      TileMap tileMap,
      HabitatMap habitatMap,
      TileMips mips,
      boolean soft,
      Pixels shadingMap,
      double rockSlope,
      TileSet cliff,
      Job job) {
    int cells = tileMap.cells();
    MaterialPalette palette = tileMap.palette();
    boolean blended = soft && palette.blends();
    List<Vec3> colors =
        palette.tiles().stream().map(tile -> PixelOps.meanColor(tile.image())).toList();
    int snow = palette.indexOf(BuiltInMaterial.SNOW.key());
    Pixels index = new Pixels(cells, cells, 4);
    Pixels farColor = new Pixels(cells, cells, 4);
    job.forEach(
        cells,
        row -> {
          for (int column = 0; column < cells; column++) {
            for (int corner = 0; corner < 4; corner++) {
              int step = blended ? corner : 0;
              index.set(
                  column,
                  row,
                  corner,
                  tileMap
                          .layers()
                          .get(
                              Math.min(cells - 1, column + step % 2),
                              Math.min(cells - 1, row + step / 2),
                              0)
                      / 255.0);
            }
            Vec3 color = colors.get(tileMap.layers().get(column, row, 0));
            farColor.set(column, row, 0, color.x());
            farColor.set(column, row, 1, color.y());
            farColor.set(column, row, 2, color.z());
            farColor.set(
                column,
                row,
                3,
                tileMap.material(column, row) == snow
                    ? 0
                    : ScalarMath.smoothstep(
                        -CLIFF_ONSET,
                        CLIFF_ONSET,
                        habitatMap.slopes().get(column, row) - rockSlope));
          }
        });
    Vec3 stone = PixelOps.meanColor(cliff.tiles().get(0).image());
    return new GroundCover(
        tileMap,
        habitatMap,
        mips,
        blended,
        index,
        farColor,
        shadingMap,
        new Vec3(stone.x() * stone.x(), stone.y() * stone.y(), stone.z() * stone.z()));
  }

  /** Returns the ambient occlusion of the sample nearest to a point; 1 is unoccluded. */
  public double ambientOcclusion(Land land, double x, double z) {
    return shadingMap.get((int) Math.round(land.toGrid(x)), (int) Math.round(land.toGrid(z)), 2)
        / 255.0;
  }

  /** Returns a copy with another shading map. */
  public GroundCover withShadingMap(Pixels other) {
    return new GroundCover(tileMap, habitatMap, mips, soft, index, farColor, other, cliff);
  }
}
