package org.terralane.format.internal.elevation;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.terralane.check.internal.Require;
import org.terralane.format.internal.text.Decimal;
import org.terralane.geo.internal.Crs;

/** Writes a coordinate system as the well-known text (WKT 1) of a {@code .prj}. */
final class PrjWriter {
  private static final Map<String, String> DATUMS =
      Map.of(
          "WGS84",
          "WGS_1984",
          "NAD83",
          "North_American_Datum_1983",
          "NAD27",
          "North_American_Datum_1927");

  private final Crs crs;
  private final Map<String, String> proj = new HashMap<>();

  private PrjWriter(Crs crs) {
    this.crs = crs;
    for (String parameter : crs.proj().strip().split("\\s+", -1)) {
      String[] parts = parameter.replaceFirst("^\\+", "").split("=", 2);
      proj.put(parts[0].equals("k") ? "k_0" : parts[0], parts.length > 1 ? parts[1] : "");
    }
  }

  /**
   * Returns the text, unless the projection is none of those that national grids and web maps
   * commonly use.
   */
  static Optional<String> wkt(Crs crs) {
    PrjWriter writer = new PrjWriter(crs);
    if (writer.proj.containsKey("pm") || writer.proj.containsKey("axis")) {
      return Optional.empty();
    }
    String authority = crs.epsg() == 0 ? "" : ",AUTHORITY[\"EPSG\",\"" + crs.epsg() + "\"]";
    return crs.isGeographic()
        ? Optional.of(writer.geographic(authority))
        : Optional.ofNullable(writer.projection())
            .map(
                projection ->
                    String.format(
                        "PROJCS[\"%s\",%s,%s,UNIT[\"%s\",%s]%s]",
                        crs.epsg() == 0 ? "unnamed" : crs,
                        writer.geographic(""),
                        projection,
                        crs.metresPerUnit() == 1 ? "metre" : "unnamed",
                        Require.plain(crs.metresPerUnit()),
                        authority));
  }

  private String geographic(String authority) {
    Datum datum = new CRSFactory().createFromParameters(null, crs.proj()).getDatum();
    Ellipsoid ellipsoid = datum.getEllipsoid();
    double flattening = 1 - Math.sqrt(1 - ellipsoid.getEccentricitySquared());
    String name = DATUMS.getOrDefault(proj.getOrDefault("datum", ""), "unknown");
    return String.format(
        "GEOGCS[\"%s\",DATUM[\"%s\",SPHEROID[\"unnamed\",%s,%s]%s],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]%s]",
        name,
        name,
        Require.plain(ellipsoid.getA()),
        Require.plain(flattening == 0 ? 0 : Math.rint(1e9 / flattening) / 1e9),
        name.equals("unknown") ? shift(datum.getTransformToWGS84()) : "",
        authority);
  }

  /**
   * Proj4J holds the rotations in radians and the scale as a factor; WKT has arc seconds and ppm.
   */
  private static String shift(double @Nullable [] helmert) {
    if (helmert == null) {
      return "";
    }
    double[] terms = Arrays.copyOf(helmert, 7);
    for (int i = 3; i < 6; i++) {
      terms[i] = Math.toDegrees(terms[i]) * 3600;
    }
    terms[6] = terms[6] == 0 ? 0 : (terms[6] - 1) * 1e6;
    return Arrays.stream(terms)
        .mapToObj(term -> Require.plain(Math.rint(term * 1e7) / 1e7))
        .collect(Collectors.joining(",", ",TOWGS84[", "]"));
  }

  private @Nullable String projection() {
    String method = proj.getOrDefault("proj", "");
    if (method.equals("utm") && proj.containsKey("zone")) {
      proj.put("lon_0", Require.plain(6 * number("zone", 0) - 183));
      proj.putAll(
          Map.of("k_0", "0.9996", "x_0", "500000", "y_0", proj.containsKey("south") ? "1e7" : "0"));
    }
    String origin =
        parameter("latitude_of_origin", "lat_0") + parameter("central_meridian", "lon_0");
    String center =
        parameter("latitude_of_center", "lat_0") + parameter("longitude_of_center", "lon_0");
    String parallels =
        parameter("standard_parallel_1", "lat_1") + parameter("standard_parallel_2", "lat_2");
    String scale = parameter("scale_factor", number("k_0", 1));
    String falseOrigin =
        parameter("false_easting", number("x_0", 0) / crs.metresPerUnit())
            + parameter("false_northing", number("y_0", 0) / crs.metresPerUnit());
    return switch (method) {
      case "utm", "tmerc" -> "PROJECTION[\"Transverse_Mercator\"]" + origin + scale + falseOrigin;
      case "lcc" ->
          proj.containsKey("lat_2")
              ? "PROJECTION[\"Lambert_Conformal_Conic_2SP\"]" + parallels + origin + falseOrigin
              : "PROJECTION[\"Lambert_Conformal_Conic_1SP\"]" + origin + scale + falseOrigin;
      case "aea" -> "PROJECTION[\"Albers_Conic_Equal_Area\"]" + parallels + center + falseOrigin;
      case "laea" -> "PROJECTION[\"Lambert_Azimuthal_Equal_Area\"]" + center + falseOrigin;
      case "sterea" -> "PROJECTION[\"Oblique_Stereographic\"]" + origin + scale + falseOrigin;
      case "somerc" ->
          "PROJECTION[\"Hotine_Oblique_Mercator_Azimuth_Center\"]"
              + center
              + parameter("azimuth", 90)
              + parameter("rectified_grid_angle", 90)
              + scale
              + falseOrigin;
      case "merc" ->
          number("lat_ts", 0) != 0
              ? null
              : "PROJECTION[\"Mercator_1SP\"]"
                  + parameter("central_meridian", "lon_0")
                  + scale
                  + falseOrigin;
      default -> null;
    };
  }

  private String parameter(String name, String key) {
    return parameter(name, number(key, 0));
  }

  private static String parameter(String name, double value) {
    return ",PARAMETER[\"" + name + "\"," + Require.plain(value) + "]";
  }

  private double number(String key, double fallback) {
    return Decimal.parse(proj.getOrDefault(key, "")).map(BigDecimal::doubleValue).orElse(fallback);
  }
}
