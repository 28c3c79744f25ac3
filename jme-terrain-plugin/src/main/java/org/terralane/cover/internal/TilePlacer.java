package org.terralane.cover.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.automaton.Cells;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;
import org.terralane.cover.Choice;
import org.terralane.cover.Layout;
import org.terralane.grid.HeightField;
import org.terralane.grid.Pixels;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Fbm;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

/**
 * Chooses each cell's tile in scanline order from the north-west, matching Wang edges if the method
 * asks.
 */
public final class TilePlacer {
  /** The correlation length of the choices, in cells. */
  private static final double CLUMP = 16;

  private static final int HISTOGRAM_BINS = 4096;

  private final MaterialPalette palette;
  private final Layout.Method method;
  private final List<List<Choice>> families;
  private final int[][] members;

  /** The colors of each layer's north, east, south and west edges, as numbers from 1; 0 is any. */
  private final int[][] colors;

  private final List<String> rowColors;
  private final List<String> columnColors;

  /** By north color, west color and material: the layers that fit. */
  private final Map<Integer, int[][]> fitting = new HashMap<>();

  /**
   * Prepares to place.
   *
   * @param families the choices of state 0 and of state 1; the palette has all their materials
   * @throws BadInputException if edges must match and a family lacks a tile for some north and west
   *     pair
   */
  public TilePlacer(MaterialPalette palette, List<List<Choice>> families, Layout.Method method) {
    this.palette = palette;
    this.method = method;
    this.families =
        usesStates(method) ? families : List.of(families.stream().flatMap(List::stream).toList());
    members =
        this.families.stream()
            .map(
                family ->
                    family.stream().map(Choice::material).mapToInt(palette::indexOf).toArray())
            .toArray(int[][]::new);
    rowColors =
        palette.tiles().stream()
            .flatMap(tile -> Stream.of(tile.edges().north(), tile.edges().south()))
            .distinct()
            .toList();
    columnColors =
        palette.tiles().stream()
            .flatMap(tile -> Stream.of(tile.edges().west(), tile.edges().east()))
            .distinct()
            .toList();
    colors =
        palette.tiles().stream()
            .map(
                tile ->
                    IntStream.range(0, 4)
                        .map(
                            i ->
                                1
                                    + (i % 2 == 0 ? rowColors : columnColors)
                                        .indexOf(tile.edges().clockwise().get(i)))
                        .toArray())
            .toArray(int[][]::new);
    if (matchesEdges(method)) {
      checkComplete();
    }
  }

  /** Places a tile on each cell of the population's grid, which the habitat map shares. */
  public TileMap place(
      Cells population, HabitatMap habitatMap, double clumping, long seed, Job job) {
    int cells = population.width();
    float[] randoms = clumpedRandoms(cells, clumping, seed, job);
    Pixels layers = new Pixels(cells, cells, 1);
    double[] weights =
        new double[Arrays.stream(members).mapToInt(family -> family.length).max().orElseThrow()];
    for (int row = 0; row < cells; row++) {
      job.checkCancelled();
      for (int column = 0; column < cells; column++) {
        int north = matchesEdges(method) && row > 0 ? colors[layers.get(column, row - 1, 0)][2] : 0;
        int west =
            matchesEdges(method) && column > 0 ? colors[layers.get(column - 1, row, 0)][1] : 0;
        int[][] fits = fitting(north, west);
        int state = usesStates(method) && population.isAlive(column, row) ? 1 : 0;
        List<Choice> family = families.get(state);
        double total = 0;
        // If the habitats leave nothing that fits, the edges win.
        for (int attempt = usesHabitats(method) ? 0 : 1; total == 0; attempt++) {
          for (int i = 0; i < family.size(); i++) {
            boolean allowed =
                fits[members[state][i]].length > 0
                    && (attempt > 0 || habitatMap.isIn(family.get(i).habitat(), column, row));
            weights[i] = !allowed ? 0 : attempt > 1 ? 1 : family.get(i).weight();
            total += weights[i];
          }
        }
        int[] tiles =
            fits[
                members[state][
                    weightedChoice(weights, family.size(), total * randoms[row * cells + column])]];
        layers.data()[row * cells + column] = (byte) tile(tiles, Hash.unit(seed, column, -1 - row));
      }
    }
    return new TileMap(palette, population, layers);
  }

