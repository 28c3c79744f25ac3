package org.terralane.format.internal.elevation;

import org.jspecify.annotations.Nullable;

/** A file that was read whole. */
public record InMemoryDataset(ElevationRaster raster) implements ElevationDataset {
  @Override
  public int width() {
    return raster.heights().width();
  }

  @Override
  public int height() {
    return raster.heights().height();
  }

  @Override
  public @Nullable GeoTransform geoTransform() {
    return raster.geoTransform();
  }

  @Override
  public boolean isInMetres() {
    return raster.geoTransform() != null;
  }

  @Override
  public float[] read(int left, int top, int columns, int rows, int step) {
    float[] means = new float[columns * rows];
    for (int i = 0; i < means.length; i++) {
      int x0 = left + i % columns * step;
      int y0 = top + i / columns * step;
      double sum = 0;
      int count = 0;
      for (int y = Math.max(0, y0); y < Math.min(height(), y0 + step); y++) {
        for (int x = Math.max(0, x0); x < Math.min(width(), x0 + step); x++) {
          sum += raster.heights().get(x, y);
          count++;
        }
      }
      means[i] = (float) (sum / count);
    }
    return means;
  }
}
