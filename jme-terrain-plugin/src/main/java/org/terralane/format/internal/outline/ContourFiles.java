package org.terralane.format.internal.outline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.contour.Ring;
import org.terralane.contour.internal.Contour;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.text.Json;

/** Writes contours as GeoJSON or SVG, in metres. Either can be read again as seeds. */
public final class ContourFiles {
  private static final double MILLIMETRES = 1000;

  private ContourFiles() {}

  /** Tells whether a file's extension names one of these formats. */
  public static boolean isWritable(Path file) {
    return Set.of("svg", "geojson").contains(InputFile.extension(file));
  }

  /**
   * Writes a file.
   *
   * @param extent metres per side of the terrain, which is an SVG's page
   */
  public static void write(Path file, List<Contour> contours, double extent) {
    if (!isWritable(file)) {
      throw new BadInputException(file, "contours are written as .svg or .geojson");
    }
    AtomicFile.write(
        file,
        (InputFile.extension(file).equals("svg") ? svg(contours, extent) : geoJson(contours))
            .getBytes(UTF_8));
  }

  private static String geoJson(List<Contour> contours) {
    return Json.document(
        Json.object(
            "type",
            "FeatureCollection",
            "features",
            contours.stream()
                .map(
                    contour ->
                        Json.object(
                            "type", "Feature",
                            "properties", Json.object("elevation", rounded(contour.elevation())),
                            "geometry",
                                Json.object(
                                    "type",
                                    "MultiPolygon",
                                    "coordinates",
                                    contour.islands().stream()
                                        .map(
                                            island ->
                                                island.stream()
                                                    .map(ContourFiles::positions)
                                                    .toList())
                                        .toList())))
                .toList()));
  }

  /** Coordinates are not rounded, since that could make a ring cross itself. */
  private static List<List<Double>> positions(Ring ring) {
    return Stream.concat(ring.points().stream(), Stream.of(ring.points().get(0)))
        .map(p -> List.of(p.x(), p.y()))
        .toList();
  }

  private static String svg(List<Contour> contours, double extent) {
    String page =
        Stream.of(-extent / 2, -extent / 2, extent, extent)
            .map(Require::plain)
            .collect(Collectors.joining(" "));
    StringBuilder svg =
        new StringBuilder(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"1000\" height=\"1000\" viewBox=\""
                + page
                + "\" fill=\"none\" stroke=\"#8a5a2b\" stroke-width=\""
                + number(extent / 1500)
                + "\">\n");
    for (Contour contour : contours) {
      svg.append("  <path data-elevation=\"").append(number(contour.elevation())).append("\" d=\"");
      for (Ring ring : contour.rings()) {
        svg.append(
            ring.points().stream()
                .map(p -> number(p.x()) + "," + number(-p.y()))
                .collect(Collectors.joining(" ", "M", "Z")));
      }
      svg.append("\"/>\n");
    }
    return svg.append("</svg>\n").toString();
  }

  private static String number(double metres) {
    return Require.plain(rounded(metres));
  }

  private static double rounded(double metres) {
    return Math.rint(metres * MILLIMETRES) / MILLIMETRES;
  }
}
