package org.terralane.contour.internal;

import java.util.Arrays;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

/**
 * A thin-plate spline under tension on a square grid with free edges: the heights that minimize
 * bending energy, plus tension times stretching energy, plus weighted squared misfits to data.
 * Lengths are in cells. The normal equations are solved by preconditioned conjugate gradients.
 */
final class ThinPlate {
  private final int size;

  /** Spare entries before and after the grid, so that the stencil needs no tests at its edges. */
  private final int pad;

  /** The upper triangle of the symmetric matrix: its diagonals, by their {@link #offsets}. */
  private final double[][] bands;

  private final int[] offsets;
  private final double[] load;

  ThinPlate(int size, double tension) {
    this.size = size;
    pad = 2 * size;
    offsets = new int[] {0, 1, 2, size - 1, size, size + 1, 2 * size};
    bands = new double[offsets.length][size * size + 2 * pad];
    load = new double[size * size];
    double[] first = {-1, 1};
    double[] second = {1, -2, 1};
    double[] mixed = {1, -1, -1, 1};
    addEverywhere(new int[] {0, 1}, first, tension, 1, 0);
    addEverywhere(new int[] {0, size}, first, tension, 0, 1);
    addEverywhere(new int[] {0, 1, 2}, second, 1, 2, 0);
    addEverywhere(new int[] {0, size, 2 * size}, second, 1, 0, 2);
    addEverywhere(new int[] {0, 1, size, size + 1}, mixed, 2, 1, 1);
  }

  /** Adds the square of a finite difference wherever its columns and rows fit. */
  private void addEverywhere(
      int[] samples, double[] factors, double weight, int columns, int rows) {
    for (int i = 0; i < samples.length; i++) {
      for (int j = i; j < samples.length; j++) {
        double[] band = band(samples[j] - samples[i]);
        for (int y = 0; y < size - rows; y++) {
          for (int x = 0; x < size - columns; x++) {
            band[pad + y * size + x + samples[i]] += weight * factors[i] * factors[j];
          }
        }
      }
    }
  }

  private double[] band(int offset) {
    return bands[Arrays.binarySearch(offsets, offset)];
  }

  /** Draws the surface, taken as bilinear within a cell, toward a height at a column and row. */
  void addPoint(double x, double y, double height, double weight) {
    int left = (int) ScalarMath.clamp(x, 0, size - 2);
    int top = (int) ScalarMath.clamp(y, 0, size - 2);
    double east = x - left;
    double south = y - top;
    int[] samples = {0, 1, size, size + 1};
    double[] shares = {
      (1 - east) * (1 - south), east * (1 - south), (1 - east) * south, east * south
    };
    for (int i = 0; i < samples.length; i++) {
      int at = top * size + left + samples[i];
      load[at] += weight * shares[i] * height;
      for (int j = i; j < samples.length; j++) {
        band(samples[j] - samples[i])[pad + at] += weight * shares[i] * shares[j];
      }
    }
  }

  /**
   * Improves heights in place.
   *
   * @param targets a further height to draw each sample toward in this call, or NaN
   * @param weight that of those targets
   */
  void solve(double[] heights, float[] targets, double weight, int iterations, Job job) {
    int count = heights.length;
    double[] diagonal = new double[count];
    double[] direction = new double[count + 2 * pad];
    double[] product = new double[count];
    double[] residual = new double[count];
    Arrays.setAll(diagonal, i -> bands[0][pad + i] + (Float.isNaN(targets[i]) ? 0 : weight));
    System.arraycopy(heights, 0, direction, pad, count);
    multiply(diagonal, direction, product);
    double norm = 0;
    for (int i = 0; i < count; i++) {
      residual[i] = load[i] + (Float.isNaN(targets[i]) ? 0 : weight * targets[i]) - product[i];
      direction[pad + i] = residual[i] / diagonal[i];
      norm += residual[i] * direction[pad + i];
    }
    double converged = norm * 1e-16;
    for (int iteration = 0; iteration < iterations && norm > converged; iteration++) {
      job.checkCancelled();
      double step = norm / multiply(diagonal, direction, product);
      double next = advance(step, diagonal, direction, product, heights, residual);
      turn(next / norm, product, direction);
      norm = next;
    }
  }

  /** Takes a step, leaves the preconditioned residual in {@code product}, and returns its norm. */
  private double advance(
      double step,
      double[] diagonal,
      double[] direction,
      double[] product,
      double[] heights,
      double[] residual) {
    double norm = 0;
    for (int i = 0; i < heights.length; i++) {
      heights[i] += step * direction[pad + i];
      residual[i] -= step * product[i];
      product[i] = residual[i] / diagonal[i];
      norm += residual[i] * product[i];
    }
    return norm;
  }

  private void turn(double kept, double[] toward, double[] direction) {
    for (int i = 0; i < toward.length; i++) {
      direction[pad + i] = toward[i] + kept * direction[pad + i];
    }
  }

  /** Multiplies a padded vector by the matrix, and returns its dot product with the result. */
  private double multiply(double[] diagonal, double[] vector, double[] product) {
    double[] east = bands[1];
    double[] farEast = bands[2];
    double[] southWest = bands[3];
    double[] south = bands[4];
    double[] southEast = bands[5];
    double[] farSouth = bands[6];
    int row = size;
    double dot = 0;
    for (int i = 0; i < product.length; i++) {
      int at = pad + i;
      product[i] =
          diagonal[i] * vector[at]
              + (east[at] * vector[at + 1] + east[at - 1] * vector[at - 1])
              + (farEast[at] * vector[at + 2] + farEast[at - 2] * vector[at - 2])
              + (southWest[at] * vector[at + row - 1]
                  + southWest[at - row + 1] * vector[at - row + 1])
              + (south[at] * vector[at + row] + south[at - row] * vector[at - row])
              + (southEast[at] * vector[at + row + 1]
                  + southEast[at - row - 1] * vector[at - row - 1])
              + (farSouth[at] * vector[at + 2 * row]
                  + farSouth[at - 2 * row] * vector[at - 2 * row]);
      dot += product[i] * vector[at];
    }
    return dot;
  }
}
