package org.terralane.format.internal.elevation;

import java.util.function.DoubleUnaryOperator;

/**
 * A raster whose samples stand for others, as colors do. It has no overviews, which mix such
 * samples.
 */
record MappedRaster(RasterSource stored, DoubleUnaryOperator meaning) implements RasterSource {
  @Override
  public int width() {
    return stored.width();
  }

  @Override
  public int height() {
    return stored.height();
  }

  @Override
  public boolean isTiled() {
    return stored.isTiled();
  }

  @Override
  public void read(Region region, RowSink sink) {
    stored.read(
        region,
        (y, row) -> {
          for (int x = 0; x < row.length; x++) {
            row[x] = Float.isNaN(row[x]) ? Float.NaN : (float) meaning.applyAsDouble(row[x]);
          }
          sink.accept(y, row);
        });
  }
}
