package org.terralane.marking.internal;

import java.util.BitSet;
import java.util.List;
import org.terralane.road.internal.RoadSegments;

/**
 * The columns of a road's texels that a decal holds. They are taken in bands, and those with no
 * paint are left out, so a decal is little wider than its lines are together.
 */
public final class DecalColumns {
  /** Columns in a band. Mip levels up to the fifth keep bands apart. */
  public static final int COLUMNS = 32;

  /** Columns of room beside paint, for the edge shuffle and for filtering. */
  private static final int MARGIN = 2 * WearModel.MAX_SHUFFLE_REACH;

  private final int first;
  private final int[] places;
  private final int width;

  DecalColumns(List<MarkingQuad> daubs) {
    first = daubs.stream().mapToInt(daub -> of(daub.bounds().low(), -MARGIN)).min().orElse(0);
    BitSet used = new BitSet();
    for (MarkingQuad daub : daubs) {
      used.set(
          of(daub.bounds().low(), -MARGIN) - first, of(daub.bounds().high(), MARGIN) - first + 1);
    }
    places = new int[used.length()];
    int next = 0;
    for (int band = 0; band < places.length; band++) {
      places[band] = used.get(band) ? next++ : -1;
    }
    width = next * COLUMNS;
  }

  /** Returns the band that holds an offset, moved by some columns. */
  static int of(double offset, int columns) {
    return Math.floorDiv((int) Math.floor(offset / RoadSegments.TEXEL) + columns, COLUMNS);
  }

  /** Returns the decal's width in texels. */
  public int width() {
    return width;
  }

  /** Returns the decal's column for one of the road's, or -1 if it has none. */
  public int column(int ofRoad) {
    int band = Math.floorDiv(ofRoad, COLUMNS) - first;
    return band < 0 || band >= places.length || places[band] < 0
        ? -1
        : places[band] * COLUMNS + Math.floorMod(ofRoad, COLUMNS);
  }
}
