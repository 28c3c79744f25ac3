package org.terralane.render.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.terralane.edit.Edit;
import org.terralane.edit.Point;
import org.terralane.edit.Samples;
import org.terralane.edit.internal.EditedLand;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.TileKey;
import org.terralane.grid.internal.Window;

/** Gathers the heights that a game sets on a {@code TerrainQuad}, until they become one edit. */
final class HeightChanges implements HeightFieldQuad.HeightListener {
  private final Supplier<EditedLand> land;
  private final Map<Point, Float> heights = new LinkedHashMap<>();

  HeightChanges(Supplier<EditedLand> land) {
    this.land = land;
  }

  @Override
  public void changed(double x, double z, float height, boolean absolute) {
    Lattice lattice = land.get().lattice();
    double spacing = lattice.spacing(0);
    Window sample =
        lattice.window(
            0,
            (int) Math.round((x + lattice.extent() / 2) / spacing),
            (int) Math.round((z + lattice.extent() / 2) / spacing),
            1);
    if (Math.abs(height) <= Point.LIMIT / 2
        && Math.max(Math.abs(x), Math.abs(z)) <= Point.LIMIT / 2
        && (lattice.horizon()
            || lattice.square().distanceTo(sample.x(0), sample.z(0)) < spacing / 2)) {
      heights.compute(
          new Point(sample.x(0), sample.z(0)),
          (point, before) ->
              absolute
                  ? height
                  : height
                      + (before != null
                          ? before
                          : (float) land.get().heightAt(point.x(), point.z())));
    }
  }

  /** Returns what was set since the last call, as edits that each lie within one tile. */
  List<Edit> take() {
    if (heights.isEmpty()) {
      return List.of();
    }
    Map<TileKey, List<Vec3>> byTile = new LinkedHashMap<>();
    heights.forEach(
        (point, height) ->
            byTile
                .computeIfAbsent(
                    land.get().lattice().tileAt(0, point.x(), point.z()), key -> new ArrayList<>())
                // The shortest decimal that gives the float again keeps scene files small.
                .add(new Vec3(point.x(), Double.parseDouble(height.toString()), point.z())));
    heights.clear();
    return byTile.values().stream().<Edit>map(Samples::new).toList();
  }
}
