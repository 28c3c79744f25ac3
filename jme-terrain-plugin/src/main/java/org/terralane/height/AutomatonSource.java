package org.terralane.height;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.automaton.Rule;
import org.terralane.check.internal.Require;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.internal.Gaussian;
import org.terralane.grid.internal.Resampler;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

/**
 * Heights from a cellular automaton. The rule evolves on several grids from coarse to fine, each
 * seeded from the one before. A grid's heights are the share of generations for which each cell
 * lived; they are smoothly enlarged and summed, and the slopes are then relaxed.
 *
 * @param cells cells per side of the coarsest grid, 8..512
 * @param levels grids, each twice as fine as the one before, 1..8; those finer than the terrain are
 *     left out
 * @param generations generations on each grid, 1..1000
 * @param density the share of cells that are alive at first, 0.01..0.99
 * @param persistence each grid's weight over that of the one before, 0.05..1
 * @param relax steps in which the steepest slopes slump, 0..500
 */
public record AutomatonSource(
    Rule rule,
    int cells,
    int levels,
    int generations,
    double density,
    double persistence,
    int relax)
    implements HeightSource {
  /** The Amoeba rule's uplands and basins. */
  public static final AutomatonSource DEFAULT =
      new AutomatonSource(Rule.AMOEBA, 48, 5, 50, 0.19, 0.3, 20);

  /** Cells over which occupancy is smoothed, which hides the grid. */
  private static final double SMOOTHING = 0.9;

  /** Cells by which a grid is pushed about when it is enlarged, which hides its axes. */
  private static final double WARP = 0.9;

  /** The slope that relaxing leaves, in times the mean slope. */
  private static final double TALUS = 2;

  /** Checks the ranges. */
  public AutomatonSource {
    Objects.requireNonNull(rule, "rule");
    Require.range("cells", cells, 8, 512);
    Require.range("levels", levels, 1, 8);
    Require.range("generations", generations, 1, 1000);
    Require.range("density", density, 0.01, 0.99);
    Require.range("persistence", persistence, 0.05, 1);
    Require.range("relax", relax, 0, 500);
  }

  /** Returns a copy with another rule. */
  public AutomatonSource withRule(Rule newRule) {
    return new AutomatonSource(newRule, cells, levels, generations, density, persistence, relax);
  }

  @Override
  public HeightField generate(Domain domain, Job job) {
    int size = domain.size();
    float[] sum = new float[size * size];
    HeightField coarser = null;
    for (int level = 0; level < levels && (level == 0 || cells << level < size); level++) {
      long seed = Hash.of(domain.seed(), level, 0);
      HeightField grid =
          Gaussian.blurWrapped(
              occupancy(firstGeneration(cells << level, coarser, seed, job), job), SMOOTHING, job);
      add(grid, StrictMath.pow(persistence, level), domain.part("warp", seed), sum, job);
      coarser = grid;
    }
    HeightField land = new HeightField(size, size, sum);
    return ThermalErosion.of(land, TALUS * meanStep(land), relax, job);
  }

  /** Cells are likelier to start alive where the coarser grid was. */
  private Cells firstGeneration(int side, @Nullable HeightField coarser, long seed, Job job) {
    if (coarser == null) {
      return Cells.random(side, side, density, seed);
    }
    HeightField odds = Resampler.resize(coarser.mappedTo(0.1, 2), side, side, job);
    return Cells.of(side, side, (x, y) -> Hash.unit(seed, x, y) < density * odds.get(x, y));
  }

  private HeightField occupancy(Cells first, Job job) {
    int side = first.width();
    float[] shares = new float[side * side];
    Automaton automaton = new Automaton(rule);
    Cells current = first;
    for (int generation = 0; generation < generations; generation++) {
      Cells next = automaton.evolve(current, 1, job);
      job.forEach(
          side,
          y -> {
            for (int x = 0; x < side; x++) {
              shares[y * side + x] += next.isAlive(x, y) ? 1f / generations : 0;
            }
          });
      current = next;
    }
    return new HeightField(side, side, shares);
  }

  private static void add(HeightField grid, double weight, Domain domain, float[] sum, Job job) {
    int size = domain.size();
    HeightField large = Resampler.resize(grid, size, size, job);
    Land smooth = new Land(large, size - 1);
    double cell = (size - 1.0) / grid.width();
    NoiseSource push =
        NoiseSource.DEFAULT
            .withWavelength(ScalarMath.clamp(3 * cell * domain.spacing(), 1, 100_000))
            .withOctaves(2, 0.5, 2);
    HeightField east = push.generate(domain, job);
    HeightField south = push.withTile(7, 3).generate(domain, job);
    job.forEach(
        size,
        y -> {
          for (int x = 0; x < size; x++) {
            double u = reflected(x + WARP * cell * east.get(x, y), size - 1);
            double v = reflected(y + WARP * cell * south.get(x, y), size - 1);
            sum[y * size + x] +=
                (float) (weight * smooth.heightAt(u - (size - 1) / 2.0, v - (size - 1) / 2.0));
          }
        });
  }

  private static double reflected(double at, int last) {
    return last - Math.abs(last - Math.abs(at));
  }

  private static double meanStep(HeightField field) {
    double sum = 0;
    for (int y = 1; y < field.height(); y++) {
      for (int x = 1; x < field.width(); x++) {
        double east = field.get(x, y) - field.get(x - 1, y);
        double south = field.get(x, y) - field.get(x, y - 1);
        sum += Math.sqrt(east * east + south * south);
      }
    }
    return sum / ((field.width() - 1.0) * (field.height() - 1));
  }
}
