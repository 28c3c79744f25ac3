package org.terralane.road.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.grid.HeightField;
import org.terralane.grid.Pixels;
import org.terralane.grid.internal.Gaussian;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.work.Job;

class BitumenTest {
  private static final Bitumen DRAWN = Bitumen.procedural();

  @Test
  void theGrainDoesNotRepeatWithItsTileAndClosesRoundALap() {
    for (int shift : new int[] {256, Bitumen.SIZE, RoadSegments.ROWS}) {
      assertThat(correlation((x, y) -> DRAWN.grey(x, y + shift, 0))).isLessThan(0.02);
    }
    assertThat(correlation((x, y) -> DRAWN.grey(x, y + 1, 0))).isGreaterThan(0.2);
    assertThat(
            correlation((x, y) -> DRAWN.grey(x, y + 2 * RoadSegments.ROWS, 2 * RoadSegments.ROWS)))
        .isCloseTo(1, within(0.03));
  }

  @ParameterizedTest
  @CsvSource({"30,6", "90,25", "190,10"})
  void anyPhotographIsNormalizedKeepsItsToneAndLosesItsCrack(int mean, int deviation) {
    Random random = new Random(1);
    Pixels photo = new Pixels(500, 400, 3);
    for (int i = 0; i < 500 * 400; i++) {
      double grey = Math.abs(i % 500 - 100) < 6 ? 0 : mean + deviation * random.nextGaussian();
      Arrays.fill(photo.data(), 3 * i, 3 * i + 3, ScalarMath.toByte(grey / 255));
    }
    Bitumen bitumen = Bitumen.of(photo, 2, Job.inline());
    HeightField greys = HeightField.of(512, 512, Job.inline(), (x, y) -> bitumen.grey(x, y, 0));
    assertThat(greys.mean()).isCloseTo(116, within(1.5));
    assertThat(
            Math.sqrt(
                HeightField.of(512, 512, Job.inline(), (x, y) -> Math.pow(greys.get(x, y) - 116, 2))
                    .mean()))
        .isCloseTo(28, within(1.5));
    assertThat(Gaussian.blur(greys, 3, Job.inline()).get(256, 256)).isGreaterThan(90);
    assertThat(
            IntStream.range(0, 500 * 500)
                .filter(
                    i -> greys.get(i % 500, i / 500) + greys.get(i % 500 + 2, i / 500 + 2) < 30))
        .hasSizeLessThan(10);
    assertThat(
            HeightField.of(
                    256,
                    256,
                    Job.inline(),
                    (x, y) -> 255 * ScalarMath.toSrgb(bitumen.albedo(x, y, 0, 1)))
                .mean())
        .isCloseTo(mean, withinPercentage(4));
  }

  @Test
  void aPlainPictureIsPlainBitumenAndASliverIsRefused() {
    assertThat(Bitumen.of(new Pixels(8, 8, 3), 1, Job.inline()).grey(5, 5, 0)).isEqualTo(116);
    assertThatThrownBy(() -> Bitumen.of(new Pixels(1000, 50, 3), 3, Job.inline()))
        .hasMessageContaining("3.00 x 0.15 m");
  }

  private static double correlation(IntBinaryOperator other) {
    return HeightField.of(
                512,
                2048,
                Job.inline(),
                (x, y) -> (DRAWN.grey(x, y, 0) - 116.0) * (other.applyAsInt(x, y) - 116))
            .mean()
        / (28 * 28);
  }
}
