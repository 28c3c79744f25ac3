package org.terralane.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Pixels;
import org.terralane.grid.Ramp;
import org.terralane.road.Bitumen;
import org.terralane.work.Job;

class CoverTest {
  private static final int ROCK = 2;
  private static final int SNOW = 3;

  @Test
  void grassLiesLowRockOnTheCliffAndSnowOnTop() {
    Land step =
        new Land(
            HeightField.of(129, 129, Job.inline(), (x, y) -> Ramp.clamp((x - 54) * 10, 0, 200)),
            512);
    Pixels splat = Cover.of(step, null, new CoverSpec(150, 38), 1, Job.inline()).splat();
    for (int row = 0; row < 129; row++) {
      assertThat(List.of(splat.get(10, row, ROCK), splat.get(10, row, SNOW))).containsExactly(0, 0);
      assertThat(List.of(splat.get(64, row, ROCK), splat.get(64, row, SNOW)))
          .containsExactly(255, 0);
      assertThat(splat.get(120, row, SNOW)).isEqualTo(255);
    }
  }

  @Test
  void texturesStepNoMoreAcrossTheirBordersThanWithin() {
    GroundTextures textures = GroundTextures.draw(Job.inline());
    for (Pixels tile :
        List.of(textures.grain(), textures.mottle(), textures.rock(), Bitumen.tile())) {
      for (int channel = 0; channel < tile.channels(); channel++) {
        int c = channel;
        double within =
            IntStream.range(0, 16).mapToDouble(i -> step(tile, 13 * i, c)).max().orElseThrow();
        assertThat(step(tile, tile.width() - 1, c)).isPositive().isLessThan(1.3 * within);
      }
    }
  }

  /** The mean step from a column and from a row to the next. */
  private static double step(Pixels tile, int from, int channel) {
    int to = (from + 1) % tile.width();
    return IntStream.range(0, tile.height())
        .map(
            i ->
                Math.abs(tile.get(from, i, channel) - tile.get(to, i, channel))
                    + Math.abs(tile.get(i, from, channel) - tile.get(i, to, channel)))
        .average()
        .orElseThrow();
  }
}
