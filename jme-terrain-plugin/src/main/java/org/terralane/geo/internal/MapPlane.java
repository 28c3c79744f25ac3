package org.terralane.geo.internal;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Range;

/**
 * The mapping between a file's own coordinates and metres east and north of some origin. Any thread
 * may use it.
 */
public final class MapPlane {
  /** That of a file in metres. */
  public static final MapPlane METRES =
      new MapPlane(null, UnaryOperator.identity(), UnaryOperator.identity());

  private final @Nullable Crs crs;
  private final UnaryOperator<MapPoint> toMetres;
  private final UnaryOperator<MapPoint> toFile;

  MapPlane(@Nullable Crs crs, UnaryOperator<MapPoint> toMetres, UnaryOperator<MapPoint> toFile) {
    this.crs = crs;
    this.toMetres = toMetres;
    this.toFile = toFile;
  }

  /**
   * Returns the plane of a file by itself, as version 1 scenes have it: degrees get an
   * equirectangular projection, metres that are true to scale stay as they are, and the rest get a
   * frame around their middle.
   */
  public static MapPlane of(@Nullable Crs crs, Range xs, Range ys) {
    MapPoint middle = new MapPoint(xs.middle(), ys.middle());
    if (crs != null && crs.isGeographic()) {
      LocalProjection flat = new LocalProjection(xs, ys);
      double east = flat.east(middle.x() + 1);
      double north = flat.north(middle.y() + 1);
      return new MapPlane(
          crs,
          point -> new MapPoint(flat.east(point.x()), flat.north(point.y())),
          metres -> new MapPoint(middle.x() + metres.x() / east, middle.y() + metres.y() / north));
    }
    return crs == null || (crs.metresPerUnit() == 1 && crs.isTrueToScaleAt(middle))
        ? new MapPlane(crs, UnaryOperator.identity(), UnaryOperator.identity())
        : LocalFrame.around(crs, middle).planeOf(crs);
  }

  /** Returns the file's system, if it has one. */
  public @Nullable Crs crs() {
    return crs;
  }

  /** Returns the metres east and north of a point of the file. */
  public synchronized MapPoint toMetres(MapPoint point) {
    return toMetres.apply(point);
  }

  /** Returns the file's coordinates of some metres east and north. */
  public synchronized MapPoint toFile(MapPoint metres) {
    return toFile.apply(metres);
  }

  /** Returns the same plane with its origin at some metres east and north. */
  public MapPlane centeredOn(double east, double north) {
    return new MapPlane(
        crs,
        point -> {
          MapPoint metres = toMetres(point);
          return new MapPoint(metres.x() - east, metres.y() - north);
        },
        metres -> toFile(new MapPoint(metres.x() + east, metres.y() + north)));
  }
}
