package org.terralane.road.internal;

import java.util.Arrays;
import org.terralane.grid.HeightField;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.TextureCanvas;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

/**
 * The asphalt texture of a road's surface, on the {@link RoadSegments grid of texels}. The road is
 * divided into cells with jagged sides, each of which shows the tile at a random offset (texture
 * bombing), so nothing repeats. {@code Bitumen.glsllib} finds the same texels.
 */
public final class Bitumen {
  /** The mean and the deviation of {@link #grey}, which the paper's thresholds presume. */
  public static final double MEAN_GREY = 116;

  public static final double GREY_DEVIATION = 28;

  /** Texels on a side of the tile. */
  static final int SIZE = 1024;

  /** A cell's side is 2 to this power. */
  private static final int CELL_BITS = 8;

  private static final int STONES = 230_000;
  private static final long SEED = Hash.of(0, "bitumen");

  /** The mean albedo of the built-in grain, and how far its logarithm spreads. */
  private static final Vec3 ALBEDO = new Vec3(0.064, 0.062, 0.06);

  private static final double CONTRAST = 0.33;

  private final Pixels tile;
  private final byte[] greys;

  /** Takes a seamless tile of the square roots of the albedo's red, green and blue. */
  Bitumen(Pixels tile) {
    this.tile = tile;
    HeightField luma =
        HeightField.of(
            SIZE,
            SIZE,
            Job.inline(),
            (x, y) ->
                0.299 * tile.get(x, y, 0) + 0.587 * tile.get(x, y, 1) + 0.114 * tile.get(x, y, 2));
    Pixels normalized = new Pixels(SIZE, SIZE, 1);
    if (luma.min() < luma.max()) {
      TextureCanvas.storeNormalized(luma, normalized, 0, MEAN_GREY / 255, GREY_DEVIATION / 255);
    } else {
      Arrays.fill(normalized.data(), (byte) MEAN_GREY);
    }
    greys = normalized.data();
  }

  /** Returns the built-in grain: crushed aggregate in dark binder. */
  public static Bitumen procedural() {
    TextureCanvas canvas = new TextureCanvas(SIZE, 0.2);
    for (int i = 0; i < STONES; i++) {
      double size = Hash.unit(SEED, i, 3);
      double pale = Hash.unit(SEED, i, 4);
      canvas.stone(
          SIZE * Hash.unit(SEED, i, 0),
          SIZE * Hash.unit(SEED, i, 1),
          2 * Math.PI * Hash.unit(SEED, i, 2),
          0.9 + 1.6 * size * size * size,
          0.35 + 0.3 * pale + 0.35 * ScalarMath.smoothstep(0.88, 1, pale));
    }
    Pixels tones = new Pixels(SIZE, SIZE, 1);
    TextureCanvas.storeNormalized(canvas.tones(), tones, 0, 0.1);
    byte[] colors = new byte[256 * 3];
    double[] albedo = {ALBEDO.x(), ALBEDO.y(), ALBEDO.z()};
    for (int i = 0; i < colors.length; i++) {
      int tone = i / 3;
      double deviations = (tone - 127.5) / 25.5;
      // The stones are a little warmer than the binder.
      double contrast = CONTRAST * (1.05 - 0.05 * (i % 3));
      colors[i] =
          ScalarMath.toByte(Math.sqrt(albedo[i % 3] * StrictMath.exp(contrast * deviations)));
    }
    Pixels tile = new Pixels(SIZE, SIZE, 3);
    for (int i = 0; i < tile.data().length; i++) {
      tile.data()[i] = colors[3 * (tones.data()[i / 3] & 0xFF) + i % 3];
    }
    return new Bitumen(tile);
  }

  /**
   * Returns the grain of a photograph that was taken from above.
   *
   * @param photograph sRGB
   * @param metres how wide the ground in it is
   */
  public static Bitumen of(Pixels photograph, double metres, Job job) {
    return new Bitumen(PatchSynthesis.of(photograph, metres, job));
  }

  /** Returns the tile: the square roots of the albedo's red, green and blue. */
  public Pixels tile() {
    return tile;
  }

  /** Returns the grey of a texel of the road, 0..255, normalized. */
  public int grey(int column, int row, int lapRows) {
    return greys[source(column, row, lapRows)] & 0xFF;
  }

  /** Returns a texel's albedo in one channel, in linear light. */
  public double albedo(int column, int row, int lapRows, int channel) {
    double root = (tile.data()[3 * source(column, row, lapRows) + channel] & 0xFF) / 255.0;
    return root * root;
  }

  /** Returns how far the side of a cell is pushed over, 0..15 texels; it repeats every 256. */
  static int seamOffset(int along) {
    return (Math.abs(((3 * along) & 63) - 32) + Math.abs(((5 * along) & 255) - 128) / 5) >> 2;
  }

  private static int source(int column, int row, int lapRows) {
    int down = row + seamOffset(column);
    if (lapRows > 0 && (down < 0 || down >= lapRows)) {
      down = Math.floorMod(down, lapRows);
    }
    int bits =
        ((column + seamOffset(row)) >> CELL_BITS) * 0x2C1B3C6D + (down >> CELL_BITS) * 0x297A2D39;
    bits = (bits ^ (bits >>> 15)) * 0x5BD1E995;
    return ((row + (bits >>> 22)) & (SIZE - 1)) * SIZE + ((column + (bits >>> 12)) & (SIZE - 1));
  }
}
