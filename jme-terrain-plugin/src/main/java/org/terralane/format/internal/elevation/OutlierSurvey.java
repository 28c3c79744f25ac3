package org.terralane.format.internal.elevation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Finds undeclared no-data values and spikes in rows as they pass.
 *
 * <p>A customary no-data value is one only if all other samples lie far from it, so a trench may be
 * 9999 m deep. A spike is a single sample that lies above or below all eight neighbors by far more
 * than the land around it varies. A cliff, a ridge or a plateau has neighbors at its own height.
 */
final class OutlierSurvey {
  /** How many samples around one are looked at. */
  static final int REACH = 2;

  private static final int SIDE = 2 * REACH + 1;

  /** The customary no-data values, in order. -10000 is black in Terrain-RGB. */
  private static final float[] NO_DATA = {
    Integer.MIN_VALUE,
    -999_999,
    -99_999,
    -32_768,
    -32_767,
    -10_000,
    -9999,
    -999,
    9999,
    32_767,
    65_535,
    99_999
  };

  /** Such a value is this far from the other samples, and this share of their range. */
  private static final double NO_DATA_GAP = 500;

  private static final double NO_DATA_GAP_SHARE = 0.25;

  /** A spike's jump is this many times the relief around it. */
  private static final double OVER_LOCAL_RELIEF = 5;

  /** It is this many cells' widths, which an island on a coarse grid is not. */
  private static final double MIN_SLOPE = 3;

  /** And either it is this many times the range of all other samples, and so flattens them, */
  private static final double OVER_RANGE = 2;

  /** or it is taller than any tree or pylon, in metres, and this share of that range. */
  private static final double TALL = 100;

  private static final double TALL_SHARE = 0.125;

  /** Fewer samples do not tell what is usual. */
  private static final int MIN_SAMPLES = 256;

  /**
   * If a smaller share differ from their neighbors, they are dots on a plain, with no land to
   * flatten.
   */
  private static final double MIN_SLOPES = 0.02;

  private static final int MIN_NEIGHBORS = 8;
  private static final int MAX_SPIKES = 1 << 20;

  private final boolean seeksNoData;
  private final double steep;
  private final double tall;
  private final long[] counts = new long[NO_DATA.length];
  private final List<Outliers.Spike> candidates = new ArrayList<>();
  private float low = Float.POSITIVE_INFINITY;
  private float high = Float.NEGATIVE_INFINITY;
  private long samples;
  private long slopes;

  /**
   * Starts a survey.
   *
   * @param seeksNoData false for normalized integers, of which every value is ordinary
   * @param cell a cell's width in metres, or 0 if the raster has no place
   * @param metresPerSample what 1 stands for
   */
  OutlierSurvey(boolean seeksNoData, double cell, double metresPerSample) {
    this.seeksNoData = seeksNoData;
    steep = MIN_SLOPE * cell / metresPerSample;
    tall = cell > 0 ? TALL / metresPerSample : Double.POSITIVE_INFINITY;
  }

  /** Returns what takes the rows of a region, and surveys the part of it that is {@code inner}. */
  RasterSource.RowSink rows(RasterSource.Region region, RasterSource.Region inner) {
    return new Neighborhood(region, inner);
  }

  Outliers result() {
    SortedMap<Float, Long> noData = new TreeMap<>();
    for (int i = 0; i < NO_DATA.length; i++) {
      double gap = Math.max((double) low - NO_DATA[i], (double) NO_DATA[i] - high);
      boolean whiteOnBlack = NO_DATA[i] == 0xFFFF && low == high;
      if (counts[i] > 0
          && !whiteOnBlack
          && gap > Math.max(NO_DATA_GAP, NO_DATA_GAP_SHARE * range())) {
        noData.put(NO_DATA[i], counts[i]);
      }
    }
    boolean hasRelief = samples >= MIN_SAMPLES && (double) slopes > MIN_SLOPES * (double) samples;
    double least = hasRelief ? leastJump() : Math.max(tall, leastJump());
    SortedMap<Integer, List<Outliers.Spike>> spikes = new TreeMap<>();
    for (Outliers.Spike spike : candidates) {
      if (spike.jump() > least) {
        spikes.computeIfAbsent(spike.y(), y -> new ArrayList<>()).add(spike);
      }
    }
    return new Outliers(noData, spikes);
  }

