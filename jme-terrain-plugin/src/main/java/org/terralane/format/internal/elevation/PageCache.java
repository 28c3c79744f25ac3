package org.terralane.format.internal.elevation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Notes;
import org.terralane.work.internal.LruCache;
import org.terralane.work.internal.StageCache;

/**
 * Reads elevation files by fixed pages, and keeps the last used. A value so never depends on the
 * window that asks for it, although outliers are judged by what is read with them. Any thread may
 * use it. A page of a file that has changed, or cannot be read, is all voids.
 */
final class PageCache {
  /** A page's side where a file has tiles, and half of it once that is many of them. */
  private static final int SMALL_SIDE = 256;

  /** Its size in other files, of which a part costs whole rows or more. */
  private static final int LARGE_WIDTH = 2048;

  private static final int LARGE_HEIGHT = 512;

  /** At most 48 MB and 96 MB. */
  private final LruCache<Key, Page> small = new LruCache<>(192);

  private final LruCache<Key, Page> large = new LruCache<>(24);

  /** The blocks of a page, from a column and a row of the file. */
  private record Key(Paged file, int left, int top, int columns, int rows, int step) {}

  /** Threads that want the same page wait for one of them to read it. */
  private static final class Page {
    private float @Nullable [] samples;

    synchronized float[] samples(Key key) {
      if (samples == null) {
        samples = key.file().load(key);
      }
      return samples;
    }
  }

  /** Returns a file's reader. */
  BlockReader open(ElevationDataset data) {
    return new Paged(data, data.files());
  }

  private synchronized Page page(Key key) {
    return (key.file().data.isTiled() ? small : large).get(key, absent -> new Page());
  }

  private final class Paged implements BlockReader {
    private final ElevationDataset data;
    private final List<Path> files;
    private final List<String> stamps;
    private final AtomicBoolean told = new AtomicBoolean();

    Paged(ElevationDataset data, List<Path> files) {
      this.data = data;
      this.files = files;
      stamps = StageCache.fileStamps(files);
    }

    @Override
    public float[] read(int left, int top, int columns, int rows, int step) {
      int side = step <= 2 ? SMALL_SIDE : SMALL_SIDE / 2;
      Axis across = Axis.of(left, step, data.width(), data.isTiled() ? side : LARGE_WIDTH);
      Axis down = Axis.of(top, step, data.height(), data.isTiled() ? side : LARGE_HEIGHT);
      float[] means = new float[columns * rows];
      Arrays.fill(means, Float.NaN);
      for (int y = down.begin(); y < down.end(rows); y = down.next(y)) {
        for (int x = across.begin(); x < across.end(columns); x = across.next(x)) {
          Key key =
              new Key(this, across.start(x), down.start(y), across.size(x), down.size(y), step);
          float[] page = page(key).samples(key);
          for (int row = y; row < Math.min(down.next(y), down.end(rows)); row++) {
            System.arraycopy(
                page,
                row % down.page() * key.columns() + x % across.page(),
                means,
                (row - down.first()) * columns + x - across.first(),
                Math.min(across.next(x), across.end(columns)) - x);
          }
        }
      }
      return means;
    }

    private float[] load(Key key) {
      String failure;
      try {
        // The build has told how the file is read.
        float[] page =
            Notes.collect(
                note -> {},
                () ->
                    data.readBounded(key.left(), key.top(), key.columns(), key.rows(), key.step()));
        if (isUnchanged()) {
          return page;
        }
        failure = files.get(0) + ": it has changed";
      } catch (RuntimeException e) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
        // A decoder may fail in any way on a file that is not the one whose header it has read.
        if (isUnchanged() && !(e instanceof BadInputException)) {
          throw e;
        }
        failure = isUnchanged() ? e.getMessage() : files.get(0) + ": it has changed or is gone";
      }
      if (!told.getAndSet(true)) {
        Notes.add(failure + "; land that needs more of it is coarser until the world is rebuilt");
      }
      float[] voids = new float[key.columns() * key.rows()];
      Arrays.fill(voids, Float.NaN);
      return voids;
    }

    private boolean isUnchanged() {
      return stamps.equals(StageCache.fileStamps(files));
    }
  }

  /**
   * The blocks along one side of a file, counted from the first that touches it.
   *
   * @param origin the sample at which that starts
   * @param first the window's first block
   * @param page blocks in a page
   */
  private record Axis(int origin, int step, int first, int blocks, int page) {
    static Axis of(int start, int step, int samples, int page) {
      int origin = -Math.floorMod(-start, step);
      return new Axis(
          origin, step, (start - origin) / step, (samples - 1 - origin) / step + 1, page);
    }

    int begin() {
      return Math.max(0, first);
    }

    int end(int count) {
      return Math.min(blocks, first + count);
    }

    /** Returns the first block of the page after a block's. */
    int next(int block) {
      return (block / page + 1) * page;
    }

    /** Returns the sample at which a block's page starts. */
    int start(int block) {
      return origin + block / page * page * step;
    }

    int size(int block) {
      return Math.min(page, blocks - block / page * page);
    }
  }
}
