package org.terralane.format.internal.elevation;

import java.util.Arrays;

/**
 * Averages rows of samples over blocks, as the rows arrive. A sample of an overview that straddles
 * two blocks counts in each by its area.
 */
final class BlockMeans {
  private final Blocks blocks;
  private final double cellWidth;
  private final double cellHeight;

  /** Allocated when it is first needed, so a damaged file is refused before that. */
  private float[] means = new float[0];

  /** A window, as {@link ElevationDataset#read} takes it. */
  record Blocks(long left, long top, int columns, int rows, int step) {}

  /** Takes a sample's size in samples of the full raster, which is at most the blocks' step. */
  BlockMeans(Blocks blocks, double cellWidth, double cellHeight) {
    this.blocks = blocks;
    this.cellWidth = cellWidth;
    this.cellHeight = cellHeight;
  }

  /** Returns the means; that of a block with no valid sample is NaN. */
  float[] means() {
    if (means.length == 0) {
      means = new float[blocks.columns() * blocks.rows()];
      Arrays.fill(means, Float.NaN);
    }
    return means;
  }

  /**
   * Returns what takes the rows of a region, and averages the columns of blocks from one to before
   * another.
   */
  RasterSource.RowSink columns(int from, int to, RasterSource.Region region) {
    return blocks.step() > 1
        ? new Accumulator(from, to, region)
        : (y, row) -> {
          long first = Math.max(blocks.left() + from, region.left());
          long end = Math.min(blocks.left() + to, region.right());
          if (y >= blocks.top() && y < blocks.top() + blocks.rows()) {
            System.arraycopy(
                row,
                (int) (first - region.left()),
                means(),
                (int) ((y - blocks.top()) * blocks.columns() + first - blocks.left()),
                (int) (end - first));
          }
        };
  }

  /** Holds the sums of one row of blocks. */
  private final class Accumulator implements RasterSource.RowSink {
    private final int from;
    private final int lastRow;

    /** For each sample of a row, the block in which it starts, and its share that lies there. */
    private final int[] block;

    private final double[] share;
    private final double[] sums;
    private final double[] weights;
    private long current = Long.MIN_VALUE;

    Accumulator(int from, int to, RasterSource.Region region) {
      this.from = from;
      lastRow = region.bottom() - 1;
      sums = new double[to - from];
      weights = new double[to - from];
      block = new int[region.width()];
      share = new double[region.width()];
      for (int x = 0; x < block.length; x++) {
        double start = (region.left() + x) * cellWidth - (double) blocks.left();
        block[x] = (int) Math.floor(start / blocks.step()) - from;
        share[x] = shareInFirstBlock(start, cellWidth);
      }
    }

    private double shareInFirstBlock(double start, double size) {
      return Math.min(1, ((Math.floor(start / blocks.step()) + 1) * blocks.step() - start) / size);
    }

    @Override
    public void accept(int y, float[] row) {
      double start = y * cellHeight - (double) blocks.top();
      long first = (long) Math.floor(start / blocks.step());
      double upper = shareInFirstBlock(start, cellHeight);
      add(first, row, upper);
      if (upper < 1) {
        add(first + 1, row, 1 - upper);
      }
      if (y == lastRow) {
        flush();
      }
    }

    private void add(long blockRow, float[] row, double weight) {
      if (blockRow > current) {
        flush();
        current = blockRow;
      }
      for (int x = 0; x < block.length; x++) {
        if (!Float.isNaN(row[x])) {
          add(block[x], row[x], weight * share[x]);
          if (share[x] < 1) {
            add(block[x] + 1, row[x], weight * (1 - share[x]));
          }
        }
      }
    }

    private void add(int column, float sample, double weight) {
      if (column >= 0 && column < sums.length) {
        sums[column] += weight * sample;
        weights[column] += weight;
      }
    }

    private void flush() {
      if (current >= 0 && current < blocks.rows()) {
        float[] out = means();
        for (int i = 0; i < sums.length; i++) {
          out[(int) current * blocks.columns() + from + i] = (float) (sums[i] / weights[i]);
        }
      }
      Arrays.fill(sums, 0);
      Arrays.fill(weights, 0);
    }
  }
}
