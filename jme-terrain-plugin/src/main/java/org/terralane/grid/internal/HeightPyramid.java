package org.terralane.grid.internal;

import java.util.ArrayList;
import java.util.List;
import org.terralane.work.internal.LruCache;

/**
 * Heights at every level of a lattice, made on demand and kept in bounded caches. Tiles read whole
 * pages. Point queries read small blocks, so that one far from any tile is cheap.
 */
public final class HeightPyramid {
  /** Cells per side of a block. */
  private static final int BLOCK = 32;

  private static final int PAGES = 640;
  private static final int BLOCKS = 1024;

  private final Lattice lattice;
  private final Sampler sampler;
  private final LruCache<Window, Raster> pages = new LruCache<>(PAGES);
  private final LruCache<Window, Raster> blocks;

  /** Makes the pyramid of a field. */
  public HeightPyramid(Lattice lattice, Sampler sampler) {
    this(lattice, sampler, 0);
  }

  /** Makes one with room for some more blocks, such as those along a road. */
  public HeightPyramid(Lattice lattice, Sampler sampler, int moreBlocks) {
    this.lattice = lattice;
    this.sampler = sampler;
    blocks = new LruCache<>(BLOCKS + moreBlocks);
  }

  /** Returns the lattice. */
  public Lattice lattice() {
    return lattice;
  }

  /** Returns the field, with no cache. */
  public Sampler sampler() {
    return sampler;
  }

  /** Returns a tile's page. */
  public Raster page(TileKey key) {
    return pages.get(lattice.page(key), window -> Raster.of(sampler, window));
  }

  /** Returns the window of the block that answers for a point, with room for its normal. */
  public Window blockAt(int level, double x, double z) {
    return lattice.window(
        level,
        (lattice.cellAt(level, x) & -BLOCK) - 1,
        (lattice.cellAt(level, z) & -BLOCK) - 1,
        BLOCK + 3);
  }

  /** Returns a block. */
  public Raster block(Window window) {
    return blocks.get(window, key -> Raster.of(sampler, key));
  }

  /** Returns the height of a level's mesh. */
  public double heightAt(int level, double x, double z) {
    return block(blockAt(level, x, z)).at(lattice.clamp(x), lattice.clamp(z));
  }

  /** Returns the mesh of one level, as a road sees it. */
  public Surface surface(int level) {
    return new Surface((x, z) -> heightAt(level, x, z), lattice.spacing(0));
  }

  /** Returns the windows of the finest blocks that a box touches. */
  public List<Window> blocksIn(Box box) {
    Window first = blockAt(0, box.west(), box.north());
    Window last = blockAt(0, box.east(), box.south());
    List<Window> windows = new ArrayList<>();
    for (int top = first.top(); top <= last.top(); top += BLOCK) {
      for (int left = first.left(); left <= last.left(); left += BLOCK) {
        windows.add(lattice.window(0, left, top, first.width()));
      }
    }
    return windows;
  }
}
