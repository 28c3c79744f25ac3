package org.terralane.cover.internal;

/**
 * What a {@link Landscape} makes of the middle of a cell.
 *
 * @param wooded the cell's state
 * @param field the field that it is in, which may be on the grass margin around its crop
 * @param inset in a field, the metres within the crop's edge; on the margin it is negative
 * @param hedge the metres to the nearest boundary if that has a hedge, and otherwise infinity
 * @param fringe outside woods, how near one is: 1 at its edge, and 0 from where no tree strays
 */
public record LandUse(boolean wooded, Field field, float inset, float hedge, float fringe) {
  /** Land with no wood, field or hedge. */
  public static final LandUse NONE = wild(false, 0);

  /**
   * What a parcel grows.
   *
   * @param material the crop's number in the palette, or -1 if the parcel is no field
   * @param tone how much lighter than its material it is from afar, in -1..1
   */
  public record Field(int material, float tone) {
    static final Field NONE = new Field(-1, 0);
  }

  static LandUse wild(boolean wooded, double fringe) {
    return new LandUse(wooded, Field.NONE, 0, Float.POSITIVE_INFINITY, (float) fringe);
  }

  /** Tells whether it is in a field, or on its margin. */
  public boolean isFarmed() {
    return field.material() >= 0;
  }

  /** Returns the material of the crop that grows here, or -1. */
  public int crop() {
    return inset > 0 ? field.material() : -1;
  }
}
