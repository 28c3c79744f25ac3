package org.terralane.vegetation.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.noise.internal.Perlin;
import org.terralane.vegetation.Species;

/**
 * Builds the meshes of the built-in plants and rocks. A crown is a dark, solid core under cards of
 * foliage; at the coarsest LOD a conifer is a cone alone, and other crowns are crossed cards.
 */
public record PlantMeshes(MeshBuilder mesh, int level, long seed) {
  private static final Vec3 ORIGIN = new Vec3(0, 0, 0);
  private static final Vec3 BARK = new Vec3(0.072, 0.064, 0.05);
  private static final Vec3 GRASS = new Vec3(0.084, 0.1, 0.036);
  private static final Vec3 NEEDLE = new Vec3(0.026, 0.05, 0.022);
  private static final Vec3 LEAF = new Vec3(0.05, 0.069, 0.025);
  private static final Vec3 SHRUB = new Vec3(0.056, 0.073, 0.03);
  private static final Vec3 STONE = new Vec3(0.115, 0.11, 0.1);
  private static final Vec3 CACTUS = new Vec3(0.07, 0.1, 0.05);

  /** Metres that a stem reaches into the ground. */
  private static final double ROOT = 1;

  /** The golden angle in turns, between one branch and the next, which never lines them up. */
  private static final double GOLDEN_ANGLE = 0.381966;

  /** Returns the albedo of a tree's or a bush's foliage, or null for any other model. */
  static @Nullable Vec3 foliageOf(Species species) {
    return switch (species) {
      case CONIFER -> NEEDLE;
      case BROADLEAF, PALM -> LEAF;
      case BUSH -> SHRUB;
      default -> null;
    };
  }

  private boolean isFar() {
    return level == VegetationLod.LEVELS - 1;
  }

  public void conifer(double height) {
    double radius = 0.21 * height;
    if (isFar()) {
      mesh.lathe(
          ORIGIN,
          List.of(
              new MeshBuilder.ProfilePoint(0.03 * height, radius, 0.55),
              new MeshBuilder.ProfilePoint(height, 0, 1.05)),
          5,
          0.15,
          NEEDLE,
          seed);
      return;
    }
    trunk(0.3 * height, 0.22);
    mesh.lathe(
        ORIGIN,
        List.of(
            new MeshBuilder.ProfilePoint(0.2 * height, 0.38 * radius, 0.3),
            new MeshBuilder.ProfilePoint(height, 0, 0.8)),
        5,
        0.1,
        NEEDLE,
        seed);
    int branches = level == 0 ? 150 : 30;
    for (int i = 0; i < branches; i++) {
      double up = Math.pow((i + 0.5) / branches, 1.25);
      Vec3 outward = MeshBuilder.around(i * GOLDEN_ANGLE);
      double length = radius * (1.12 - up) * (0.8 + 0.45 * random(i, 0));
      Vec3 across = outward.cross(Vec3.UP).plus(Vec3.UP.times(1.2 * random(i, 1) - 0.6)).unit();
      mesh.card(
          Vec3.UP.times(height * ScalarMath.mix(0.2, 0.98, up)),
          across.times(length * (level == 0 ? 0.5 : 0.95)),
          outward
              .minus(Vec3.UP.times((level == 0 ? 0.4 : 0.65) + 0.35 * random(i, 2)))
              .times(length),
          outward.plus(Vec3.UP.times(0.7)).unit(),
          NEEDLE.times(0.55 + 0.7 * random(i, 3) + 0.2 * up),
          0.25,
          FoliageAtlas.NEEDLES);
    }
  }

  public void broadleaf(double height) {
    if (!isFar()) {
      trunk(0.55 * height, 0.3);
    }
    crown(0.6 * height, 0.37 * height, 0.4 * height, LEAF, 190);
  }

  public void bush(double height) {
    crown(0.35 * height, 0.65 * height, 0.6 * height, SHRUB, 44);
  }

  public void palm(double height) {
    mesh.lathe(
        ORIGIN,
        List.of(
            new MeshBuilder.ProfilePoint(-ROOT, 0.26, 1.6),
            new MeshBuilder.ProfilePoint(0.85 * height, 0.13, 1.8)),
        7 - 2 * level,
        0,
        BARK,
        seed);
    int fronds = isFar() ? 6 : 18;
    for (int i = 0; i < fronds; i++) {
      Vec3 outward = MeshBuilder.around(i * GOLDEN_ANGLE);
      Vec3 along = outward.plus(Vec3.UP.times(1.5 * i / fronds - 0.75)).unit();
      Vec3 across = outward.cross(Vec3.UP).plus(Vec3.UP.times(random(i, 0) - 0.5)).unit();
      mesh.card(
          Vec3.UP.times(0.85 * height),
          across.times(isFar() ? 2 : 1),
          along.times(0.4 * height),
          outward.plus(Vec3.UP).unit(),
          LEAF.times(0.9 + 0.4 * random(i, 1)),
          0.6,
          FoliageAtlas.FROND);
    }
  }

  /** Its cards are lit as level ground is, so that it does not stand out from it. */
  public void tuft(double height, @Nullable Vec3 blossom) {
    int cards = isFar() ? 2 : 3;
    for (int i = 0; i < cards; i++) {
      Vec3 across = MeshBuilder.around(0.5 * i / cards).times(1.1 * height);
      Vec3 lean = across.cross(Vec3.UP).times(i % 2 == 0 ? 0.35 : -0.35);
      Vec3 root = Vec3.UP.times(-0.1 * height);
      mesh.card(
          root,
          across,
          lean.plus(Vec3.UP.times(1.1 * height)),
          Vec3.UP,
          GRASS,
          0.55,
          FoliageAtlas.BLADES);
      if (blossom != null) {
        mesh.card(
            root,
            across,
            Vec3.UP.times(1.2 * height).minus(lean),
            Vec3.UP,
            blossom,
            1,
            FoliageAtlas.BLOSSOMS);
      }
    }
  }

