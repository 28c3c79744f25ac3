package org.terralane.format.internal.road;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.check.internal.Notes;
import org.terralane.format.internal.road.line.LineFile;
import org.terralane.format.internal.road.line.LineSelection;
import org.terralane.format.internal.road.line.Waypoint;
import org.terralane.format.internal.road.recording.Cleaning;
import org.terralane.format.internal.road.recording.Course;
import org.terralane.format.internal.road.recording.Fix;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.Footprint;
import org.terralane.geo.internal.MapPlane;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.Vec3;

/**
 * Reads a road's center line from CSV with its widths, GeoJSON, GPX, TCX, KML or KMZ: it chooses
 * one line, cleans it, and says in one note what it did. Heights are not used.
 */
public final class CenterLineFiles {
  /** Metres within which a point repeats the one before it. */
  private static final double SAME_POINT = 0.01;

  private static final double MAX_COORDINATE = 1e8;

  private CenterLineFiles() {}

  /** Reads a file with all that it gives. The track has no interpolated points. */
  public static Track read(Path file) {
    return read(RoadFile.of(file)).vertices();
  }

  /** Reads a road file that is not OpenDRIVE. The track is {@link Track#densified}. */
  public static Track read(RoadFile source) {
    Path path = source.path();
    List<String> remarks = new ArrayList<>();
    LineFile file = LineFile.read(path, source.crs(), source.widths(), remarks::add);
    MapPlane rough = ErrorContext.at(path, file::roughPlane);
    List<Waypoint> points =
        ErrorContext.at(
            path, () -> new LineSelection(file, rough).select(source.id(), remarks::add));
    List<Fix> given = distinct(path, points, rough);
    int before = remarks.size();
    Cleaning cleaning = new Cleaning(source.closed(), source.stretch(), remarks::add);
    Course course =
        ErrorContext.at(
            path,
            () ->
                source.clean()
                    ? cleaning.clean(given, file.tracks())
                    : new Course(cleaning.cut(given), false));
    List<Waypoint> kept =
        course.fixes().equals(given)
            ? points
            : course.fixes().stream().map(fix -> moved(points, fix, rough)).toList();
    Track track = track(path, kept, file.crs(), course.closed());
    if (!remarks.isEmpty()) {
      Notes.add(
          path,
          String.join("; ", remarks)
              + (remarks.size() > before
                  ? "; road.stretch picks a part, and road.clean: false keeps all"
                  : ""));
    }
    return track.densified();
  }

  private static Waypoint moved(List<Waypoint> points, Fix fix, MapPlane plane) {
    Waypoint source = points.get(fix.source());
    MapPoint place = plane.toFile(new MapPoint(fix.point().x(), -fix.point().z()));
    return new Waypoint(place.x(), place.y(), fix.time(), source.location(), source.widths());
  }

  /** Returns the points in metres, without those that repeat the one before. */
  private static List<Fix> distinct(Path file, List<Waypoint> points, MapPlane plane) {
    List<Fix> fixes = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      MapPoint metres = plane.toMetres(points.get(i).point());
      Vec3 point = new Vec3(metres.x(), 0, -metres.y());
      if (!(point.length() <= MAX_COORDINATE)) {
        throw new BadInputException(
            points.get(i).location(),
            metres.isFinite() || plane.crs() == null
                ? "the point is over 100,000 km from the origin"
                : "the point lies outside its system, " + plane.crs());
      }
      if (fixes.isEmpty() || !same(point, fixes.get(fixes.size() - 1).point())) {
        fixes.add(new Fix(point, points.get(i).time(), i));
      }
    }
    if (fixes.size() < 2) {
      throw new BadInputException(
          file, "a center line needs two or more different points; found " + fixes.size());
    }
    return fixes;
  }

  private static Track track(Path file, List<Waypoint> points, @Nullable Crs crs, boolean loop) {
    Footprint box = Footprint.of(crs, points.stream().map(Waypoint::point).toList());
    MapPlane plane = ErrorContext.at(file, () -> MapPlane.of(crs, box.xs(), box.ys()));
    List<Fix> all = distinct(file, points, plane);
    boolean ring = all.size() > 3 && same(all.get(0).point(), all.get(all.size() - 1).point());
    List<Fix> fixes = ring ? all.subList(0, all.size() - 1) : all;
    List<Waypoint> sources = fixes.stream().map(fix -> points.get(fix.source())).toList();
    return new Track(
        fixes.stream().map(Fix::point).toList(),
        sources.stream().map(Waypoint::location).toList(),
        sources.stream().flatMap(point -> Stream.ofNullable(point.widths())).toList(),
        Collections.nCopies(fixes.size(), false),
        ring || loop,
        plane);
  }

  private static boolean same(Vec3 a, Vec3 b) {
    return a.minus(b).length() < SAME_POINT;
  }
}
