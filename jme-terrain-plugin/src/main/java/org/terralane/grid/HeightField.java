package org.terralane.grid;

import java.util.Arrays;
import org.terralane.work.Job;

/** A heightmap: an immutable grid of heights in any unit. Row 0 is north and column 0 is west. */
public final class HeightField {
  private final int width;
  private final int height;
  private final float[] samples;
  private final float min;
  private final float max;

  /** The height of each sample of a field that is being made. */
  @FunctionalInterface
  public interface Formula {
    /** Returns a finite height. Several threads call this at once. */
    double at(int column, int row);
  }

  /**
   * Wraps samples.
   *
   * @param samples finite heights, row by row; kept, so the caller must not change them afterwards
   */
  public HeightField(int width, int height, float[] samples) {
    this(width, height, samples, minMax(samples, 0, samples.length));
  }

  /** Takes the lowest and the highest sample on trust. */
  private HeightField(int width, int height, float[] samples, float[] minMax) {
    if (width < 1 || height < 1 || samples.length != (long) width * height) {
      throw new IllegalArgumentException(
          samples.length + " samples do not fill a grid of " + width + "x" + height);
    }
    if (!Float.isFinite(minMax[0]) || !Float.isFinite(minMax[1])) {
      throw new IllegalArgumentException("a height is NaN or infinite");
    }
    this.width = width;
    this.height = height;
    this.samples = samples;
    this.min = minMax[0];
    this.max = minMax[1];
  }

  /** Returns the lowest and the highest of some samples, or NaN if one is. */
  private static float[] minMax(float[] samples, int from, int to) {
    float low = Float.POSITIVE_INFINITY;
    float high = Float.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      // Math.min and Math.max are several times slower. NaN fails the test too.
      if (!(samples[i] >= low && samples[i] <= high)) {
        low = Math.min(low, samples[i]);
        high = Math.max(high, samples[i]);
      }
    }
    return new float[] {low, high};
  }

  /** Makes a field from a formula, on the job's workers. */
  public static HeightField of(int width, int height, Job job, Formula formula) {
    float[] samples = new float[width * height];
    float[] rowMinMax = new float[2 * height];
    job.forEach(
        height,
        row -> {
          for (int column = 0; column < width; column++) {
            samples[row * width + column] = (float) formula.at(column, row);
          }
          System.arraycopy(
              minMax(samples, row * width, (row + 1) * width), 0, rowMinMax, 2 * row, 2);
        });
    return new HeightField(width, height, samples, minMax(rowMinMax, 0, rowMinMax.length));
  }

  /** Returns the number of columns. */
  public int width() {
    return width;
  }

  /** Returns the number of rows. */
  public int height() {
    return height;
  }

  /** Returns the lowest sample. */
  public float min() {
    return min;
  }

  /** Returns the highest sample. */
  public float max() {
    return max;
  }

  /** Returns a sample of the grid. */
  public float get(int column, int row) {
    return samples[row * width + column];
  }

  /** Returns a sample, or the nearest one for a place outside the grid. */
  public float clamped(int column, int row) {
    return get(Math.max(0, Math.min(width - 1, column)), Math.max(0, Math.min(height - 1, row)));
  }

  /** Returns a copy of one row. */
  public float[] row(int row) {
    return Arrays.copyOfRange(samples, row * width, (row + 1) * width);
  }

  /** Returns a copy of the samples, row by row. */
  public float[] toArray() {
    return samples.clone();
  }

  /** Maps this field's range onto {@code low..high}. A flat field lies at {@code low}. */
  public HeightField mappedTo(double low, double high) {
    return mapped(range(), new Range(low, high));
  }

  /** Returns the lowest and highest samples. */
  public Range range() {
    return new Range(min, max);
  }

  /** Returns the mean of the samples. */
  public double mean() {
    double sum = 0;
    for (float sample : samples) {
      sum += sample;
    }
    return sum / samples.length;
  }

  /** Returns the field with north and south swapped. */
  public HeightField flipped() {
    return of(width, height, Job.inline(), (column, row) -> get(column, height - 1 - row));
  }

  /**
   * Maps one range onto another. If the first is a single number, the field lies at the low end.
   */
  public HeightField mapped(Range from, Range to) {
    double scale = from.span() > 0 ? to.span() / from.span() : 0;
    // The map is monotone, so the ends stay the ends.
    return new HeightField(
        width,
        height,
        mapped(samples, from.low(), scale, to.low()),
        minMax(mapped(new float[] {min, max}, from.low(), scale, to.low()), 0, 2));
  }

  private static float[] mapped(float[] values, double from, double scale, double to) {
    float[] mapped = new float[values.length];
    for (int i = 0; i < mapped.length; i++) {
      mapped[i] = (float) (to + (values[i] - from) * scale);
    }
    return mapped;
  }
}
