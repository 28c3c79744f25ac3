package org.terralane.cover.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Spelling;
import org.terralane.cover.Choice;
import org.terralane.cover.Layout;
import org.terralane.cover.TileEdges;
import org.terralane.grid.Pixels;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

/**
 * Chooses each cell's tile, matching Wang edges if the method asks. A cell can be chosen by itself,
 * with the edges of an {@link EdgeColoring}, or a square can be scanned from the north-west as in
 * the thesis. For built materials both give the same distribution; for other tiles only the scan
 * follows their weights.
 */
public final class TilePlacer {
  private final MaterialPalette palette;
  private final boolean usesStates;
  private final boolean usesHabitats;
  private final boolean matchesEdges;
  private final List<List<Choice>> families;
  private final int[][] members;
  private final ClumpedRandoms randoms;
  private final long seed;
  private final @Nullable EdgeColoring coloring;

  /**
   * By the coloring's index and then by material, the layers that fit; the last entry has all
   * layers.
   */
  private final int[][][] byEdges;

  /**
   * Prepares to place.
   *
   * @param families the choices of state 0 and of state 1; the palette has all their materials
   * @throws BadInputException if edges must match and a family lacks a tile for some north and west
   *     pair
   */
  public TilePlacer(
      MaterialPalette palette, List<List<Choice>> families, Layout layout, long seed) {
    this.palette = palette;
    this.seed = seed;
    usesStates = layout.method().name().contains("AUTOMATON");
    usesHabitats = layout.method().name().contains("HEIGHT");
    matchesEdges = layout.method().name().contains("WANG");
    this.families =
        usesStates ? families : List.of(families.stream().flatMap(List::stream).toList());
    members =
        this.families.stream()
            .map(
                family ->
                    family.stream().map(Choice::material).mapToInt(palette::indexOf).toArray())
            .toArray(int[][]::new);
    randoms = new ClumpedRandoms(layout.clumping(), seed);
    List<TileEdges> edges = palette.tiles().stream().map(Tile::edges).distinct().toList();
    byEdges =
        Stream.concat(
                edges.stream().map(own -> fitting(own::equals)),
                Stream.<int[][]>of(fitting(any -> true)))
            .toArray(int[][][]::new);
    if (matchesEdges) {
      checkComplete(edges);
    }
    List<TileEdges> common =
        edges.stream()
            .filter(
                own ->
                    IntStream.range(0, members.length)
                        .allMatch(state -> has(state, byEdges[edges.indexOf(own)])))
            .toList();
    coloring =
        matchesEdges ? EdgeColoring.of(edges, common, Hash.of(seed, "edges")).orElse(null) : null;
  }

  /** Returns the materials. */
  public MaterialPalette palette() {
    return palette;
  }

  /** Tells whether a square looks better {@link #scan scanned}. */
  boolean prefersScan() {
    return matchesEdges && !palette.blends();
  }

  /** Returns the layer of one cell. */
  int layerAt(int column, int row, CellSite site) {
    return choose(
        column,
        row,
        site,
        byEdges[coloring == null ? byEdges.length - 1 : coloring.at(column, row)]);
  }

  /** Gives the site of each cell. */
  @FunctionalInterface
  interface Sites {
    CellSite at(int column, int row);
  }

  /** Returns the layers of a square of cells, in one channel. */
  Pixels scan(int cells, Sites sites, Job job) {
    Pixels layers = new Pixels(cells, cells, 1);
    Map<List<String>, int[][]> fits = new HashMap<>();
    for (int row = 0; row < cells; row++) {
      job.checkCancelled();
      for (int column = 0; column < cells; column++) {
        String north =
            row > 0 ? palette.tiles().get(layers.get(column, row - 1, 0)).edges().south() : null;
        String west =
            column > 0 ? palette.tiles().get(layers.get(column - 1, row, 0)).edges().east() : null;
        layers.data()[row * cells + column] =
            (byte)
                choose(
                    column,
                    row,
                    sites.at(column, row),
                    fits.computeIfAbsent(Arrays.asList(north, west), key -> fitting(north, west)));
      }
    }
    return layers;
  }

  private int choose(int column, int row, CellSite site, int[][] fits) {
    int crop = site.use().crop();
    int[] layers =
        fits[crop >= 0 && fits[crop].length > 0 ? crop : material(column, row, site, fits)];
    if (layers.length == 1) {
      return layers[0];
    }
    double[] tileWeights =
        Arrays.stream(layers).mapToDouble(layer -> palette.tiles().get(layer).weight()).toArray();
    return layers[
        weightedChoice(
            tileWeights, Arrays.stream(tileWeights).sum() * Hash.unit(seed, column, -1L - row))];
  }

  /** Draws from the cell's family. If the habitats leave nothing that fits, the edges win. */
  private int material(int column, int row, CellSite site, int[][] fits) {
    int state = usesStates && site.alive() ? 1 : 0;
    List<Choice> family = families.get(state);
    double[] weights = new double[family.size()];
    double total = 0;
    for (int attempt = usesHabitats ? 0 : 1; total == 0; attempt++) {
      for (int i = 0; i < weights.length; i++) {
        boolean allowed =
            fits[members[state][i]].length > 0
                && (attempt > 0 || site.isIn(family.get(i).habitat()));
        weights[i] = !allowed ? 0 : attempt > 1 ? 1 : family.get(i).weight();
        total += weights[i];
      }
    }
    return members[state][weightedChoice(weights, total * randoms.at(column, row))];
  }

  private void checkComplete(List<TileEdges> edges) {
    List<String> rowColors =
        edges.stream().flatMap(tile -> Stream.of(tile.north(), tile.south())).distinct().toList();
    List<String> columnColors =
        edges.stream().flatMap(tile -> Stream.of(tile.west(), tile.east())).distinct().toList();
    for (int state = 0; state < members.length; state++) {
      for (String north : rowColors) {
        for (String west : columnColors) {
          if (!has(state, fitting(north, west))) {
            throw new BadInputException(
                "the tile set is incomplete: "
                    + (usesStates ? "state " + state : "it")
                    + " has no tile with north "
                    + Spelling.quote(north)
                    + " and west "
                    + Spelling.quote(west));
          }
        }
      }
    }
  }

  private boolean has(int state, int[][] fits) {
    return Arrays.stream(members[state]).anyMatch(material -> fits[material].length > 0);
  }

  private int[][] fitting(@Nullable String north, @Nullable String west) {
    return fitting(
        edges ->
            (north == null || edges.north().equals(north))
                && (west == null || edges.west().equals(west)));
  }

  /** Returns, by material, the layers whose edges pass a test. */
  private int[][] fitting(Predicate<TileEdges> test) {
    return IntStream.range(0, palette.materials().size())
        .mapToObj(
            material ->
                IntStream.range(0, palette.tiles().size())
                    .filter(
                        layer ->
                            palette.materialOf(layer) == material
                                && test.test(palette.tiles().get(layer).edges()))
                    .toArray())
        .toArray(int[][]::new);
  }

  /** Returns the item in whose interval of the cumulative weights a number falls. */
  private static int weightedChoice(double[] weights, double at) {
    int chosen = 0;
    double passed = 0;
    for (int i = 0; i < weights.length && passed <= at; i++) {
      chosen = weights[i] > 0 ? i : chosen;
      passed += weights[i];
    }
    return chosen;
  }
}
