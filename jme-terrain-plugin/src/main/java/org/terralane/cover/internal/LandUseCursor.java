package org.terralane.cover.internal;

import org.jspecify.annotations.Nullable;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.HeightPyramid;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.TileKey;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * Reads a {@link Landscape}. It keeps the parcel that it read last, and is for one thread. Parcels
 * are managed by the unedited land, so that an edit changes nothing outside its area.
 */
final class LandUseCursor {
  /** Metres of grass on each side of a boundary, if cells are small enough to draw them. */
  private static final double MARGIN = 3;

  private static final double MAX_CELL_WITH_MARGIN = 4.5;

  /** Metres from the pavement at which crops start, behind the roadside's hedges. */
  private static final double ROAD_MARGIN = 10;

  /** What a managed wood adds to the woodland's number, which fills it but for some clearings. */
  private static final double PLANTED = 0.4;

  /** What a field takes from it, which leaves only a few copses and the trees along streams. */
  private static final double CLEARED = 0.5;

  /** How far below zero that number is where the last trees stray from a wood. */
  private static final double FRINGE = 0.3;

  /** Metres between the samples of a view that is too coarse for any parcel to show. */
  private static final double MAX_SPACING = 300;

  private final Landscape landscape;
  private final HeightPyramid land;
  private final ParcelLocator locator;
  private final int parcelLevel;
  private final double margin;

  /** The page that gives all parcels their slopes, if the view is coarser than they need. */
  private final @Nullable Raster coarse;

  private final double spacing;
  private @Nullable Parcel parcel;
  private Landscape.Management management = Landscape.Management.WILD;

  /** Makes a cursor on the true landscape or, given a page, on how it looks from afar on that. */
  LandUseCursor(Landscape landscape, HeightPyramid land, double cellSize, @Nullable TileKey page) {
    this.landscape = landscape;
    this.land = land;
    locator = new ParcelLocator(landscape.seed());
    parcelLevel = land.lattice().levelOf(Landscape.PARCEL_SPACING);
    margin = cellSize <= MAX_CELL_WITH_MARGIN ? MARGIN : 0;
    coarse = page != null && page.level() > parcelLevel ? land.page(page) : null;
    spacing = page == null ? 0 : land.lattice().spacing(page.level());
  }

  /**
   * Returns the use of a point.
   *
   * @param road the metres to the pavement
   * @param waterGain {@link Landscape#waterGain what streams and valleys add} to the woods
   */
  LandUse at(double x, double z, double height, double slope, double road, double waterGain) {
    Landscape.Farming farming = landscape.farming();
    double woods = landscape.woods(x, z, spacing) + landscape.slopeGain(slope) + waterGain;
    if (farming.share() > 0 && spacing < MAX_SPACING) {
      Parcel own = moveTo(x, z);
      if (management.field().material() < 0) {
        woods += management.managed() ? PLANTED : 0;
      } else if (slope < farming.maxSlope() && height > farming.heights().low()) {
        woods -= CLEARED;
        if (woods <= 0) {
          double distance = locator.distance();
          return new LandUse(
              false,
              management.field(),
              (float) inset(road),
              landscape.isHedged(locator, own, x, z) ? (float) distance : Float.POSITIVE_INFINITY,
              0);
        }
      }
    }
    return LandUse.wild(woods > 0, woods > 0 ? 0 : ScalarMath.smoothstep(-FRINGE, 0, woods));
  }

  /** Returns the nearest point of a hedge's line, if that is within some metres. */
  @Nullable Vec3 hedgeNear(double x, double z, double metres) {
    if (landscape.farming().share() == 0) {
      return null;
    }
    Parcel own = locator.moveTo(x, z);
    if (locator.distance() >= metres || !landscape.isHedged(locator, own, x, z)) {
      return null;
    }
    Vec3 foot = locator.foot(own, x, z);
    return isField(x, z) || isField(2 * foot.x() - x, 2 * foot.z() - z) ? foot : null;
  }

  /** Tells whether a point of a field is clear of its margins. */
  boolean isWithinMargins(double x, double z, double road) {
    locator.moveTo(x, z);
    return inset(road) > 0;
  }

  private double inset(double road) {
    return Math.min(locator.distance() - margin, road - ROAD_MARGIN);
  }

  private boolean isField(double x, double z) {
    moveTo(x, z);
    return management.field().material() >= 0;
  }

  private Parcel moveTo(double x, double z) {
    Parcel own = locator.moveTo(x, z);
    if (!own.equals(parcel)) {
      parcel = own;
      Vec3 middle = own.middle();
      Raster heights =
          coarse != null
              ? coarse
              : land.page(land.lattice().tileAt(parcelLevel, middle.x(), middle.z()));
      management = landscape.manage(own, middle, heights, coarse == null ? 0 : spacing);
    }
    return own;
  }
}
