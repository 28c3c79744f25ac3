package org.terralane.world;

import java.util.Optional;
import org.terralane.check.Internal;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Require;
import org.terralane.grid.Range;
import org.terralane.height.Erosion;
import org.terralane.height.HeightSource;
import org.terralane.height.NoiseSource;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;

/** The shape of the land: a square centered on the origin. */
public record TerrainSpec(
    @Key(
            value = "Samples per side: a power of two plus one.",
            values = {17, 33, 65, 129, 257, 513, 1025, 2049, 4097})
        int size,
    @Key(
            value = "The side of the square, which is centered on the origin.",
            unit = "m",
            min = 16,
            max = 100_000)
        double extent,
    @Key(
            value =
                "What the source's lowest and highest heights become. `source` keeps them; `auto` does so for contour mountains, and is otherwise `[0, 180]`.",
            unit = "m",
            min = -12_000,
            max = 12_000)
        Heights heights,
    @Key("Where the heights come from.") HeightSource source,
    @Key("What erodes them afterwards.") Erosion erosion) {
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
    Specs.check(TerrainSpec.class, size, extent, heights, source, erosion);
  }

  /** Returns the metres that the source's range becomes, or nothing if its heights are kept. */
  @Internal
  public Optional<Range> mapping() {
    Heights chosen =
        heights == Heights.AUTO && !source.isInMetres() ? new Heights.Mapped(0, 180) : heights;
    return chosen instanceof Heights.Mapped mapped
        ? Optional.of(new Range(mapped.low(), mapped.high()))
        : Optional.empty();
  }
}
