package org.terralane.format.internal.elevation;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Notes;
import org.terralane.geo.internal.LocalFrame;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.internal.Bicubic;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Gaussian;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.VoidFilling;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

/**
 * The files' land around a terrain that is cropped out of them, on one coarse grid. It goes as far
 * as the files and the horizon do, or as a bounded number of samples reaches.
 *
 * @param land the heights, with voids filled
 * @param depth how far each sample lies within the data, in widths of the fade at their end
 */
record Surroundings(Land land, HeightField depth) {
  /** The samples that may be decoded for it, unless it then is hardly larger than the terrain. */
  private static final double MAX_SAMPLES = 1 << 25;

  private static final double LEAST_SIDES = 1.5;

  private static final int MAX_CELLS = 1024;
  private static final int MIN_CELLS = 256;

  /** The fade is this share as wide as it is far from the terrain, and at most so many metres. */
  private static final double FADE_SHARE = 0.6;

  private static final double WIDEST_FADE = 5000;

  /** Cells of the grid that it spans at the least. */
  private static final double FADE_CELLS = 3;

  /** A void that is filled to within these metres of 0 is the sea, and not the end of the data. */
  private static final double SEA_LEVEL = 5;

  /** Reads them, if the files reach beyond a base grid. */
  static Optional<Surroundings> of(ElevationMosaic mosaic, LocalFrame frame, Land base, Job job) {
    double files = mosaic.footprint().sideIn(frame);
    double side = base.extent() + 2 * Lattice.HORIZON_RANGE;
    side = files < side ? files : side;
    if (side < base.extent() + 2 * FADE_CELLS * base.spacing()) {
      return Optional.empty();
    }
    DoubleBinaryOperator cost = mosaic.samplesToDecode(frame);
    double cell = mosaic.cell(frame);
    while (side > LEAST_SIDES * base.extent()
        && cost.applyAsDouble(side, cells(cell, base, side)) > MAX_SAMPLES) {
      side = Math.max(LEAST_SIDES * base.extent(), 0.95 * side);
    }
    double extent = side;
    int size = cells(cell, base, side) + 1;
    try {
      // The base grid has told how the files are read.
      float[] heights = Notes.collect(note -> {}, () -> mosaic.overview(frame, size, extent, job));
      return Optional.of(of(heights, size, extent, base, job));
    } catch (BadInputException e) {
      Notes.add(e.getMessage() + "; so the land beyond the terrain is generated");
      return Optional.empty();
    }
  }

  private static int cells(double cell, Land base, double side) {
    double wanted = ScalarMath.clamp(2 * side / cell, MIN_CELLS, MAX_CELLS);
    return Integer.highestOneBit((int) Math.min(wanted, side / base.spacing()));
  }

  private static Surroundings of(float[] heights, int size, double extent, Land base, Job job) {
    double spacing = extent / (size - 1);
    Box square = Box.around(0, 0, base.extent() / 2);
    boolean[] voids = new boolean[heights.length];
    for (int i = 0; i < heights.length; i++) {
      int row = i / size;
      double x = i % size * spacing - extent / 2;
      double z = row * spacing - extent / 2;
      voids[i] = Float.isNaN(heights[i]);
      if (voids[i] && square.grown(spacing / 2).contains(x, z)) {
        heights[i] = (float) base.heightAt(x, z);
      }
    }
    VoidFilling.fill(heights, size, size);
    for (int i = 0; i < heights.length; i++) {
      voids[i] &= Math.abs(heights[i]) > SEA_LEVEL;
    }
    Land land = new Land(new HeightField(size, size, heights), extent);
    float[] distances = distances(outside(voids, size), size);
    HeightField depth =
        HeightField.of(
            size,
            size,
            job,
            (x, y) -> {
              double beyond = square.distanceTo(land.toMetres(x), land.toMetres(y));
              double fade = FADE_CELLS + Math.min(FADE_SHARE * beyond, WIDEST_FADE) / spacing;
              return Math.min(2, distances[y * size + x] / fade);
            });
    return new Surroundings(land, Gaussian.blur(depth, FADE_CELLS, job));
  }

  /** Returns the grid's edge, and the voids that reach it. Other voids are holes in the data. */
  private static boolean[] outside(boolean[] voids, int size) {
    boolean[] outside = new boolean[voids.length];
    int[] queue = new int[voids.length];
    int end = 0;
    for (int i = 0; i < voids.length; i++) {
      if (i % size % (size - 1) == 0 || i / size % (size - 1) == 0) {
        outside[i] = true;
        queue[end++] = i;
      }
    }
    int[] steps = {-1, 1, -size, size};
    for (int next = 0; next < end; next++) {
      for (int step : steps) {
        int i = queue[next] + step;
        if (i >= 0 && i < voids.length && voids[i] && !outside[i]) {
          outside[i] = true;
          queue[end++] = i;
        }
      }
    }
    return outside;
  }

  /** Returns the chamfer distances, in cells, to marked samples that include the grid's edge. */
  private static float[] distances(boolean[] marked, int size) {
    float[] distances = new float[marked.length];
    float diagonal = (float) Math.sqrt(2);
    for (int i = 0; i < marked.length; i++) {
      distances[i] = marked[i] ? 0 : size;
    }
    for (int way = 1; way >= -1; way -= 2) {
      for (int i = way > 0 ? 0 : marked.length - 1; i >= 0 && i < marked.length; i += way) {
        if (!marked[i]) {
          int before = i - way * size;
          distances[i] =
              Math.min(
                  Math.min(distances[i], 1 + Math.min(distances[i - way], distances[before])),
                  diagonal + Math.min(distances[before - 1], distances[before + 1]));
        }
      }
    }
    return distances;
  }

  /** Returns how far the files' heights count at a point, from 0 to 1. */
  double coverage(double x, double z) {
    double at = Bicubic.at(depth, land.toGrid(x), land.toGrid(z));
    // The blur leaves a little on and beyond the end of the data.
    return Math.max(Math.abs(x), Math.abs(z)) >= land.extent() / 2
        ? 0
        : ScalarMath.smoothstep(0.1, 1, at);
  }
}
