package org.terralane.vegetation.internal;

import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.noise.internal.Hash;

/** The texture atlas of all built-in plants: sprites side by side, in tone and opacity. */
public final class FoliageAtlas {
  static final int LEAVES = 0;
  static final int NEEDLES = 1;
  static final int FROND = 2;
  static final int BLADES = 3;
  static final int BLOSSOMS = 4;

  /**
   * The sprites after the blossoms are all solid, so that no mip level mixes a hole into this one.
   */
  static final int SOLID = 7;

  static final int SPRITES = 8;

  private static final int SIDE = 256;

  /** The tone that leaves a vertex's color as it is. */
  private static final double NEUTRAL = 0.5;

  private final Pixels pixels = new Pixels(SPRITES * SIDE, SIDE, 2);

  private FoliageAtlas() {}

  /** Draws the texture. A card's root is at row 0. */
  public static Pixels texture() {
    FoliageAtlas atlas = new FoliageAtlas();
    for (int i = 0; i < SPRITES * SIDE * SIDE; i++) {
      int x = i % (SPRITES * SIDE);
      atlas.pixels.set(x, i / (SPRITES * SIDE), 0, NEUTRAL);
      atlas.pixels.set(x, i / (SPRITES * SIDE), 1, x / SIDE > BLOSSOMS + 1 ? 1 : 0);
    }
    atlas.leaves();
    atlas.branch(NEEDLES, 26, 0.75, 3.2, true);
    atlas.branch(FROND, 30, 0.45, 3, false);
    atlas.meadow();
    return atlas.pixels;
  }

  /** Blades that fan out from the ground, and the heads of flowers at about their height. */
  private void meadow() {
    long seed = Hash.of(0, "meadow");
    for (int i = 0; i < 130; i++) {
      double root = 0.7 * SIDE * (Hash.unit(seed, i, 0) - 0.5);
      double length =
          SIDE * (0.3 + 0.68 * Hash.unit(seed, i, 1)) * (1 - 1.1 * Math.abs(root) / SIDE);
      Vec3 direction =
          new Vec3(0.3 * root + 0.45 * length * (Hash.unit(seed, i, 2) - 0.5), 0, length);
      Vec3 foot = new Vec3(SIDE / 2.0 + root, 0, 0);
      stroke(
          BLADES,
          foot.minus(direction),
          foot.plus(direction),
          2.3,
          0.34 + 0.34 * Hash.unit(seed, i, 3));
    }
    for (int i = 0; i < 34; i++) {
      Vec3 head =
          new Vec3(
              SIDE * (0.12 + 0.76 * Hash.unit(seed, i, 4)),
              0,
              SIDE * (0.35 + 0.5 * Hash.unit(seed, i, 5)));
      stroke(BLOSSOMS, head, head.plus(new Vec3(0, 0, 19)), 7, 0.38 + 0.25 * Hash.unit(seed, i, 6));
    }
  }

  /** Sprigs of leaves, thick in the middle and ragged at the rim. */
  private void leaves() {
    long seed = Hash.of(0, "leaves");
    for (int sprig = 0; sprig < 75; sprig++) {
      Vec3 center =
          MeshBuilder.around(Hash.unit(seed, sprig, -1))
              .times(0.36 * SIDE * Math.sqrt(Hash.unit(seed, sprig, -2)));
      for (int leaf = 0; leaf < 27; leaf += 3) {
        Vec3 direction = MeshBuilder.around(Hash.unit(seed, sprig, leaf));
        Vec3 from =
            center
                .plus(direction.times(3 + 10 * Hash.unit(seed, sprig, leaf + 1)))
                .plus(new Vec3(SIDE / 2.0, 0, SIDE / 2.0));
        stroke(
            LEAVES,
            from,
            from.plus(direction.times(13)),
            3.8,
            0.25 + 0.3 * sprig / 75 + 0.2 * Hash.unit(seed, sprig, leaf + 2));
      }
    }
  }

  /** A stem with side shoots that sweep toward its tip. */
  private void branch(int sprite, int shoots, double sweep, double thickness, boolean needled) {
    long seed = Hash.of(sprite, "branch");
    for (int i = 0; i < 2 * shoots; i++) {
      double along = 0.5 * i / shoots;
      double reach =
          SIDE
              * 0.46
              * (needled ? 1.05 - along : StrictMath.sin(Math.PI * (0.12 + 0.8 * along)))
              * (0.7 + 0.3 * Hash.unit(seed, i, 0));
      Vec3 from = new Vec3(SIDE / 2.0, 0, 4 + 0.84 * SIDE * along);
      Vec3 direction = new Vec3(i % 2 == 0 ? reach : -reach, 0, sweep * reach);
      double tone = 0.35 + 0.3 * Hash.unit(seed, i, 1);
      stroke(sprite, from, from.plus(direction), thickness, tone);
      for (int k = 2; needled && k < reach / 3; k++) {
        Vec3 base = from.plus(direction.times(3 * k / reach));
        stroke(
            sprite,
            base,
            base.plus(MeshBuilder.around(Hash.unit(seed, i, k)).times(9)),
            1.5,
            tone * (0.8 + 0.5 * 3 * k / reach));
      }
    }
    stroke(sprite, new Vec3(SIDE / 2.0, 0, -SIDE / 2.0), new Vec3(SIDE / 2.0, 0, SIDE - 4), 3, 0.3);
  }

  /** Draws a pointed oval between two points, whose x and z are pixels. */
  private void stroke(int sprite, Vec3 from, Vec3 to, double halfWidth, double tone) {
    Vec3 direction = to.minus(from);
    for (int y = (int) Math.max(0, Math.min(from.z(), to.z()) - halfWidth);
        y <= Math.min(SIDE - 1, Math.max(from.z(), to.z()) + halfWidth);
        y++) {
      for (int x = (int) Math.max(4, Math.min(from.x(), to.x()) - halfWidth);
          x <= Math.min(SIDE - 5, Math.max(from.x(), to.x()) + halfWidth);
          x++) {
        double along =
            ((x - from.x()) * direction.x() + (y - from.z()) * direction.z())
                / direction.dot(direction);
        double aside =
            ((x - from.x()) * direction.z() - (y - from.z()) * direction.x()) / direction.length();
        if (aside * aside < 4 * along * (1 - along) * halfWidth * halfWidth) {
          pixels.set(sprite * SIDE + x, y, 0, tone * (aside > 0 ? 1.08 : 0.92));
          pixels.set(sprite * SIDE + x, y, 1, 1);
        }
      }
    }
  }
}
