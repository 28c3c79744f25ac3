package org.terralane.format.internal.outline;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.contour.Seed;
import org.terralane.format.SeedUnits;
import org.terralane.format.internal.elevation.Sidecars;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.InputLimits;
import org.terralane.format.internal.vector.GeoJson;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.Wkt;

/** Reads contours from GeoJSON, SVG or CSV, with x east and y north. */
public final class SeedFiles {
  private static final Set<String> TABLES = Set.of("csv", "tsv", "txt");

  private SeedFiles() {}

  /** Returns a file's outlines as one or more seeds, in metres. */
  public static List<Seed> read(Path file, SeedUnits units) {
    OutlineFile outlines = open(file, units, OutlineOptions.DEFAULT);
    return outlines.seeds(outlines.toMetres());
  }

  /** Returns the {@code .prj} beside a table, if there is one. */
  public static Optional<Path> projection(Path file) {
    return TABLES.contains(InputFile.extension(file)) ? Sidecars.prj(file) : Optional.empty();
  }

  /** Reads a file, which must hold a line. */
  public static OutlineFile open(Path file, SeedUnits units, OutlineOptions options) {
    try {
      return byExtension(file, units, options);
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      boolean dense = message.endsWith(InputLimits.exceeded(InputLimits.MAP_POINTS, "points"));
      if (TABLES.contains(InputFile.extension(file))
          && message.endsWith(InputLimits.exceeded(InputLimits.POINTS, "points"))) {
        throw new BadInputException(
            message + "; thin the lines with ogr2ogr -simplify, or write a map as GeoJSON");
      }
      throw dense
          ? new BadInputException(
              message
                  + "; thin the lines with ogr2ogr -simplify, by about half a cell of their source")
          : e;
    }
  }

  private static OutlineFile byExtension(Path file, SeedUnits units, OutlineOptions options) {
    String extension = InputFile.extension(file);
    Crs given = options.crs().isEmpty() ? null : Crs.parse(options.crs());
    if (extension.equals("geojson") || extension.equals("json")) {
      GeoJson.Document document = GeoJson.readMap(file, given);
      Outlines outlines =
          new FeatureHeights(GeoJsonSeeds.features(document), options, OptionalDouble.empty())
              .read(file);
      Crs named = document.crs();
      boolean degrees =
          !outlines.box().isNull() && OutlineFile.flat(outlines.box()).isLikelyDegrees();
      return placed(file, outlines, named == null && degrees ? Crs.WGS84 : named, units, options);
    } else if (extension.equals("svg")) {
      if (given != null || !options.field().isEmpty()) {
        throw new BadInputException(
            file, "a drawing has no fields and no coordinate system; leave out field and crs");
      }
      return placed(file, SvgSeeds.read(file, options.heightUnit()), null, units, options);
    } else if (TABLES.contains(extension)) {
      return table(file, given, units, options);
    }
    throw new BadInputException(
        file,
        "contours are read from .geojson, .svg or .csv files; convert a GIS layer with ogr2ogr contours.geojson "
            + file.getFileName());
  }

  private static OutlineFile table(
      Path file, @Nullable Crs given, SeedUnits units, OutlineOptions options) {
    Crs crs = given;
    OptionalDouble verticalUnit = OptionalDouble.empty();
    Optional<Path> prj = projection(file);
    if (given == null && prj.isPresent()) {
      String definition = InputFile.text(prj.get());
      crs = ErrorContext.at(prj.get(), () -> Crs.parse(definition));
      if (definition.contains("[")) {
        verticalUnit = ErrorContext.at(prj.get(), () -> Wkt.verticalUnit(definition));
      }
    }
    Optional<WktTable> layer = WktTable.read(file);
    if (layer.isPresent()) {
      return placed(
          file,
          new FeatureHeights(layer.get().features(), options, verticalUnit)
              .read(file)
              .remarking(layer.get().remarks()),
          crs,
          units,
          options);
    }
    CsvSeeds points = new CsvSeeds(file);
    return placed(
        file,
        points.read(options, verticalUnit),
        given == null && points.isInDegrees() && (crs == null || !crs.isGeographic())
            ? Crs.WGS84
            : crs,
        units,
        options);
  }

  /** Settles the coordinate system, for which the key {@code units} has the last word. */
  private static OutlineFile placed(
      Path file, Outlines outlines, @Nullable Crs named, SeedUnits units, OutlineOptions options) {
    if (outlines.box().isNull()) {
      throw OutlineFile.empty(file);
    }
    boolean geographic = named != null && named.isGeographic();
    Crs crs =
        switch (units) {
          case AUTO -> named;
          case DEGREES -> geographic ? named : Crs.WGS84;
          case METRES -> geographic ? null : named;
        };
    if (crs != null && crs.isGeographic() && !OutlineFile.flat(outlines.box()).isValid()) {
      throw new BadInputException(
          file, "the coordinates are no longitudes and latitudes; set crs, or units: metres");
    }
    return new OutlineFile(file, outlines, crs, options.reading());
  }
}
