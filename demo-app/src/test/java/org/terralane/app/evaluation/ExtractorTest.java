package org.terralane.app.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ExtractorTest {
  @Property(seed = "8", tries = 120)
  void onePassGivesWhatEachThresholdGivesAlone(
      @ForAll Extractor extractor,
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 5) int least,
      @ForAll @IntRange(min = 1, max = 70) int half,
      @ForAll @IntRange(max = 100) int percentile) {
    Random random = new Random(seed);
    int[] grey =
        IntStream.range(0, 60).map(x -> random.nextInt(90) + (x % 17 < 6 ? 166 : 0)).toArray();
    int[] scores = extractor.scores(grey, least, half, percentile);
    double[] excess =
        IntStream.range(0, grey.length)
            .mapToDouble(x -> grey[x] - background(extractor, grey, x, half, percentile))
            .toArray();
    for (int threshold = 1; threshold < 256; threshold++) {
      int run = 0;
      boolean[] kept = new boolean[grey.length];
      for (int x = 0; x < grey.length; x++) {
        run = excess[x] >= threshold ? run + 1 : 0;
        Arrays.fill(kept, run >= least ? x + 1 - run : x + 1, x + 1, true);
      }
      int at = threshold;
      assertThat(IntStream.range(0, grey.length).filter(x -> kept[x] != scores[x] >= at)).isEmpty();
    }
  }

  private static double background(
      Extractor extractor, int[] grey, int x, int half, int percentile) {
    int from = Math.max(0, x - half);
    int to = Math.min(grey.length, x + half + 1);
    int[] sorted = Arrays.stream(grey, from, to).sorted().toArray();
    return switch (extractor) {
      case LT -> Arrays.stream(sorted).average().orElseThrow();
      case SLT ->
          Math.max(
              Arrays.stream(grey, from, x).average().orElse(0),
              Arrays.stream(grey, x + 1, to).average().orElse(0));
      case MLT -> sorted[(sorted.length - 1) / 2];
      case PLT -> sorted[(int) (percentile / 100.0 * (sorted.length - 1))];
    };
  }

  @Test
  void aCurveFollowsThePapersEquations() {
    ThresholdCurve curve = new ThresholdCurve();
    IntStream.of(0, 10, 40, 200).forEach(score -> curve.count(score, true));
    IntStream.of(0, 0, 0, 10, 10, 30).forEach(score -> curve.count(score, false));
    assertThat(curve.confusionMatrices()).hasSize(255);
    ThresholdCurve.ConfusionMatrix ten = curve.confusionMatrices().get(9);
    assertThat(ten).isEqualTo(new ThresholdCurve.ConfusionMatrix(10, 3, 3, 1, 3));
    assertThat(List.of(ten.recall(), ten.falsePositiveRate(), ten.dice()))
        .containsExactly(0.75, 0.5, 0.6);
    assertThat(curve.best()).isEqualTo(new ThresholdCurve.ConfusionMatrix(31, 2, 0, 2, 6));
    assertThat(new ThresholdCurve().best().dice()).isZero();
  }
}
