package org.terralane.world.internal.build;

import java.util.BitSet;
import org.terralane.automaton.Cells;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.internal.geometry.CrossSection;

/**
 * Finds the cells that the cover's automaton holds at state 0: those under the open road and the
 * water.
 */
public final class PinnedCells {
  private PinnedCells() {}

  /** Returns them as the live cells of a grid over the land. */
  public static Cells of(Landform landform, int cells, double water) {
    Land land = landform.unedited().base();
    BuiltRoad builtRoad = landform.builtRoad();
    double cell = land.extent() / cells;
    BitSet underRoad = new BitSet();
    for (double station = 0;
        builtRoad != null && station <= builtRoad.road().length();
        station += Math.min(cell, 4) / 2) {
      if (builtRoad.surface().corridor().isTunnel(station)) {
        continue;
      }
      double reach = builtRoad.road().section().reach() + CrossSection.CLEARING;
      int steps = (int) Math.ceil(2 * reach / cell);
      for (int k = -steps; k <= steps; k++) {
        Vec3 point = builtRoad.road().point(station, reach * k / steps);
        int row = (int) ScalarMath.clamp(point.z() / cell + cells / 2.0, 0, cells - 1);
        underRoad.set(
            row * cells + (int) ScalarMath.clamp(point.x() / cell + cells / 2.0, 0, cells - 1));
      }
    }

    return Cells.of(
        cells,
        cells,
        (x, y) ->
            underRoad.get(y * cells + x)
                || (water > Double.NEGATIVE_INFINITY
                    && land.heightAt((x + 0.5 - cells / 2.0) * cell, (y + 0.5 - cells / 2.0) * cell)
                        < water));
  }
}
