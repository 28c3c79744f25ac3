package org.terralane.road.internal;

import java.util.Arrays;
import java.util.List;
import org.terralane.grid.internal.HeightPyramid;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.Surface;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.Road;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.work.Job;

/**
 * Cut and fill on tiled land. It follows the rules of {@link Earthworks}, but each sample is worked
 * out by itself from the road's {@link Chord}s, so any window of any level can be graded alone.
 */
public final class TiledEarthworks implements Sampler {
  /** Metres between samples beyond which cuts are dug into the grid, and not cut out of it. */
  public static final double WIDEST_CUTOUT = 20;

  /** The least metres between the samples from which a road is planned. */
  private static final double PLANNING_SPACING = 3;

  /**
   * Metres beside the pavement within which the finest land is probed for the road's structures.
   */
  private static final double PROBED = Corridor.WIDEST_BANK + 2;

  /**
   * More clearance under the road for each metre of a coarse level's spacing, as depth is coarser
   * from afar.
   */
  private static final double FAR_CLEARANCE = 0.03;

  private final Sampler natural;
  private final GradingPlan plan;
  private final Chords chords;
  private final double spacing;
  private final double level;
  private final double halfWidth;
  private final HeightPyramid graded;
  private final RoadSurface surface;

  /** Grades the land under a road, and finds the road's structures. */
  public TiledEarthworks(HeightPyramid natural, Road road, Earthworks.Mode mode, Job job) {
    this.natural = natural.sampler();
    Lattice lattice = natural.lattice();
    spacing = lattice.spacing(0);
    level = Earthworks.levelWidth(spacing);
    halfWidth = road.section().reach() - CrossSection.VERGE;
    plan =
        new GradingPlan(
            road,
            planningSurface(natural),
            mode == Earthworks.Mode.VERSION_1 ? Earthworks.Mode.GENERATED : mode);
    chords = new Chords(road, plan);
    List<Window> blocks =
        chords.all().stream()
            .flatMap(chord -> natural.blocksIn(chord.box(PROBED)).stream())
            .distinct()
            .toList();
    graded = new HeightPyramid(lattice, this, blocks.size());
    job.forEach(blocks.size(), i -> graded.block(blocks.get(i)));
    surface = new RoadSurface(new Corridor(road, graded.surface(0), plan), chords);
  }

  /** Returns the land from which a road's profile and its plan are made. */
  public static Surface planningSurface(HeightPyramid natural) {
    return natural.surface(natural.lattice().levelOf(PLANNING_SPACING));
  }

  /** Returns the graded land. */
  public HeightPyramid land() {
    return graded;
  }

  /** Returns the road on it. */
  public RoadSurface surface() {
    return surface;
  }

  @Override
  public float[] sample(Window window) {
    float[] heights = natural.sample(window);
    List<Chord> near =
        chords.near(window.box(), halfWidth + level + GradingPlan.FULL_WIDTH + GradingMask.FADE);
    if (!near.isEmpty()) {
      grade(window, heights, near);
    }
    if (window.spacing() > spacing) {
      keepBelow(window, heights);
    }
    return heights;
  }

  private void grade(Window window, float[] heights, List<Chord> near) {
    double reach = GradingPlan.FULL_WIDTH + GradingMask.FADE;
    float[] ceiling = new float[heights.length];
    float[] floor = new float[heights.length];
    Arrays.fill(ceiling, Float.MAX_VALUE);
    Arrays.fill(floor, -Float.MAX_VALUE);
    for (Chord chord : near) {
      if (plan.isAtGrade(chord.station())) {
        bound(chord, window, reach, ceiling, floor);
      }
    }
    for (int i = 0; i < heights.length; i++) {
      double eased =
          ceiling[i] == Float.MAX_VALUE
              ? heights[i]
              : Earthworks.softClamp(heights[i], floor[i], ceiling[i]);
      if (eased != heights[i]) {
        heights[i] =
            (float)
                ScalarMath.mix(
                    heights[i],
                    eased,
                    mask(window.x(i % window.width()), window.z(i / window.width()), near));
      }
    }
  }

  /**
   * Lowers the ceiling and raises the floor to a chord's planes, opened out at the slope of a bank.
   */
  private void bound(Chord chord, Window window, double reach, float[] ceiling, float[] floor) {
    Window part = window.within(chord.box(level + reach));
    for (int row = 0; row < part.height(); row++) {
      double z = part.z(row);
      for (int column = 0, at = window.indexOf(part, row); column < part.width(); column++, at++) {
        double ahead = chord.ahead(part.x(column), z);
        double offset = chord.offset(part.x(column), z);
        double distance = chord.distance(ahead, offset, level);
        if (distance < reach) {
          double plane = chord.height(ahead, offset, level) - Earthworks.CLEARANCE;
          double opened =
              Earthworks.SIDE_SLOPE * distance
                  + (distance > GradingPlan.FULL_WIDTH
                      ? Earthworks.FLARE * (distance - GradingPlan.FULL_WIDTH)
                      : 0);
          ceiling[at] = plane + opened < ceiling[at] ? (float) (plane + opened) : ceiling[at];
          floor[at] = plane - opened > floor[at] ? (float) (plane - opened) : floor[at];
        }
      }
    }
  }

  /** Returns the {@link GradingMask} at a point. */
  private double mask(double x, double z, List<Chord> near) {
    double reach = GradingPlan.FULL_WIDTH + GradingMask.FADE + level + halfWidth;
    double total = 0;
    double ungraded = 0;
    double narrowing = 0;
    double nearest = Double.MAX_VALUE;
    for (Chord chord : near) {
      double ahead = chord.ahead(x, z);
      double offset = chord.offset(x, z);
      double squared = ahead * ahead + offset * offset;
      if (squared < reach * reach) {
        double kernel = chord.length() * GradingMask.kernel(squared, reach);
        double width = plan.width(plan.intervals().at(chord.station()), offset < 0 ? -1 : 1);
        total += kernel;
        ungraded += width == GradingPlan.UNGRADED ? kernel : 0;
        narrowing += kernel * (GradingPlan.FULL_WIDTH - Math.max(0, width));
        nearest = squared < nearest ? squared : nearest;
      }
    }
    return total == 0
        ? 0
        : GradingMask.weight(
            narrowing / total, ungraded / total, Math.sqrt(nearest) - halfWidth - level);
  }

  /** Lowers the corners of a coarse level's cells under the open road to below it. */
  private void keepBelow(Window window, float[] heights) {
    double reach = Math.sqrt(2) * window.spacing();
    for (Chord chord : chords.near(window.box(), reach + CrossSection.VERGE)) {
      if (!chord.tunnel()
          && (window.spacing() > WIDEST_CUTOUT || !surface.corridor().isCut(chord.station()))) {
        chord.forSamples(
            window,
            reach + CrossSection.VERGE,
            (at, ahead, offset) -> {
              if (chord.distance(ahead, offset, CrossSection.VERGE) <= reach) {
                heights[at] =
                    Math.min(
                        heights[at],
                        (float)
                            (chord.height(ahead, offset, CrossSection.VERGE)
                                - Earthworks.CLEARANCE
                                - FAR_CLEARANCE * window.spacing()));
              }
            });
      }
    }
  }
}
