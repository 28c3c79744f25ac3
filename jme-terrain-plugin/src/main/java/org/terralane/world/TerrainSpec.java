package org.terralane.world;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terralane.check.Internal;
import org.terralane.check.internal.BadSettingException;
import org.terralane.check.internal.Require;
import org.terralane.geo.internal.Crop;
import org.terralane.grid.Range;
import org.terralane.height.Erosion;
import org.terralane.height.HeightSource;
import org.terralane.height.NoiseSource;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;
import org.terralane.world.internal.build.Placement;

/** The shape of the land: a square centered on the origin. */
public record TerrainSpec(
    @Key(
            value = "Samples per side: a power of two plus one.",
            values = {17, 33, 65, 129, 257, 513, 1025, 2049, 4097})
        int size,
    @Key(
            value =
                "The side of the square, which is centered on the origin. `auto`, or 0, takes the size of georeferenced files in version 2, and else holds the road and is at least 2048.",
            unit = "m",
            min = 16,
            max = 100_000,
            values = 0,
            none = "auto",
            computed = "2048; `auto` in version 2")
        double extent,
    @Key(
            value =
                "What the source's lowest and highest heights become. `source` keeps them; `auto` does so for contours and, in version 2, for elevation models, and is otherwise `[0, 180]`.",
            unit = "m",
            min = -12_000,
            max = 12_000)
        Heights heights,
    @Key("Where the heights come from.") HeightSource source,
    @Key("What erodes them afterwards.") Erosion erosion,
    @Key(
            value =
                "In version 2, the part of an elevation model that is used: `road`, `none`, or `[west, south, east, north]` in degrees or in the model's coordinates. `auto` crops to the road if the model is over 25 km wide.",
            omitDefault = true)
        @Internal
        Crop crop,
    @Key(
            value =
                "Between samples near a camera. If the grid of `size` is coarser, the land is drawn as tiles that refine it; their spacing is that grid's, halved until it is this or less.",
            unit = "m",
            min = 0.1,
            max = 100,
            values = 0,
            none = "none",
            omitDefault = true)
        @Internal
        double resolution,
    @Key(
            value =
                "Whether land goes on beyond the square, to the skyline. `auto` is `true` in version 2.",
            none = "auto",
            omitDefault = true)
        @Internal
        @Nullable Boolean horizon) {
  /** Two kilometres of rolling hills. */
  public static final TerrainSpec DEFAULT =
      new TerrainSpec(1025, 2048, Heights.AUTO, NoiseSource.DEFAULT, Erosion.NONE);

  /** Makes a terrain of one grid, which is cropped only where it has to be. */
  public TerrainSpec(
      int size, double extent, Heights heights, HeightSource source, Erosion erosion) {
    this(size, extent, heights, source, erosion, Crop.AUTO, 0, null);
  }

  /** Checks the ranges. */
  @Internal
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
    Specs.check(TerrainSpec.class, size, extent, heights, source, erosion, crop, resolution);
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

  /** The same, for a source whose files may have turned out to hold metres. */
  @Internal
  public Optional<Range> mapping(Placement placement) {
    return placement.keepsHeights() && heights == Heights.AUTO ? Optional.empty() : mapping();
  }
}
