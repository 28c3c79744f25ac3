package org.terralane.height.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.Bicubic;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

/**
 * Continues a square field over the whole plane, with its own character. At an edge it starts as
 * the mirror image, corrected to keep the edge's slope. Farther out it is stochastic tiling (Heitz
 * and Neyret, 2018): randomly turned patches of the field on a triangle grid, blended so as to keep
 * their variance. Fields of one size and seed take the same patches.
 */
public final class FieldExtension {
  /**
   * In sides of the square: the triangle grid's spacing, and where the mirror image has faded out.
   */
  private static final double PATCH = 0.3;

  private static final double MIRROR_REACH = 0.16;

  /** In sides: how far an edge's slope is kept, and its mean and its contrast. */
  private static final double SLOPE_REACH = 0.05;

  private static final double TREND_REACH = 1.2;

  /** The barycentric weight below which a patch is left out. */
  private static final double LEAST_WEIGHT = 0.12;

  /** Blocks per side of the local means and deviations. */
  private static final int BLOCKS = 4;

  private static final int TURNS = 64;
  private static final double[] COSINES =
      IntStream.range(0, TURNS).mapToDouble(i -> StrictMath.cos(2 * Math.PI * i / TURNS)).toArray();
  private static final double ROW_HEIGHT = Math.sqrt(3) / 2;

  private final HeightField field;
  private final double extent;
  private final int cells;
  private final long seed;
  private final double mean;
  private final double deviation;
  private final HeightField localMeans;
  private final HeightField localDeviations;

  /** The outward rise per cell at the west, east, north and south edges. */
  private final List<EdgeProfile> slopes;

  /** Sets up for a field that spans so many metres around the origin. */
  public FieldExtension(HeightField field, double extent, long seed) {
    this.field = field;
    this.extent = extent;
    this.seed = seed;
    cells = field.width() - 1;
    double[] whole = moments(0, 0, cells);
    mean = whole[0];
    deviation = whole[1];
    int side = cells / BLOCKS;
    double[][] local =
        IntStream.range(0, (BLOCKS + 1) * (BLOCKS + 1))
            .mapToObj(
                i ->
                    moments(
                        i % (BLOCKS + 1) * side - side / 2,
                        i / (BLOCKS + 1) * side - side / 2,
                        side))
            .toArray(double[][]::new);
    localMeans =
        HeightField.of(
            BLOCKS + 1, BLOCKS + 1, Job.inline(), (x, y) -> local[y * (BLOCKS + 1) + x][0]);
    localDeviations =
        HeightField.of(
            BLOCKS + 1, BLOCKS + 1, Job.inline(), (x, y) -> local[y * (BLOCKS + 1) + x][1]);
    slopes =
        List.of(
            new EdgeProfile(cells, i -> field.get(0, i) - field.get(1, i)),
            new EdgeProfile(cells, i -> field.get(cells, i) - field.get(cells - 1, i)),
            new EdgeProfile(cells, i -> field.get(i, 0) - field.get(i, 1)),
            new EdgeProfile(cells, i -> field.get(i, cells) - field.get(i, cells - 1)));
  }

  /** Returns the field's standard deviation. */
  public double deviation() {
    return deviation;
  }

  /** Returns how far a point lies outside the square, in sides. */
  public double beyond(double x, double z) {
    double across = Math.max(0, Math.abs(x) / extent - 0.5);
    double down = Math.max(0, Math.abs(z) / extent - 0.5);
    return Math.sqrt(across * across + down * down);
  }

  /**
   * Returns the value at a point of the map. Within the square it is the field's, by bicubic
   * interpolation.
   */
  public double at(double x, double z) {
    double column = (x / extent + 0.5) * cells;
    double row = (z / extent + 0.5) * cells;
    double beyond = beyond(x, z);
    if (beyond == 0) {
      return Bicubic.at(field, column, row);
    }
    double tiled = tiled(column / cells / PATCH, row / cells / PATCH);
    double level = mean;
    if (beyond < TREND_REACH) {
      double u = ScalarMath.clamp(column / cells, 0, 1) * BLOCKS;
      double v = ScalarMath.clamp(row / cells, 0, 1) * BLOCKS;
      double local = ScalarMath.smoothstep(TREND_REACH, 0, beyond);
      level = ScalarMath.mix(mean, Bicubic.at(localMeans, u, v), local);
      tiled *=
          ScalarMath.mix(
              1,
              ScalarMath.clamp(Bicubic.at(localDeviations, u, v) / (deviation + 1e-30), 0, 1),
              local);
    }
    if (beyond >= MIRROR_REACH) {
      return level + tiled;
    }
    double share = ScalarMath.smoothstep(0, MIRROR_REACH, beyond);
    return level
        + ((1 - share) * (mirrored(column, row) - level) + share * tiled)
            / Math.sqrt((1 - share) * (1 - share) + share * share);
  }

