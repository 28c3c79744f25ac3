package org.terralane.marking.internal;

import java.util.BitSet;
import java.util.List;
import org.terralane.road.internal.RoadSegments;

/**
 * The columns of a road's texels that a decal holds. They are packed in bands, as in a sparse
 * texture, and those with no paint are left out, so a decal is little wider than its lines are
 * together.
 */
public final class DecalColumns {
  /** Columns in a band. Mip levels up to the fifth keep bands apart. */
  public static final int BAND_WIDTH = 32;

  /** Columns of room beside paint, for the edge shuffle and for filtering. */
  private static final int MARGIN = 2 * WearModel.MAX_SHUFFLE_REACH;

  private final int first;
  private final int[] bandSlots;
  private final int width;

  DecalColumns(List<MarkingQuad> quads) {
    first = quads.stream().mapToInt(quad -> bandOf(quad.bounds().low(), -MARGIN)).min().orElse(0);
    BitSet used = new BitSet();
    for (MarkingQuad quad : quads) {
      used.set(
          bandOf(quad.bounds().low(), -MARGIN) - first,
          bandOf(quad.bounds().high(), MARGIN) - first + 1);
    }
    bandSlots = new int[used.length()];
    int next = 0;
    for (int band = 0; band < bandSlots.length; band++) {
      bandSlots[band] = used.get(band) ? next++ : -1;
    }
    width = next * BAND_WIDTH;
  }

  /** Returns the band that holds an offset, moved by some columns. */
  static int bandOf(double offset, int columns) {
    return Math.floorDiv((int) Math.floor(offset / RoadSegments.TEXEL) + columns, BAND_WIDTH);
  }

  /** Returns the decal's width in texels. */
  public int width() {
    return width;
  }

  /** Returns the decal's column for one of the road's, or -1 if it has none. */
  public int column(int roadColumn) {
    int band = Math.floorDiv(roadColumn, BAND_WIDTH) - first;
    return band < 0 || band >= bandSlots.length || bandSlots[band] < 0
        ? -1
        : bandSlots[band] * BAND_WIDTH + Math.floorMod(roadColumn, BAND_WIDTH);
  }
}
