package org.terralane.geo.internal;

import java.util.List;
import org.terralane.check.internal.BadSettingException;

/**
 * Which part of a georeferenced source becomes the terrain.
 *
 * @param box west, south, east and north; empty unless the mode is {@code BOX}
 */
public record Crop(CropMode mode, List<Double> box) {
  /** The whole source unless it is large, and then the part around the road. */
  public static final Crop AUTO = new Crop(CropMode.AUTO, List.of());

  /** Checks the box. */
  public Crop {
    box = List.copyOf(box);
    if (mode == CropMode.BOX
        && (box.size() != 4 || !(box.get(0) < box.get(2) && box.get(1) < box.get(3)))) {
      throw new BadSettingException(
          "crop",
          "must be auto, none, road, or [west, south, east, north] with west and south the lesser");
    }
  }
}