  private double mirrored(double column, double row) {
    double u = cells - Math.abs(cells - Math.abs(column));
    double v = cells - Math.abs(cells - Math.abs(row));
    return Bicubic.at(field, u, v)
        + kink(0, -column, v)
        + kink(1, column - cells, v)
        + kink(2, -row, u)
        + kink(3, row - cells, u);
  }

  /** Returns what turns the mirror image's slope back into the edge's, some cells out. */
  private double kink(int edge, double out, double along) {
    return out <= 0
        ? 0
        : 2
            * out
            * slopes.get(edge).at(along, 1 + 2 * out)
            * ScalarMath.smoothstep(2 * SLOPE_REACH * cells, 0, out);
  }

  /**
   * Returns the blended patches less the mean, at a point given in spacings of the triangle grid.
   */
  private double tiled(double x, double y) {
    double skewed = x - 0.5 * y / ROW_HEIGHT;
    long i = (long) Math.floor(skewed);
    long j = (long) Math.floor(y / ROW_HEIGHT);
    double u = skewed - (double) i;
    double v = y / ROW_HEIGHT - (double) j;
    boolean lower = u + v > 1;
    double sum = 0;
    double squares = 0;
    for (int corner = 0; corner < 3; corner++) {
      double share =
          corner == 0
              ? Math.abs(1 - u - v)
              : corner == 1 ? (lower ? 1 - v : u) : (lower ? 1 - u : v);
      if (share > LEAST_WEIGHT) {
        double weight = (share - LEAST_WEIGHT) * (share - LEAST_WEIGHT);
        long column = i + (corner == 1 || (corner == 0 && lower) ? 1 : 0);
        long row = j + (corner == 2 || (corner == 0 && lower) ? 1 : 0);
        sum +=
            weight
                * (patch(
                        Hash.of(seed, column, row),
                        x - (double) column - 0.5 * (double) row,
                        y - (double) row * ROW_HEIGHT)
                    - mean);
        squares += weight * weight;
      }
    }
    return sum / Math.sqrt(squares);
  }

  private double patch(long bits, double x, double y) {
    int turn = (int) (bits & (TURNS - 1));
    double cosine = COSINES[turn];
    double sine = COSINES[(turn + 3 * TURNS / 4) % TURNS];
    double flipped = (bits & TURNS) == 0 ? y : -y;
    double reach = PATCH * (1 - LEAST_WEIGHT);
    return Bicubic.at(
        field,
        cells
            * (ScalarMath.mix(reach, 1 - reach, (double) (bits >>> 48) / 0x10000)
                + PATCH * (cosine * x - sine * flipped)),
        cells
            * (ScalarMath.mix(reach, 1 - reach, (double) ((bits >>> 32) & 0xFFFF) / 0x10000)
                + PATCH * (sine * x + cosine * flipped)));
  }

  /**
   * Returns the mean and the standard deviation of a square of samples, from some 64 by 64 of them.
   */
  private double[] moments(int left, int top, int side) {
    int step = Math.max(1, side / 64);
    double reference = field.clamped(left, top);
    double sum = 0;
    double squares = 0;
    int count = 0;
    for (int y = Math.max(0, top); y <= Math.min(cells, top + side); y += step) {
      for (int x = Math.max(0, left); x <= Math.min(cells, left + side); x += step) {
        double value = field.get(x, y) - reference;
        sum += value;
        squares += value * value;
        count++;
      }
    }
    return new double[] {
      reference + sum / count, Math.sqrt(Math.max(0, squares / count - sum * sum / count / count))
    };
  }

  /** Returns the value of a field of shares, within 0..1. */
  public double shareAt(double x, double z) {
    return ScalarMath.clamp(at(x, z), 0, 1);
  }
}
