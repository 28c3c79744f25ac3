package org.terralane.grid.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * Where a world's samples and tiles lie. Sample 0 is the north-west corner of the terrain's square,
 * which is exactly one node of the quadtree of tiles.
 *
 * @param extent the square's metres per side
 * @param cells its cells per side at the finest level, a power of two
 * @param baseLevel the level of the base grid; above 0 the square is drawn as tiles
 * @param horizon whether there is land beyond the square
 */
public record Lattice(double extent, int cells, int baseLevel, boolean horizon) {
  /**
   * Samples around a tile's cells in its page, so that filters and three mip levels have no seam.
   */
  public static final int BORDER = 8;

  /** Metres from a camera to which the horizon is drawn. */
  public static final double HORIZON_RANGE = 100_000;

  /** Metres from the origin beyond which the horizon's heights no longer change. */
  private static final double LIMIT = 1e6;

  /** Cells per side of a tile, unless the square has fewer. */
  public static final int TILE_CELLS = 128;

  /**
   * Returns the lattice that halves a base grid's spacing until it is no more than a resolution.
   *
   * @param resolution metres, or 0 for the base grid's own
   */
  public static Lattice of(double extent, int baseSize, double resolution, boolean horizon) {
    int level = 0;
    while (resolution > 0
        && (extent / ((baseSize - 1) << level) > resolution
            || (level > 0 && (baseSize - 1) << level < TILE_CELLS))) {
      level++;
    }
    return new Lattice(extent, (baseSize - 1) << level, level, horizon);
  }

  /** Tells whether the square is drawn as tiles, and not as one {@code TerrainQuad}. */
  public boolean isTiled() {
    return baseLevel > 0;
  }

  /** Returns the cells per side of a tile. */
  public int tileCells() {
    return Math.min(TILE_CELLS, cells);
  }

  /** Returns the metres between the samples of a level. */
  public double spacing(int level) {
    return Math.scalb(extent / cells, level);
  }

  /** Returns the finest level whose spacing is at least some metres. */
  public int levelOf(double metres) {
    int level = 0;
    while (spacing(level) < metres) {
      level++;
    }
    return level;
  }

  /** Returns the square. */
  public Box square() {
    return Box.around(0, 0, extent / 2);
  }

  /** Returns the tile that is the square. */
  public TileKey squareKey() {
    return new TileKey(Integer.numberOfTrailingZeros(cells / tileCells()), 0, 0);
  }

  /** Tells whether a tile lies within the square. */
  public boolean isInSquare(TileKey key) {
    int levels = squareKey().level() - key.level();
    return levels >= 0 && key.ancestor(levels).equals(squareKey());
  }

  /** Returns the square's tiles of one level, row by row. */
  public List<TileKey> tilesInSquare(int level) {
    int side = 1 << (squareKey().level() - level);
    return IntStream.range(0, side * side)
        .mapToObj(i -> new TileKey(level, i % side, i / side))
        .toList();
  }

  /** Returns the tiles of one level that a box touches, row by row. */
  public List<TileKey> tilesIn(int level, Box box) {
    TileKey first = tileAt(level, box.west(), box.north());
    TileKey last = tileAt(level, box.east(), box.south());
    int across = last.column() - first.column() + 1;
    return IntStream.range(0, across * (last.row() - first.row() + 1))
        .mapToObj(i -> new TileKey(level, first.column() + i % across, first.row() + i / across))
        .toList();
  }

  /**
   * Returns the tile of a level that holds a point, or the nearest one where the land has ended.
   */
  public TileKey tileAt(int level, double x, double z) {
    return new TileKey(
        level,
        Math.floorDiv(cellAt(level, x), tileCells()),
        Math.floorDiv(cellAt(level, z), tileCells()));
  }

  /** Returns the column of a level's cell at an x, or its row at a z. */
  public int cellAt(int level, double metres) {
    int cell = (int) Math.floor((clamp(metres) + extent / 2) / spacing(level));
    return horizon ? cell : Math.min(cell, (cells - 1) >> level);
  }

  /** Returns the nearest x, or z, at which there is land. */
  public double clamp(double metres) {
    double most = horizon ? LIMIT : extent / 2;
    return ScalarMath.clamp(metres, -most, most);
  }

  /** Returns a square of a level's samples. */
  public Window window(int level, int left, int top, int samples) {
    return new Window(-extent / 2, spacing(level), left, top, samples, samples);
  }

  /** Returns the samples of a tile's mesh. Its last column and row are its neighbours' first. */
  public Window core(TileKey key) {
    return window(
        key.level(), key.column() * tileCells(), key.row() * tileCells(), tileCells() + 1);
  }

  /** Returns those of one of its quadrants, which are its patches. */
  public Window quadrant(TileKey key, int quadrant) {
    int half = tileCells() / 2;
    return core(key).part(quadrant % 2 * half, quadrant / 2 * half, half + 1, half + 1);
  }

  /** Returns a tile's page: its samples with the {@link #BORDER}. */
  public Window page(TileKey key) {
    return core(key).part(-BORDER, -BORDER, tileCells() + 2 * BORDER, tileCells() + 2 * BORDER);
  }

  /** Returns what a tile covers of the map. */
  public Box box(TileKey key) {
    return core(key).box();
  }
}
