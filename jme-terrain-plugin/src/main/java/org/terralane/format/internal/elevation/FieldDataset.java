package org.terralane.format.internal.elevation;

import org.jspecify.annotations.Nullable;
import org.terralane.grid.HeightField;

/** A file that has been read whole. */
public record FieldDataset(HeightField field) implements ElevationDataset {
  @Override
  public int width() {
    return field.width();
  }

  @Override
  public int height() {
    return field.height();
  }

  @Override
  public @Nullable GeoTransform geoTransform() {
    return null;
  }

  @Override
  public boolean isInMetres() {
    return false;
  }

  @Override
  public boolean isTiled() {
    return true;
  }

  @Override
  public float[] read(int left, int top, int columns, int rows, int step) {
    float[] means = new float[columns * rows];
    for (int i = 0; i < means.length; i++) {
      int west = left + i % columns * step;
      int north = top + i / columns * step;
      double sum = 0;
      int count = 0;
      for (int y = Math.max(0, north); y < Math.min(height(), north + step); y++) {
        for (int x = Math.max(0, west); x < Math.min(width(), west + step); x++) {
          sum += field.get(x, y);
          count++;
        }
      }
      means[i] = (float) (sum / count);
    }
    return means;
  }
}
