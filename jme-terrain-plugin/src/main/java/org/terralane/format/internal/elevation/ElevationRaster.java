package org.terralane.format.internal.elevation;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.grid.HeightField;
import org.terralane.grid.internal.VoidFilling;

/**
 * The decoded content of a height file.
 *
 * @param bits 8 or 16 if the samples are normalized integers; 0 if they are heights
 * @param geoTransform the georeference, if the file has one
 */
public record ElevationRaster(HeightField heights, int bits, @Nullable GeoTransform geoTransform) {
  /** The side of the largest square that a file may hold. */
  public static final int MAX_SIDE = 16_385;

  /** Anything this large marks a void, as GIS programs use the ends of the float range to. */
  private static final float NO_DATA_THRESHOLD = 1e30f;

  static void checkSize(Path file, long width, long height) {
    if (width < 1 || height < 1 || (double) width * height > (double) MAX_SIDE * MAX_SIDE) {
      throw new BadInputException(
          file,
          "a grid of " + width + "x" + height + " is outside the limits of 1x1 to 16385x16385");
    }
  }

  /**
   * Makes a field of samples, filling those that are {@code noData}, NaN or over the no-data
   * threshold.
   */
  public static HeightField filled(Path file, int width, float[] samples, float noData) {
    boolean any = false;
    for (int i = 0; i < samples.length; i++) {
      boolean valid = samples[i] != noData && Math.abs(samples[i]) < NO_DATA_THRESHOLD;
      samples[i] = valid ? samples[i] : Float.NaN;
      any |= valid;
    }
    if (!any) {
      throw new BadInputException(file, "every sample is marked as no data");
    }
    VoidFilling.fill(samples, width, samples.length / width);
    return new HeightField(width, samples.length / width, samples);
  }
}
