package org.terralane.geo.internal;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.geodesic.Geodesic;
import org.locationtech.proj4j.geodesic.GeodesicData;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;

/**
 * A horizontal coordinate reference system. Coordinates are always x (east or longitude) and then
 * y, whatever order its authority gives. Datums are shifted by their Helmert parameters, with no
 * grids. Any thread may use it.
 */
public final class Crs {
  private static final Pattern CODE =
      Pattern.compile("(?i)(?:.*\\b(?:EPSG|ESRI)\\b(?:[:/#][\\d.]*)?[:/# ]\\s*)?(\\d{4,6})");
  private static final Pattern LONGITUDE_LATITUDE =
      Pattern.compile("(?i)(?:.*[:/])?CRS:?84h?|WGS ?84");

  /** Codes that the database lacks, for Web Mercator and Lambert-93. */
  private static final Map<Integer, Integer> ALIASES =
      Map.of(3785, 3857, 102_100, 3857, 102_113, 3857, 900_913, 3857, 9793, 2154, 9794, 2154);

  /**
   * NAD27 is defined by grids, without which Proj4J does not shift it. This is EPSG's mean for the
   * contiguous states.
   */
  private static final String NAD27 = "+ellps=clrk66 +towgs84=-8,160,176";

  private static final int FIRST_ESRI_CODE = 32_768;

  /** The share by which a true-to-scale map may stretch lengths; UTM stays within half of it. */
  private static final double SCALE_TOLERANCE = 0.002;

  /** Degrees by which its grid north may differ from true north. */
  private static final double MAX_CONVERGENCE = 6;

  private static final Map<String, Crs> PARSED = new ConcurrentHashMap<>();

  /** Longitude and latitude, as GPS gives them. */
  public static final Crs WGS84 = new Crs(4326, "+proj=longlat +datum=WGS84 +no_defs");

  private final int epsg;
  private final String proj;
  private final CoordinateReferenceSystem system;

  private Crs(int epsg, String proj) {
    this.epsg = epsg;
    this.proj = proj.replace("+datum=NAD27", NAD27);
    system = new CRSFactory().createFromParameters(null, this.proj);
  }

  /**
   * Reads an EPSG code in any usual spelling, a PROJ string, or WKT as in a {@code .prj} file.
   *
   * @throws BadInputException if it is none of these, or is not known
   */
  public static Crs parse(String definition) {
    String text = definition.strip();
    Crs known = PARSED.get(text);
    if (known != null) {
      return known;
    }
    try {
      Crs crs = parseAnew(text);
      if (CODE.matcher(text).matches()) {
        PARSED.put(text, crs);
      }
      return crs;
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw unknown(text);
    }
  }

  private static Crs parseAnew(String text) {
    if (LONGITUDE_LATITUDE.matcher(text).matches()) {
      return WGS84;
    }
    if (text.contains("[")) {
      return parse(Wkt.toDefinition(text));
    }
    Matcher code = CODE.matcher(text);
    if (!code.matches()) {
      // Grids and init files would be read from the disk.
      if (!text.startsWith("+") || text.matches("(?s).*\\+(init|nadgrids=(?!@null)).*")) {
        throw unknown(text);
      }
      return new Crs(0, text.replaceAll("\\s*\\+(type|vunits|geoidgrids|geoid_crs)=\\S+", ""));
    }
    int number = Integer.parseInt(code.group(1));
    int epsg = ALIASES.getOrDefault(number, number);
    String proj =
        new CRSFactory()
            .createFromName((epsg < FIRST_ESRI_CODE ? "EPSG:" : "ESRI:") + epsg)
            .getParameterString()
            .strip();
    if (proj.contains("geocent")) {
      throw unknown(text);
    }
    return new Crs(epsg < FIRST_ESRI_CODE ? epsg : 0, proj);
  }

