package org.terralane.contour.internal;

import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.terralane.contour.Growth;
import org.terralane.grid.Range;
import org.terralane.noise.internal.Hash;

/**
 * Makes the next contour from one, by the paper's methods and with its constants.
 *
 * @param edgeRatio d₀, the seeds' mean edge, over d
 */
record ContourStep(Growth.Method method, Growth.Join join, double edgeRatio) {
  /** d′ and d″ over d, and the degrees of θ. */
  private record Constants(double reach, double displacement, Range angles) {}

  private static final Constants PLAIN = new Constants(1.4, 0.3, new Range(0, 20));
  private static final Constants IMPROVED = new Constants(3, 0.5, new Range(20, 40));

  /** The least gap between contours, over d. It keeps them nested, and makes shrinking end. */
  private static final double MIN_GAP = 0.2;

  /**
   * Over d: how far a point that changes nothing, and one that is dropped on purpose, may be from
   * the line.
   */
  private static final double NEGLIGIBLE = 0.01;

  private static final double DROPPABLE = 0.3;

  /** The area of an island or a hole that is only a sliver, over d². */
  private static final double SLIVER_AREA = 0.05;

  /** Returns the region that lies a distance further out, or further in if that is negative. */
  Geometry next(Geometry region, double distance, long seed) {
    if (region.isEmpty()) {
      return region;
    }
    double d = Math.abs(distance);
    double longest = 2 * edgeRatio * d;
    Constants constants = method == Growth.Method.IMPROVED ? IMPROVED : PLAIN;
    UnaryOperator<Coordinate[]> displace =
        ring ->
            ContourPerturbation.displaceMidpoints(
                ring,
                longest,
                constants.displacement() * d,
                constants.angles(),
                ringSeed(seed, ring));
    Geometry from = method == Growth.Method.IMPROVED ? Polygons.mapRings(region, displace) : region;
    Geometry moved =
        Polygons.withoutSlivers(
            PolygonOffset.of(from, distance, join, constants.reach()), SLIVER_AREA * d * d);
    Geometry shaped =
        Polygons.mapRings(
            moved,
            ring ->
                switch (method) {
                  case SIMPLE -> ContourPerturbation.simplified(ring, NEGLIGIBLE * d);
                  case MIDPOINT ->
                      displace.apply(ContourPerturbation.simplified(ring, NEGLIGIBLE * d));
                  case FOURIER ->
                      ContourPerturbation.simplified(
                          ContourPerturbation.randomizePhases(ring, ringSeed(seed, ring)),
                          NEGLIGIBLE * d);
                  case IMPROVED ->
                      ContourPerturbation.thinned(
                          ContourPerturbation.randomizePhases(ring, ringSeed(seed, ring)),
                          longest,
                          DROPPABLE * d);
                });
    return nested(Polygons.withoutSlivers(shaped, SLIVER_AREA * d * d), region, distance);
  }

  private static Geometry nested(Geometry next, Geometry region, double distance) {
    if (next.isEmpty() && distance < 0) {
      return next;
    }
    boolean apart =
        !next.isEmpty()
            && !IndexedFacetDistance.isWithinDistance(next, region, MIN_GAP * Math.abs(distance));
    if (apart && (distance < 0 ? covers(region, next) : covers(next, region))) {
      return next;
    }
    return Polygons.overlay(
        next,
        PolygonOffset.round(region, MIN_GAP * distance),
        distance < 0 ? OverlayNG.INTERSECTION : OverlayNG.UNION);
  }

  private static boolean covers(Geometry outer, Geometry inner) {
    return PreparedGeometryFactory.prepare(outer).containsProperly(inner);
  }

  private static long ringSeed(long seed, Coordinate[] ring) {
    return Hash.of(seed, Double.doubleToLongBits(ring[0].x), Double.doubleToLongBits(ring[0].y));
  }
}
