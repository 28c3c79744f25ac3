package org.terralane.height;

import org.jspecify.annotations.Nullable;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.automaton.Rule;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.internal.Gaussian;
import org.terralane.grid.internal.Resampler;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.spec.internal.EditorRow;
import org.terralane.spec.internal.Key;
import org.terralane.spec.internal.Specs;
import org.terralane.work.Job;

/**
 * Heights from a cellular automaton. The rule evolves on several grids from coarse to fine, each
 * seeded from the one before. A grid's heights are the share of generations for which each cell
 * lived; they are smoothly enlarged and summed, and the slopes are then relaxed.
 */
public record AutomatonSource(
    @Key(value = "A rule's name, or its notation.", computed = "`amoeba`") @EditorRow("Rule")
        Rule rule,
    @Key(value = "Cells per side of the coarsest grid.", min = 8, max = 512) int cells,
    @Key(
            value = "Grids, each twice as fine; those finer than the terrain are left out.",
            min = 1,
            max = 8)
        @EditorRow(
            value = "Levels",
            ends = {1, 6})
        int levels,
    @Key(value = "Generations on each grid.", min = 1, max = 1000)
        @EditorRow(
            value = "Generations",
            ends = {1, 100})
        int generations,
    @Key(value = "The share of cells that are alive at first.", min = 0.01, max = 0.99)
        @EditorRow(
            value = "Density",
            ends = {0.05, 0.95},
            step = 0.01)
        double density,
    @Key(value = "Each grid's weight over that of the one before.", min = 0.05, max = 1)
        @EditorRow(
            value = "Persistence",
            ends = {0.1, 0.8},
            step = 0.01)
        double persistence,
    @Key(value = "Steps of thermal erosion afterwards.", min = 0, max = 500) int relax)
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
    Specs.check(
        AutomatonSource.class, rule, cells, levels, generations, density, persistence, relax);
  }

  /** Returns a copy with another rule. */
  public AutomatonSource withRule(Rule newRule) {
    return Specs.with(this, "rule", newRule);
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
    HeightField probability = Resampler.resize(coarser.mappedTo(0.1, 2), side, side, job);
    return Cells.of(side, side, (x, y) -> Hash.unit(seed, x, y) < density * probability.get(x, y));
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
    NoiseSource warpNoise =
        NoiseSource.DEFAULT
            .withWavelength(ScalarMath.clamp(3 * cell * domain.spacing(), 1, 100_000))
            .withOctaves(2, 0.5, 2);
    HeightField east = warpNoise.generate(domain, job);
    HeightField south = warpNoise.withTile(7, 3).generate(domain, job);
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
