package org.terralane.world.internal.tile;

import org.terralane.cover.internal.BuiltInMaterial;
import org.terralane.cover.internal.CoverCell;
import org.terralane.cover.internal.LandUse;
import org.terralane.cover.internal.MaterialPalette;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.vegetation.internal.Canopy;
import org.terralane.vegetation.internal.Scatter;

/**
 * Adds to a far color map what the cells' tiles do not have: each field's tone, and the crowns of
 * woods and hedges, which stand in for the plants that are too far to be drawn. Lines are filtered
 * to the map's spacing.
 */
final class AerialColors {
  /** How much the fields' tones differ, and the crowns', in the square root of the albedo. */
  private static final double FIELD_CONTRAST = 0.07;

  private static final double CROWN_CONTRAST = 0.2;

  /** Metres across a crown. A texel that holds many has less contrast. */
  private static final double CROWN = 9;

  /** Metres that a hedge and its shadow hide of the ground, seen from above at a slant. */
  private static final double HEDGE_WIDTH = 7.5;

  /** How much darker than its leaves a hedge is, with its shadow. */
  private static final double HEDGE_SHADE = 0.62;

  /** Metres of a typical field's side. */
  private static final double FIELD = 170;

  /** The share of its crop's color that a texel has, if it is too large for a field's margins. */
  private static final double FAR_CROP = 0.7;

  private final Canopy canopy;
  private final MaterialPalette palette;
  private final int grass;
  private final double spacing;
  private final double crownContrast;

  AerialColors(Scatter scatter, double spacing) {
    this.spacing = spacing;
    canopy = new Canopy(scatter);
    palette = scatter.cover().palette();
    grass = palette.indexOf(BuiltInMaterial.GRASS.key());
    crownContrast = CROWN_CONTRAST * Math.min(1, Math.sqrt(CROWN / spacing));
  }

  /**
   * Changes a texel that has its tile's color.
   *
   * @param layer the cell's layer, or that which is painted on it
   */
  void apply(CoverCell cell, int layer, boolean cleared, byte[] out, int at) {
    LandUse use = cell.site().use();
    if (use.isFarmed() && layer == cell.layer()) {
      field(use, cleared, out, at);
    } else if (!cleared && canopy.hasTreesOn(layer)) {
      Canopy.Crowns crowns = canopy.over(cell.site(), layer);
      double tone = 1 + crownContrast * (2 * Hash.unit(0, cell.column(), cell.row()) - 1);
      blend(crowns.color(), tone, crowns.cover(), out, at);
    }
  }

  private void field(LandUse use, boolean cleared, byte[] out, int at) {
    Vec3 margin = palette.meanColor(palette.firstLayer(grass));
    Vec3 crop = palette.meanColor(palette.firstLayer(use.field().material()));
    double tone = 1 + FIELD_CONTRAST * use.field().tone();
    double unresolved = ScalarMath.smoothstep(FIELD / 8, FIELD / 2, spacing);
    double inside = ScalarMath.clamp(0.5 + use.inset() / spacing, 0, 1);
    blend(margin, 1, 1, out, at);
    blend(crop, tone, ScalarMath.mix(inside, FAR_CROP, unresolved), out, at);
    Vec3 hedge = canopy.hedgeColor();
    double reach = Math.max(spacing, HEDGE_WIDTH / 2);
    if (hedge != null && !cleared && use.hedge() < reach) {
      blend(
          hedge,
          HEDGE_SHADE,
          Math.min(1, HEDGE_WIDTH / reach * (1 - use.hedge() / reach)),
          out,
          at);
    }
  }

  private static void blend(Vec3 color, double tone, double share, byte[] out, int at) {
    out[at] = blend(out[at], color.x() * tone, share);
    out[at + 1] = blend(out[at + 1], color.y() * tone, share);
    out[at + 2] = blend(out[at + 2], color.z() * tone, share);
  }

  private static byte blend(byte old, double value, double share) {
    return ScalarMath.toByte(ScalarMath.mix((old & 0xFF) * (1 / 255.0), value, share));
  }
}
