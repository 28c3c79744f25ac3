package org.terralane.cover.internal;

import java.util.Locale;
import org.terralane.grid.Pixels;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.PixelOps;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * The built-in materials of fields. Each is another material's tiles in a new color, which takes a
 * small part of the time that building a set does.
 */
public enum FieldMaterial {
  /** A mown meadow. */
  HAY(BuiltInMaterial.GRASS, new Vec3(0.14, 0.138, 0.058)),
  /** A young, green crop. */
  SHOOTS(BuiltInMaterial.GRASS, new Vec3(0.066, 0.104, 0.025)),
  /** What is left of harvested grain. */
  STUBBLE(BuiltInMaterial.GRASS, new Vec3(0.195, 0.158, 0.064)),
  /** Ploughed earth. */
  PLOUGHED(BuiltInMaterial.SOIL, new Vec3(0.1, 0.074, 0.041));

  private final BuiltInMaterial base;
  private final double red;
  private final double green;
  private final double blue;

  FieldMaterial(BuiltInMaterial base, Vec3 albedo) {
    this.base = base;
    red = Math.sqrt(albedo.x());
    green = Math.sqrt(albedo.y());
    blue = Math.sqrt(albedo.z());
  }

  /** Returns the name that a scene knows it by. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the material that it is made from. */
  public BuiltInMaterial base() {
    return base;
  }

  /** Returns its tiles, given those of its base. */
  public TileSet tiles(TileSet source) {
    Vec3 mean = PixelOps.meanColor(source.tiles().get(0).image());
    double[] gains = {red / mean.y(), green / mean.y(), blue / mean.y()};
    byte[] table = new byte[gains.length << Byte.SIZE];
    for (int i = 0; i < table.length; i++) {
      table[i] = ScalarMath.toByte(gains[i >> Byte.SIZE] * (i & 0xFF) / 255);
    }
    return new TileSet(
        key(),
        source.tiles().stream()
            .map(tile -> new Tile(tile.edges(), tile.weight(), mapped(tile.image(), table)))
            .toList(),
        source.blends());
  }

  /** Looks each channel up by the green one, which stands for the brightness. */
  private static Pixels mapped(Pixels image, byte[] table) {
    byte[] data = image.data().clone();
    for (int at = 0; at < data.length; at += image.channels()) {
      int brightness = data[at + 1] & 0xFF;
      for (int channel = 0; channel < 3; channel++) {
        data[at + channel] = table[channel << Byte.SIZE | brightness];
      }
    }
    return new Pixels(image.width(), image.height(), image.channels(), data);
  }
}
