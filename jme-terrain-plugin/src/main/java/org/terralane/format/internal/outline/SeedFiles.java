package org.terralane.format.internal.outline;

import java.nio.file.Path;
import java.util.List;
import org.terralane.check.BadInputException;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;
import org.terralane.contour.internal.SeedGeometry;
import org.terralane.format.SeedUnits;
import org.terralane.format.internal.io.InputFile;
import org.terralane.geo.internal.LocalProjection;

/** Reads seed contours from GeoJSON, SVG or CSV, with x east and y north. */
public final class SeedFiles {
  /** The names that a contour's height goes by, in any case. */
  static final String ELEVATION = "elevation|elev|ele|altitude|height|level|contour|z";

  private SeedFiles() {}

  /** Returns one or more seeds, in metres. */
  public static List<Seed> read(Path file, SeedUnits units) {
    String extension = InputFile.extension(file);
    List<Seed> seeds =
        switch (extension) {
          case "geojson", "json" -> GeoJsonSeeds.read(file);
          case "svg" -> SvgSeeds.read(file);
          case "csv", "tsv", "txt" -> CsvSeeds.read(file);
          default ->
              throw new BadInputException(
                  file, "contours are read from .geojson, .svg or .csv files");
        };
    long points =
        seeds.stream()
            .flatMap(seed -> seed.rings().stream())
            .mapToLong(ring -> ring.points().size())
            .sum();
    if (points == 0) {
      throw new BadInputException(
          file,
          "the file holds no polygon or line of three or more points"
              + (extension.endsWith("json") || extension.equals("svg")
                  ? ""
                  : " as rows of x and y"));
    }
    LocalProjection projection =
        new LocalProjection(SeedGeometry.xRange(seeds), SeedGeometry.yRange(seeds));
    if (units == SeedUnits.DEGREES && !projection.isValid()) {
      throw new BadInputException(file, "the coordinates are no longitudes and latitudes");
    }
    boolean degrees =
        units == SeedUnits.DEGREES
            || (units == SeedUnits.AUTO
                && extension.endsWith("json")
                && projection.isLikelyDegrees());
    return degrees
        ? seeds.stream()
            .map(
                seed ->
                    SeedGeometry.transform(
                        seed, p -> new Ring.Point(projection.east(p.x()), projection.north(p.y()))))
            .toList()
        : seeds;
  }
}
