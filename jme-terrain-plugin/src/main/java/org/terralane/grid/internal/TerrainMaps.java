package org.terralane.grid.internal;

import java.util.Arrays;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * Top-down height, normal and hillshade maps of terrain, with a pixel for each sample and north at
 * the top.
 */
public final class TerrainMaps {
  /** Hypsometric tints from the lowest ground to the highest, in sRGB. */
  private static final double[][] TINTS = {
    {0.42, 0.56, 0.38},
    {0.62, 0.68, 0.45},
    {0.78, 0.72, 0.53},
    {0.74, 0.65, 0.57},
    {0.98, 0.98, 0.98}
  };

  /** Maps are lit from the north-west, or their relief looks inside out. */
  private static final Vec3 TOWARD_LIGHT = new Vec3(-1, 1.2, -1).unit();

  private static final double AMBIENT = 0.25;

  private TerrainMaps() {}

  /** Returns the height as grey in red, green and blue, over opaque alpha. */
  public static Pixels rgba(Land land) {
    HeightField normalized = land.heights().mappedTo(0, 1);
    return paint(
        land,
        4,
        (x, y) ->
            new double[] {normalized.get(x, y), normalized.get(x, y), normalized.get(x, y), 1});
  }

  /** Returns a Sobel normal map in the OpenGL convention: red is east, green north and blue up. */
  public static Pixels normals(Land land) {
    return paint(
        land,
        3,
        (x, y) -> {
          Vec3 normal = land.normal(x, y);
          return new double[] {0.5 + normal.x() / 2, 0.5 - normal.z() / 2, 0.5 + normal.y() / 2};
        });
  }

  /** Returns a hillshade with hypsometric tints. */
  public static Pixels shaded(Land land) {
    HeightField steps = land.heights().mappedTo(0, TINTS.length - 1);
    return paint(
        land,
        3,
        (x, y) -> {
          int below = Math.min((int) steps.get(x, y), TINTS.length - 2);
          double light = AMBIENT + Math.max(0, land.normal(x, y).dot(TOWARD_LIGHT));
          double[] color = new double[3];
          Arrays.setAll(
              color,
              c ->
                  light
                      * ScalarMath.mix(
                          TINTS[below][c], TINTS[below + 1][c], steps.get(x, y) - below));
          return color;
        });
  }

  private interface PixelShader {
    double[] at(int x, int y);
  }

  private static Pixels paint(Land land, int channels, PixelShader shader) {
    Pixels pixels = new Pixels(land.size(), land.size(), channels);
    for (int y = 0; y < land.size(); y++) {
      for (int x = 0; x < land.size(); x++) {
        double[] color = shader.at(x, y);
        for (int channel = 0; channel < channels; channel++) {
          pixels.set(x, y, channel, color[channel]);
        }
      }
    }
    return pixels;
  }
}
