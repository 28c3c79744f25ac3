package org.terralane.format.internal.elevation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Notes;
import org.terralane.geo.internal.Crs;
import org.terralane.geo.internal.Footprint;
import org.terralane.geo.internal.LocalFrame;
import org.terralane.geo.internal.MapPoint;
import org.terralane.grid.HeightField;
import org.terralane.grid.Range;
import org.terralane.grid.internal.VoidFilling;
import org.terralane.work.Job;

/**
 * One or more georeferenced elevation files, resampled into a local frame. Only the windows that
 * the terrain covers are read, and no finer than it needs.
 */
public final class ElevationMosaic {
  /** The share of a terrain that may lie outside the files before the user is told. */
  private static final double QUIET_SHARE = 0.03;

  /** Cells by which two files' grids may be out of step and still be one grid. */
  private static final double GRID_TOLERANCE = 1e-3;

  private final List<Tile> tiles;

  /** One file, in a system that is known or local. */
  public record Tile(Path file, ElevationDataset data, GeoTransform grid, @Nullable Crs crs) {
    /** Returns the box of its cells' outer edges (0) or of their centers (0.5). */
    Footprint footprint(double inset) {
      return new Footprint(
          crs,
          new Range(
              grid.west() + inset * grid.cellWidth(),
              grid.west() + (data.width() - inset) * grid.cellWidth()),
          new Range(
              grid.north() - (data.height() - inset) * grid.cellHeight(),
              grid.north() - inset * grid.cellHeight()));
    }

    /** Returns it at each turn of 360 degrees that lies within half a turn of a frame's origin. */
    Stream<Tile> turnsNear(LocalFrame frame) {
      if (crs == null || !crs.isGeographic()) {
        return Stream.of(this);
      }
      double origin = frame.planeOf(crs).toFile(new MapPoint(0, 0)).x();
      return DoubleStream.of(0, -360, 360)
          .mapToObj(
              turn ->
                  new Tile(
                      file,
                      data,
                      new GeoTransform(
                          grid.west() + turn,
                          grid.north(),
                          grid.cellWidth(),
                          grid.cellHeight(),
                          true,
                          grid.epsg(),
                          grid.definition()),
                      crs))
          .filter(
              tile ->
                  tile.footprint(0).xs().low() < origin + 180
                      && tile.footprint(0).xs().high() > origin - 180);
    }

    /** Returns the column and row of its own grid at which another file starts. */
    MapPoint offsetOf(Tile other) {
      return new MapPoint(
          (other.grid.west() - grid.west()) / grid.cellWidth(),
          (grid.north() - other.grid.north()) / grid.cellHeight());
    }

    boolean sharesGrid(Tile other) {
      MapPoint offset = offsetOf(other);
      return Objects.equals(crs, other.crs)
          && DoubleStream.of(
                  offset.x() - Math.rint(offset.x()),
                  offset.y() - Math.rint(offset.y()),
                  other.data.width() * (other.grid.cellWidth() / grid.cellWidth() - 1),
                  other.data.height() * (other.grid.cellHeight() / grid.cellHeight() - 1))
              .allMatch(cells -> Math.abs(cells) < GRID_TOLERANCE);
    }
  }

  /** Takes files of which the earlier win where they overlap. */
  public ElevationMosaic(List<Tile> tiles) {
    this.tiles = List.copyOf(tiles);
    for (Tile tile : tiles) {
      if ((tile.crs() == null) != (tiles.get(0).crs() == null)) {
        throw new BadInputException(
            (tile.crs() == null ? tile : tiles.get(0)).file(),
            "this file names no coordinate system, and the others do; set terrain.source.crs");
      }
    }
  }

  /** Returns the box of all samples, in the first file's system. */
  public Footprint footprint() {
    Footprint first = tiles.get(0).footprint(0.5);
    return Footprint.of(
        first.crs(),
        tiles.stream()
            .flatMap(tile -> tile.footprint(0.5).outline().stream().map(first.from(tile.crs())))
            .toList());
  }

