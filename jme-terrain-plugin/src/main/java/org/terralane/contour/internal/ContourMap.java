package org.terralane.contour.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.locationtech.jts.geom.Envelope;
import org.terralane.check.BadInputException;
import org.terralane.contour.Ring;
import org.terralane.grid.HeightField;
import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

/**
 * Interpolates the land of a contour map: a {@link ThinPlate} spline through the lines, held within
 * their {@link ElevationBounds}. The slope runs on across each line, so summits and valley floors
 * are rounded and there are no terraces. Lines may be open, broken or crossed, and need no order.
 * The spline is solved on grids from coarse to fine, each starting from the one before.
 */
public final class ContourMap {
  private static final int COARSEST = 17;

  /** Samples per side of the finest grid. */
  static final Range FINEST = new Range(257, 1025);

  /** The cells between neighbouring lines beyond which a finer grid adds nothing. */
  private static final double CELLS_PER_SPACING = 16;

  /** The mean spacing of lines is taken to be within these shares of the grid's side. */
  private static final Range SPACING = new Range(0.001, 0.25);

  /** The weight of one cell's length of line, against the plate's bending. */
  private static final double LINE_WEIGHT = 4;

  /** In spacings: how far the surface keeps a slope before tension levels it. */
  private static final double TENSION_LENGTH = 2;

  /**
   * The sinuosity of smooth lines and of winding ones, over one spacing. A plate lies flat along a
   * winding line, as a terrace, so there it needs tighter bounds; on smooth land those would crease
   * it.
   */
  private static final Range SINUOSITY = new Range(1.05, 1.25);

  /** The share of a straight slope that bounds ask for, beside smooth lines and winding ones. */
  private static final Range LEAST_RISE = new Range(0.3, 0.9);

  /**
   * In spacings: the distance over which the surface bends to meet a bound, for winding lines and
   * smooth ones.
   */
  private static final Range BOUND_LENGTH = new Range(0.1, 0.25);

  /** How often the samples that pass their bounds are found anew on each grid. */
  private static final int ROUNDS = 3;

  /** The iterations of each round on the largest grid. They double with each coarser one. */
  private static final int ITERATIONS = 16;

  private static final int MAX_ITERATIONS = 300;

  /** The levels around a terrain that are solved with it, where the map goes on beyond it. */
  private static final int LEVELS_AROUND = 3;

  /** The least share of the terrain's side that is solved beyond each edge, likewise. */
  private static final double LEAST_MARGIN = 0.1;

  private final IsolineSegments segments;
  private final double[] levels;
  private final double spacing;

  /** From 0 for smooth lines to 1 for winding ones. */
  private final double winding;

  private ContourMap(List<Isoline> lines, double side) {
    segments = new IsolineSegments(lines, side);
    levels =
        lines.stream().mapToDouble(line -> line.elevation() + 0.0).sorted().distinct().toArray();
    spacing = ScalarMath.clamp(segments.meanSpacing(), SPACING.low(), SPACING.high());
    winding = ScalarMath.smoothstep(SINUOSITY.low(), SINUOSITY.high(), segments.sinuosity(spacing));
  }

  /**
   * Returns heights in metres for a square that is centered on the origin.
   *
   * @param lines in metres, of two or more elevations
   * @throws BadInputException if the map lies elsewhere
   */
  public static HeightField interpolate(List<Isoline> lines, int size, double extent, Job job) {
    double side = extent + 2 * margin(lines, extent);
    ContourMap map = new ContourMap(lines, side);
    if (map.levels.length < 2 || map.segments.all().isEmpty()) {
      throw new BadInputException("a contour map needs lines of two or more heights");
    }
    double cells =
        ScalarMath.clamp(
            Math.min((size - 1) * side / extent, CELLS_PER_SPACING / map.spacing),
            FINEST.low() - 1,
            FINEST.high() - 1);
    double middle = (map.levels[0] + map.levels[map.levels.length - 1]) / 2;
    HeightField heights = HeightField.of(COARSEST, COARSEST, job, (x, y) -> middle);
    while (heights.width() - 1 < cells) {
      heights = map.refine(heights, job);
    }
    return middlePart(heights, extent / side, size, job);
  }

