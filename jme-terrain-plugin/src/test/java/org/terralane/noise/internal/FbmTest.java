package org.terralane.noise.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FbmTest {
  @Property(seed = "7")
  void rowsAreTheSumAtEachPoint(@ForAll long seed) {
    Fbm noise = new Fbm(seed, 3, 0.55, 2.3);
    double[] xs = {-7.3, -0.2, 0, 0.4, 0.41, 9};
    DoubleFunction<float[]> rows = noise.rows(xs);

    for (double y : new double[] {-3.1, 0, 0.3, 1.2, -8}) {
      float[] row = rows.apply(y);
      for (int i = 0; i < xs.length; i++) {
        assertThat((double) row[i]).isCloseTo(noise.at(xs[i], y), within(1e-6));
      }
    }
  }

  @Property(seed = "1")
  void isTheWeightedMeanOfItsOctaves(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 8) int octaves,
      @ForAll @DoubleRange(min = -500, max = 500) double x) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < octaves; i++) {
      double shift = Hash.unit(seed, i, 1);
      sum +=
          Math.pow(0.6, i)
              * Perlin.at(
                  Hash.of(seed, i, 0), x * Math.pow(2.1, i) + shift, 3 * Math.pow(2.1, i) - shift);
      total += Math.pow(0.6, i);
    }
    assertThat(new Fbm(seed, octaves, 0.6, 2.1).at(x, 3)).isCloseTo(sum / total, within(1e-9));
  }

  @Property(seed = "2")
  void skippingOctavesNeverChangesAComparison(
      @ForAll long seed, @ForAll @DoubleRange(min = -0.6, max = 0.6) double threshold) {
    Fbm noise = new Fbm(seed, 6, 0.4, 2);
    for (int i = 0; i < 300; i++) {
      assertThat(noise.isBelow(i * 0.37, i * 0.11, threshold))
          .isEqualTo(noise.at(i * 0.37, i * 0.11) < threshold);
    }
  }

  @Property(seed = "3")
  void tilesRepeat(@ForAll long seed, @ForAll @DoubleRange(min = 0, max = 1) double t) {
    Fbm noise = new Fbm(seed, 4, 0.5, 2);
    assertThat(noise.tiled(1, t, 3, 5)).isCloseTo(noise.tiled(0, t, 3, 5), within(1e-9));
    assertThat(noise.tiled(t, 1, 3, 5)).isCloseTo(noise.tiled(t, 0, 3, 5), within(1e-9));
  }

  @Property(seed = "4")
  void perlinIsZeroOnItsLatticeAndContinuousAcrossIt(
      @ForAll long seed, @ForAll short x, @ForAll short y) {
    assertThat(Perlin.at(seed, x, y)).isZero();
    assertThat(Perlin.at(seed, x - 1e-7, y + 0.3))
        .isCloseTo(Perlin.at(seed, x, y + 0.3), within(1e-6));
  }

  @Test
  void hasTheRangeAndDeviationThatItStates() {
    Fbm noise = new Fbm(5, 3, 0.5, 2);
    double[] values =
        new Random(5).doubles(200_000, 0, 3000).map(x -> noise.at(x, x * 97 % 701)).toArray();
    assertThat(Arrays.stream(values).map(Math::abs).max().orElseThrow()).isLessThan(1);
    assertThat(Arrays.stream(values).average().orElseThrow()).isCloseTo(0, within(0.005));
    assertThat(Math.sqrt(Arrays.stream(values).map(v -> v * v).average().orElseThrow()))
        .isCloseTo(noise.deviation(), withinPercentage(2));
  }
}
