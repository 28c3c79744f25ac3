package org.terralane.cover.internal;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Pixels;
import org.terralane.grid.internal.HeightFields;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Fbm;
import org.terralane.work.Job;

/**
 * Bakes {@link GroundCover#shadingMap}: normals, ambient occlusion and dryness. Crests and south
 * faces are dry, and hollows and streams lush.
 */
public final class ShadingMap {
  /** Metres over which dryness changes. */
  private static final double DRYNESS_WAVELENGTH = 170;

  /** Rows that one worker takes at once. */
  private static final int BAND = 64;

  private ShadingMap() {}

  /** Returns the map of a land. */
  public static Pixels of(
      Land land, Concavity concavity, @Nullable HeightField flow, long seed, Job job) {
    int size = land.size();
    Fbm meadows = new Fbm(seed, 3, 0.55, 2.3);
    double[] xs =
        IntStream.range(0, size)
            .mapToDouble(column -> land.toMetres(column) / DRYNESS_WAVELENGTH)
            .toArray();
    Pixels map = new Pixels(size, size, 4);
    job.forEach(
        (size + BAND - 1) / BAND,
        band -> {
          DoubleFunction<float[]> noise = meadows.rows(xs);
          float[] east = new float[size];
          float[] south = new float[size];
          for (int row = band * BAND; row < Math.min(size, (band + 1) * BAND); row++) {
            HeightFields.normals(land, row, east, south);
            pack(
                east,
                south,
                concavity.gully().row(row),
                concavity.valley().row(row),
                dryness(noise.apply(xs[row]), flow, row),
                map.data(),
                4 * row * size);
          }
        });
    return map;
  }

  private static float[] dryness(float[] noise, @Nullable HeightField flow, int row) {
    for (int x = 0; x < noise.length; x++) {
      noise[x] = 0.45f + 0.8f * noise[x];
    }
    for (int x = 0; flow != null && x < noise.length; x++) {
      noise[x] -= (float) (0.3 * ScalarMath.smoothstep(0.25, 0.9, flow.get(x, row)));
    }
    return noise;
  }

  private static void pack(
      float[] east,
      float[] south,
      float[] gully,
      float[] valley,
      float[] dryness,
      byte[] out,
      int start) {
    for (int x = 0; x < east.length; x++) {
      float occlusion =
          0.175f * (gully[x] + Math.abs(gully[x])) + 0.15f * (valley[x] + Math.abs(valley[x]));
      int dry = (int) (255 * (dryness[x] - 0.3f * (gully[x] + valley[x]) + 0.2f * south[x]) + 0.5f);
      out[start + 4 * x] = (byte) (int) (128 + 127.5f * east[x]);
      out[start + 4 * x + 1] = (byte) (int) (128 + 127.5f * south[x]);
      out[start + 4 * x + 2] = (byte) (int) (255.5f - 255 * occlusion);
      out[start + 4 * x + 3] = (byte) Math.max(0, Math.min(255, dry));
    }
  }
}
