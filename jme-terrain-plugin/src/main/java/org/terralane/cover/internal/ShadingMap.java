package org.terralane.cover.internal;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Fbm;

/**
 * Bakes shading maps. For each height sample they hold the normal's x and z (0.5 is level), ambient
 * occlusion (1 is unoccluded), and dryness. Crests and south faces are dry, and hollows and streams
 * lush.
 */
public final class ShadingMap {
  /** Metres over which dryness changes. */
  private static final double DRYNESS_WAVELENGTH = 170;

  /** The least ambient occlusion that crowns leave. */
  private static final float DARKEST = 0.2f;

  private final Fbm meadows;

  /** Sets up the noise. */
  public ShadingMap(long seed) {
    meadows = new Fbm(seed, 3, 0.55, 2.3);
  }

  /**
   * Writes a part of one page into a map.
   *
   * @param heights the page after edits
   * @param sky for each sample of the part, the share of the sky that plants leave open
   */
  public void fill(GroundMap map, Window part, Raster heights, Relief relief, float[] sky) {
    Window page = heights.window();
    DoubleFunction<float[]> noise =
        meadows.rows(
            IntStream.range(0, part.width())
                .mapToDouble(column -> part.x(column) / DRYNESS_WAVELENGTH)
                .toArray());
    // Noise that the samples cannot hold would alias.
    float contrast =
        0.8f
            * (float)
                ScalarMath.smoothstep(DRYNESS_WAVELENGTH, DRYNESS_WAVELENGTH / 8, page.spacing());
    byte[] out = map.pixels().data();
    for (int row = 0; row < part.height(); row++) {
      float[] patches = noise.apply(part.z(row) / DRYNESS_WAVELENGTH);
      int y = Math.max(1, Math.min(page.height() - 2, part.top() - page.top() + row));
      for (int column = 0, at = page.indexOf(part, row), to = map.offset(part, row);
          column < part.width();
          column++, at++, to += 4) {
        int x = Math.max(1, Math.min(page.width() - 2, part.left() - page.left() + column));
        float east = (float) heights.dropEast(x, y);
        float south = (float) heights.dropSouth(x, y);
        float up = 1 / (float) Math.sqrt(1 + east * east + south * south);
        float gully = relief.gully().values()[at];
        float valley = relief.valley().values()[at];
        float open = 1 - 0.175f * (gully + Math.abs(gully)) - 0.15f * (valley + Math.abs(valley));
        double stream =
            relief.flow() == null
                ? 0
                : ScalarMath.smoothstep(0.25, 0.9, relief.flow().values()[at]);
        out[to] = (byte) (int) (128 + 127.5f * east * up);
        out[to + 1] = (byte) (int) (128 + 127.5f * south * up);
        out[to + 2] = ScalarMath.toByte(Math.max(DARKEST, open * sky[row * part.width() + column]));
        out[to + 3] =
            ScalarMath.toByte(
                0.45f
                    + contrast * patches[column]
                    - 0.3 * stream
                    - 0.3f * (gully + valley)
                    + 0.2f * south * up);
      }
    }
  }
}
