package org.terralane.road;

import org.terralane.grid.Canvas;
import org.terralane.grid.Pixels;
import org.terralane.grid.Ramp;
import org.terralane.noise.Hash;

/** The built-in road surface: crushed aggregate in dark binder, as a tile of about 5 mm a texel. */
public final class Bitumen {
  private static final int SIZE = 1024;
  private static final int STONES = 260_000;
  private static final long SEED = Hash.of(0, "bitumen");

  private Bitumen() {}

  /** Returns the tile in one channel, with its mean at one half. */
  public static Pixels tile() {
    Canvas canvas = new Canvas(SIZE, 0.2);
    for (int i = 0; i < STONES; i++) {
      double size = Hash.unit(SEED, i, 3);
      double pale = Hash.unit(SEED, i, 4);
      canvas.stone(
          SIZE * Hash.unit(SEED, i, 0),
          SIZE * Hash.unit(SEED, i, 1),
          2 * Math.PI * Hash.unit(SEED, i, 2),
          0.9 + 1.5 * size * size,
          0.35 + 0.25 * pale + 0.5 * Ramp.smooth(0.88, 1, pale));
    }
    Pixels tile = new Pixels(SIZE, SIZE, 1);
    Canvas.store(canvas.tones(), tile, 0, 0.15);
    return tile;
  }
}
