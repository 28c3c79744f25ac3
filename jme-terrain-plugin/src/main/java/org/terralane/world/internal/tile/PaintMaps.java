package org.terralane.world.internal.tile;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.terralane.cover.internal.GroundMap;
import org.terralane.cover.internal.MaterialPalette;
import org.terralane.edit.Paint;
import org.terralane.edit.internal.Operation;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * Rasterizes painted materials. A texel has the first layer of its material, or 255 for none, and
 * its distance from the nearest border between two, so that {@code GroundPaint.glsllib} can draw a
 * border between texels.
 */
final class PaintMaps {
  /** Texels between two height samples. */
  private static final int TEXELS = 2;

  /** The texels of distance that 255 stands for. */
  private static final double FARTHEST = 1.5;

  private PaintMaps() {}

  /** Returns a page's map with some more edits, or the same map if none of them paints. */
  static @Nullable GroundMap painted(
      @Nullable GroundMap before, Window page, List<Operation> edits, MaterialPalette palette) {
    Window window =
        new Window(
            page.origin(),
            page.spacing() / TEXELS,
            TEXELS * page.left(),
            TEXELS * page.top(),
            TEXELS * page.width(),
            TEXELS * page.height());
    GroundMap map = null;
    for (Operation edit : edits) {
      if (edit.edit() instanceof Paint paint && palette.indexOf(paint.material()) >= 0) {
        if (map == null) {
          map = before == null ? blank(window) : before.part(window);
        }
        paint(map, edit, (byte) palette.firstLayer(palette.indexOf(paint.material())));
      }
    }
    return map == null ? before : map;
  }

  private static GroundMap blank(Window window) {
    GroundMap map = new GroundMap(window, 2);
    Arrays.fill(map.pixels().data(), (byte) -1);
    return map;
  }

  private static void paint(GroundMap map, Operation edit, byte layer) {
    double farthest = FARTHEST * map.window().spacing();
    Window part = map.window().within(edit.box().grown(farthest));
    DoubleBinaryOperator depths = edit.depthWithin(part.box(), farthest);
    byte[] texels = map.pixels().data();
    for (int row = 0; row < part.height(); row++) {
      for (int column = 0, at = map.offset(part, row); column < part.width(); column++, at += 2) {
        double depth = depths.applyAsDouble(part.x(column), part.z(row));
        int distance = ScalarMath.toByte(Math.abs(depth) / farthest) & 0xFF;
        int old = texels[at + 1] & 0xFF;
        if (depth > 0) {
          texels[at + 1] = (byte) (texels[at] == layer ? Math.max(old, distance) : distance);
          texels[at] = layer;
        } else if (texels[at] != layer) {
          texels[at + 1] = (byte) Math.min(old, distance);
        }
      }
    }
  }
}