  public void cactus(double height) {
    limb(Vec3.UP.times(-ROOT), height + ROOT, 0.24);
    for (int i = 0; i < 3 && !isFar(); i++) {
      Vec3 outward = MeshBuilder.around(i * GOLDEN_ANGLE);
      double start = height * (0.3 + 0.1 * i);
      for (int step = 0; step < 3; step++) {
        limb(
            outward.times(0.25 + 0.16 * step).plus(Vec3.UP.times(start + 0.05 * step * step)),
            step == 2 ? height * (0.25 + 0.15 * random(i, 0)) : 0.4,
            0.17);
      }
    }
  }

  public void rock(double height) {
    int rings = 7 - 2 * level;
    mesh.lathe(
        ORIGIN,
        IntStream.rangeClosed(0, rings)
            .mapToObj(
                i -> {
                  double up = ScalarMath.mix(-0.7, 1, StrictMath.sin(Math.PI / 2 * i / rings));
                  return new MeshBuilder.ProfilePoint(
                      0.5 * height * up,
                      i == rings ? 0 : 0.68 * height * Math.cbrt(1 - up * up),
                      0.45 + 0.6 * ScalarMath.smoothstep(-0.2, 0.7, up));
                })
            .toList(),
        11 - 3 * level,
        0.55,
        STONE,
        seed);
  }

  private void limb(Vec3 foot, double length, double radius) {
    mesh.lathe(
        foot,
        List.of(
            new MeshBuilder.ProfilePoint(0, 0, 0.6),
            new MeshBuilder.ProfilePoint(radius / 2, radius, 0.8),
            new MeshBuilder.ProfilePoint(length - radius, radius, 1),
            new MeshBuilder.ProfilePoint(length, 0, 1.1)),
        7 - 2 * level,
        0.05,
        CACTUS,
        seed);
  }

  private void trunk(double height, double radius) {
    mesh.lathe(
        ORIGIN,
        List.of(
            new MeshBuilder.ProfilePoint(-ROOT, 1.5 * radius, 1),
            new MeshBuilder.ProfilePoint(0.6, radius, 1),
            new MeshBuilder.ProfilePoint(height, 0.6 * radius, 0.35)),
        level == 0 ? 7 : 3,
        0.08,
        BARK,
        seed);
  }

  private void crown(double middle, double radius, double halfHeight, Vec3 color, int cards) {
    if (isFar()) {
      // Three upright cards and a level one look like a crown from any side.
      for (int i = 0; i < 3; i++) {
        mesh.roundCard(
            Vec3.UP.times(0.92 * middle),
            MeshBuilder.around(i / 6.0).times(1.3 * radius),
            Vec3.UP.times(1.35 * halfHeight),
            color);
      }
      mesh.roundCard(
          Vec3.UP.times(1.1 * middle),
          MeshBuilder.around(0).times(1.2 * radius),
          MeshBuilder.around(0.25).times(1.2 * radius),
          color);
      return;
    }
    mesh.lathe(
        Vec3.UP.times(middle),
        List.of(
            new MeshBuilder.ProfilePoint(-0.5 * halfHeight, 0, 0.15),
                new MeshBuilder.ProfilePoint(-0.25 * halfHeight, 0.6 * radius, 0.25),
            new MeshBuilder.ProfilePoint(0.3 * halfHeight, 0.5 * radius, 0.4),
                new MeshBuilder.ProfilePoint(0.6 * halfHeight, 0, 0.45)),
        6,
        0.2,
        color,
        seed);
    int count = level == 0 ? cards : cards / 5 + 6;
    double size = radius * 5.2 / Math.sqrt(count + 6.0);
    for (int i = 0; i < count; i++) {
      double up = ScalarMath.mix(-0.7, 1, (i + 0.5) / count);
      Vec3 outward =
          MeshBuilder.around(i * GOLDEN_ANGLE)
              .times(Math.sqrt(1 - up * up))
              .plus(Vec3.UP.times(up));
      // Whole boughs stand out or sink in, which breaks the crown's outline.
      double reach =
          0.78
              + 0.5
                  * Perlin.at(
                      seed, 1.7 * outward.x() + outward.y(), 1.7 * outward.z() - outward.y())
              + 0.1 * random(i, 0);
      Vec3 facing = outward.plus(MeshBuilder.around(random(i, 1)).times(0.9)).unit();
      Vec3 across = facing.cross(MeshBuilder.around(random(i, 2)).plus(Vec3.UP.times(0.3))).unit();
      Vec3 along = facing.cross(across);
      Vec3 center =
          new Vec3(outward.x() * radius, outward.y() * halfHeight, outward.z() * radius)
              .times(reach)
              .plus(Vec3.UP.times(middle));
      mesh.card(
          center.minus(along.times(size / 2)),
          across.times(size / 2),
          along.times(size),
          outward.plus(facing.times(0.5)).plus(Vec3.UP.times(0.4)).unit(),
          color.times((0.68 + 0.36 * up) * (0.2 + reach) * (0.8 + 0.4 * random(i, 3))),
          1,
          FoliageAtlas.LEAVES);
    }
  }

  private double random(int item, int purpose) {
    return Hash.unit(seed, item, purpose);
  }
}
