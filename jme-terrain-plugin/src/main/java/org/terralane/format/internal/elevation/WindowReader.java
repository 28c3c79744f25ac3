package org.terralane.format.internal.elevation;

import java.util.Comparator;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads block means of a raster's stored samples, with voids left out. A clean window is decoded
 * once, from the coarsest overview that is fine enough. One with outliers is decoded again without
 * them, at full resolution, as an overview has them mixed into their neighbors.
 *
 * @param noData the declared no-data value, or NaN
 * @param surveys starts a survey of samples that are so many times the raster's own in width; null
 *     to take all samples as they are
 */
record WindowReader(
    RasterSource raster, float noData, @Nullable DoubleFunction<OutlierSurvey> surveys) {
  /** The samples across that are decoded at once from tiles. */
  private static final int PANEL = 8192;

  /** Returns the coarsest of a raster and its overviews that is fine enough for some blocks. */
  static RasterSource levelFor(RasterSource raster, int step) {
    return raster.overviews().stream()
        .filter(
            overview ->
                raster.width() <= (long) step * overview.width()
                    && raster.height() <= (long) step * overview.height())
        .min(Comparator.comparingInt(RasterSource::width))
        .orElse(raster);
  }

  /**
   * Returns the means, and hands on what it found to be no heights.
   *
   * @param rereads false to take the outliers out of the overview itself
   */
  float[] read(BlockMeans.Blocks blocks, boolean rereads, Consumer<Outliers> found) {
    RasterSource level = levelFor(raster, blocks.step());
    RasterSource finest = rereads ? raster : level;
    if (surveys == null) {
      return pass(level, blocks, null, Outliers.NONE);
    }
    Outliers outliers = Outliers.NONE;
    for (RasterSource source : Stream.of(level, finest).distinct().toList()) {
      OutlierSurvey survey = surveys.apply(across(source));
      float[] means = pass(source, blocks, survey, Outliers.NONE);
      outliers = survey.result();
      if (outliers.isEmpty()) {
        return means;
      }
    }
    found.accept(outliers);
    return pass(finest, blocks, null, outliers);
  }

  private double across(RasterSource level) {
    return (double) raster.width() / level.width();
  }

  private double down(RasterSource level) {
    return (double) raster.height() / level.height();
  }

  private float[] pass(
      RasterSource level,
      BlockMeans.Blocks blocks,
      @Nullable OutlierSurvey survey,
      Outliers outliers) {
    BlockMeans means = new BlockMeans(blocks, across(level), down(level));
    int panel =
        level.isTiled()
            ? (int) Math.max(1, PANEL * across(level) / blocks.step())
            : blocks.columns();
    for (int from = 0; from < blocks.columns(); from += panel) {
      int to = Math.min(blocks.columns(), from + panel);
      RasterSource.Region inner = region(level, blocks, from, to, 0);
      if (inner.width() == 0 || inner.height() == 0) {
        continue;
      }
      RasterSource.Region region =
          survey == null ? inner : region(level, blocks, from, to, OutlierSurvey.REACH);
      RasterSource.RowSink surveyed = survey == null ? (y, row) -> {} : survey.rows(region, inner);
      RasterSource.RowSink averaged = means.columns(from, to, region);
      level.read(
          region,
          (y, row) -> {
            ElevationRaster.markVoids(row, noData);
            outliers.erase(region.left(), y, row);
            surveyed.accept(y, row);
            averaged.accept(y, row);
          });
    }
    return means.means();
  }

  /** Returns the samples of a level under some columns of blocks, with a margin. */
  private RasterSource.Region region(
      RasterSource level, BlockMeans.Blocks blocks, int from, int to, int margin) {
    double step = blocks.step();
    int left =
        within(
            Math.floor(((double) blocks.left() + from * step) / across(level)) - margin,
            level.width());
    int right =
        within(
            Math.ceil(((double) blocks.left() + to * step) / across(level)) + margin,
            level.width());
    int top = within(Math.floor((double) blocks.top() / down(level)) - margin, level.height());
    int bottom =
        within(
            Math.ceil(((double) blocks.top() + blocks.rows() * step) / down(level)) + margin,
            level.height());
    return new RasterSource.Region(left, top, right - left, bottom - top);
  }

  private static int within(double index, int size) {
    return (int) Math.max(0, Math.min(size, index));
  }
}
