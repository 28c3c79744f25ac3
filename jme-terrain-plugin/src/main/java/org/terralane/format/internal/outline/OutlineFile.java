package org.terralane.format.internal.outline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.ErrorContext;
import org.terralane.contour.Ring;
import org.terralane.contour.Seed;
import org.terralane.contour.internal.Isoline;
import org.terralane.contour.internal.Lines;
import org.terralane.contour.internal.ShapeIndex;
import org.terralane.contour.internal.Thinning;
import org.terralane.format.internal.io.InputFile;
import org.terralane.format.internal.io.InputLimits;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.Footprint;
import org.terralane.geo.internal.LocalProjection;
import org.terralane.grid.Range;

/** The outlines in a file, which serve either as the seeds of a mountain or as a contour map. */
public final class OutlineFile {
  /** The levels from which closed rings within each other are a map, in version 2. */
  private static final int MAP_LEVELS = 3;

  /** The levels from which a file is a map in any version: no mountain could be grown from them. */
  private static final int MAX_SEED_LEVELS = 1000;

  /** In an undivided table, a step of so many median steps leads to another line. */
  private static final double JUMP = 5;

  private static final double HIGHEST = 12_000;

  private final Path file;
  private final Outlines outlines;
  private final @Nullable Crs crs;
  private final OutlineReading reading;

  /** The outlines that have a height, as a map takes them. */
  private final List<Outline> levelled;

  OutlineFile(Path file, Outlines outlines, @Nullable Crs crs, OutlineReading reading) {
    this.file = file;
    this.outlines = outlines;
    this.crs = crs;
    this.reading = reading;
    boolean zero = outlines.traits().contains(Outlines.Trait.THIRD_COORDINATE);
    levelled =
        outlines.all().stream()
            .filter(each -> zero || each.elevation().isPresent())
            .filter(each -> each.lines().stream().anyMatch(line -> !line.isEmpty()))
            .toList();
  }

  static LocalProjection flat(Envelope box) {
    return new LocalProjection(
        new Range(box.getMinX(), box.getMaxX()), new Range(box.getMinY(), box.getMaxY()));
  }

  static BadInputException empty(Path file) {
    return new BadInputException(
        file,
        "the file holds no polygon or line of three or more points"
            + (InputFile.extension(file).matches(".*json|svg") ? "" : " as rows of x and y"));
  }

  /** Returns the bounding box of the lines, with the file's coordinate system if it has one. */
  public Footprint footprint() {
    LocalProjection box = flat(outlines.box());
    return new Footprint(crs, box.longitudes(), box.latitudes());
  }

  /** Returns the mapping of a file that is not placed: degrees become metres from its middle. */
  public UnaryOperator<Ring.Point> toMetres() {
    LocalProjection projection = flat(outlines.box());
    return crs == null || !crs.isGeographic()
        ? UnaryOperator.identity()
        : p -> new Ring.Point(projection.east(p.x()), projection.north(p.y()));
  }

