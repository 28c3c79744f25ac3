package org.terralane.contour.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.contour.Growth;
import org.terralane.contour.Seed;
import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

/**
 * Grows contours from seeds: inward to every summit, and outward to the foot. Where the mountains
 * of several seeds meet, the higher ground wins.
 */
public final class ContourGenerator {
  /** The most contours that a mountain may need. */
  private static final int MAX_CONTOURS = 1000;

  /**
   * Unless an interval is given, d is this share of the terrain's side, or less within a small
   * seed.
   */
  private static final double DEFAULT_STEP = 1.0 / 200;

  private static final double MIN_STEP = 1.0 / 600;
  private static final int STEPS_IN_SEED = 8;
  private static final int STEPS_BETWEEN_SEEDS = 60;

  /** Over d: how far a contour map's outline is pushed out where the next one crosses it. */
  private static final double OVERLAP_OFFSET = 0.05;

  /** How many times wider the contours lie at the foot than at the seeds. */
  private static final double FOOT_SPREAD = 3;

  /** The least share of the terrain's side from the seeds to the foot, unless that is given. */
  private static final double MIN_FOOT_DISTANCE = 0.1;

  /**
   * The range of d₀ over d. Longer edges would never be displaced, and shorter ones only cost time.
   */
  private static final Range EDGE_RATIO = new Range(0.25, 1);

  private final NavigableMap<Double, Geometry> seeds = new TreeMap<>();

  /** Whether some seed lies within a lower one, so that the seeds are a contour map. */
  private final boolean nested;

  private final Geometry terrain;
  private final ContourStep contourStep;
  private final long seed;
  private final double gradient;
  private final double interval;
  private final double foot;

  private ContourGenerator(List<Seed> given, Growth growth, double extent, long seed) {
    this.seed = seed;
    terrain =
        Polygons.FACTORY.toGeometry(new Envelope(-extent / 2, extent / 2, -extent / 2, extent / 2));
    gradient = StrictMath.tan(Math.toRadians(growth.slope()));
    List<Geometry> regions = given.stream().map(Polygons::of).toList();
    Geometry all = regions.stream().reduce(Polygons.EMPTY, Polygons::union);
    if (all.isEmpty() || !all.intersects(terrain)) {
      throw new BadInputException(
          all.isEmpty()
              ? "the contours enclose no area"
              : "the contours lie outside the terrain; set fit: true, or a larger terrain.extent");
    }
    Envelope box = all.getEnvelopeInternal();
    double radius =
        new MaximumInscribedCircle(all, box.maxExtent() / 200).getRadiusLine().getLength();
    double step =
        ScalarMath.clamp(radius / STEPS_IN_SEED, MIN_STEP * extent, DEFAULT_STEP * extent);
    DoubleSummaryStatistics elevations =
        given.stream().flatMapToDouble(each -> each.elevation().stream()).summaryStatistics();
    interval =
        growth
            .interval()
            .orElse(
                Math.max(
                    step * gradient,
                    (elevations.getMax() - elevations.getMin()) / STEPS_BETWEEN_SEEDS));
    double furthest =
        Math.max(Math.max(-box.getMinX(), box.getMaxX()), Math.max(-box.getMinY(), box.getMaxY()));
    double depth =
        Math.max(MIN_FOOT_DISTANCE * extent, Math.min(extent / 2 - furthest, box.maxExtent()))
            * gradient
            * 2
            / (1 + FOOT_SPREAD);
    double defaultElevation =
        given.stream()
            .flatMapToDouble(each -> each.elevation().stream())
            .min()
            .orElse(growth.foot().orElse(0) + depth);
    for (int i = 0; i < given.size(); i++) {
      // Adding zero turns -0 into 0, which the map would keep apart.
      seeds.merge(
          given.get(i).elevation().orElse(growth.elevation().orElse(defaultElevation)) + 0.0,
          regions.get(i),
          Polygons::union);
    }
    seeds.values().removeIf(Geometry::isEmpty);
    nested =
        seeds.entrySet().stream()
            .anyMatch(
                level ->
                    unnestedParts(level.getValue(), level.getKey()).getNumGeometries()
                        < level.getValue().getNumGeometries());
    foot = growth.foot().orElse(seeds.firstKey() - depth);
    check(radius, extent);
    double meanEdge = all.getLength() / all.getNumPoints();
    contourStep =
        new ContourStep(
            growth.method(),
            growth.join(),
            ScalarMath.clamp(meanEdge * gradient / interval, EDGE_RATIO.low(), EDGE_RATIO.high()));
  }

  /**
   * Returns the contours from the lowest up. The seeds are among them.
   *
   * @param extent metres per side of the terrain, which is centered on the origin; growth stops
   *     once it is covered
   * @throws BadInputException if the seeds or the settings allow no mountain there
   */
  public static List<Contour> grow(
      List<Seed> seeds, Growth growth, double extent, long seed, Job job) {
    return new ContourGenerator(seeds, growth, extent, seed).contours(job);
  }

