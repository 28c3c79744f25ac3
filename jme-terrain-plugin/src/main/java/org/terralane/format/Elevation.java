package org.terralane.format;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.internal.grid.Voids;

/**
 * The content of a height file.
 *
 * @param heights the stored samples, with any voids filled
 * @param bits 8 or 16 if the samples are shares of that many bits, as in a PNG; 0 if they are
 *     heights
 * @param place where the grid lies, if the file says
 */
public record Elevation(HeightField heights, int bits, @Nullable Place place) {
  /** The side of the largest square that a file may hold. */
  static final int MAX_SIDE = 16_385;

  /** Anything this large marks a void, as GIS programs use the ends of the float range to. */
  private static final float ABSURD = 1e30f;

  /**
   * Where a grid lies.
   *
   * @param west the outer edge of the first column
   * @param north the outer edge of the first row
   * @param degrees whether the units are longitude and latitude
   * @param epsg the code of the coordinate system, or 0 if unknown
   */
  public record Place(
      double west, double north, double cellWidth, double cellHeight, boolean degrees, int epsg) {}

  /** Returns terrain as heights in metres, with its samples in their places around the origin. */
  public static Elevation of(Land land) {
    return of(land, 0, 0);
  }

  /** Returns terrain that lies some of its own sides east and south of the origin. */
  public static Elevation of(Land land, int east, int south) {
    double edge = (land.extent() + land.spacing()) / 2;
    return new Elevation(
        land.heights(),
        0,
        new Place(
            east * land.extent() - edge,
            edge - south * land.extent(),
            land.spacing(),
            land.spacing(),
            false,
            0));
  }

  /** Returns a cell's width over its height, on the ground. */
  public double aspect() {
    if (place == null) {
      return 1;
    }
    double latitude = place.north() - place.cellHeight() * heights.height() / 2;
    double aspect =
        place.cellWidth()
            / place.cellHeight()
            * (place.degrees() ? StrictMath.cos(Math.toRadians(latitude)) : 1);
    return aspect > 0 && Double.isFinite(aspect) ? aspect : 1;
  }

  static void checkSize(Path file, long width, long height) {
    if (width < 1 || height < 1 || (double) width * height > (double) MAX_SIDE * MAX_SIDE) {
      throw new BadInputException(
          file,
          "a grid of " + width + "x" + height + " is outside the limits of 1x1 to 16385x16385");
    }
  }

  /** Makes a field of samples, filling those that are {@code noData}, NaN or absurd. */
  static HeightField filled(Path file, int width, float[] samples, float noData) {
    boolean any = false;
    for (int i = 0; i < samples.length; i++) {
      boolean valid = samples[i] != noData && Math.abs(samples[i]) < ABSURD;
      samples[i] = valid ? samples[i] : Float.NaN;
      any |= valid;
    }
    if (!any) {
      throw new BadInputException(file, "every sample is marked as no data");
    }
    Voids.fill(samples, width, samples.length / width);
    return new HeightField(width, samples.length / width, samples);
  }
}
