package org.terralane.format.internal.elevation;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.terralane.geo.internal.Wkt;

/**
 * Reads the coordinate system of a {@code .prj}: WKT, a code, a PROJ string, or ArcInfo's keywords.
 */
final class PrjReader {
  private PrjReader() {}

  /** Gives a raster that has a place the system of a text, and its vertical unit. */
  static void apply(String content, RasterMetadata metadata) {
    String text = content.strip();
    GeoTransform grid = metadata.place;
    if (grid == null || text.isEmpty()) {
      return;
    }
    if (text.matches("(?is)(LOCAL_CS|ENGCRS).*")) {
      metadata.place = Places.in(grid, false, 0, "");
    } else if (text.matches("(?is)Projection\\s.*")) {
      String known = arcInfo(text);
      metadata.place = Places.in(grid, known.isEmpty() ? text : known);
      metadata.nameUnit(keyword(text, "Zunits").replaceFirst("(?i)^NO$", ""));
    } else {
      metadata.place = Places.in(grid, text);
      readVerticalSystem(text, metadata);
    }
  }

  private static void readVerticalSystem(String wkt, RasterMetadata metadata) {
    try {
      if (wkt.toUpperCase(Locale.ROOT).contains("VERT")) {
        boolean down =
            Pattern.compile("(?i)\"\\s*,\\s*down\\b|\"Direction\"\\s*,\\s*-1").matcher(wkt).find();
        Wkt.verticalUnit(wkt).stream()
            .filter(unit -> unit > 0 && Double.isFinite(unit))
            .forEach(unit -> metadata.unit = down ? -unit : unit);
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
      metadata.notes.add(
          "its vertical coordinate system cannot be read, so its heights are taken for metres");
    }
  }

  /**
   * Returns the definition of longitude and latitude or of UTM in metres, and else an empty one.
   */
  private static String arcInfo(String text) {
    String projection = keyword(text, "Projection") + " " + keyword(text, "Units");
    String zone = keyword(text, "Zone");
    if (projection.matches("(?i)GEOGRAPHIC (DD)?")) {
      return Places.byName(keyword(text, "Datum"), 0);
    }
    boolean south = keyword(text, "Yshift").matches("10000000(\\.0*)?");
    return projection.matches("(?i)UTM (METERS)?") && zone.matches("-?\\d\\d?")
        ? Places.byName(
            keyword(text, "Datum"),
            south ? -Math.abs(Integer.parseInt(zone)) : Integer.parseInt(zone))
        : "";
  }

  private static String keyword(String text, String name) {
    Matcher line = Pattern.compile("(?im)^[ \\t]*+" + name + "[ \\t]++(\\S+)").matcher(text);
    return line.find() ? line.group(1) : "";
  }
}