  private void check(double radius, double extent) {
    if (foot >= seeds.firstKey()) {
      throw new BadInputException(
          "the foot at "
              + Require.plain(foot)
              + " m must be below the lowest contour, at "
              + Require.plain(seeds.firstKey())
              + " m");
    }
    double below = Math.min(seeds.firstKey() - foot, 2 * extent * gradient);
    double needed =
        (below + seeds.lastKey() - seeds.firstKey() + radius * gradient) / interval + seeds.size();
    if (needed > MAX_CONTOURS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the mountain would need about %.0f contours, and the limit is %d; set a larger interval or a lower slope",
              needed,
              MAX_CONTOURS));
    }
  }

  private List<Contour> contours(Job job) {
    List<NavigableMap<Double, Geometry>> halves = List.of(new TreeMap<>(), new TreeMap<>());
    job.forEach(
        2,
        half -> {
          if (half == 0) {
            growOutward(halves.get(0), job);
          } else {
            growInward(halves.get(1), job);
          }
        });
    NavigableMap<Double, Geometry> levels = halves.get(0);
    halves.get(1).forEach((elevation, region) -> levels.merge(elevation, region, Polygons::union));
    return levels.entrySet().stream()
        .map(level -> Polygons.toContour(level.getKey(), level.getValue()))
        .toList();
  }

  /**
   * Returns the elevations from the lowest seed to the highest: each seed's, and even steps
   * between.
   */
  private List<Double> seedLevels() {
    List<Double> seedLevels = new ArrayList<>();
    for (double upper : seeds.keySet()) {
      double lower = Objects.requireNonNullElse(seeds.lowerKey(upper), upper);
      long steps = nested ? 1 : Math.round((upper - lower) / interval);
      for (int i = 1; i < steps; i++) {
        seedLevels.add(ScalarMath.mix(lower, upper, (double) i / steps));
      }
      seedLevels.add(upper);
    }
    return seedLevels;
  }

  private void growInward(Map<Double, Geometry> levels, Job job) {
    List<Double> seedLevels = seedLevels();
    double elevation = seedLevels.get(0);
    Geometry region = Polygons.EMPTY;
    for (int i = 1; ; i++) {
      job.checkCancelled();
      double next =
          i < seedLevels.size()
              ? seedLevels.get(i)
              : seeds.lastKey() + (i - seedLevels.size() + 1) * interval;
      // In a contour map, the slope between seeds is the map's own.
      Geometry given = seeds.getOrDefault(elevation, Polygons.EMPTY);
      region =
          contourStep.next(
              Polygons.union(
                  region, elevation < seeds.lastKey() ? unnestedParts(given, elevation) : given),
              (elevation - next) / gradient,
              Hash.of(seed, i, 0));
      elevation = next;
      if (!region.isEmpty()) {
        levels.put(elevation, region);
      } else if (i >= seedLevels.size()) {
        return;
      }
    }
  }

  private void growOutward(Map<Double, Geometry> levels, Job job) {
    List<Double> seedLevels = seedLevels();
    double lowest = seeds.firstKey();
    long footSteps = Math.max(1, Math.round((lowest - foot) / interval));
    double elevation = seeds.lastKey();
    Geometry region = withSeeds(Polygons.EMPTY, elevation);
    levels.put(elevation, region);
    for (int i = seedLevels.size() - 2;
        i >= -footSteps && (i >= -1 || !region.covers(terrain));
        i--) {
      job.checkCancelled();
      double down = Math.max(0, -i / (double) footSteps);
      double next = i >= 0 ? seedLevels.get(i) : ScalarMath.mix(lowest, foot, down);
      double spread = ScalarMath.mix(1, FOOT_SPREAD, Math.max(0, (-i - 1.0) / footSteps));
      Geometry given = nested ? seeds.getOrDefault(next, Polygons.EMPTY) : Polygons.EMPTY;
      Geometry free = Polygons.select(region, part -> !part.intersects(given));
      Geometry held =
          PolygonOffset.round(
              Polygons.select(region, part -> part.intersects(given)),
              OVERLAP_OFFSET * interval / gradient);
      region =
          withSeeds(
              Polygons.union(
                  held,
                  contourStep.next(
                      free, spread * (elevation - next) / gradient, Hash.of(seed, i, 1))),
              next);
      elevation = next;
      levels.put(elevation, region);
    }
  }

  /** Returns the parts of a seed that neither enclose a higher one nor lie within a lower one. */
  private Geometry unnestedParts(Geometry given, double elevation) {
    return Polygons.select(
        given,
        part ->
            seeds.entrySet().stream()
                .noneMatch(
                    other ->
                        Polygons.polygons(other.getValue()).stream()
                            .anyMatch(
                                each ->
                                    other.getKey() > elevation
                                        ? encloses(part, each)
                                        : other.getKey() < elevation && encloses(each, part))));
  }

  private static boolean encloses(Polygon outer, Polygon inner) {
    return outer.getEnvelopeInternal().covers(inner.getEnvelopeInternal())
        && outer.intersects(inner.getInteriorPoint());
  }

  private Geometry withSeeds(Geometry region, double elevation) {
    return Polygons.union(region, seeds.getOrDefault(elevation, Polygons.EMPTY));
  }
}
