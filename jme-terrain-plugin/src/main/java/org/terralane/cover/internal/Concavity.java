package org.terralane.cover.internal;

import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.internal.Gaussian;
import org.terralane.grid.internal.HeightFields;
import org.terralane.work.Job;

/**
 * How far each sample lies below its surroundings (a negated topographic position index): 1 in a
 * hollow, -1 on a crest.
 *
 * @param gully at the scale of a few metres
 * @param valley at the scale of hills
 */
public record Concavity(HeightField gully, HeightField valley) {
  private static final double GULLY = 7;
  private static final double VALLEY = 45;

  /** Measures a land. */
  public static Concavity of(Land land, Job job) {
    return new Concavity(
        below(land, Math.max(GULLY, land.spacing()), 4, job),
        below(land, Math.max(VALLEY, 2 * land.spacing()), 3, job));
  }

  /** A hollow counts in full when it is {@code shallowness} times as wide as deep. */
  private static HeightField below(Land land, double metres, double shallowness, Job job) {
    HeightField around = Gaussian.blur(land.heights(), metres / land.spacing(), job);
    return HeightFields.ofRows(
        land.size(),
        land.size(),
        job,
        y -> depths(around.row(y), land.heights().row(y), (float) (shallowness / metres)));
  }

  private static float[] depths(float[] around, float[] heights, float scale) {
    for (int x = 0; x < around.length; x++) {
      around[x] = Math.max(-1, Math.min(1, (around[x] - heights[x]) * scale));
    }
    return around;
  }
}