  private static BadInputException unknown(String text) {
    return new BadInputException(
        "the coordinate system "
            + Spelling.quote(text)
            + " is not known; set the file's crs to a code such as EPSG:32632 or to what gdalsrsinfo -o proj4 prints, or convert the file with gdalwarp or ogr2ogr -t_srs EPSG:4326");
  }

  /** Returns the system of an EPSG code. */
  public static Crs ofEpsg(int code) {
    return parse("EPSG:" + code);
  }

  /**
   * Returns the transverse Mercator projection of WGS 84 that has its origin, and true scale, at a
   * longitude and latitude.
   */
  public static Crs centeredOn(MapPoint origin) {
    return new Crs(
        0,
        String.format(
            Locale.ROOT,
            "+proj=tmerc +lat_0=%.9f +lon_0=%.9f +k=1 +x_0=0 +y_0=0 +datum=WGS84 +units=m",
            origin.y(),
            Math.IEEEremainder(origin.x(), 360)));
  }

  /** Returns its EPSG code, or 0. */
  public int epsg() {
    return epsg;
  }

  /** Returns its PROJ string. */
  public String proj() {
    return proj;
  }

  /** Tells whether its coordinates are degrees. */
  public boolean isGeographic() {
    return proj.matches(".*\\+proj=(longlat|latlong|lonlat|latlon).*");
  }

  /** Returns the metres in a unit of a projected system. */
  public double metresPerUnit() {
    return 1 / system.getProjection().getFromMetres();
  }

  /**
   * Returns the transformation into another system, for one thread. It gives NaN where there is no
   * answer.
   */
  public UnaryOperator<MapPoint> to(Crs target) {
    if (equals(target)) {
      return UnaryOperator.identity();
    }
    CoordinateTransform transform =
        new CoordinateTransformFactory().createTransform(system, target.system);
    return point -> {
      try {
        double x = isGeographic() ? Math.IEEEremainder(point.x(), 360) : point.x();
        ProjCoordinate moved =
            transform.transform(new ProjCoordinate(x, point.y(), 0), new ProjCoordinate());
        return new MapPoint(moved.x, moved.y);
      } catch (Proj4jException | IllegalStateException | IllegalArgumentException outside) {
        return new MapPoint(Double.NaN, Double.NaN);
      }
    };
  }

  /** Returns the metres on the ground that one unit of x, and one of y, span at a point. */
  public MapPoint scaleAt(MapPoint point) {
    double step = step();
    return new MapPoint(geodesic(point, step, 0).s12 / step, geodesic(point, 0, step).s12 / step);
  }

  /** Tells whether the map keeps lengths and angles at a point, with north about up. */
  public boolean isTrueToScaleAt(MapPoint point) {
    if (isGeographic()) {
      return false;
    }
    GeodesicData east = geodesic(point, step(), 0);
    GeodesicData north = geodesic(point, 0, step());
    double metres = step() * metresPerUnit();
    return Math.abs(east.s12 / metres - 1) < SCALE_TOLERANCE
        && Math.abs(north.s12 / metres - 1) < SCALE_TOLERANCE
        && Math.abs(north.azi1) < MAX_CONVERGENCE
        && Math.abs(Math.toRadians(east.azi1 - north.azi1 - 90)) < SCALE_TOLERANCE;
  }

  /** Returns about 100 m in its own units. */
  private double step() {
    return isGeographic() ? 0.001 : 100 / metresPerUnit();
  }

  private GeodesicData geodesic(MapPoint from, double dx, double dy) {
    UnaryOperator<MapPoint> toDegrees = to(WGS84);
    MapPoint a = toDegrees.apply(from);
    MapPoint b = toDegrees.apply(new MapPoint(from.x() + dx, from.y() + dy));
    return Geodesic.WGS84.Inverse(a.y(), a.x(), b.y(), b.x());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Crs crs && proj.equals(crs.proj);
  }

  @Override
  public int hashCode() {
    return proj.hashCode();
  }

  /** Returns a definition that {@link #parse} reads. */
  @Override
  public String toString() {
    return epsg != 0 ? "EPSG:" + epsg : proj;
  }
}
