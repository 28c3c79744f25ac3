package org.terralane.geo.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;

/** Geodetic datums, as the parameters of a PROJ string. */
public final class Datums {
  /** GDAL's table of EPSG and ESRI names, which comes with Proj4J's database. */
  private static final String TABLE = "/proj4/gdal_datum.csv";

  /** A row of a datum whose geographic system has its code less 2000. */
  private static final Pattern ROW = Pattern.compile("6(\\d{3}),(\"[^\"]*\"|[^,]*),.*,([^,]*)");

  /** The datums that lie within a metre or two of WGS 84, and Web Mercator's sphere. */
  private static final String GEOCENTRIC =
      ".*=(WGS84|NAD83|GRS80)\\b(?!.*towgs84=-?[1-9]\\d).*|\\+a=6378137 \\+b=6378137";

  private Datums() {}

  /** Returns the geographic system of a datum, by its normalized EPSG or ESRI name. */
  static Optional<Crs> named(String name) {
    String bare = name.replaceFirst("ensemble$", "");
    if (bare.matches("d?wgs(19)?84")) {
      return Optional.of(Crs.WGS84);
    }
    try (BufferedReader table =
        new BufferedReader(
            new InputStreamReader(
                Objects.requireNonNull(Datums.class.getResourceAsStream(TABLE), TABLE), UTF_8))) {
      return table
          .lines()
          .map(ROW::matcher)
          .filter(Matcher::matches)
          .filter(
              row ->
                  Stream.of(row.group(2), row.group(3))
                      .map(WktNode::normalized)
                      .anyMatch(known -> known.equals(bare) || known.equals("d" + bare)))
          .findFirst()
          .map(row -> Crs.parse("EPSG:4" + row.group(1)));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + TABLE, e);
    } catch (BadInputException noSuchSystem) {
      return Optional.empty();
    }
  }

  /** Returns the ellipsoid, the prime meridian and the shift to WGS 84 of a system. */
  public static String parameters(Crs crs) {
    return Stream.of(crs.proj().split("\\s+"))
        .filter(parameter -> parameter.matches("\\+(datum|ellps|a|b|rf|towgs84|pm)=.*"))
        .collect(Collectors.joining(" "));
  }

  /**
   * Returns an ellipsoid by its semi-major axis and its inverse flattening, which is 0 for a
   * sphere.
   */
  public static String ellipsoid(double axis, double inverseFlattening) {
    return "+a="
        + Require.plain(axis)
        + " +b="
        + Require.plain(inverseFlattening == 0 ? axis : axis * (1 - 1 / inverseFlattening));
  }

  /** Returns a warning if points move between two systems with less than a metre's accuracy. */
  public static Optional<String> warning(Crs from, Crs to) {
    String first = parameters(from);
    String second = parameters(to);
    List<String> local =
        Stream.of(first, second).filter(datum -> !datum.matches(GEOCENTRIC)).toList();
    if (first.equals(second) || local.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        local.stream().allMatch(datum -> datum.matches(".*\\+(datum|towgs84)=.*"))
            ? "their datums differ, and the shift between them is good to a few metres (NAD27: tens of metres)"
            : "their datums differ, and no shift between them is known, so they may be some 100 m apart");
  }

  /** Adds a prime meridian, in degrees east of Greenwich, to a datum that has none. */
  public static String withMeridian(String datum, double degrees) {
    return degrees == 0 || datum.contains("+pm=")
        ? datum
        : datum + " +pm=" + Require.plain(degrees);
  }
}