  /**
   * Tells whether the file is a contour map. It is, if it has several heights and what no seeds
   * have: bands, open lines or a hollow. In version 2, so are rings within each other at three
   * heights or more.
   */
  public boolean isMap(int version) {
    if (reading != OutlineReading.AUTO) {
      return reading == OutlineReading.MAP;
    }
    long levels = levelled.stream().mapToDouble(OutlineFile::level).distinct().count();
    if (levels < 2) {
      return false;
    }
    if (levels > MAX_SEED_LEVELS
        || outlines.traits().contains(Outlines.Trait.BANDS)
        || hasOpenLines()) {
      return true;
    }
    // Some of a dense file's points are enough to find one ring within another.
    int points =
        levelled.stream().flatMap(each -> each.lines().stream()).mapToInt(List::size).sum();
    int stride = isDense() ? 1 + points / InputLimits.POINTS : 1;
    List<List<List<Ring.Point>>> shapes =
        levelled.stream()
            .map(each -> each.lines().stream().map(line -> Lines.sampled(line, stride)).toList())
            .toList();
    ShapeIndex index = new ShapeIndex(shapes);
    boolean anyRing = version > 1 && levels >= MAP_LEVELS;
    for (int i = 0; i < levelled.size(); i++) {
      Outline inner = levelled.get(i);
      IntPredicate outer =
          other ->
              (anyRing || level(levelled.get(other)) >= level(inner))
                  && !levelled.get(other).lines().equals(inner.lines());
      if (index.around(shapes.get(i).stream().flatMap(List::stream).toList(), outer).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** Among a drawing's shapes, a straight stroke is only a mark. */
  private boolean hasOpenLines() {
    List<List<Ring.Point>> lines =
        levelled.stream().flatMap(outline -> outline.lines().stream()).toList();
    boolean marks =
        outlines.traits().contains(Outlines.Trait.DRAWING)
            && lines.stream().anyMatch(line -> line.size() > 2);
    return lines.stream().anyMatch(line -> Lines.isOpen(line) && !(marks && line.size() == 2));
  }

  private static double level(Outline outline) {
    return outline.elevation().orElse(0) + 0.0;
  }

  /** Returns one or more seeds. Pieces that share their ends are joined, and lines are closed. */
  public List<Seed> seeds(UnaryOperator<Ring.Point> move) {
    if (isDense()) {
      throw new BadInputException(
          file,
          Stream.concat(
                  Stream.of(
                      InputLimits.exceeded(InputLimits.POINTS, "points")
                          + " for seeds; thin the lines with ogr2ogr -simplify, or see `reading`"),
                  outlines.remarks().stream())
              .collect(Collectors.joining("; ")));
    }
    boolean drawing = outlines.traits().contains(Outlines.Trait.DRAWING);
    List<Seed> seeds = new ArrayList<>();
    for (Outline outline : joined()) {
      List<List<Ring.Point>> lines =
          outline.lines().stream()
              .filter(line -> !drawing || line.stream().distinct().count() >= 3)
              .toList();
      if (levelled.isEmpty()
          && !outlines.remarks().isEmpty()
          && lines.stream().anyMatch(line -> line.size() < 3)) {
        // It is likelier a map whose heights were not found.
        throw new BadInputException(
            outline.location(),
            "a contour needs three or more different points, or a height; "
                + String.join("; ", outlines.remarks()));
      } else if (!lines.isEmpty()) {
        seeds.add(
            ErrorContext.at(
                outline.location(),
                () ->
                    new Seed(
                        lines.stream()
                            .map(line -> new Ring(line.stream().map(move).toList()))
                            .toList(),
                        outline.elevation())));
      }
    }
    if (seeds.isEmpty()) {
      throw empty(file);
    }
    return seeds;
  }

  private boolean isDense() {
    return outlines.traits().contains(Outlines.Trait.DENSE);
  }

  /** Returns the outlines, with those of one height joined where that leaves fewer. */
  private List<Outline> joined() {
    Map<OptionalDouble, List<Outline>> pieces = new LinkedHashMap<>();
    List<Outline> whole = new ArrayList<>();
    for (Outline outline : outlines.all()) {
      if (outline.lines().size() == 1 && !Lines.isClosed(outline.lines().get(0))) {
        pieces.computeIfAbsent(outline.elevation(), key -> new ArrayList<>()).add(outline);
      } else {
        whole.add(outline);
      }
    }
    boolean changed = false;
    for (List<Outline> level : pieces.values()) {
      List<List<Ring.Point>> lines =
          Lines.joined(level.stream().map(each -> each.lines().get(0)).toList());
      boolean fewer =
          !lines.isEmpty()
              && lines.size() < level.size()
              && level.stream().anyMatch(Outline::isOpen);
      changed |= fewer;
      whole.addAll(
          fewer
              ? lines.stream()
                  .map(
                      line ->
                          new Outline(
                              List.of(line), level.get(0).elevation(), level.get(0).location()))
                  .toList()
              : level);
    }
    return changed ? whole : outlines.all();
  }

  /** Returns the lines of a map with all their points, from the lowest up. */
  public List<Isoline> isolines(UnaryOperator<Ring.Point> move) {
    return merged(pieces(), move);
  }

  /**
   * Returns the lines of a map from the lowest up, thinned if they have more points than seeds may.
   *
   * @param move maps the file's points to metres from the terrain's middle
   * @param extent the terrain's side in metres
   */
  public Thinning thinned(UnaryOperator<Ring.Point> move, double extent) {
    if (!isDense()) {
      return new Thinning(isolines(move), 0);
    }
    Thinning thinning = Thinning.of(pieces(), move, extent);
    return new Thinning(merged(thinning.lines(), UnaryOperator.identity()), thinning.tolerance());
  }

  /** Returns the stretches of the lines that are contours, as views of them. */
  private List<Isoline> pieces() {
    List<Isoline> pieces = new ArrayList<>();
    BiPredicate<Ring.Point, Ring.Point> dropped = MapFrame.of(levelled, outlines.box()).or(jumps());
    int spots = 0;
    for (Outline outline : levelled) {
      if (!(Math.abs(level(outline)) <= HIGHEST)) {
        throw new BadInputException(
            outline.location(),
            "a height must be within 12000 m; if the file's are feet, set heightUnit: feet");
      }
      for (List<Ring.Point> line : outline.lines()) {
        spots += line.size() == 1 ? 1 : 0;
        Lines.without(line, dropped)
            .forEach(piece -> pieces.add(new Isoline(piece, level(outline))));
        if (pieces.size() > InputLimits.LINES) {
          throw new BadInputException(
              outline.location(), InputLimits.exceeded(InputLimits.LINES, "lines"));
        }
      }
    }
    if (2 * spots > levelled.size()) {
      throw new BadInputException(
          file, "these are spot heights, not contour lines; make a grid of them with gdal_grid");
    }
    return pieces;
  }

  private List<Isoline> merged(List<Isoline> all, UnaryOperator<Ring.Point> move) {
    List<Isoline> lines = Isoline.joined(all).stream().map(line -> line.transform(move)).toList();
    if (lines.stream().mapToDouble(Isoline::elevation).distinct().count() < 2) {
      throw new BadInputException(
          file,
          Stream.concat(
                  Stream.of("a contour map needs lines of two or more heights"),
                  outlines.remarks().stream())
              .collect(Collectors.joining("; ")));
    }
    return lines;
  }

  private BiPredicate<Ring.Point, Ring.Point> jumps() {
    if (!outlines.traits().contains(Outlines.Trait.UNDIVIDED)) {
      return (from, to) -> false;
    }
    double[] steps =
        levelled.stream()
            .flatMap(each -> each.lines().stream())
            .flatMapToDouble(Lines::edges)
            .sorted()
            .toArray();
    return (from, to) -> Lines.distance(from, to) > JUMP * steps[steps.length / 2];
  }

  /** Returns the clauses of the note on how the file is read; none for plain outlines. */
  public List<String> describe(boolean map) {
    List<String> clauses = new ArrayList<>(outlines.remarks());
    List<Outline> shapes = map ? levelled : joined();
    if (map) {
      int unused = outlines.all().size() - levelled.size();
      if (unused > 0) {
        clauses.add(count(unused, "line") + " with no height left out");
      }
    } else if (shapes.stream().anyMatch(Outline::isOpen)) {
      clauses.add(
          outlines.traits().contains(Outlines.Trait.DRAWING)
              ? "open lines are closed, or left out if they enclose nothing"
              : "open lines are closed");
    }
    if (crs != null
        && !crs.isGeographic()
        && crs.metresPerUnit() != 1
        && !levelled.isEmpty()
        && clauses.stream().noneMatch(clause -> clause.endsWith("in feet"))) {
      clauses.add("they are taken as metres, which `heightUnit: feet` changes");
    }
    if (map || !clauses.isEmpty() || crs != null) {
      DoubleSummaryStatistics heights =
          levelled.stream().mapToDouble(OutlineFile::level).summaryStatistics();
      String kind =
          map
              ? String.format(
                  Locale.ROOT,
                  "read as a contour map of %s, %.0f to %.0f m",
                  count(shapes.size(), "line"),
                  heights.getMin(),
                  heights.getMax())
              : "read as " + count(shapes.size(), "seed") + " of a mountain";
      boolean choice = reading == OutlineReading.AUTO && heights.getMax() > heights.getMin();
      clauses.add(0, kind + (choice ? " (see `reading`)" : ""));
    }
    return clauses;
  }

  static String count(long number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }
}
