package org.terralane.road;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.terralane.check.Internal;
import org.terralane.grid.Vec3;
import org.terralane.road.internal.geometry.AlignmentIndex;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.road.internal.geometry.HorizontalAlignment;
import org.terralane.road.internal.geometry.VerticalProfile;

/**
 * A road's 3D geometry, queried in Frenet coordinates (station and offset). Stations wrap around on
 * a closed road, and stop at the ends of an open one. It is immutable.
 */
public final class Road {

  private final HorizontalAlignment alignment;
  private final CrossSection section;
  private final VerticalProfile profile;
  private final AlignmentIndex index;
  private final AlignmentIndex clearing;

  /** Frenet coordinates: metres along the road and metres to the right of its middle. */
  public record Place(double station, double offset) {}

  /**
   * A pose on the road: a point of the surface, with an orthonormal frame.
   *
   * @param forward the way along the road at this offset, with its grade
   * @param right the way across it, with its crossfall
   * @param up the surface's normal
   */
  public record Stance(Vec3 position, Vec3 forward, Vec3 right, Vec3 up) {}

  /** Makes a road from its cross section and vertical profile. */
  @Internal
  public Road(CrossSection section, VerticalProfile profile) {
    this.alignment = section.alignment();
    this.section = section;
    this.profile = profile;
    this.index = new AlignmentIndex(alignment, section.reach() + alignment.step());
    this.clearing = new AlignmentIndex(alignment, section.reach() + CrossSection.CLEARING);
  }

  /** Returns the horizontal alignment. */
  @Internal
  public HorizontalAlignment alignment() {
    return alignment;
  }

  /** Returns the cross section. */
  @Internal
  public CrossSection section() {
    return section;
  }

  /** Returns the length in metres, on the map. */
  public double length() {
    return alignment.length();
  }

  /** Returns a point of the road's surface, or of its planes beside it. */
  public Vec3 point(double station, double offset) {
    Vec3 right = right(station);
    return new Vec3(
        alignment.at(alignment.x(), station) + right.x() * offset,
        height(station, offset),
        alignment.at(alignment.z(), station) + right.z() * offset);
  }

  /** Returns the height of that point. */
  public double height(double station, double offset) {
    return alignment.at(profile.heights(), station) + crossfall(station, offset) * offset;
  }

  /** Returns the pose at a place. {@link #locate(Vec3)} is its inverse. */
  public Stance stance(double station, double offset) {
    Vec3 forward =
        point(station + alignment.step(), offset)
            .minus(point(station - alignment.step(), offset))
            .unit();
    Vec3 up = right(station).plus(Vec3.UP.times(crossfall(station, offset))).cross(forward).unit();
    return new Stance(point(station, offset), forward, forward.cross(up), up);
  }

  /** Returns the level direction to the driver's right. */
  public Vec3 right(double station) {
    double at = alignment.within(station) / alignment.step();
    int i = (int) Math.floor(at);
    return heading(i).times(1 - (at - i)).plus(heading(i + 1).times(at - i)).cross(Vec3.UP).unit();
  }

  /**
   * Returns the Frenet coordinates of a point of the map on the road or its verges; on a bridge, on
   * its deck.
   */
  public Optional<Place> locate(double x, double z) {
    return places(x, z).stream()
        .max(Comparator.comparingDouble(place -> height(place.station(), place.offset())));
  }

  /**
   * Returns the Frenet coordinates of a point on the road or its verges; at a bridge, on the nearer
   * level.
   */
  public Optional<Place> locate(Vec3 point) {
    return places(point.x(), point.z()).stream()
        .min(
            Comparator.comparingDouble(
                place -> Math.abs(height(place.station(), place.offset()) - point.y())));
  }

  /**
   * Tells whether a point of the map lies on some stations, their verges or the clearing beside
   * them.
   */
  @Internal
  public boolean isNear(double x, double z, DoublePredicate stations) {
    return clearing.nearest(x, z, i -> stations.test(i * alignment.step())) >= 0;
  }

  /** Returns the place on each stretch of road that lies over a point of the map. */
  @Internal
  public List<Place> places(double x, double z) {
    return places(x, z, CrossSection.VERGE);
  }

  /** Returns those within some metres of the pavement, at most as far as the clearing reaches. */
  @Internal
  public List<Place> places(double x, double z, double margin) {
    AlignmentIndex near = margin > CrossSection.VERGE ? clearing : index;
    int nearest = near.nearest(x, z, i -> true);
    if (nearest < 0) {
      return List.of();
    }
    int other =
        near.nearest(
            x,
            z,
            i ->
                Math.abs(alignment.stepsBetween(i, nearest)) * alignment.step()
                    > 4 * section.reach());
    return IntStream.of(nearest, other)
        .filter(sample -> sample >= 0)
        .mapToObj(sample -> placeNear(sample, new Vec3(x, 0, z), margin))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Place> placeNear(int sample, Vec3 target, double margin) {
    double station = sample * alignment.step();
    double offset = 0;
    for (int iteration = 0; iteration < 4; iteration++) {
      Vec3 away = target.minus(point(station, 0));
      offset = away.dot(right(station));
      station +=
          away.dot(Vec3.UP.cross(right(station)))
              / Math.max(0.2, 1 - offset * alignment.curvature(sample));
    }
    boolean beyondEnd = !alignment.closed() && (station < -1e-6 || station > length() + 1e-6);
    return beyondEnd || section.beyond(station, offset) > margin
        ? Optional.empty()
        : Optional.of(new Place(alignment.within(station), offset));
  }

  /**
   * Superelevation runoff: into a bend the outer half turns first, until both halves are one plane.
   */
  private double crossfall(double station, double offset) {
    double superelevation = alignment.at(profile.superelevation(), station);
    return superelevation
        - Math.signum(offset) * Math.max(0, profile.crown() - Math.abs(superelevation));
  }

  private Vec3 heading(int sample) {
    int i = alignment.index(sample);
    return alignment.point(i + 1).minus(alignment.point(i - 1)).unit();
  }
}
