package org.terralane.world;

import java.util.Objects;
import org.terralane.check.BadSettingException;
import org.terralane.check.Require;
import org.terralane.height.HeightSource;
import org.terralane.height.NoiseSource;

/**
 * The shape of the land: a square centered on the origin.
 *
 * @param size samples per side, a power of two plus one in 17..4097
 * @param extent metres per side, 16..100000
 * @param low metres that the source's lowest height becomes, -12000..12000
 * @param high metres that its highest becomes, from {@code low} to 12000
 * @param source where the heights come from
 */
public record TerrainSpec(int size, double extent, double low, double high, HeightSource source) {
  /** Two kilometres of rolling hills. */
  public static final TerrainSpec DEFAULT =
      new TerrainSpec(1025, 2048, 0, 180, NoiseSource.DEFAULT);

  /** Checks the ranges. */
  public TerrainSpec {
    Require.range("size", size, 17, 4097);
    int below = Integer.highestOneBit(size - 1);
    if (below != size - 1) {
      throw new BadSettingException(
          "size",
          "must be a power of two plus one, such as "
              + (below + 1)
              + " or "
              + (2 * below + 1)
              + ", not "
              + size);
    }
    Require.range("extent", extent, 16, 100_000);
    Require.range("heights", low, -12_000, 12_000);
    Require.range("heights", high, -12_000, 12_000);
    if (high < low) {
      throw new BadSettingException("heights", "must give the lowest height first");
    }
    Objects.requireNonNull(source, "source");
  }
}
