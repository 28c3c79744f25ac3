package org.terralane.format.internal.road;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.terralane.check.internal.Notes;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Surface;
import org.terralane.road.Carriageway;
import org.terralane.road.Slopes;
import org.terralane.road.internal.ProfileDesign;
import org.terralane.road.internal.geometry.HorizontalAlignment;

/** True courses, as points a metre apart, and the roads that are made of files. */
final class Courses {
  private static final double METRES_PER_DEGREE = 111_195;
  private static final double LATITUDE = 46.5;
  private static final double LONGITUDE = 8;

  /** A road that passed every check, with the notes of its reading. */
  record Result(RoadLayout layout, List<String> notes) {
    HorizontalAlignment line() {
      return layout.section().alignment();
    }

    /** Returns points of the road, in the metres of the course. */
    List<Vec3> points() {
      return IntStream.range(0, line().count() / 10)
          .mapToObj(i -> line().point(10 * i))
          .map(point -> layout.plane().toFile(new MapPoint(point.x(), -point.z())))
          .map(p -> layout.plane().crs() == null ? new Vec3(p.x(), 0, -p.y()) : metres(p))
          .toList();
    }

    /** Returns the most metres that the road is from a course. */
    double strayFrom(List<Vec3> course) {
      return farthest(points(), course);
    }

    double leastRadius() {
      return 1
          / IntStream.range(0, line().count())
              .mapToDouble(i -> Math.abs(line().curvature(i)))
              .max()
              .orElseThrow();
    }
  }

  private Courses() {}

  /** Reads and lays a file as a build does, down to the profile on level land. */
  static Result road(RoadFile file) {
    List<String> notes = new ArrayList<>();
    RoadLayout layout =
        Notes.collect(
            notes::add,
            () ->
                PointLayout.of(
                    CenterLineFiles.read(file), file, Carriageway.DEFAULT, 100_000, true));
    ProfileDesign.over(
        new Surface((x, z) -> 0, 100_000),
        layout.section(),
        layout.crossings(),
        Slopes.DEFAULT,
        Double.NEGATIVE_INFINITY);
    return new Result(layout, notes);
  }

  static Result road(Path file) {
    return road(RoadFile.of(file));
  }

  /** A winding road that never turns more than 65° from a heading. */
  static List<Vec3> winding(Random random, Vec3 start, double heading, int metres) {
    double slow = 2 * Math.PI / (500 + 500 * random.nextDouble());
    double fast = 2 * Math.PI / (150 + 150 * random.nextDouble());
    List<Vec3> points = new ArrayList<>(List.of(start));
    for (int s = 0; s < metres; s++) {
      double angle = heading + 0.7 * Math.sin(slow * s) + 0.4 * Math.sin(fast * s);
      points.add(points.get(s).plus(direction(angle)));
    }
    return points;
  }

  /** A circuit with lobes, from the origin round to it. */
  static List<Vec3> circuit(Random random, double radius) {
    double second = 0.25 * random.nextDouble();
    double third = 0.2 * random.nextDouble();
    List<Vec3> points = new ArrayList<>();
    for (int i = 0; i <= 2000; i++) {
      double angle = Math.PI * i / 1000;
      double size = radius * (1 + second * Math.sin(2 * angle) + third * Math.sin(3 * angle));
      points.add(direction(angle).times(size).minus(new Vec3(radius, 0, 0)));
    }
    return byMetre(points);
  }

  /** Parallel legs that half circles join. */
  static List<Vec3> switchbacks(int legs, double length, double apart) {
    List<Vec3> points = new ArrayList<>();
    for (int leg = 0; leg < legs; leg++) {
      int sense = leg % 2 == 0 ? 1 : -1;
      points.add(new Vec3(-sense * length / 2, 0, leg * apart));
      for (int i = 0; i <= (leg == legs - 1 ? 0 : 30); i++) {
        double angle = Math.PI * i / 30;
        points.add(
            new Vec3(
                sense * (length + apart * Math.sin(angle)) / 2,
                0,
                (leg + (1 - Math.cos(angle)) / 2) * apart));
      }
    }
    return byMetre(points);
  }

  static List<Vec3> byMetre(List<Vec3> points) {
    HorizontalAlignment even = HorizontalAlignment.resampled(points, false);
    return IntStream.range(0, even.count() / 2).mapToObj(i -> even.point(2 * i)).toList();
  }

  static List<Vec3> every(int metres, List<Vec3> course) {
    return IntStream.rangeClosed(0, (course.size() - 1) / metres)
        .mapToObj(i -> course.get(i * metres))
        .toList();
  }

  static List<Vec3> reversed(List<Vec3> course) {
    List<Vec3> back = new ArrayList<>(course);
    Collections.reverse(back);
    return back;
  }

  static List<Vec3> joined(List<List<Vec3>> parts) {
    return parts.stream().flatMap(List::stream).toList();
  }

  static Vec3 direction(double angle) {
    return new Vec3(Math.cos(angle), 0, Math.sin(angle));
  }

  /** Returns the most metres that some points are from the nearest of others. */
  static double farthest(List<Vec3> points, List<Vec3> others) {
    double most = 0;
    for (Vec3 point : points) {
      double least = Double.MAX_VALUE;
      for (Vec3 other : others) {
        double dx = point.x() - other.x();
        double dz = point.z() - other.z();
        least = Math.min(least, dx * dx + dz * dz);
      }
      most = Math.max(most, least);
    }
    return Math.sqrt(most);
  }

  /**
   * Writes each point by a format, in which the first number is longitude and the second latitude.
   */
  static String degrees(List<Vec3> points, String format, String between) {
    return points.stream()
        .map(
            p ->
                String.format(
                    Locale.ROOT,
                    format,
                    LONGITUDE + p.x() / eastward(),
                    LATITUDE - p.z() / METRES_PER_DEGREE))
        .collect(Collectors.joining(between));
  }

  static String trackPoints(List<Vec3> points) {
    return degrees(points, "<trkpt lon='%.7f' lat='%.7f'/>", "\n");
  }

  static String gpx(String trackPoints) {
    return "<gpx><trk><trkseg>\n" + trackPoints + "</trkseg></trk></gpx>";
  }

  static String csv(List<Vec3> points) {
    return points.stream()
        .map(p -> String.format(Locale.ROOT, "%.3f,%.3f", p.x(), -p.z()))
        .collect(Collectors.joining("\n"));
  }

  /** Returns the road of a file's text. */
  static Result road(String name, String text) throws IOException {
    Path folder = Files.createTempDirectory("course");
    Path file = Files.writeString(folder.resolve(name), text);
    try {
      return road(file);
    } finally {
      Files.delete(file);
      Files.delete(folder);
    }
  }

  private static Vec3 metres(MapPoint degrees) {
    return new Vec3(
        (degrees.x() - LONGITUDE) * eastward(), 0, (LATITUDE - degrees.y()) * METRES_PER_DEGREE);
  }

  private static double eastward() {
    return METRES_PER_DEGREE * Math.cos(Math.toRadians(LATITUDE));
  }
}
