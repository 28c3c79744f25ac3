package org.terralane.height;

import java.util.stream.IntStream;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.Gaussian;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

/**
 * Particle-based hydraulic erosion on one grid. The grid is cut into tiles that are wider than two
 * droplets can run, and only tiles with another between them are simulated at once. No two threads
 * then touch one sample, and each tile's droplets fall in a fixed order.
 */
final class DropletErosion {
  /** A droplet's lifetime, in steps of one sample each. */
  private static final int MAX_STEPS = 40;

  private static final int TILE = 2 * (MAX_STEPS + 4);

  /**
   * Passes that the droplets are split into; each shifts the tiles, so that their borders leave no
   * mark.
   */
  private static final int PASSES = 8;

  /** The share of its direction that a droplet keeps in a step. */
  private static final float INERTIA = 0.35f;

  /** A droplet's sediment capacity, in times its descent in a step. */
  private static final float CAPACITY = 0.7f;

  /**
   * The shares of its spare capacity that a droplet erodes, and of its excess sediment that it
   * deposits, in a step.
   */
  private static final float EROSION_RATE = 0.12f;

  private static final float DEPOSITION_RATE = 0.12f;

  /** The low-pass cut-off of the change in cycles a sample, on slopes and on level ground. */
  private static final double SLOPE_CUTOFF = 0.2;

  private static final double FLAT_CUTOFF = 0.05;

  /** What counts as a slope, in times the whole relief over the side. */
  private static final double STEEP = 2.5;

  private final int size;
  private final float capacity;
  private final float[] ground;
  private final float[] visits;

  DropletErosion(HeightField heights, double strength) {
    size = heights.width();
    capacity = (float) (CAPACITY * strength);
    ground = heights.toArray();
    visits = new float[ground.length];
  }

  void simulate(double perSample, long seed, Job job) {
    int pairs = size / (2 * TILE) + 2;
    int droplets = (int) Math.ceil(perSample * TILE * TILE / PASSES);
    for (int round = 0; round < 4 * PASSES; round++) {
      int left = round % 2 * TILE - (int) (TILE * Hash.unit(seed, round / 4, -1));
      int top = round / 2 % 2 * TILE - (int) (TILE * Hash.unit(seed, round / 4, -2));
      long roundSeed = Hash.of(seed, round, 0);
      job.forEach(
          pairs * pairs,
          tile -> {
            for (int drop = 0; drop < droplets; drop++) {
              traceDroplet(
                  (float)
                      (left + TILE * (2 * (tile % pairs) + Hash.unit(roundSeed, tile, 2L * drop))),
                  (float)
                      (top
                          + TILE
                              * (2 * (tile / pairs) + Hash.unit(roundSeed, tile, 2L * drop + 1))));
            }
          });
    }
  }

  /**
   * Returns the change in height, low-pass filtered: cuts lose the noise of single droplets, and
   * sediment spreads wider.
   */
  HeightField change(HeightField before, Job job) {
    HeightField raw =
        HeightField.of(size, size, job, (x, y) -> ground[y * size + x] - before.get(x, y));
    HeightField sharp = SpectralBlur.of(raw, SLOPE_CUTOFF, job);
    HeightField soft = SpectralBlur.of(raw, FLAT_CUTOFF, job);
    HeightField level = Gaussian.blur(new HeightField(size, size, ground), 3, job);
    double steep = STEEP * (before.max() - before.min()) / size;
    return HeightField.of(
        size,
        size,
        job,
        (x, y) -> {
          double east = level.clamped(x + 1, y) - level.clamped(x - 1, y);
          double south = level.clamped(x, y + 1) - level.clamped(x, y - 1);
          double slope = Math.sqrt(east * east + south * south) / 2;
          return ScalarMath.mix(
              soft.get(x, y),
              sharp.get(x, y),
              slope == 0 ? 0 : ScalarMath.smoothstep(0, steep, slope));
        });
  }

  /** Returns the flow accumulation: how often each sample was run over, in times the mean. */
  HeightField flowAccumulation() {
    double mean =
        Math.max(
            1e-9,
            IntStream.range(0, visits.length).mapToDouble(i -> visits[i]).sum() / visits.length);
    return HeightField.of(size, size, Job.inline(), (x, y) -> visits[y * size + x] / mean);
  }

  private void traceDroplet(float startX, float startY) {
    float x = startX;
    float y = startY;
    float headingX = 0;
    float headingY = 0;
    float sediment = 0;
    for (int step = 0; step < MAX_STEPS && contains(x, y); step++) {
      int at = ((int) y) * size + (int) x;
      float u = x - (int) x;
      float v = y - (int) y;
      float downX =
          (ground[at] - ground[at + 1]) * (1 - v) + (ground[at + size] - ground[at + size + 1]) * v;
      float downY =
          (ground[at] - ground[at + size]) * (1 - u) + (ground[at + 1] - ground[at + size + 1]) * u;
      float slope = (float) Math.sqrt(downX * downX + downY * downY);
      if (slope == 0) {
        return;
      }
      headingX = INERTIA * headingX + (1 - INERTIA) * downX / slope;
      headingY = INERTIA * headingY + (1 - INERTIA) * downY / slope;
      float here = heightAt(x, y);
      x += headingX;
      y += headingY;
      float drop = contains(x, y) ? here - heightAt(x, y) : 0;
      // A droplet never digs below where it is going, and fills a pit only to its rim.
      float spareCapacity = capacity * drop - sediment;
      float eroded =
          drop < 0
              ? -Math.min(sediment, -drop)
              : spareCapacity > 0
                  ? Math.min(EROSION_RATE * spareCapacity, drop)
                  : DEPOSITION_RATE * spareCapacity;
      sediment += eroded;
      splat(ground, at, u, v, -eroded);
      splat(visits, at, u, v, headingX * headingX + headingY * headingY);
    }
  }

  private boolean contains(float x, float y) {
    return x >= 0 && y >= 0 && x < size - 1 && y < size - 1;
  }

  private float heightAt(float x, float y) {
    int at = ((int) y) * size + (int) x;
    float u = x - (int) x;
    float north = ground[at] + (ground[at + 1] - ground[at]) * u;
    float south = ground[at + size] + (ground[at + size + 1] - ground[at + size]) * u;
    return north + (south - north) * (y - (int) y);
  }

  private void splat(float[] grid, int at, float u, float v, float amount) {
    grid[at] += amount * (1 - u) * (1 - v);
    grid[at + 1] += amount * u * (1 - v);
    grid[at + size] += amount * (1 - u) * v;
    grid[at + size + 1] += amount * u * v;
  }
}
