package org.terralane.format.internal.elevation;

import java.nio.file.Path;
import java.util.stream.IntStream;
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

  /** The longest side of a file of which only windows are read. */
  private static final int MAX_WINDOWED_SIDE = 1 << 22;

  /** Anything this large marks a void, as GIS programs use the ends of the float range to. */
  private static final float NO_DATA_THRESHOLD = 1e30f;

  /** Refuses a grid that is too large to hold. */
  static void checkSize(Path file, long width, long height) {
    if (width < 1 || height < 1 || (double) width * height > (double) MAX_SIDE * MAX_SIDE) {
      throw new BadInputException(
          file,
          "a grid of " + width + "x" + height + " is outside the limits of 1x1 to 16385x16385");
    }
    checkSides(file, width, height);
  }

  /** Refuses a size that not even a file which is read in windows may have. */
  static void checkSides(Path file, long width, long height) {
    if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_WINDOWED_SIDE) {
      throw new BadInputException(
          file,
          "a grid of "
              + width
              + "x"
              + height
              + " is outside the limits of 1 to "
              + MAX_WINDOWED_SIDE
              + " samples a side");
    }
  }

  /**
   * Makes a field of samples, filling those that are {@code noData}, NaN or over the no-data
   * threshold.
   */
  public static HeightField filled(Path file, int width, float[] samples, float noData) {
    markVoids(samples, noData);
    fillVoids(file, width, samples);
    return new HeightField(width, samples.length / width, samples);
  }

  static void markVoids(float[] samples, float noData) {
    for (int i = 0; i < samples.length; i++) {
      boolean valid = samples[i] != noData && Math.abs(samples[i]) < NO_DATA_THRESHOLD;
      samples[i] = valid ? samples[i] : Float.NaN;
    }
  }

  /** Fills the samples that are NaN, in place. */
  static void fillVoids(Path file, int width, float[] samples) {
    if (IntStream.range(0, samples.length).allMatch(i -> Float.isNaN(samples[i]))) {
      throw new BadInputException(file, "every sample is marked as no data");
    }
    VoidFilling.fill(samples, width, samples.length / width);
  }
}
