package org.terralane.road.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.IntStream;
import org.terralane.check.BadInputException;
import org.terralane.grid.HeightField;
import org.terralane.grid.Pixels;
import org.terralane.grid.internal.Gaussian;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

/**
 * Patch-based texture synthesis: makes a tileable bitumen texture from random patches of any
 * photograph, joined along fixed jagged seams. Patches with a crack, a leaf or a shadow are
 * rejected, because the road would be strewn with bits of them.
 */
final class PatchSynthesis {
  /** Texels on a side of a patch, without its jagged border. */
  private static final int PATCH = 64;

  private static final int BORDER = 16;

  /** Candidate patches for each one that is taken. */
  private static final int CANDIDATES = 5;

  /** Texels over which grain averages out, and blemishes do not. */
  private static final double GRAIN_SIGMA = 2.5;

  /** Texels over which uneven light is taken out. */
  private static final double LIGHTING_SIGMA = 20;

  private static final int MAX_SIDE = 4096;
  private static final long SEED = Hash.of(0, "quilt");

  private PatchSynthesis() {}

  /** Returns the square roots of the albedo's red, green and blue. */
  static Pixels of(Pixels photograph, double metres, Job job) {
    int width = (int) Math.round(metres / RoadSegments.TEXEL);
    int height = (int) Math.round((double) width * photograph.height() / photograph.width());
    if (Math.min(width, height) < PATCH + BORDER || height > MAX_SIDE) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the photograph shows %.2f x %.2f m of road, but each side must be %.2f to %.0f m; check road.bitumen.width",
              metres,
              height * RoadSegments.TEXEL,
              (PATCH + BORDER) * RoadSegments.TEXEL,
              MAX_SIDE * RoadSegments.TEXEL));
    }
    Pixels scaled = photograph.resized(width, height, job);
    HeightField green = scaled.channel(1);
    HeightField light = Gaussian.blur(green, LIGHTING_SIGMA, job);
    HeightField blotches = Gaussian.blur(green, GRAIN_SIGMA, job);
    double mean =
        IntStream.range(0, width * height)
            .map(i -> scaled.data()[3 * i + 1] & 0xFF)
            .average()
            .orElseThrow();

    int across = Bitumen.SIZE / PATCH;
    int[][] corners = new int[across * across][];
    Arrays.setAll(corners, patch -> mostUniform(patch, blotches));
    byte[] roots = new byte[256];
    for (int code = 0; code < roots.length; code++) {
      roots[code] = ScalarMath.toByte(Math.sqrt(ScalarMath.fromSrgb(code / 255.0)));
    }
    Pixels tile = new Pixels(Bitumen.SIZE, Bitumen.SIZE, 3);
    for (int i = 0; i < Bitumen.SIZE * Bitumen.SIZE; i++) {
      int column = i % Bitumen.SIZE;
      int row = i / Bitumen.SIZE;
      int patchColumn = (column + Bitumen.seamOffset(row)) / PATCH;
      int patchRow = (row + Bitumen.seamOffset(column)) / PATCH;
      int[] corner = corners[patchRow % across * across + patchColumn % across];
      int x = corner[0] + BORDER + column - patchColumn * PATCH;
      int y = corner[1] + BORDER + row - patchRow * PATCH;
      double gain = (mean + 1) / (Math.max(0, light.get(x, y)) + 1);
      for (int channel = 0; channel < 3; channel++) {
        tile.data()[3 * i + channel] =
            roots[(int) Math.min(255, Math.round(gain * scaled.get(x, y, channel)))];
      }
    }
    return tile;
  }

  /** Returns the corner of the candidate whose darkest and palest blotches differ least. */
  private static int[] mostUniform(int patch, HeightField blotches) {
    int side = PATCH + BORDER;
    int[] best = {0, 0};
    double least = Double.MAX_VALUE;
    for (int candidate = 0; candidate < CANDIDATES; candidate++) {
      int left = (int) (Hash.unit(SEED, patch, 2L * candidate) * (blotches.width() - side));
      int top = (int) (Hash.unit(SEED, patch, 2L * candidate + 1) * (blotches.height() - side));
      DoubleSummaryStatistics tones =
          IntStream.range(0, side * side)
              .mapToDouble(i -> blotches.get(left + i % side, top + i / side))
              .summaryStatistics();
      double spread = (tones.getMax() - tones.getMin()) / (tones.getMin() + 1);
      if (spread < least) {
        least = spread;
        best = new int[] {left, top};
      }
    }
    return best;
  }
}