  /** Returns the metres beyond the terrain's edge within which lines still shape it. */
  private static double margin(List<Isoline> lines, double extent) {
    Envelope terrain = new Envelope(-extent / 2, extent / 2, -extent / 2, extent / 2);
    Envelope map = new Envelope();
    Map<Double, Double> distances = new HashMap<>();
    for (Isoline line : lines) {
      for (Ring.Point point : line.points()) {
        map.expandToInclude(point.x(), point.y());
        distances.merge(line.elevation(), outside(point.x(), point.y(), extent), Math::min);
      }
    }
    // A map's box may end at its last line, short of the land that it shows.
    Envelope shown = new Envelope(map);
    shown.expandBy(map.maxExtent() / 2);
    if (!shown.intersects(terrain)) {
      throw new BadInputException(
          "the contours lie outside the terrain; set fit: true, or a larger terrain.extent");
    }
    double around =
        distances.values().stream().sorted().limit(LEVELS_AROUND).reduce(0.0, Math::max);
    return Math.min(
        Math.max(LEAST_MARGIN * extent, 2 * around),
        Math.max(
            outside(map.getMinX(), map.getMinY(), extent),
            outside(map.getMaxX(), map.getMaxY(), extent)));
  }

  private static double outside(double x, double y, double extent) {
    return Math.max(0, Math.max(Math.abs(x), Math.abs(y)) - extent / 2);
  }

  /** Solves the grid that has twice as many cells a side. */
  private HeightField refine(HeightField coarse, Job job) {
    int cells = 2 * (coarse.width() - 1);
    int size = cells + 1;
    ThinPlate plate = new ThinPlate(size, StrictMath.pow(TENSION_LENGTH * spacing * cells, -2));
    for (IsolineSegments.Segment segment : segments.all()) {
      job.checkCancelled();
      double length = segment.length() * cells;
      int points = (int) Math.ceil(2 * length);
      for (int i = 0; i < points; i++) {
        double along = (i + 0.5) / points;
        plate.addPoint(
            (segment.x() + along * segment.dx()) * cells,
            (segment.y() + along * segment.dy()) * cells,
            segment.elevation(),
            LINE_WEIGHT * length / points);
      }
    }
    HeightField start = middlePart(coarse, 1, size, job);
    double[] heights = new double[size * size];
    Arrays.setAll(heights, at -> start.get(at % size, at / size));
    int iterations = Math.min(MAX_ITERATIONS, ITERATIONS * ((int) FINEST.high() - 1) / cells);
    ElevationBounds bounds =
        new ElevationBounds(
            segments,
            levels,
            ScalarMath.mix(LEAST_RISE.low(), LEAST_RISE.high(), winding),
            start,
            job);
    double bend = ScalarMath.mix(BOUND_LENGTH.high(), BOUND_LENGTH.low(), winding);
    // Bounds mean little on a grid that cannot tell neighbouring lines apart.
    double weight =
        StrictMath.pow(Math.max(1, bend * spacing * cells), -4)
            * (coarse.width() == COARSEST ? 0 : ScalarMath.smoothstep(0.5, 2, spacing * cells));
    for (int round = 0; round < ROUNDS; round++) {
      plate.solve(heights, bounds.violated(heights), weight, iterations, job);
    }
    return HeightField.of(size, size, job, (x, y) -> heights[y * size + x]);
  }

  /** Resamples the middle of a field, a share of its side wide, by Catmull-Rom splines. */
  private static HeightField middlePart(HeightField field, double share, int size, Job job) {
    int cells = field.width() - 1;
    DoubleUnaryOperator place = index -> (0.5 + share * (index / (size - 1) - 0.5)) * cells;
    HeightField wide =
        HeightField.of(
            size,
            cells + 1,
            job,
            (x, y) -> cubic(i -> field.get(i, y), cells, place.applyAsDouble(x)));
    return HeightField.of(
        size, size, job, (x, y) -> cubic(i -> wide.get(x, i), cells, place.applyAsDouble(y)));
  }

  /** Beyond its ends a row goes on straight, which keeps the slope at the terrain's edge. */
  private static double cubic(IntToDoubleFunction row, int cells, double at) {
    int index = (int) ScalarMath.clamp(at, 0, cells - 1);
    double t = at - index;
    double from = row.applyAsDouble(index);
    double to = row.applyAsDouble(index + 1);
    double step = to - from;
    double entering = index == 0 ? step : (to - row.applyAsDouble(index - 1)) / 2;
    double leaving = index == cells - 1 ? step : (row.applyAsDouble(index + 2) - from) / 2;
    return from + t * step + t * (1 - t) * ((1 - t) * (entering - step) - t * (leaving - step));
  }
}