  private void checkComplete() {
    for (int state = 0; state < members.length; state++) {
      for (int pair = 0; pair < rowColors.size() * columnColors.size(); pair++) {
        int north = pair / columnColors.size();
        int west = pair % columnColors.size();
        int[][] fits = fitting(north + 1, west + 1);
        if (Arrays.stream(members[state]).allMatch(material -> fits[material].length == 0)) {
          throw new BadInputException(
              "the tile set is incomplete: "
                  + (usesStates(method) ? "state " + state : "it")
                  + " has no tile with north "
                  + Spelling.quote(rowColors.get(north))
                  + " and west "
                  + Spelling.quote(columnColors.get(west)));
        }
      }
    }
  }

  private int[][] fitting(int north, int west) {
    return fitting.computeIfAbsent(
        north * (columnColors.size() + 1) + west,
        key ->
            IntStream.range(0, palette.materials().size())
                .mapToObj(
                    material ->
                        IntStream.range(0, colors.length)
                            .filter(
                                layer ->
                                    palette.materialOf(layer) == material
                                        && (north == 0 || colors[layer][0] == north)
                                        && (west == 0 || colors[layer][3] == west))
                            .toArray())
                .toArray(int[][]::new));
  }

  private int tile(int[] layers, double random) {
    double[] weights = new double[layers.length];
    double total = 0;
    for (int i = 0; i < layers.length; i++) {
      weights[i] = palette.tiles().get(layers[i]).weight();
      total += weights[i];
    }
    return layers[weightedChoice(weights, layers.length, total * random)];
  }

  /** Returns the item in whose interval of the cumulative weights a number falls. */
  private static int weightedChoice(double[] weights, int count, double at) {
    int chosen = 0;
    double passed = 0;
    for (int i = 0; i < count && passed <= at; i++) {
      chosen = weights[i] > 0 ? i : chosen;
      passed += weights[i];
    }
    return chosen;
  }

  /**
   * Returns a random number for each cell: spatially correlated noise, made uniform in 0..1 by
   * histogram equalization.
   */
  private static float[] clumpedRandoms(int cells, double clumping, long seed, Job job) {
    Fbm noise = new Fbm(seed, 4, 0.7, 2.1);
    double smooth = clumping / noise.deviation();
    double white = Math.sqrt(12 * (1 - clumping * clumping));
    float[] randoms =
        HeightField.of(
                cells,
                cells,
                job,
                (x, y) -> smooth * noise.at(x / CLUMP, y / CLUMP) + white * Hash.unit(seed, x, y))
            .mappedTo(0, HISTOGRAM_BINS - 0.01)
            .toArray();
    int[] cdf = new int[HISTOGRAM_BINS + 1];
    for (float random : randoms) {
      cdf[(int) random + 1]++;
    }
    for (int bin = 0; bin < HISTOGRAM_BINS; bin++) {
      cdf[bin + 1] += cdf[bin];
    }
    for (int i = 0; i < randoms.length; i++) {
      int bin = (int) randoms[i];
      randoms[i] =
          (float) (ScalarMath.mix(cdf[bin], cdf[bin + 1], randoms[i] - bin) / randoms.length);
    }
    return randoms;
  }

  private static boolean usesStates(Layout.Method method) {
    return method.name().contains("AUTOMATON");
  }

  private static boolean usesHabitats(Layout.Method method) {
    return method.name().contains("HEIGHT");
  }

  private static boolean matchesEdges(Layout.Method method) {
    return method.name().contains("WANG");
  }
}
