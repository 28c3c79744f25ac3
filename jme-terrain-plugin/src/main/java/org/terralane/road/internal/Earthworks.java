package org.terralane.road.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.Surface;
import org.terralane.grid.internal.Window;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.road.Road;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.work.Job;

/**
 * Cut and fill on one grid: land that has been graded to meet a road. It is a local operator: no
 * sample beyond {@link #reach} changes.
 *
 * @param surface the road on the land with its cuttings and embankments
 * @param underRoad the cells below the pavement and verges, at {@code row * (size - 1) + column}
 */
public record Earthworks(Land land, RoadSurface surface, BitSet underRoad, TerrainCutout cutout) {
  /** Metres that the land stays below the pavement. The verge hides the step. */
  static final double CLEARANCE = 0.08;

  /** The steepest rise over run of a cutting or an embankment. */
  static final double SIDE_SLOPE = 0.65;

  /**
   * The further rise over run of a bound past the full width, so that a nearer stretch takes over.
   */
  static final float FLARE = 4;

  /** Metres in one step of a distance, which is kept in 16 bits for each sample. */
  private static final float DISTANCE_UNIT = 1f / 200;

  /** Metres between the points of the pavement that are checked against the land. */
  private static final double PROBE = 0.5;

  /**
   * The chamfer mask: steps to neighbours already passed in a scan; with their opposites, 16
   * directions.
   */
  private static final int[][] CHAMFER_MASK = {
    {-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {-2, -1}, {2, -1}, {-1, -2}, {1, -2}
  };

  /** How freely the land is changed. */
  public enum Mode {
    /** Generated land, whose banks are rounded over the whole reach. */
    GENERATED,
    /** The same, with a longer reach where that spares the whole road any structure. */
    VERSION_1,
    /** A real place, of which as little as possible is changed. */
    SURVEYED
  }

  /**
   * Grades the land. The road sets a ceiling and a floor that open out from it at the slope of a
   * bank; land outside them is eased in as far as the {@link GradingPlan} allows, and the rest is
   * left alone.
   */
  public static Earthworks grade(Land natural, Road road, Mode mode, Job job) {
    int size = natural.size();
    GradingPlan plan = new GradingPlan(road, Surface.of(natural), mode);
    // The floor is kept upside down, so that one routine lowers both.
    float[][] bounds = new float[2][size * size];
    job.forEach(
        2,
        i -> {
          Arrays.fill(bounds[i], Float.MAX_VALUE);
          char[] distances = new char[size * size];
          rasterizeBound(natural, road, plan, i == 0 ? 1 : -1, bounds[i], distances);
          propagate(bounds[i], distances, natural, plan.fullWidth(), job);
        });
    float[] heights = natural.heights().toArray();
    for (int i = 0; i < heights.length; i++) {
      if (Math.max(bounds[0][i], bounds[1][i]) < Float.MAX_VALUE) {
        heights[i] = (float) softClamp(heights[i], -bounds[1][i], bounds[0][i]);
      }
    }
    BitSet underRoad = keepBelow(road, plan, natural, heights);
    GradingMask.apply(natural, road, plan, heights, job);
    Land land = new Land(new HeightField(size, size, heights), natural.extent());
    RoadSurface surface =
        new RoadSurface(new Corridor(road, Surface.of(land), plan), new Chords(road, plan));
    TerrainCutout cutout = surface.cutout(new Raster(Window.of(land), heights), Window.of(land));
    underRoad.or(cutout.holes());
    return new Earthworks(land, surface, underRoad, cutout);
  }

  /**
   * Returns the metres from a road's center line beyond which the land is never changed, unless the
   * mode is {@link Mode#VERSION_1}.
   */
  public static double reach(Land land, Road road) {
    return road.section().reach()
        - CrossSection.VERGE
        + levelWidth(land.spacing())
        + GradingPlan.FULL_WIDTH
        + GradingMask.FADE;
  }

  /**
   * Returns the metres that the road's planes run on beyond the pavement: as far as the corners of
   * any cell under it. With less, a cutting's foot would have the grid's saw teeth, and on a coarse
   * grid an embankment would sag.
   */
  static double levelWidth(double spacing) {
    return CrossSection.VERGE + Math.sqrt(2) * (spacing + PROBE);
  }

  /** Sets a bound exactly on the samples near the road, with the metres that it has opened out. */
  private static void rasterizeBound(
      Land land, Road road, GradingPlan plan, int sign, float[] bound, char[] distances) {
    double level = levelWidth(land.spacing());
    double reach = road.section().reach() + level + 2 * land.spacing();
    double step = road.alignment().step();
    for (int i = 0; i < road.alignment().count(); i++) {
      if (!plan.isAtGrade(i * step)) {
        continue;
      }
      Slice slice = Slice.of(road, i * step);
      double left = road.section().edge(i * step, -1) - level;
      double right = road.section().edge(i * step, 1) + level;
      Vec3 center = slice.center();
      for (int row = land.cellOf(center.z() - reach);
          row <= land.cellOf(center.z() + reach) + 1;
          row++) {
        for (int column = land.cellOf(center.x() - reach);
            column <= land.cellOf(center.x() + reach) + 1;
            column++) {
          double ahead = slice.ahead(land.toMetres(column), land.toMetres(row));
          double offset = slice.offset(land.toMetres(column), land.toMetres(row));
          double onSlice = ScalarMath.clamp(ahead, -step, step);
          double onLevel = ScalarMath.clamp(offset, left, right);
          double distance =
              Math.sqrt(
                  (ahead - onSlice) * (ahead - onSlice) + (offset - onLevel) * (offset - onLevel));
          double height =
              sign * (slice.height(onSlice, onLevel) - CLEARANCE) + SIDE_SLOPE * distance;
          int at = row * land.size() + column;
          if ((float) height < bound[at]) {
            bound[at] = (float) height;
            distances[at] = quantized(distance);
          }
        }
      }
    }
  }

  /** Propagates a bound as far as the reach, by a two-pass chamfer distance transform. */
  private static void propagate(
      float[] bound, char[] distances, Land land, double fullWidth, Job job) {
    int size = land.size();
    float[] rise = new float[CHAMFER_MASK.length];
    float[] run = new float[CHAMFER_MASK.length];
    for (int k = 0; k < rise.length; k++) {
      double cells = StrictMath.hypot(CHAMFER_MASK[k][0], CHAMFER_MASK[k][1]);
      rise[k] = (float) (SIDE_SLOPE * land.spacing() * cells);
      run[k] = (float) (land.spacing() * cells);
    }
    for (int direction = 1; direction >= -1; direction -= 2) {
      int first = direction > 0 ? 0 : size - 1;
      for (int row = first; row >= 0 && row < size; row += direction) {
        job.checkCancelled();
        for (int column = first; column >= 0 && column < size; column += direction) {
          int at = row * size + column;
          for (int k = 0; k < rise.length; k++) {
            int x = column + direction * CHAMFER_MASK[k][0];
            int z = row + direction * CHAMFER_MASK[k][1];
            if (x >= 0 && x < size && z >= 0 && z < size && bound[z * size + x] < bound[at]) {
              relax(bound, distances, z * size + x, at, rise[k], run[k], fullWidth);
            }
          }
        }
      }
    }
  }

  /** Takes a bound one step on, if that lowers it. */
  private static void relax(
      float[] bound, char[] distances, int from, int to, float rise, float run, double fullWidth) {
    float opened = distances[from] * DISTANCE_UNIT;
    float flared = (float) ScalarMath.clamp(opened + run - fullWidth, 0, run);
    float next = bound[from] + rise + FLARE * flared;
    if (next < bound[to] && opened < fullWidth + GradingMask.FADE) {
      bound[to] = next;
      distances[to] = quantized(opened + run);
    }
  }

  private static char quantized(double metres) {
    return (char) Math.min(Character.MAX_VALUE, Math.round(metres / DISTANCE_UNIT));
  }

  /** Clamps with a quadratic soft knee. Where two stretches disagree, the lower one wins. */
  static double softClamp(double height, double floor, double ceiling) {
    double half = (ceiling - floor) / 2;
    if (half <= 0) {
      return ceiling;
    }
    double middle = floor + half;
    double share = Math.abs(height - middle) / half;
    if (share <= 0.5) {
      return height;
    }
    double shortfall = Math.max(0, 1.5 - share);
    return middle + Math.copySign(half * (1 - shortfall * shortfall / 2), height - middle);
  }

  /**
   * Returns the cells over or under the road, and lowers the corners of those at grade to below the
   * road's plane there. The cell then lies below the road however it is split, even on a grid far
   * coarser than the road is wide.
   */
  private static BitSet keepBelow(Road road, GradingPlan plan, Land land, float[] heights) {
    int size = land.size();
    BitSet cells = new BitSet();
    double probe = Math.min(PROBE, land.spacing());
    int along = (int) Math.ceil(road.length() / probe);
    int across = (int) Math.ceil(2 * road.section().reach() / probe);
    for (int i = 0; i <= along; i++) {
      double station = road.length() * i / along;
      boolean atGrade = plan.isAtGrade(station);
      double left = road.section().edge(station, -1) - CrossSection.VERGE;
      double right = road.section().edge(station, 1) + CrossSection.VERGE;
      for (int k = 0; k <= across; k++) {
        double offset = ScalarMath.mix(left, right, (double) k / across);
        Road.Stance here = road.stance(station, offset);
        Vec3 p = here.position();
        Vec3 up = here.up();
        // Every cell within a probe of the point, so that none is missed between points.
        for (int row = land.cellOf(p.z() - probe); row <= land.cellOf(p.z() + probe); row++) {
          for (int column = land.cellOf(p.x() - probe);
              column <= land.cellOf(p.x() + probe);
              column++) {
            cells.set(row * (size - 1) + column);
            for (int corner = 0; atGrade && corner < 4; corner++) {
              int x = column + corner % 2;
              int z = row + corner / 2;
              double fall =
                  ((land.toMetres(x) - p.x()) * up.x() + (land.toMetres(z) - p.z()) * up.z())
                      / up.y();
              heights[z * size + x] =
                  Math.min(heights[z * size + x], (float) (p.y() - fall - CLEARANCE));
            }
          }
        }
      }
    }
    return cells;
  }

  /** The two planes of the road at one station, with their rise over run. */
  private record Slice(Vec3 center, Vec3 right, double grade, double leftRise, double rightRise) {
    static Slice of(Road road, double station) {
      Vec3 center = road.point(station, 0);
      double climb = road.stance(station, 0).forward().y();
      return new Slice(
          center,
          road.right(station),
          climb / Math.sqrt(1 - climb * climb),
          road.height(station, -1) - center.y(),
          road.height(station, 1) - center.y());
    }

    double ahead(double x, double z) {
      return (x - center.x()) * right.z() - (z - center.z()) * right.x();
    }

    double offset(double x, double z) {
      return (x - center.x()) * right.x() + (z - center.z()) * right.z();
    }

    double height(double ahead, double offset) {
      return center.y() + grade * ahead + (offset < 0 ? leftRise : rightRise) * Math.abs(offset);
    }
  }
}
