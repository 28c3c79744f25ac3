package org.terralane.world.internal.tile;

import java.util.List;
import org.terralane.automaton.Cells;
import org.terralane.cover.internal.CoverCell;
import org.terralane.cover.internal.CoverCursor;
import org.terralane.cover.internal.CoverField;
import org.terralane.cover.internal.GroundCover;
import org.terralane.cover.internal.GroundLook;
import org.terralane.cover.internal.GroundMap;
import org.terralane.cover.internal.ShadingMap;
import org.terralane.cover.internal.TileMap;
import org.terralane.edit.internal.EditCache;
import org.terralane.edit.internal.Operation;
import org.terralane.grid.Pixels;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Sampler;
import org.terralane.grid.internal.TileKey;
import org.terralane.grid.internal.Window;
import org.terralane.vegetation.internal.CanopyOcclusion;
import org.terralane.vegetation.internal.Scatter;
import org.terralane.work.Job;

/**
 * Makes the maps of tiles, and keeps the latest in a bounded cache. After an edit it makes only the
 * texels that the edit can reach again. Any thread may use it.
 */
public final class TileMapper {
  private static final int TILES = 192;

  /**
   * The most cells between the samples of a tile that has textures, and of a finest tile outside
   * the one grid.
   */
  private static final double DETAILED = 1.5;

  private static final double DETAILED_FINEST = 4;

  /** The least metres of cells around a tile, which hold the verges that it draws. */
  private static final double CELL_MARGIN = 20;

  /** Tiles per side of the overview of a tiled world. */
  private static final int OVERVIEW_TILES = 4;

  private final CoverField cover;
  private final Lattice lattice;
  private final GroundLook look;
  private final ShadingMap shading;
  private final EditCache<TileKey, TileMaps> cache = new EditCache<>(TILES);

  /** Sets up for one cover. */
  public TileMapper(CoverField cover, GroundLook look, long seed) {
    this.cover = cover;
    this.look = look;
    lattice = cover.lattice();
    shading = new ShadingMap(seed);
  }

  /** Returns what all tiles share. */
  public GroundLook look() {
    return look;
  }

  /** Tells whether a tile has the cover's cells, and so textures. */
  public boolean isDetailed(TileKey key) {
    double cells = lattice.spacing(key.level()) / cover.cellSize();
    return cells <= DETAILED
        || (key.level() == 0
            && (cells <= DETAILED_FINEST || (!lattice.isTiled() && lattice.isInSquare(key))));
  }

  /** Returns the metres around an edit within which it may change the maps of a level. */
  public double reach(Scatter scatter, int level) {
    double spacing = lattice.spacing(level);
    return new CanopyOcclusion(scatter).reach(spacing) + 2 * (spacing + cover.cellSize());
  }

  /** Returns the most metres by which the maps of a level reach beyond their tile. */
  public double margin(int level) {
    return Math.max(CELL_MARGIN, Lattice.BORDER * lattice.spacing(level))
        + 2 * Lattice.BORDER * cover.cellSize();
  }

  /** Returns a tile's maps. */
  public TileMaps maps(Scatter scatter, TileKey key) {
    Window page = lattice.page(key);
    Window cells = isDetailed(key) ? cellsOf(key) : page;
    double reach = reach(scatter, key.level());
    Box affected = page.box().union(cells.box()).grown(reach);
    return cache.get(
        key,
        scatter.land(),
        affected,
        (old, since) -> {
          GroundMap paint =
              isDetailed(key)
                  ? PaintMaps.painted(
                      old == null ? null : old.paint(), page, since, cover.palette())
                  : null;
          TileMaps maps =
              old == null
                  ? new TileMaps(
                      new GroundMap(page, 4),
                      new GroundMap(cells, 4),
                      isDetailed(key) ? new GroundMap(cells, 2) : null,
                      paint)
                  : new TileMaps(
                      copy(old.shading()),
                      copy(old.farColor()),
                      old.layers() == null ? null : copy(old.layers()),
                      paint);
          Box dirty =
              old == null
                  ? affected
                  : since.stream()
                      .map(Operation::box)
                      .reduce(Box::union)
                      .orElseThrow()
                      .grown(reach);
          fill(scatter, key, maps, page.within(dirty), cells.within(dirty));
          return maps;
        });
  }

