package org.terralane.geo.internal;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;

/** Reads the well-known text of a coordinate system: OGC's versions 1 and 2, and ESRI's dialect. */
public final class Wkt {
  private static final String PROJECTED = "PROJCS|PROJCRS|PROJECTEDCRS";
  private static final String GEOGRAPHIC = "GEOGCS|GEOGCRS|GEODCRS|BASEGEOGCRS|BASEGEODCRS";

  /** PROJ's projections, each with the normalized names that it goes by. */
  private static final Map<String, String> METHODS =
      Map.ofEntries(
          Map.entry("tmerc", "transversemercator|gausskruger"),
          Map.entry("lcc", "lambert(conformalconic|conicconformal)([12]sp)?"),
          Map.entry("merc", "mercator([12]sp|variant[ab])?"),
          Map.entry("aea", "albers.*"),
          Map.entry("laea", "lambertazimuthalequalarea"),
          Map.entry("sterea", "(oblique|double)stereographic"),
          Map.entry("somerc", "swissoblique.*|hotineobliquemercator(azimuthcenter|variantb)"),
          Map.entry("cass", "cassini.*"));

  /** PROJ's parameters, likewise. */
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "lat_0",
          "latitudeof.*(origin|center|centre)",
          "lon_0",
          "centralmeridian|longitudeof.*(origin|center|centre)",
          "lat_1",
          "standardparallel1|latitudeof1ststandardparallel",
          "lat_2",
          "standardparallel2|latitudeof2ndstandardparallel",
          "k_0",
          "scalefactor.*",
          "x_0",
          "falseeasting|eastingat.*",
          "y_0",
          "falsenorthing|northingat.*");

  private Wkt() {}

  /** Returns the metres in the unit of a text's vertical system, if it has one. */
  public static OptionalDouble verticalUnit(String text) {
    // ESRI writes the vertical system after the horizontal one, with nothing around the two.
    return WktNode.parse("ALL[" + text + "]")
        .all("VERTCS|VERT_CS|VERTCRS")
        .flatMap(system -> system.all("UNIT|LENGTHUNIT"))
        .mapToDouble(unit -> unit.number(1))
        .findFirst();
  }

  /**
   * Returns the EPSG code of a text's horizontal system if it has a known one, and else a PROJ
   * string.
   */
  static String toDefinition(String text) {
    WktNode root = WktNode.parse(text);
    Optional<WktNode> projected = root.all(PROJECTED).findFirst();
    WktNode geographic =
        projected
            .orElse(root)
            .all(GEOGRAPHIC)
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "the coordinate system is a local one, which does not say where on the earth it lies"));
    Optional<Crs> coded = byCode(projected.orElse(geographic));
    if (coded.isPresent()) {
      return coded.get().toString();
    }
    // Only WKT 2 gives the meridian a unit; the others have degrees, whatever their system's unit
    // is.
    double meridian =
        geographic
            .child("PRIMEM|PRIMEMERIDIAN")
            .map(
                node ->
                    node.number(1)
                        * node.child(".*UNIT").map(unit -> inDegrees(unit.number(1))).orElse(1.0))
            .orElse(0.0);
    String datum = Datums.withMeridian(datum(root, geographic), meridian);
    return projected.isEmpty()
        ? "+proj=longlat " + datum + " +no_defs"
        : projection(projected.get(), geographic, datum);
  }

  private static Optional<Crs> byCode(WktNode system) {
    try {
      return system
          .child("AUTHORITY|ID")
          .filter(id -> id.name().equals("epsg"))
          .map(id -> Crs.parse("EPSG:" + id.values().get(1)));
    } catch (BadInputException newerThanTheDatabase) {
      return Optional.empty();
    }
  }

  private static String datum(WktNode root, WktNode geographic) {
    Optional<WktNode> shift = root.all("TOWGS84").findFirst();
    Optional<String> known =
        byCode(geographic)
            .or(
                () ->
                    geographic
                        .all("DATUM|ENSEMBLE")
                        .findFirst()
                        .flatMap(datum -> Datums.named(datum.name())))
            .map(Datums::parameters);
    if (shift.isEmpty() && known.isPresent()) {
      return known.get();
    }
    WktNode ellipsoid = geographic.all("SPHEROID|ELLIPSOID").findFirst().orElseThrow();
    return Datums.ellipsoid(ellipsoid.number(1), ellipsoid.number(2))
        + shift.map(node -> " +towgs84=" + String.join(",", node.values())).orElse("");
  }

  private static String projection(WktNode system, WktNode geographic, String datum) {
    WktNode method = system.all("PROJECTION|METHOD").findFirst().orElseThrow();
    if ((method.name() + system.name()).matches(".*(auxiliarysphere|pseudomercator).*")) {
      return "EPSG:3857";
    }
    double metres =
        system
            .child("UNIT|LENGTHUNIT")
            .or(() -> system.child("AXIS").flatMap(axis -> axis.child("LENGTHUNIT")))
            .map(unit -> unit.number(1))
            .orElse(1.0);
    double radians = geographic.child("UNIT").map(unit -> unit.number(1)).orElse(Math.PI / 180);
    Map<String, Double> values = new TreeMap<>();
    for (WktNode parameter : system.all("PARAMETER").toList()) {
      Optional<Double> own = parameter.child(".*UNIT").map(unit -> unit.number(1));
      double value = parameter.number(1);
      if (parameter.name().startsWith("azimuth") && value != 90) {
        throw unread(method);
      }
      key(PARAMETERS, parameter.name())
          .ifPresent(
              key ->
                  values.put(
                      key,
                      key.startsWith("l")
                          ? value * inDegrees(own.orElse(radians))
                          : key.startsWith("k") ? value : value * own.orElse(metres)));
    }
    return ProjString.of(
        key(METHODS, method.name()).orElseThrow(() -> unread(method)), values, datum, metres);
  }

  /** Files round the size of a degree. */
  private static double inDegrees(double radians) {
    return Math.rint(Math.toDegrees(radians) * 1e9) / 1e9;
  }

  private static Optional<String> key(Map<String, String> table, String name) {
    return table.entrySet().stream()
        .filter(entry -> name.matches(entry.getValue()))
        .map(Map.Entry::getKey)
        .findAny();
  }

  private static BadInputException unread(WktNode method) {
    return new BadInputException(
        "the projection "
            + Spelling.quote(method.values().get(0))
            + " is read only by its EPSG code; set the file's crs to that");
  }
}
