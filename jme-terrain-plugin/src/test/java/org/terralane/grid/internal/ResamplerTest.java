package org.terralane.grid.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.terralane.grid.HeightField;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

class ResamplerTest {
  @Property(seed = "1")
  void anySizeBecomesASquareWithinItsRange(
      @ForAll @IntRange(min = 1, max = 90) int width,
      @ForAll @IntRange(min = 1, max = 90) int height,
      @ForAll long seed) {
    HeightField field =
        HeightField.of(width, height, Job.inline(), (x, y) -> Hash.unit(seed, x, y));
    HeightField square = Resampler.toSquare(field, 33, Job.inline());
    assertThat(List.of(square.width(), square.height())).containsOnly(33);
    assertThat(square.min()).isGreaterThanOrEqualTo(field.min());
    assertThat(square.max()).isLessThanOrEqualTo(field.max());
  }

  @Test
  void enlargingKeepsTheSamplesThatItPassesThrough() {
    HeightField field = HeightField.of(9, 9, Job.inline(), (x, y) -> Hash.unit(1, x, y));
    HeightField large = Resampler.resize(field, 33, 33, Job.inline());
    assertThat(HeightField.of(9, 9, Job.inline(), (x, y) -> large.get(4 * x, 4 * y)).toArray())
        .containsExactly(field.toArray(), within(1e-6f));
  }

  @Test
  void shrinkingAveragesWhatIsTooFineToKeep() {
    HeightField stripes = HeightField.of(129, 129, Job.inline(), (x, y) -> x % 2);
    assertThat(Resampler.resize(stripes, 17, 17, Job.inline()).get(8, 8))
        .isCloseTo(0.5f, within(0.01f));
  }

  @Test
  void aRoundHillInAWideImageStaysRound() {
    HeightField wide =
        HeightField.of(
            201,
            101,
            Job.inline(),
            (x, y) -> Math.exp(-Math.pow(Math.hypot(x - 100, y - 50) / 20, 2)));
    HeightField square = Resampler.toSquare(wide, 129, Job.inline());
    assertThat(square.get(64, 64)).isCloseTo(1, within(1e-3f));
    assertThat(square.get(64, 76)).isCloseTo(square.get(76, 64), within(1e-3f));
  }
}