  /** Returns the maps of the whole square. Paint goes into its cells. */
  public GroundCover square(Scatter scatter, Job job) {
    int level =
        lattice.isTiled()
            ? Math.max(
                0, lattice.squareKey().level() - Integer.numberOfTrailingZeros(OVERVIEW_TILES))
            : 0;
    int samples = (lattice.cells() >> level) + 1;
    int side = lattice.isTiled() ? samples - 1 : cover.cells();
    Window cells =
        new Window(
            (1.0 / side - 1) * lattice.extent() / 2, lattice.extent() / side, 0, 0, side, side);
    GroundMap shade = new GroundMap(lattice.window(level, 0, 0, samples), 4);
    Pixels colors = new Pixels(side, side, 4);
    Pixels layers = new Pixels(side, side, 2);
    AerialColors aerial = new AerialColors(scatter, cells.spacing());
    boolean[] alive = new boolean[side * side];
    List<TileKey> keys = lattice.tilesInSquare(level);
    job.forEach(
        keys.size(),
        i -> {
          TileKey key = keys.get(i);
          Box box = lattice.box(key);
          CoverCursor cursor = new CoverCursor(cover, scatter.land(), box, level > 0 ? key : null);
          Window part = cells.within(box);
          for (int at = 0; at < part.count(); at++) {
            double x = part.x(at % part.width());
            double z = part.z(at / part.width());
            int index = cells.indexOf(part, at / part.width()) + at % part.width();
            CoverCell cell = cursor.cellAt(x, z);
            int painted = cursor.paintedLayer(cell, x, z);
            layers.data()[2 * index] = (byte) painted;
            layers.data()[2 * index + 1] = GroundLook.edgeDistance(cell, cells.spacing());
            alive[index] = cell.site().alive();
            look.writeFarColor(cell, painted, colors.data(), 4 * index);
            aerial.apply(cell, painted, cursor.isCleared(x, z), colors.data(), 4 * index);
          }
          // The last column and row are the next tile's, if there is one.
          Window core = lattice.core(key);
          Window own =
              core.part(
                  0,
                  0,
                  core.width() - (core.left() + core.width() < samples ? 1 : 0),
                  core.height() - (core.top() + core.height() < samples ? 1 : 0));
          shading.fill(
              shade,
              own,
              scatter.land().page(key),
              cover.relief(key),
              openSky(scatter, own, cursor));
        });
    return new GroundCover(
        look,
        new TileMap(cover.palette(), Cells.of(side, side, (x, y) -> alive[y * side + x]), layers),
        colors,
        shade.pixels());
  }

  private void fill(Scatter scatter, TileKey key, TileMaps maps, Window samples, Window cells) {
    GroundMap layers = maps.layers();
    CoverCursor cursor =
        new CoverCursor(
            cover, scatter.land(), samples.box().union(cells.box()), layers == null ? key : null);
    CanopyOcclusion canopy = new CanopyOcclusion(scatter);
    AerialColors aerial = new AerialColors(scatter, cells.spacing());
    byte[] colors = maps.farColor().pixels().data();
    float[] sky = new float[cells.count()];
    for (int row = 0; row < cells.height(); row++) {
      double z = cells.z(row);
      for (int column = 0; column < cells.width(); column++) {
        double x = cells.x(column);
        CoverCell cell = cursor.cellAt(x, z);
        int painted = cursor.paintedLayer(cell, x, z);
        int texel = maps.farColor().offset(cells, row) + 4 * column;
        look.writeFarColor(cell, painted, colors, texel);
        aerial.apply(cell, painted, cursor.isCleared(x, z), colors, texel);
        if (layers != null) {
          int at = layers.offset(cells, row) + 2 * column;
          layers.pixels().data()[at] = (byte) cell.layer();
          layers.pixels().data()[at + 1] = GroundLook.edgeDistance(cell, cells.spacing());
        } else {
          sky[row * cells.width() + column] =
              cursor.isCleared(x, z) ? 1 : canopy.ofStands(cell.site(), painted);
        }
      }
    }
    if (samples.count() > 0) {
      shading.fill(
          maps.shading(),
          samples,
          scatter.land().page(key),
          cover.relief(key),
          layers == null ? sky : openSky(scatter, samples, cursor));
    }
  }

  private static float[] openSky(Scatter scatter, Window samples, CoverCursor cursor) {
    CanopyOcclusion canopy = new CanopyOcclusion(scatter);
    return samples.spacing() <= CanopyOcclusion.MAX_SPACING
        ? canopy.ofCrowns(samples)
        : Sampler.of(
                (x, z) -> {
                  CoverCell cell = cursor.cellAt(x, z);
                  return cursor.isCleared(x, z)
                      ? 1
                      : canopy.ofStands(cell.site(), cursor.paintedLayer(cell, x, z));
                })
            .sample(samples);
  }

  /**
   * Returns the square window of the cells' middles. It starts and ends on a multiple of the
   * border, as a page does.
   */
  private Window cellsOf(TileKey key) {
    Box box =
        lattice
            .box(key)
            .grown(Math.max(CELL_MARGIN, Lattice.BORDER * lattice.spacing(key.level())));
    int left = cover.cellAt(box.west()) & -Lattice.BORDER;
    int top = cover.cellAt(box.north()) & -Lattice.BORDER;
    int side =
        (Math.max(cover.cellAt(box.east()) - left, cover.cellAt(box.south()) - top)
                & -Lattice.BORDER)
            + Lattice.BORDER;
    return new Window(cover.middleOf(0), cover.cellSize(), left, top, side, side);
  }

  private static GroundMap copy(GroundMap map) {
    return map.part(map.window());
  }
}
