package org.terralane.height;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.grid.HeightField;
import org.terralane.work.Job;

class FourierSourceTest {
  /** Measures by plain sums of sines, in rings of frequency, with no FFT. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1.5, 2, 2.9})
  void powerFallsWithTwiceBeta(double beta) {
    HeightField field = new FourierSource(beta).generate(new Domain(257, 1000, 11), Job.inline());
    double[] logF = {Math.log(6), Math.log(12), Math.log(24), Math.log(48), Math.log(96)};
    double[] logPower = Arrays.stream(logF).map(f -> Math.log(power(field, Math.exp(f)))).toArray();
    double slope =
        IntStream.range(0, 5).mapToDouble(i -> (i - 2) * logPower[i]).sum() / (10 * Math.log(2));
    assertThat(slope).isCloseTo(-2 * beta, within(0.25));
  }

  @Test
  void oppositeEdgesAreEqualAndALargerSizeIsTheSameLand() {
    HeightField small =
        FourierSource.DEFAULT.generate(new Domain(65, 1000, 4), Job.inline()).mappedTo(0, 1);
    HeightField large =
        FourierSource.DEFAULT.generate(new Domain(257, 1000, 4), Job.inline()).mappedTo(0, 1);
    for (int i = 0; i < 65; i++) {
      assertThat(List.of(small.get(64, i), small.get(i, 64)))
          .containsExactly(small.get(0, i), small.get(i, 0));
      assertThat(large.get(4 * i, 4 * (i * 7 % 65)))
          .isCloseTo(small.get(i, i * 7 % 65), within(0.04f));
    }
  }

  private static double power(HeightField field, double radius) {
    double[] cosine =
        IntStream.range(0, 256).mapToDouble(i -> Math.cos(2 * Math.PI * i / 256)).toArray();
    return IntStream.range(0, 90)
        .mapToDouble(
            turn -> {
              int u = (int) Math.round(radius * Math.cos(Math.PI * turn / 90));
              int v = (int) Math.round(radius * Math.sin(Math.PI * turn / 90));
              double real = 0;
              double imaginary = 0;
              for (int i = 0; i < 256 * 256; i++) {
                int phase = u * (i % 256) + v * (i / 256);
                real += field.get(i % 256, i / 256) * cosine[phase & 255];
                imaginary += field.get(i % 256, i / 256) * cosine[(phase + 64) & 255];
              }
              return real * real + imaginary * imaginary;
            })
        .average()
        .orElseThrow();
  }
}
