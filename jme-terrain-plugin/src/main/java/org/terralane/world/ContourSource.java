package org.terralane.world;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.check.internal.Notes;
import org.terralane.contour.Growth;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;
import org.terralane.contour.internal.Contour;
import org.terralane.contour.internal.ContourGenerator;
import org.terralane.contour.internal.ContourInterpolation;
import org.terralane.contour.internal.ContourMap;
import org.terralane.contour.internal.SeedGeometry;
import org.terralane.contour.internal.Thinning;
import org.terralane.format.SeedUnits;
import org.terralane.format.internal.outline.OutlineFile;
import org.terralane.format.internal.outline.SeedFiles;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.Footprint;
import org.terralane.geo.internal.LocalFrame;
import org.terralane.geo.internal.MapPlane;
import org.terralane.geo.internal.MapPoint;
import org.terralane.geo.internal.Site;
import org.terralane.grid.HeightField;
import org.terralane.grid.Range;
import org.terralane.height.Domain;
import org.terralane.height.HeightSource;
import org.terralane.spec.internal.Inline;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;
import org.terralane.work.Job;
import org.terralane.work.internal.StageCache;

/**
 * A mountain or a range that is grown from seed contours, or the land of a contour map. Its heights
 * are metres.
 */
public record ContourSource(
    @Inline Seeds seeds,
    @Inline Growth growth,
    @Key(
            value =
                "Centers the seeds and scales them to half the terrain's side, or a map to all of it. With `false`, coordinates are metres from its middle. In version 2 a georeferenced file is placed instead.",
            after = "seeds")
        boolean fit)
    implements HeightSource {
  /** A mountain with three spurs. */
  public static final ContourSource DEFAULT =
      new ContourSource(
          Seeds.of(
              new Seed(
                  Ring.through(
                      -50, 8, -34, 22, -18, 14, -12, 30, -2, 50, 12, 38, 11, 17, 27, 20, 48, 9, 38,
                      -5, 20, -7, 24, -26, 33, -44, 13, -40, 0, -20, -13, -30, -30, -29, -21, -9,
                      -38, -6))));

  private static final double FITTED_SHARE = 0.5;

  /** Refuses null. */
  public ContourSource {
    Specs.check(ContourSource.class, seeds, growth, fit);
  }

  /** Makes a source that fits the seeds to the terrain, and grows them by the improved method. */
  public ContourSource(Seeds seeds) {
    this(seeds, Growth.DEFAULT, true);
  }

  /**
   * Returns the generated contours from the lowest up, in metres from the terrain's middle.
   *
   * @throws BadInputException if the file is a contour map, for which none are generated
   */
  List<Contour> contours(Domain domain, Job job) {
    if (!(seeds instanceof Seeds.InFile file)) {
      return grow(((Seeds.Given) seeds).seeds(), fit, domain, job);
    }
    OutlineFile outlines = open(file);
    if (outlines.isMap(domain.site().version())) {
      throw new BadInputException(
          file.path(),
          "it is read as a contour map, so no contours are generated; write a .tif, and trace that with gdal_contour");
    }
    return grow(outlines, domain, job);
  }

  @Override
  public HeightField generate(Domain domain, Job job) {
    OutlineFile outlines = seeds instanceof Seeds.InFile file ? open(file) : null;
    if (outlines == null || !outlines.isMap(domain.site().version())) {
      return ContourInterpolation.over(
          outlines == null ? contours(domain, job) : grow(outlines, domain, job),
          domain.size(),
          domain.extent(),
          job);
    }
    UnaryOperator<Ring.Point> move = toMetres(outlines, domain);
    if (fit && domain.site().frame() == null) {
      Footprint box = outlines.footprint();
      Ring.Point low = move.apply(new Ring.Point(box.xs().low(), box.ys().low()));
      Ring.Point high = move.apply(new Ring.Point(box.xs().high(), box.ys().high()));
      move =
          move.andThen(
                  fitting(
                      new Range(low.x(), high.x()), new Range(low.y(), high.y()), domain.extent()))
              ::apply;
    }
    Thinning map = outlines.thinned(move, domain.extent());
    List<String> clauses = new ArrayList<>(outlines.describe(true));
    if (map.tolerance() > 0) {
      clauses.add(
          String.format(Locale.ROOT, "the lines are thinned to within %.2f m", map.tolerance()));
    }
    note(outlines, clauses, true, domain);
    return ErrorContext.at(
        files().get(0),
        () -> ContourMap.interpolate(map.lines(), domain.size(), domain.extent(), job));
  }

  @Override
  public boolean isInMetres() {
    return true;
  }

  @Override
  public List<Path> files() {
    return seeds instanceof Seeds.InFile file
        ? Stream.concat(Stream.of(file.path()), SeedFiles.projection(file.path()).stream()).toList()
        : List.of();
  }

  /**
   * Returns the land that its file asks for in version 2, if that says where it lies: a map's own
   * box, or a square around seeds with room for the mountain's foot. A map that is said to be in
   * metres keeps its size even with no coordinate system.
   */
  Optional<Footprint> footprint() {
    if (!(seeds instanceof Seeds.InFile file)) {
      return Optional.empty();
    }
    List<?> key = key(file);
    OutlineFile outlines = read(file);
    LastOutlines.put(key, outlines);
    Footprint box = outlines.footprint();
    Crs crs = box.crs();
    if (crs == null) {
      return Optional.of(box)
          .filter(own -> fit && file.units() == SeedUnits.METRES && outlines.isMap(2));
    } else if (outlines.isMap(2)) {
      return Optional.of(box);
    }
    MapPoint middle = box.middle();
    MapPoint scale = crs.scaleAt(middle);
    if (!scale.isFinite()) {
      throw outside(crs);
    }
    double half = box.metres() / FITTED_SHARE / 2;
    return Optional.of(
        new Footprint(
            crs,
            new Range(middle.x() - half / scale.x(), middle.x() + half / scale.x()),
            new Range(middle.y() - half / scale.y(), middle.y() + half / scale.y())));
  }

  private List<?> key(Seeds.InFile file) {
    return List.of(file, StageCache.fileStamps(files()));
  }

  private OutlineFile open(Seeds.InFile file) {
    OutlineFile placed = LastOutlines.take(key(file));
    return placed != null ? placed : read(file);
  }

  private static OutlineFile read(Seeds.InFile file) {
    return SeedFiles.open(file.path(), file.units(), file.options());
  }

  private List<Contour> grow(OutlineFile outlines, Domain domain, Job job) {
    List<Seed> given = outlines.seeds(toMetres(outlines, domain));
    note(outlines, outlines.describe(false), false, domain);
    return grow(given, fit && domain.site().frame() == null, domain, job);
  }

  private List<Contour> grow(List<Seed> given, boolean fitted, Domain domain, Job job) {
    UnaryOperator<Ring.Point> move =
        fitted
            ? fitting(
                SeedGeometry.xRange(given),
                SeedGeometry.yRange(given),
                FITTED_SHARE * domain.extent())
            : UnaryOperator.identity();
    return ErrorContext.at(
        files().isEmpty() ? "seeds" : files().get(0),
        () ->
            ContourGenerator.grow(
                given.stream().map(seed -> SeedGeometry.transform(seed, move)).toList(),
                growth,
                domain.extent(),
                domain.seed(),
                job));
  }

  /**
   * Returns the mapping of a file's points into the terrain's frame, or else into metres of its
   * own.
   */
  private UnaryOperator<Ring.Point> toMetres(OutlineFile outlines, Domain domain) {
    LocalFrame frame = domain.site().frame();
    if (frame == null) {
      return outlines.toMetres();
    }
    MapPlane plane = frame.planeOf(outlines.footprint().crs());
    return point -> {
      MapPoint metres = plane.toMetres(new MapPoint(point.x(), point.y()));
      if (!metres.isFinite()) {
        throw outside(plane.crs());
      }
      return new Ring.Point(metres.x(), metres.y());
    };
  }

  private BadInputException outside(@Nullable Crs crs) {
    return new BadInputException(
        files().get(0), "the coordinates lie outside their system, " + crs);
  }

  /** Returns the mapping that centers a box, and gives its longer side some length. */
  private static UnaryOperator<Ring.Point> fitting(Range across, Range along, double side) {
    double scale = side / Math.max(across.span(), along.span());
    return p -> new Ring.Point((p.x() - across.middle()) * scale, (p.y() - along.middle()) * scale);
  }

  private void note(OutlineFile outlines, List<String> reading, boolean map, Domain domain) {
    List<String> clauses = new ArrayList<>(reading);
    Site site = domain.site();
    boolean georeferenced = outlines.footprint().crs() != null;
    if (site.anchored() && site.frame() == null && (georeferenced || (map && fit))) {
      clauses.add(
          (fit ? "it is fitted to terrain.extent; with " : "with ")
              + (georeferenced
                  ? "version: 2 it keeps its own size and place"
                  : (site.version() == 1 ? "version: 2 and " : "")
                      + "`crs` or `units: metres` it keeps its own size"));
    }
    if (!clauses.isEmpty()) {
      Notes.add(files().get(0), String.join("; ", clauses));
    }
  }
}
