package org.terralane.cover.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.terralane.grid.Pixels;
import org.terralane.grid.internal.PixelOps;
import org.terralane.work.Job;

/**
 * The mipmaps of a palette's tiles. At every level, the border pixels of all edges that may meet
 * are made the same, so no seam shows between tiles at any distance.
 *
 * @param colors by layer and then by level, from the largest
 * @param slopes the same for the fall of the height to the east and the south, where 0.5 is level
 */
public record TileMips(List<List<Pixels>> colors, List<List<Pixels>> slopes) {
  /**
   * Makes the levels. Blending materials meet only their own tiles, and the others each other's.
   */
  public static TileMips of(MaterialPalette palette, Job job) {
    List<Tile> tiles = palette.tiles();
    List<String> groups =
        IntStream.range(0, tiles.size())
            .map(palette::materialOf)
            .mapToObj(i -> palette.materials().get(i).blends() ? String.valueOf(i) : "")
            .toList();
    List<List<List<Pixels>>> chains = List.of(new ArrayList<>(), new ArrayList<>());
    job.forEach(
        2,
        kind -> {
          List<Pixels> level =
              tiles.stream()
                  .map(tile -> kind == 0 ? copy(tile.image()) : slopesOf(tile.image()))
                  .toList();
          tiles.forEach(tile -> chains.get(kind).add(new ArrayList<>()));
          for (int side = Tile.SIZE; side >= 1; side /= 2) {
            job.checkCancelled();
            matchEdges(level, tiles, groups);
            for (int layer = 0; layer < level.size(); layer++) {
              chains.get(kind).get(layer).add(level.get(layer));
            }
            level = side > 1 ? level.stream().map(PixelOps::nextMip).toList() : level;
          }
        });
    return new TileMips(chains.get(0), chains.get(1));
  }

  private static Pixels copy(Pixels image) {
    return new Pixels(image.width(), image.height(), image.channels(), image.data().clone());
  }

  private static Pixels slopesOf(Pixels image) {
    int last = Tile.SIZE - 1;
    byte[] slopes = new byte[2 * Tile.SIZE * Tile.SIZE];
    for (int y = 0; y <= last; y++) {
      for (int x = 0; x <= last; x++) {
        int at = 2 * (y * Tile.SIZE + x);
        slopes[at] =
            difference(image.get(Math.max(0, x - 1), y, 3), image.get(Math.min(last, x + 1), y, 3));
        slopes[at + 1] =
            difference(image.get(x, Math.max(0, y - 1), 3), image.get(x, Math.min(last, y + 1), 3));
      }
    }
    return new Pixels(Tile.SIZE, Tile.SIZE, 2, slopes);
  }

  private static byte difference(int before, int after) {
    return (byte) Math.max(0, Math.min(255, 128 + before - after));
  }

  /** A run of pixels in an image. */
  private record Run(Pixels image, int first, int step) {}

  private static void matchEdges(List<Pixels> level, List<Tile> tiles, List<String> groups) {
    int side = level.get(0).width();
    Map<List<String>, List<Run>> edges = new HashMap<>();
    Map<String, List<Run>> corners = new HashMap<>();
    for (int layer = 0; layer < level.size(); layer++) {
      int[] starts = {0, side - 1, side * (side - 1), 0};
      int[] ends = {0, side - 1, side * (side - 1), side * side - 1};
      for (int i = 0; i < 4; i++) {
        List<String> key =
            List.of(
                groups.get(layer),
                i % 2 == 0 ? "row" : "column",
                tiles.get(layer).edges().clockwise().get(i));
        edges
            .computeIfAbsent(key, k -> new ArrayList<>())
            .add(new Run(level.get(layer), starts[i], i % 2 == 0 ? 1 : side));
        corners
            .computeIfAbsent(groups.get(layer), k -> new ArrayList<>())
            .add(new Run(level.get(layer), ends[i], 0));
      }
    }
    edges.values().forEach(runs -> average(runs, 1, side - 1));
    corners.values().forEach(runs -> average(runs, 0, 1));
  }

  private static void average(List<Run> runs, int from, int to) {
    int channels = runs.get(0).image().channels();
    for (int i = from * channels; i < to * channels; i++) {
      int sum = runs.size() / 2;
      for (Run run : runs) {
        sum +=
            run.image().data()[(run.first() + i / channels * run.step()) * channels + i % channels]
                & 0xFF;
      }
      for (Run run : runs) {
        run.image().data()[(run.first() + i / channels * run.step()) * channels + i % channels] =
            (byte) (sum / runs.size());
      }
    }
  }
}
