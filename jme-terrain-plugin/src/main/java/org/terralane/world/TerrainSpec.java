package org.terralane.world;

import java.util.Objects;
import java.util.Optional;
import org.terralane.check.Internal;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Require;
import org.terralane.grid.Range;
import org.terralane.height.Erosion;
import org.terralane.height.HeightSource;
import org.terralane.height.NoiseSource;

/**
 * The shape of the land: a square centered on the origin.
 *
 * @param size samples per side, a power of two plus one in 17..4097
 * @param extent metres per side, 16..100000
 * @param heights what the source's heights become
 * @param source where they come from
 * @param erosion what weathers them afterwards
 */
public record TerrainSpec(
    int size, double extent, Heights heights, HeightSource source, Erosion erosion) {
  /** Two kilometres of rolling hills. */
  public static final TerrainSpec DEFAULT =
      new TerrainSpec(1025, 2048, Heights.AUTO, NoiseSource.DEFAULT, Erosion.NONE);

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
    Objects.requireNonNull(heights, "heights");
    Objects.requireNonNull(source, "source");
    Objects.requireNonNull(erosion, "erosion");
  }

  /** Returns the metres that the source's range becomes, or nothing if its heights are kept. */
  @Internal
  public Optional<Range> mapping() {
    Heights chosen =
        heights == Heights.AUTO && !source.isInMetres() ? Heights.Mapped.USUAL : heights;
    return chosen instanceof Heights.Mapped mapped
        ? Optional.of(new Range(mapped.low(), mapped.high()))
        : Optional.empty();
  }
}
