package org.terralane.world.internal.build;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terralane.format.Elevation;
import org.terralane.format.internal.road.RoadLayout;
import org.terralane.geo.Georeference;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.LocalFrame;
import org.terralane.geo.internal.MapPlane;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;

/**
 * Where a world lies, and how large it is.
 *
 * @param frame null for a world that lies nowhere
 * @param extent the terrain's metres per side
 * @param terrainPlaced whether the terrain's source is brought into the frame, and not fitted
 * @param keepsHeights whether its heights are metres, whatever the source says of itself
 * @param road the road's layout, or null
 * @param roadPlaced whether the road lies where its coordinates say on that terrain
 */
public record Placement(
    @Nullable LocalFrame frame,
    double extent,
    boolean terrainPlaced,
    boolean keepsHeights,
    @Nullable RoadLayout road,
    boolean roadPlaced) {
  /** Returns the georeference of a world whose frame lies on the earth. */
  public Optional<Georeference> georeference() {
    return Optional.ofNullable(frame).filter(own -> own.crs() != null).map(Georeference::new);
  }

  /**
   * Returns a point of the world in the road file's coordinates or, with no road, in the terrain's.
   */
  public MapPoint inFile(Vec3 point) {
    MapPlane plane =
        road != null ? road.plane() : frame != null ? frame.planeOf(null) : MapPlane.METRES;
    return plane.toFile(new MapPoint(point.x(), -point.z()));
  }

  /** Returns land with the georeference of the frame, if it has one. */
  public Elevation elevationOf(Land land) {
    if (frame == null) {
      return Elevation.of(land);
    }
    double cell = land.spacing() / frame.metresPerUnit();
    double half = cell * land.size() / 2;
    Crs crs = frame.crs();
    return new Elevation(
        land.heights(),
        0,
        new Elevation.Place(
            frame.origin().x() - half,
            frame.origin().y() + half,
            cell,
            cell,
            false,
            crs == null ? 0 : crs.epsg(),
            crs == null || crs.epsg() != 0 ? "" : crs.proj()));
  }
}