  private double range() {
    return Math.max(0, (double) high - low);
  }

  /** It only grows as rows pass. */
  private double leastJump() {
    return Math.max(steep, Math.min(OVER_RANGE * range(), Math.max(tall, TALL_SHARE * range())));
  }

  /** The last few rows, with a border of NaN, and with NaN for every customary no-data value. */
  private final class Neighborhood implements RasterSource.RowSink {
    private final RasterSource.Region region;
    private final RasterSource.Region inner;
    private final float[][] rows;
    private final float[] around = new float[SIDE * SIDE];

    Neighborhood(RasterSource.Region region, RasterSource.Region inner) {
      this.region = region;
      this.inner = inner;
      rows = new float[SIDE][region.width() + 2 * REACH];
      Arrays.stream(rows).forEach(row -> Arrays.fill(row, Float.NaN));
    }

    @Override
    public void accept(int y, float[] row) {
      float[] copy = shift();
      System.arraycopy(row, 0, copy, REACH, row.length);
      for (int x = 0; seeksNoData && x < row.length; x++) {
        int index = row[x] > -999 && row[x] < 9999 ? -1 : Arrays.binarySearch(NO_DATA, row[x]);
        if (index >= 0) {
          int column = region.left() + x;
          copy[x + REACH] = Float.NaN;
          counts[index] += isInner(y) && column >= inner.left() && column < inner.right() ? 1 : 0;
        }
      }
      examine(y - REACH);
      for (int beyond = 1; y == region.bottom() - 1 && beyond <= REACH; beyond++) {
        Arrays.fill(shift(), Float.NaN);
        examine(y - REACH + beyond);
      }
    }

    private boolean isInner(int y) {
      return y >= inner.top() && y < inner.bottom();
    }

    /** Moves the rows up by one, and returns the last. */
    private float[] shift() {
      float[] oldest = rows[0];
      System.arraycopy(rows, 1, rows, 0, SIDE - 1);
      rows[SIDE - 1] = oldest;
      return oldest;
    }

    private void examine(int y) {
      float[] row = rows[REACH];
      double least = leastJump();
      for (int column = inner.left(); isInner(y) && column < inner.right(); column++) {
        int x = column - region.left() + REACH;
        float value = row[x];
        if (Float.isNaN(value)) {
          continue;
        }
        double jump = Math.abs(value - row[x - 1]) <= least ? 0 : jump(x);
        if (jump > least && candidates.size() < MAX_SPIKES && standsOut(x, jump)) {
          candidates.add(new Outliers.Spike(column, y, value, jump));
        } else {
          low = value < low ? value : low;
          high = value > high ? value : high;
          samples++;
          slopes +=
              Math.abs(value - row[x - 1]) > 0 || Math.abs(value - rows[REACH - 1][x]) > 0 ? 1 : 0;
        }
      }
    }

    /** Returns how far a sample lies outside the range of its valid neighbors, or 0 with none. */
    private double jump(int x) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < 9; i++) {
        float neighbor = rows[REACH - 1 + i / 3][x - 1 + i % 3];
        if (i != 4 && !Float.isNaN(neighbor)) {
          least = Math.min(least, neighbor);
          most = Math.max(most, neighbor);
        }
      }
      return least > most ? 0 : Math.max(rows[REACH][x] - most, least - rows[REACH][x]);
    }

    /** The relief leaves out the extremes, which may be further spikes. */
    private boolean standsOut(int x, double jump) {
      int count = 0;
      for (int i = 0; i < around.length; i++) {
        float sample = rows[i / SIDE][x - REACH + i % SIDE];
        if (i != around.length / 2 && !Float.isNaN(sample)) {
          around[count++] = sample;
        }
      }
      if (count < MIN_NEIGHBORS) {
        return false;
      }
      Arrays.sort(around, 0, count);
      int trimmed = count / 10;
      double relief = (double) around[count - 1 - trimmed] - around[trimmed];
      // Land in whole numbers that looks flat varies by up to 1.
      return jump > OVER_LOCAL_RELIEF * Math.max(relief, jump == Math.rint(jump) ? 1 : 0);
    }
  }
}
