package org.terralane.cover.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terralane.cover.TileEdges;
import org.terralane.noise.internal.Hash;

/**
 * Colors the edges of all cells of the plane so that each cell has a tile that fits, with no scan.
 * A set that has the eight tiles of {@link WangEdges} gets the differences of bits that are hashed
 * at the cells' corners, and never repeats. Any other gets a periodic tiling that is found by
 * backtracking.
 */
final class EdgeColoring {
  /** The periods that are tried, and the tiles that each try may lay. */
  private static final int[] PERIODS = {24, 12, 8, 6, 5, 4, 3, 2, 1};

  private static final int MAX_STEPS = 200_000;

  private final long seed;

  /** The index of the edges of each of the eight variants, or else of each cell of one period. */
  private final int[] table;

  /** 0 for hashed corners. */
  private final int period;

  private EdgeColoring(long seed, int[] table, int period) {
    this.seed = seed;
    this.table = table;
    this.period = period;
  }

  /**
   * Returns a coloring that uses only some of the edges, if it finds one.
   *
   * @param all the edges that indices refer to
   */
  static Optional<EdgeColoring> of(List<TileEdges> all, List<TileEdges> usable, long seed) {
    List<TileEdges> built = IntStream.range(0, WangEdges.VARIANTS).mapToObj(WangEdges::of).toList();
    if (usable.containsAll(built)) {
      return Optional.of(
          new EdgeColoring(seed, built.stream().mapToInt(all::indexOf).toArray(), 0));
    }
    for (int period : PERIODS) {
      int[] tiling = torus(usable, period, seed);
      if (tiling != null) {
        return Optional.of(
            new EdgeColoring(
                seed,
                Arrays.stream(tiling).map(i -> all.indexOf(usable.get(i))).toArray(),
                period));
      }
    }
    return Optional.empty();
  }

  /** Returns the index of a cell's edges. */
  int at(int column, int row) {
    if (period > 0) {
      return table[Math.floorMod(row, period) * period + Math.floorMod(column, period)];
    }
    int northWest = bit(column, row);
    int northEast = bit(column + 1, row);
    return table[
        (northWest ^ northEast)
            | (northWest ^ bit(column, row + 1)) << 1
            | (northEast ^ bit(column + 1, row + 1)) << 2];
  }

  private int bit(int column, int row) {
    return (int) (Hash.of(seed, column, row) >>> 63);
  }

  private static int @Nullable [] torus(List<TileEdges> tiles, int side, long seed) {
    int[] laid = new int[side * side];
    int[] tried = new int[laid.length];
    int cell = 0;
    for (int step = 0; step < MAX_STEPS && cell >= 0 && cell < laid.length; step++) {
      if (tried[cell] == tiles.size()) {
        tried[cell--] = 0;
      } else {
        laid[cell] = Math.floorMod(Hash.of(seed, cell, side) + tried[cell]++, tiles.size());
        cell += fits(tiles, laid, cell, side) ? 1 : 0;
      }
    }
    return cell == laid.length ? laid : null;
  }

  private static boolean fits(List<TileEdges> tiles, int[] laid, int cell, int side) {
    TileEdges tile = tiles.get(laid[cell]);
    return (cell % side == 0 || tile.west().equals(tiles.get(laid[cell - 1]).east()))
        && (cell < side || tile.north().equals(tiles.get(laid[cell - side]).south()))
        && (cell % side < side - 1 || tile.east().equals(tiles.get(laid[cell - side + 1]).west()))
        && (cell / side < side - 1 || tile.south().equals(tiles.get(laid[cell % side]).north()));
  }
}
