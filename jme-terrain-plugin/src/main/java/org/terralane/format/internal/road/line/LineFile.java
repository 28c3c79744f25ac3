package org.terralane.format.internal.road.line;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.format.internal.io.InputFile;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.MapPlane;
import org.terralane.grid.Range;

/**
 * All the lines of a file.
 *
 * @param crs the system of their coordinates, or null for metres from any origin
 * @param tracks whether they are GPS tracks, whose ends meet only roughly
 */
public record LineFile(List<SourceLine> lines, @Nullable Crs crs, boolean tracks) {
  /**
   * Reads a file in the format that its extension names; any other is a table. Points with no
   * position are left out, and longitudes run on across the antimeridian.
   *
   * @param crs the system that replaces the file's own, or null
   * @param widths whether to read a table's widths
   * @param remarks takes a clause for each thing that was assumed or left out
   */
  public static LineFile read(
      Path file, @Nullable Crs crs, boolean widths, Consumer<String> remarks) {
    LineFile given =
        switch (InputFile.extension(file)) {
          case "geojson", "json" -> GeoJsonLines.read(file, crs, remarks);
          case "gpx" -> new LineFile(GpxLines.read(file), Crs.WGS84, true);
          case "tcx" -> new LineFile(TcxLines.read(file), Crs.WGS84, true);
          case "kml", "kmz" -> KmlLines.read(file);
          case "shp", "gpkg", "osm", "pbf", "gml", "fgb", "dxf" -> throw unread(file);
          case "fit" ->
              throw new BadInputException(file, "FIT is not read; export it as GPX or TCX");
          default -> TableLines.read(file, crs, widths, remarks);
        };
    return new LineFile(given.lines, crs == null ? given.crs : crs, given.tracks).located(remarks);
  }

  /** Returns the refusal of a format that GDAL converts. */
  static BadInputException unread(Path file) {
    return new BadInputException(
        file,
        "a center line is not read from this format; convert it with ogr2ogr -f GeoJSON road.geojson "
            + file.getFileName()
            + (InputFile.extension(file).matches("osm|pbf") ? " lines" : ""));
  }

  /** Returns a plane in which distances between its points are about true. */
  public MapPlane roughPlane() {
    double x = median(Waypoint::x);
    double y = median(Waypoint::y);
    return MapPlane.of(crs, new Range(x, x), new Range(y, y));
  }

  private Stream<Waypoint> points() {
    return lines.stream().flatMap(line -> line.points().stream());
  }

  private double median(ToDoubleFunction<Waypoint> coordinate) {
    double[] sorted = points().mapToDouble(coordinate).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  private LineFile located(Consumer<String> remarks) {
    boolean degrees = crs != null && crs.isGeographic();
    List<Waypoint> outside = points().filter(p -> degrees && isOffTheGlobe(p)).toList();
    long count = points().count();
    if (2L * outside.size() > count) {
      throw new BadInputException(
          outside.get(0).location(),
          "longitude "
              + Require.plain(outside.get(0).x())
              + " and latitude "
              + Require.plain(outside.get(0).y())
              + " are not on the globe; if they are not degrees, set road.crs");
    }
    LineFile found =
        map(points -> points.filter(p -> p.point().isFinite() && !(degrees && isOffTheGlobe(p))));
    // Receivers write 0, 0 for no fix, but a road may be drawn there.
    LineFile others = found.map(points -> points.filter(p -> p.x() != 0 || p.y() != 0));
    LineFile kept =
        degrees && Math.hypot(others.median(Waypoint::x), others.median(Waypoint::y)) > 1
            ? others
            : found;
    long lost = count - kept.points().count();
    if (lost > 0) {
      remarks.accept("skipped " + lost + (lost == 1 ? " point" : " points") + " with no position");
    }
    return degrees ? kept.unwrapped() : kept;
  }

  private LineFile unwrapped() {
    double middle = median(Waypoint::x);
    return map(points -> points.map(p -> p.withX(p.x() - 360 * Math.rint((p.x() - middle) / 360))));
  }

  private LineFile map(UnaryOperator<Stream<Waypoint>> change) {
    return new LineFile(
        lines.stream()
            .map(line -> line.withPoints(change.apply(line.points().stream()).toList()))
            .filter(line -> !line.points().isEmpty())
            .toList(),
        crs,
        tracks);
  }

  private static boolean isOffTheGlobe(Waypoint point) {
    return Math.abs(point.x()) > 360 || Math.abs(point.y()) > 90;
  }
}
