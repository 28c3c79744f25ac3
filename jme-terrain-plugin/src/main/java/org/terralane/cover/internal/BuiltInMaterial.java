package org.terralane.cover.internal;

import java.util.Locale;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.TextureCanvas;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Fbm;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

/** The built-in materials, each a procedural texture of two tiles by two. */
public enum BuiltInMaterial {
  /** Pasture. */
  GRASS,
  /** Meadow with yellow flowers. */
  BUTTERCUPS,
  /** Meadow with blue flowers. */
  BLUEBELLS,
  /** Moss and fallen leaves under trees. */
  FOREST,
  /** Bare earth. */
  SOIL,
  /** Loose stones. */
  SCREE,
  /** Grey bedrock. */
  ROCK,
  /** Red bedrock. */
  SANDSTONE,
  /** Rippled sand. */
  SAND,
  /** Wind-packed snow. */
  SNOW;

  private static final int SIZE = 2 * Tile.SIZE;

  /** Returns the name that a scene knows it by. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns its eight tiles. */
  public TileSet tiles(Job job) {
    return WangTileBuilder.build(key(), paint().toPixels(), job);
  }

  private TextureCanvas paint() {
    return switch (this) {
      case GRASS -> flowers(grass(), 0xC8C8B0, 110, 0.9);
      case BUTTERCUPS -> flowers(flowers(grass(), 0xD8D8C8, 500, 1.2), 0xD2B21E, 5200, 1.7);
      case BLUEBELLS -> flowers(flowers(grass(), 0x7A44B0, 3500, 1.6), 0x4440C0, 13_000, 1.8);
      case FOREST -> forest();
      case SOIL ->
          scatterStones(
              scatterStones(noiseBase(0x554D3E, 24, 0.7, 0.5), 0x5E5644, 16_000, 1, 3),
              0x706A60,
              700,
              1.2,
              5);
      case SCREE ->
          scatterStones(
              scatterStones(noiseBase(0x4A463F, 24, 0.7, 0.3), 0x73716C, 9000, 2, 15),
              0x757064,
              9000,
              1.5,
              9);
      case ROCK -> bedrock(0x5E5C58);
      case SANDSTONE -> bedrock(0x75553C);
      case SAND -> sand();
      case SNOW -> noiseBase(0xA2A5AA, 9, 0.62, 0.12);
    };
  }

  private long seed() {
    return Hash.of(0, key());
  }

  /** Ground whose height is noise, and whose tone follows it by {@code contrast}. */
  private TextureCanvas noiseBase(int color, int cells, double persistence, double contrast) {
    Fbm noise = new Fbm(seed(), 5, persistence, 2);
    TextureCanvas canvas = new TextureCanvas(SIZE, 1);
    canvas.setColor(color);
    canvas.fill(
        (x, y) -> 1 + noise.tiled((double) x / SIZE, (double) y / SIZE, cells, cells), contrast);
    return canvas;
  }

  private TextureCanvas grass() {
    TextureCanvas canvas = new TextureCanvas(SIZE, 1);
    canvas.setColor(0x2A3118);
    canvas.fill((x, y) -> 0, 0);
    int[] colors = {0x56672F, 0x4C622C, 0x606D33, 0x6E7040};
    long seed = seed();
    for (int tuft = 0; tuft < 9000; tuft++) {
      double vigour = Hash.unit(seed, tuft, -3);
      canvas.setColor(colors[tuft % colors.length]);
      for (int blade = 0; blade < 60; blade += 6) {
        canvas.blade(
            SIZE * Hash.unit(seed, tuft, -1) + 4 * Hash.unit(seed, tuft, blade),
            SIZE * Hash.unit(seed, tuft, -2) + 4 * Hash.unit(seed, tuft, blade + 1),
            2 * Math.PI * Hash.unit(seed, tuft, blade + 2),
            3 + (3 + 8 * vigour) * Hash.unit(seed, tuft, blade + 3),
            0.3 + vigour * vigour + 0.5 * Hash.unit(seed, tuft, blade + 4),
            0.75 + 0.35 * vigour + 0.4 * Hash.unit(seed, tuft, blade + 5));
      }
    }
    return canvas;
  }

  /** Flowers come in small clumps. */
  private TextureCanvas flowers(TextureCanvas canvas, int color, int count, double radius) {
    long seed = Hash.of(seed(), color, 0);
    canvas.setColor(color);
    for (int i = 0; i < count; i++) {
      canvas.stone(
          SIZE * Hash.unit(seed, i / 7, 0) + 22 * Hash.unit(seed, i, 2),
          SIZE * Hash.unit(seed, i / 7, 1) + 22 * Hash.unit(seed, i, 3),
          2 * Math.PI * Hash.unit(seed, i, 4),
          radius,
          0.7 + 0.4 * Hash.unit(seed, i, 5),
          1.2);
    }
    return canvas;
  }

  private TextureCanvas forest() {
    TextureCanvas canvas = noiseBase(0x2F3A1B, 20, 0.7, 0.9);
    return scatterStones(
        scatterStones(scatterStones(canvas, 0x4A3C24, 7000, 1.5, 4), 0x3C4C20, 9000, 1.5, 5),
        0x5C4C2C,
        1500,
        1.5,
        3.5);
  }

  /** Many small stones and a few large ones; radii are in pixels. */
  private TextureCanvas scatterStones(
      TextureCanvas canvas, int color, int count, double minRadius, double maxRadius) {
    long seed = Hash.of(seed(), color, 1);
    canvas.setColor(color);
    for (int i = 0; i < count; i++) {
      canvas.stone(
          SIZE * Hash.unit(seed, i, 0),
          SIZE * Hash.unit(seed, i, 1),
          2 * Math.PI * Hash.unit(seed, i, 2),
          ScalarMath.mix(minRadius, maxRadius, StrictMath.pow(Hash.unit(seed, i, 3), 6)),
          0.65 + 0.6 * Hash.unit(seed, i, 4),
          0.3);
    }
    return canvas;
  }

  private TextureCanvas bedrock(int color) {
    HeightField face = GroundTextures.rockHeights(seed(), SIZE, Job.inline()).mappedTo(0, 2);
    TextureCanvas canvas = new TextureCanvas(SIZE, 1);
    canvas.setColor(color);
    canvas.fill((x, y) -> face.get(x, y) + 0.12 * Hash.unit(seed(), x, y), 0.7);
    return canvas;
  }

  private TextureCanvas sand() {
    Fbm warp = new Fbm(seed(), 3, 0.5, 2);
    TextureCanvas canvas = new TextureCanvas(SIZE, 1);
    canvas.setColor(0x967D58);
    long seed = seed();
    canvas.fill(
        (x, y) -> {
          double phase =
              (26.0 * x + 11.0 * y) / SIZE
                  + 2.6 * warp.tiled((double) x / SIZE, (double) y / SIZE, 6, 6);
          return 1 + 0.3 * StrictMath.sin(2 * Math.PI * phase) + 0.16 * Hash.unit(seed, x, y);
        },
        0.25);
    return canvas;
  }
}
