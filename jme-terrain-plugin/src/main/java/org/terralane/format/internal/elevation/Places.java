package org.terralane.format.internal.elevation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.terralane.check.BadInputException;
import org.terralane.geo.internal.Crs;

/** Makes and completes the georeferences that formats give in their several ways. */
final class Places {
  /**
   * Where a format has no units, cells this small, on coordinates that fit the globe, are in
   * degrees.
   */
  private static final double LARGEST_CELL_IN_DEGREES = 0.009;

  /** A turn of less than this, in radians, is a writer's rounding. */
  private static final double MAX_TURN = 1e-8;

  private Places() {}

  /** Returns a georeference that names no system. */
  static GeoTransform bare(
      double west, double north, double cellWidth, double cellHeight, long rows) {
    return new GeoTransform(
        west,
        north,
        cellWidth,
        cellHeight,
        Math.abs(cellHeight) < LARGEST_CELL_IN_DEGREES
            && Math.abs(west) <= 360
            && Math.abs(north - (double) rows * cellHeight / 2) <= 90,
        0);
  }

  /**
   * Returns that of an affine transform.
   *
   * @param source the file that gives it, for messages
   * @param terms in GDAL's order: west, x per column, x per row, north, y per column, y per row
   */
  static GeoTransform affine(Path file, Path source, double[] terms, long rows) {
    requireAligned(file, terms[1], terms[2], terms[4], terms[5]);
    if (terms[1] == 0
        || terms[5] == 0
        || !Double.isFinite(Arrays.stream(terms).sum() + terms[5] * (double) rows)) {
      throw new BadInputException(
          source, "the georeference needs a corner, and cells of some size");
    }
    return bare(terms[0], terms[3], terms[1], -terms[5], rows);
  }

  /** Refuses a grid whose rows do not run from west to east. */
  static void requireAligned(
      Path file, double xPerColumn, double xPerRow, double yPerColumn, double yPerRow) {
    if (xPerColumn < 0
        || Math.abs(yPerColumn) > MAX_TURN * Math.abs(xPerColumn)
        || Math.abs(xPerRow) > MAX_TURN * Math.abs(yPerRow)) {
      throw GdalAdvice.warp(file);
    }
  }

  /** Returns a grid in another system. One that is not known is refused only where it is needed. */
  static GeoTransform in(GeoTransform grid, String definition) {
    boolean degrees =
        parse(definition)
            .map(Crs::isGeographic)
            .orElse(definition.matches("(?is)(GEO[GD]C|Projection\\s+GEOGRAPHIC).*"));
    return in(grid, degrees, 0, definition);
  }

  static GeoTransform in(GeoTransform grid, boolean degrees, int epsg, String definition) {
    return new GeoTransform(
        grid.west(), grid.north(), grid.cellWidth(), grid.cellHeight(), degrees, epsg, definition);
  }

  static boolean namesSystem(GeoTransform place) {
    return place.epsg() != 0 || !place.definition().isEmpty();
  }

  /** Returns the system that a georeference names, if it is known. */
  static Optional<Crs> known(GeoTransform place) {
    return namesSystem(place)
        ? parse(place.definition().isEmpty() ? "EPSG:" + place.epsg() : place.definition())
        : Optional.empty();
  }

  static Optional<Crs> parse(String definition) {
    try {
      return Optional.of(Crs.parse(definition));
    } catch (BadInputException unknown) {
      return Optional.empty();
    }
  }

  /**
   * Returns the definition of a system by the words that ArcInfo and ENVI use, or an empty one.
   *
   * @param zone that of UTM, negative in the south, or 0 for longitude and latitude
   */
  static String byName(String datum, int zone) {
    String name =
        datum
            .toUpperCase(Locale.ROOT)
            .replaceAll("[^A-Z0-9]", "")
            .replaceAll("NORTHAMERICAN?(19)?", "NAD");
    if (!name.matches("WGS84|NAD83|NAD27") || Math.abs(zone) > 60) {
      return "";
    }
    if (zone == 0) {
      return "EPSG:" + (name.equals("WGS84") ? 4326 : name.equals("NAD83") ? 4269 : 4267);
    }
    return name.equals("WGS84")
        ? "EPSG:" + (zone > 0 ? 32_600 + zone : 32_700 - zone)
        : "+proj=utm +zone="
            + Math.abs(zone)
            + (zone < 0 ? " +south" : "")
            + " +datum="
            + name
            + " +units=m";
  }
}
