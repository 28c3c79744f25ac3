package org.terralane.cover.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.terralane.cover.TileEdges;
import org.terralane.grid.Pixels;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

class WangTileBuilderTest {
  private static final Job JOB = Job.inline();

  @ParameterizedTest
  @EnumSource(BuiltInMaterial.class)
  void aBuiltSetIsCompleteAndItsMatchingEdgesAreTheSamePixels(BuiltInMaterial swatch) {
    List<Tile> tiles = swatch.tiles(JOB).tiles();
    assertThat(tiles.stream().map(tile -> tile.edges().north() + tile.edges().west()))
        .containsExactlyInAnyOrder("00", "00", "01", "01", "10", "10", "11", "11");
    assertEdgesMeet(tiles, layer -> tiles.get(layer).image());
    assertThat(tiles.stream().map(tile -> Arrays.hashCode(tile.image().data())))
        .doesNotHaveDuplicates();
  }

  @Test
  void aPhotographWithUnevenLightGivesTilesOfOneBrightness() {
    Pixels photo = new Pixels(600, 520, 3);
    IntStream.range(0, photo.data().length)
        .forEach(
            i ->
                photo.data()[i] =
                    (byte) ((70 + i / 3 % 600 / 6) * (0.8 + 0.4 * Hash.unit(1, i / 3, 0))));
    List<Tile> tiles =
        WangTileBuilder.build("photo", WangTileBuilder.fromPhotograph(photo, 0), JOB).tiles();
    assertEdgesMeet(tiles, layer -> tiles.get(layer).image());
    DoubleSummaryStatistics means =
        tiles.stream().mapToDouble(tile -> tile.image().channel(1).mean()).summaryStatistics();
    assertThat(means.getMax() - means.getMin()).isLessThan(2);
  }

  @Test
  void theVillagesTilesMeetAcrossStatesAtEveryMipLevel() {
    MaterialPalette palette =
        new MaterialPalette(
            Stream.of(VillageTiles.values()).map(lanes -> lanes.tiles(JOB)).toList());
    assertEdgesMeet(palette.tiles(), layer -> palette.tiles().get(layer).image());
    TileMips mips = TileMips.of(palette, JOB);
    assertThat(mips.colors().get(0)).hasSize(9);
    for (int i = 0; i < 9; i++) {
      int level = i;
      assertEdgesMeet(palette.tiles(), layer -> mips.colors().get(layer).get(level));
      assertEdgesMeet(palette.tiles(), layer -> mips.slopes().get(layer).get(level));
    }
  }

  @Test
  void noLaneCrossesAPlot() {
    for (int variant = 0; variant < WangEdges.VARIANTS; variant++) {
      assertThat(
              VillageTiles.LANES.isFree(
                  variant, VillageTiles.plot(variant).x(), VillageTiles.plot(variant).z()))
          .isTrue();
    }
  }

  private static void assertEdgesMeet(List<Tile> tiles, IntFunction<Pixels> image) {
    for (int pair = 0; pair < tiles.size() * tiles.size(); pair++) {
      TileEdges first = tiles.get(pair / tiles.size()).edges();
      TileEdges second = tiles.get(pair % tiles.size()).edges();
      Pixels a = image.apply(pair / tiles.size());
      Pixels b = image.apply(pair % tiles.size());
      int last = a.width() - 1;
      assertThat(
              IntStream.range(0, a.width() * a.channels())
                  .allMatch(
                      i -> {
                        int along = i / a.channels();
                        int channel = i % a.channels();
                        return (!first.east().equals(second.west())
                                || a.get(last, along, channel) == b.get(0, along, channel))
                            && (!first.south().equals(second.north())
                                || a.get(along, last, channel) == b.get(along, 0, channel));
                      }))
          .as("%s beside %s", first, second)
          .isTrue();
    }
  }
}
