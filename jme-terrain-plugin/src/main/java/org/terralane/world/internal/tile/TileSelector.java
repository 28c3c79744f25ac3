package org.terralane.world.internal.tile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.terralane.edit.internal.EditedLand;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.TileKey;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;
import org.terralane.work.internal.LruCache;

/**
 * Chooses the tiles for a viewpoint, as continuous distance-dependent level of detail does (CDLOD;
 * Strugar, 2009). A quadrant of a tile gives way to a finer tile within some number of that tile's
 * cells from the eye. The choice is a pure function of the land and the viewpoint.
 */
public final class TileSelector {
  /**
   * What is out of sight only casts shadows: within so many metres, and from tiles this much
   * coarser.
   */
  private static final double SHADOW_RANGE = 4000;

  private static final double COARSER_OUT_OF_SIGHT = 4;

  /**
   * Metres by which finer tiles may leave a quadrant's range of heights, for each metre of its
   * spacing.
   */
  private static final double OVERSHOOT = 1;

  /** Metres at which haze has taken so much contrast that cells may be twice as large. */
  private static final double HAZY = 30_000;

  private static final int TILES = 1024;

  private final LruCache<TileKey, Bounds> bounds = new LruCache<>(TILES);

  /** The heights of a tile's quadrants under some edits. */
  private record Bounds(EditedLand land, List<Range> quadrants) {}

  /**
   * A viewpoint in the world's own coordinates.
   *
   * @param eyes the main one, and those of any other viewports
   * @param range how many of its own cells from the eye a tile is used
   * @param altitude metres of the main eye above the middle of the land's heights, or 0
   * @param sight tells whether a box with a range of heights may be in sight
   * @param mayTurn whether land that is out of sight is needed too, if only coarsely, and not just
   *     for its shadows
   */
  public record Viewpoint(
      List<Vec3> eyes,
      double range,
      double altitude,
      BiPredicate<Box, Range> sight,
      boolean mayTurn) {
    /** Makes the viewpoint of some eyes over some land. */
    public static Viewpoint over(
        EditedLand land,
        List<Vec3> eyes,
        double range,
        BiPredicate<Box, Range> sight,
        boolean mayTurn) {
      return new Viewpoint(
          eyes,
          range,
          Math.max(0, eyes.get(0).y() - land.base().heights().range().middle()),
          sight,
          mayTurn);
    }

    /** Returns the metres from the nearest eye to a box with a range of heights. */
    public double distanceTo(Box box, Range heights) {
      double least = Double.MAX_VALUE;
      for (Vec3 eye : eyes) {
        double across = box.distanceTo(eye.x(), eye.z());
        double above = Math.max(0, Math.abs(eye.y() - heights.middle()) - heights.span() / 2);
        least = Math.min(least, across * across + above * above);
      }
      return Math.sqrt(least);
    }

    /** Returns the most metres that an eye lies from its place in another viewpoint. */
    public double distanceTo(Viewpoint other) {
      return eyes.size() != other.eyes.size()
          ? Double.POSITIVE_INFINITY
          : IntStream.range(0, eyes.size())
              .mapToDouble(i -> eyes.get(i).minus(other.eyes.get(i)).length())
              .max()
              .orElseThrow();
    }

    /**
     * Returns the distance that counts. Land that is seen from above shows its texels, so it counts
     * as nearer, and land in the haze as farther. {@code TileMorph.glsllib} has the same.
     */
    double weighted(double distance) {
      return distance
          * ScalarMath.mix(0.5, 1, ScalarMath.smoothstep(3 * altitude, 10 * altitude + 1, distance))
          * (1 + distance / (HAZY + 10 * altitude));
    }
  }

  /**
   * Returns, from coarse to fine, each tile that is drawn and the bits of its quadrants that are.
   */
  public Map<TileKey, Integer> select(EditedLand land, Viewpoint view, Job job) {
    Lattice lattice = land.lattice();
    Map<TileKey, Integer> selected = new LinkedHashMap<>();
    List<TileKey> level = roots(lattice, view);
    while (!level.isEmpty()) {
      List<TileKey> keys =
          level.stream()
              .filter(key -> lattice.isTiled() || !key.equals(lattice.squareKey()))
              .toList();
      Bounds[] heights = new Bounds[keys.size()];
      job.forEach(keys.size(), i -> heights[i] = bounds(land, keys.get(i)));
      level = new ArrayList<>();
      for (int i = 0; i < keys.size(); i++) {
        TileKey key = keys.get(i);
        for (int quadrant = 0; quadrant < 4; quadrant++) {
          Box box = lattice.quadrant(key, quadrant).box();
          Range range = heights[i].quadrants().get(quadrant);
          double across =
              view.eyes().stream()
                  .mapToDouble(eye -> box.distanceTo(eye.x(), eye.z()))
                  .min()
                  .orElseThrow();
          double distance = view.weighted(view.distanceTo(box, range));
          boolean seen = view.sight().test(box, range);
          if (across
              > (!seen && !view.mayTurn()
                  ? SHADOW_RANGE
                  : lattice.horizon() ? Lattice.HORIZON_RANGE : Double.MAX_VALUE)) {
            continue;
          }
          if (key.level() > 0
              && (distance * (seen ? 1 : COARSER_OUT_OF_SIGHT)
                      < view.range() * lattice.spacing(key.level() - 1)
                  || holdsTheGrid(lattice, key.child(quadrant)))) {
            level.add(key.child(quadrant));
          } else {
            selected.merge(key, 1 << quadrant, Integer::sum);
          }
        }
      }
    }
    return selected;
  }

  private static List<TileKey> roots(Lattice lattice, Viewpoint view) {
    if (!lattice.horizon()) {
      return List.of(lattice.squareKey());
    }
    int top =
        Math.max(
            lattice.squareKey().level(),
            lattice.levelOf(view.weighted(Lattice.HORIZON_RANGE) / view.range()));
    return view.eyes().stream()
        .flatMap(
            eye ->
                lattice.tilesIn(top, Box.around(eye.x(), eye.z(), Lattice.HORIZON_RANGE)).stream())
        .distinct()
        .toList();
  }

  /** Tells whether a tile holds the square of a world that draws it as one grid. */
  private static boolean holdsTheGrid(Lattice lattice, TileKey key) {
    return !lattice.isTiled()
        && key.level() >= lattice.squareKey().level()
        && key.column() == 0
        && key.row() == 0;
  }

  private Bounds bounds(EditedLand land, TileKey key) {
    Lattice lattice = land.lattice();
    Bounds known = bounds.find(key);
    if (known == null || land.differsWithin(known.land(), lattice.box(key))) {
      Raster page = land.page(key);
      double margin = OVERSHOOT * lattice.spacing(key.level());
      known =
          new Bounds(
              land,
              IntStream.range(0, 4)
                  .mapToObj(quadrant -> page.part(lattice.quadrant(key, quadrant)).range())
                  .map(range -> new Range(range.low() - margin, range.high() + margin))
                  .toList());
    }
    bounds.put(key, new Bounds(land, known.quadrants()));
    return known;
  }
}
