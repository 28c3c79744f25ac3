package org.terralane.cover.internal;

import java.util.List;
import org.terralane.grid.HeightField;
import org.terralane.grid.Pixels;
import org.terralane.grid.internal.TextureCanvas;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Fbm;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

/**
 * The tileable detail textures that all materials share. They hold tone, not color.
 *
 * @param detail blades of grass, and grit, for ground that is nearer than its tiles can show
 * @param variation four independent noises, read at several scales for macro variation of the
 *     ground's color
 * @param rock a cliff's face: its slope across and down, its tone and its height
 */
public record GroundTextures(Pixels detail, Pixels variation, Pixels rock) {
  private static final int DETAIL_SIZE = 1024;
  private static final int VARIATION_SIZE = 256;
  private static final int ROCK_SIZE = 512;

  /** The standard deviation of every tone. The shaders count on it. */
  private static final double CONTRAST = 0.16;

  /** Generates the textures. They are the same for every world. */
  public static GroundTextures generate(Job job) {
    Pixels detail = new Pixels(DETAIL_SIZE, DETAIL_SIZE, 2);
    job.forEach(
        2,
        i ->
            TextureCanvas.storeNormalized(
                i == 0 ? grass() : stones("soil", 150_000, 1, 5, 0.4), detail, i, CONTRAST));
    Pixels variation = new Pixels(VARIATION_SIZE, VARIATION_SIZE, 4);
    job.forEach(
        4,
        i ->
            TextureCanvas.storeNormalized(
                noise("mottle " + i, VARIATION_SIZE, 7, 5, 0.75, job), variation, i, CONTRAST));
    return new GroundTextures(detail, variation, rockFace(job));
  }

  private static HeightField noise(
      String name, int size, int cells, int octaves, double persistence, Job job) {
    Fbm noise = new Fbm(Hash.of(0, name), octaves, persistence, 2);
    return HeightField.of(
        size, size, job, (x, y) -> noise.tiled((double) x / size, (double) y / size, cells, cells));
  }

  /** Tufts of blades that lean away from their roots. */
  private static HeightField grass() {
    long seed = Hash.of(0, "grass");
    TextureCanvas canvas = new TextureCanvas(DETAIL_SIZE, 0.12);
    for (int tuft = 0; tuft < 9000; tuft++) {
      double x = DETAIL_SIZE * Hash.unit(seed, tuft, -1);
      double y = DETAIL_SIZE * Hash.unit(seed, tuft, -2);
      double vigour = Hash.unit(seed, tuft, -3);
      double tone = 0.45 + 0.4 * Hash.unit(seed, tuft, -4);
      for (int blade = 0; blade < 120; blade += 6) {
        canvas.blade(
            x + 12 * Hash.unit(seed, tuft, blade),
            y + 12 * Hash.unit(seed, tuft, blade + 1),
            2 * Math.PI * Hash.unit(seed, tuft, blade + 2),
            6 + (8 + 18 * vigour) * Hash.unit(seed, tuft, blade + 3),
            0.3 + vigour * vigour + 0.6 * Hash.unit(seed, tuft, blade + 4),
            tone + 0.35 * Hash.unit(seed, tuft, blade + 5));
      }
    }
    return canvas.tones();
  }

  /** Many small stones and a few large ones; radii are in pixels. */
  private static HeightField stones(
      String name, int count, double minRadius, double maxRadius, double background) {
    long seed = Hash.of(0, name);
    TextureCanvas canvas = new TextureCanvas(DETAIL_SIZE, background);
    for (int i = 0; i < count; i++) {
      canvas.stone(
          DETAIL_SIZE * Hash.unit(seed, i, 0),
          DETAIL_SIZE * Hash.unit(seed, i, 1),
          2 * Math.PI * Hash.unit(seed, i, 2),
          ScalarMath.mix(minRadius, maxRadius, StrictMath.pow(Hash.unit(seed, i, 3), 7)),
          0.4 + 0.5 * Hash.unit(seed, i, 4));
    }
    return canvas.tones();
  }

  /** Returns a tile of blocks parted by cracks at several scales. */
  static HeightField rockHeights(long seed, int size, Job job) {
    Fbm warp = new Fbm(Hash.of(seed, "bend"), 4, 0.55, 2);
    Fbm rough = new Fbm(Hash.of(seed, "rough"), 6, 0.68, 2);
    return HeightField.of(
        size,
        size,
        job,
        (column, row) -> {
          double u = (double) column / size;
          double v = (double) row / size;
          double shift = 0.05 * warp.tiled(u, v, 5, 5);
          return 0.5 * rough.tiled(u, v, 6, 6)
              + blocks(seed, u + shift, v - shift, 6, 4)
              + 0.42 * blocks(seed + 1, u - shift, v + shift / 2, 15, 11)
              + 0.17 * blocks(seed + 2, u + shift / 2, v + shift, 31, 43);
        });
  }

  private static Pixels rockFace(Job job) {
    int size = ROCK_SIZE;
    HeightField height = rockHeights(Hash.of(0, "rock"), size, job);
    Fbm warp = new Fbm(Hash.of(0, "stains"), 4, 0.55, 2);
    HeightField.Formula wrapped = (x, y) -> height.get(x & (size - 1), y & (size - 1));
    List<HeightField.Formula> channels =
        List.of(
            (x, y) -> wrapped.at(x - 1, y) - wrapped.at(x + 1, y),
            (x, y) -> wrapped.at(x, y - 1) - wrapped.at(x, y + 1),
            (x, y) ->
                warp.tiled((double) y / size, (double) x / size, 3, 3)
                    + 2 * wrapped.at(x, y)
                    - 0.45
                        * (wrapped.at(x - 3, y)
                            + wrapped.at(x + 3, y)
                            + wrapped.at(x, y - 3)
                            + wrapped.at(x, y + 3)),
            wrapped);
    Pixels rock = new Pixels(size, size, 4);
    for (int i = 0; i < channels.size(); i++) {
      TextureCanvas.storeNormalized(
          HeightField.of(size, size, job, channels.get(i)), rock, i, CONTRAST);
    }
    return rock;
  }

  /**
   * Cellular noise, as the upper envelope of tilted pyramids on a jittered lattice: flat faces that
   * meet in creases.
   */
  private static double blocks(long seed, double u, double v, int columns, int rows) {
    double x = u * columns;
    double y = v * rows;
    double top = -1;
    for (int neighbour = 0; neighbour < 9; neighbour++) {
      int i = (int) Math.floor(x) + neighbour % 3 - 1;
      int j = (int) Math.floor(y) + neighbour / 3 - 1;
      long bits = Hash.of(seed, Math.floorMod(i, columns), Math.floorMod(j, rows));
      double dx = x - i - (bits & 0xFF) / 255.0;
      double dy = y - j - ((bits >> 8) & 0xFF) / 255.0;
      double skew = ((bits >> 16) & 0xFF) / 255.0 - 0.5;
      double reach = Math.max(Math.abs(dx + 1.5 * skew * dy), Math.abs(dy - skew * dx));
      top =
          Math.max(
              top, 0.25 * ((bits >> 24) & 0xFF) / 255.0 - 0.7 * reach - 0.3 * (dx * dx + dy * dy));
    }
    return top;
  }
}