  /** Returns the test of whether a point of some system lies on a file, for one thread. */
  public Predicate<MapPoint> covers(@Nullable Crs crs) {
    List<Predicate<MapPoint>> tests = new ArrayList<>();
    for (Tile tile : tiles) {
      Footprint box = tile.footprint(0);
      UnaryOperator<MapPoint> into = box.from(crs);
      tests.add(point -> box.contains(into.apply(point)));
    }
    return point -> tests.stream().anyMatch(test -> test.test(point));
  }

  /**
   * Returns the heights of a square around a frame's origin. Voids, and what lies outside the
   * files, are filled.
   */
  public HeightField resample(LocalFrame frame, int size, double extent, Job job) {
    float[] heights = warp(frame, size, extent, data -> data::read, job);
    long voids = IntStream.range(0, heights.length).filter(i -> Float.isNaN(heights[i])).count();
    if (voids == heights.length) {
      throw new BadInputException(
          tiles.get(0).file(),
          "there are no heights where the terrain lies; the file spans " + footprint().describe());
    }
    if (voids > QUIET_SHARE * heights.length) {
      Notes.add(
          tiles.get(0).file(),
          "it has no heights for "
              + Math.round(100.0 * voids / heights.length)
              + " % of the terrain's square, which is filled smoothly; terrain.crop and terrain.extent choose another square");
    }
    VoidFilling.fill(heights, size, size);
    return new HeightField(size, size, heights);
  }

  /** Returns a square with its voids, as {@link ElevationDataset#readBounded} reads it. */
  float[] overview(LocalFrame frame, int size, double extent, Job job) {
    return warp(frame, size, extent, data -> data::readBounded, job);
  }

  private float[] warp(
      LocalFrame frame,
      int size,
      double extent,
      Function<ElevationDataset, BlockReader> reader,
      Job job) {
    float[] heights = new float[size * size];
    Arrays.fill(heights, Float.NaN);
    for (List<Tile> group : groups(frame)) {
      new GridWarp(new SharedGrid(group, frame), size, extent)
          .fill(group.stream().map(Tile::data).map(reader).toList(), heights, job);
    }
    return heights;
  }

  /** Returns what resamples each grid by windows, through one cache. */
  List<WindowWarp> paged(LocalFrame frame) {
    PageCache cache = new PageCache();
    return groups(frame).stream()
        .map(
            group ->
                new WindowWarp(
                    new SharedGrid(group, frame),
                    group.stream().map(tile -> cache.open(tile.data())).toList()))
        .toList();
  }

  /** Returns the metres between the samples of the finest file. */
  double cell(LocalFrame frame) {
    return groups(frame).stream()
        .mapToDouble(group -> new SharedGrid(group, frame).meanCell())
        .min()
        .orElse(Double.MAX_VALUE);
  }

  /**
   * Returns the estimate of how many samples are decoded for a square, by its side and its cells.
   */
  DoubleBinaryOperator samplesToDecode(LocalFrame frame) {
    List<List<Tile>> groups = groups(frame);
    List<SharedGrid> grids = groups.stream().map(group -> new SharedGrid(group, frame)).toList();
    return (side, cells) -> {
      double sum = 0;
      for (int i = 0; i < groups.size(); i++) {
        int step = BlockWindow.stepFor(side / cells / grids.get(i).longerCell());
        double files = 0;
        double finest = Double.POSITIVE_INFINITY;
        for (Tile tile : groups.get(i)) {
          double reduction = tile.data().reduction(step);
          files += (double) tile.data().width() * tile.data().height() / (reduction * reduction);
          finest = Math.min(finest, reduction);
        }
        double across = side / grids.get(i).meanCell() / finest;
        sum += Math.min(files, across * across);
      }
      return sum;
    };
  }

  /** Returns the files by the grids that they share, in their order. */
  private List<List<Tile>> groups(LocalFrame frame) {
    List<List<Tile>> groups = new ArrayList<>();
    List<Tile> left =
        new ArrayList<>(tiles.stream().flatMap(tile -> tile.turnsNear(frame)).toList());
    while (!left.isEmpty()) {
      Tile first = left.remove(0);
      List<Tile> group = new ArrayList<>(List.of(first));
      group.addAll(left.stream().filter(first::sharesGrid).toList());
      left.removeAll(group);
      groups.add(group);
    }
    return groups;
  }
}
