package org.terralane.vegetation.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.terralane.cover.internal.CellSite;
import org.terralane.cover.internal.CoverCursor;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.vegetation.Species;
import org.terralane.vegetation.Stand;

/**
 * The ambient occlusion of the built-in models' crowns on the ground, which grounds them whatever
 * the sun. Fine maps get each crown, and coarse ones the mean for a cell's stands.
 */
public final class CanopyOcclusion {
  /** Metres between samples beyond which a tree is too small to shade one. */
  public static final double MAX_SPACING = 4.5;

  /**
   * A crown's radius, as a share of its model's height; and the share of the sky that it occludes.
   */
  static final double CROWN_RADIUS = 0.42;

  private static final double OCCLUSION = 0.75;

  /** The share of a crown's radius within which it occludes in full. */
  private static final double CORE = 0.2;

  /**
   * Metres that a crown's shade is taken to reach beyond it, and the share of that disc that it
   * fills.
   */
  private static final double SPREAD = 1.5;

  private static final double FILL = 0.4;

  /** Metres of radius below which a crown is left out. */
  private static final double SMALLEST = 0.8;

  /** Steps in one unit of optical depth. Whole steps add up to the same in any order. */
  private static final double STEPS = 4096;

  private final Scatter scatter;
  private final List<Stand> stands;
  private final List<StandRule> rules;

  /** For each stand, the radius of a crown of scale 1, and the mean optical depth of its crowns. */
  private final double[] radii;

  private final double[] depths;

  /** Sets up for a scatter with its edits. */
  public CanopyOcclusion(Scatter scatter) {
    this.scatter = scatter;
    stands = scatter.stands();
    rules = stands.stream().map(stand -> new StandRule(stand, scatter.cover().palette())).toList();
    radii =
        stands.stream()
            .mapToDouble(
                stand ->
                    CROWN_RADIUS
                        * Species.named(stand.model())
                            .filter(species -> !species.isBuilding())
                            .map(Species::height)
                            .orElse(0.0))
            .map(radius -> radius < SMALLEST ? 0 : radius)
            .toArray();
    depths = new double[radii.length];
    for (int i = 0; i < depths.length; i++) {
      double outer = radii[i] * stands.get(i).scale().middle() + SPREAD;
      depths[i] =
          radii[i] == 0 || stands.get(i).roadside() != null
              ? 0
              : OCCLUSION
                  * FILL
                  * Math.PI
                  * outer
                  * outer
                  * stands.get(i).density()
                  / StandSampler.HECTARE;
    }
  }

  /** Returns the metres from a plant within which it may darken a window of some spacing. */
  public double reach(double spacing) {
    return IntStream.range(0, radii.length)
            .mapToDouble(i -> radii[i] * stands.get(i).scale().high())
            .max()
            .orElse(0)
        + spacing / 2;
  }

  /** Returns the share of the sky that single crowns leave open at each sample of a window. */
  public float[] ofCrowns(Window window) {
    int[] sums = new int[window.count()];
    CoverCursor cursor =
        new CoverCursor(
            scatter.cover(), scatter.land(), window.box().grown(reach(window.spacing())));
    for (int stand = 0; stand < radii.length; stand++) {
      if (radii[stand] >= window.spacing() / 2) {
        double reach = radii[stand] * stands.get(stand).scale().high() + window.spacing() / 2;
        for (PlantInstance plant : scatter.plants(stand, window.box().grown(reach), 1, cursor)) {
          add(plant, radii[stand] * plant.scale(), window, sums);
        }
      }
    }
    float[] open = new float[sums.length];
    for (int i = 0; i < open.length; i++) {
      open[i] = sums[i] == 0 ? 1 : transmittance(sums[i] / STEPS);
    }
    return open;
  }

  /** Returns the share that they leave open on average, in a cell with some layer. */
  public float ofStands(CellSite site, int layer) {
    double depth = 0;
    for (int stand = 0; stand < depths.length; stand++) {
      depth += depths[stand] > 0 ? depths[stand] * rules.get(stand).share(site, layer) : 0;
    }
    return transmittance(depth);
  }

  /** Returns the share that one plant of a stand leaves open at its own foot. */
  public float underOwnCrown(int stand) {
    return transmittance(OCCLUSION * radii[stand] / (radii[stand] + SPREAD));
  }

  /**
   * Under one crown this is close to the share that it leaves, and under many close to their
   * product.
   */
  private static float transmittance(double depth) {
    return (float) (1 / (1 + depth * (1 + depth * (1 + 2 * depth))));
  }

  private static void add(PlantInstance plant, double radius, Window window, int[] sums) {
    double outer = radius + window.spacing() / 2;
    Window part = window.within(Box.around(plant.x(), plant.z(), outer));
    for (int row = 0; row < part.height(); row++) {
      double south = part.z(row) - plant.z();
      for (int column = 0, at = window.indexOf(part, row); column < part.width(); column++, at++) {
        double east = part.x(column) - plant.x();
        sums[at] +=
            (int)
                (STEPS
                    * OCCLUSION
                    * ScalarMath.smoothstep(
                        outer, CORE * radius, Math.sqrt(east * east + south * south)));
      }
    }
  }
}
