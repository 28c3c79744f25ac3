package org.terralane.height;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.terralane.grid.HeightField;
import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;
import org.terralane.world.ContourSource;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

class BlendSourceTest {
  private static final Job JOB = Job.inline();
  private static final Spline ZERO = Spline.through(0, 0, 1, 0);

  @Property(seed = "1", tries = 200)
  void theSplinePassesThroughItsPointsAndNeverOvershoots(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int count) {
    Random random = new Random(seed);
    List<Spline.Point> points =
        random
            .doubles(count)
            .sorted()
            .mapToObj(x -> new Spline.Point(x, random.nextInt(6) / 5.0))
            .toList();
    DoubleUnaryOperator curve = new Spline(points).curve();
    assertThat(curve.applyAsDouble(0)).isEqualTo(points.get(0).y());
    for (int i = 1; i < count; i++) {
      Spline.Point from = points.get(i - 1);
      Spline.Point to = points.get(i);
      double[] values =
          IntStream.rangeClosed(0, 50)
              .mapToDouble(k -> curve.applyAsDouble(ScalarMath.mix(from.x(), to.x(), k / 50.0)))
              .toArray();
      assertThat(values[50]).isCloseTo(to.y(), within(1e-9));
      assertThat(IntStream.range(0, 50))
          .allMatch(
              k ->
                  (values[k + 1] - values[k]) * (to.y() - from.y()) >= -1e-12
                      && Math.abs(values[k] - from.y()) <= Math.abs(to.y() - from.y()) + 1e-12);
    }
  }

  @Test
  void aZeroSplineGivesBackAnyBase() {
    for (HeightSource base :
        List.of(
            NoiseSource.DEFAULT,
            FourierSource.DEFAULT,
            AutomatonSource.DEFAULT,
            ContourSource.DEFAULT,
            new BlendSource(FourierSource.DEFAULT, AutomatonSource.DEFAULT))) {
      assertThat(heights(new BlendSource(base, FourierSource.DEFAULT).withSpline(ZERO)))
          .containsExactly(heights(base), within(1e-4f));
    }
  }

  @Test
  void followsTheThesisFormulaWithANaiveMirroredGaussian() {
    HeightField base = NoiseSource.DEFAULT.generate(new Domain(33, 2000, 1), JOB).mappedTo(0, 1);
    HeightField detail =
        HeightField.of(33, 33, JOB, (x, y) -> x / 9.0 + Hash.unit(2, x, y)).mappedTo(0, 1);
    // A cut-off of 0.5 / 6 cycles a sample is this deviation.
    double deviation = 6 / Math.PI;
    HeightField naive =
        HeightField.of(
                33,
                33,
                JOB,
                (x, y) -> {
                  double blurred = 0;
                  for (int i = 0; i < 25 * 25; i++) {
                    int dx = i % 25 - 12;
                    int dy = i / 25 - 12;
                    blurred +=
                        detail.get(
                                32 - Math.abs(32 - Math.abs(x + dx)),
                                32 - Math.abs(32 - Math.abs(y + dy)))
                            * Math.exp(-(dx * dx + dy * dy) / (2 * deviation * deviation))
                            / (2 * Math.PI * deviation * deviation);
                  }
                  return base.get(x, y)
                      + (0.1 + 0.6 * base.get(x, y)) * (detail.get(x, y) - blurred);
                })
            .mappedTo(20 / 255.0, 200 / 255.0);
    BlendSource blend =
        new BlendSource(
            (domain, job) -> base,
            (domain, job) -> detail,
            Spline.through(0, 0.1, 1, 0.7),
            6,
            new Range(20, 200));
    assertThat(blend.generate(new Domain(33, 2000, 1), JOB).toArray())
        .containsExactly(naive.toArray(), within(1e-5f));
  }

  @Test
  void boundsAreSharesOfTheTerrainsHeights() {
    HeightField field =
        new HeightField(
            65,
            65,
            heights(
                new BlendSource(NoiseSource.DEFAULT, FourierSource.DEFAULT).withBounds(51, 204)));
    assertThat(new float[] {field.min(), field.max()})
        .containsExactly(new float[] {20, 80}, within(1e-4f));
  }

  @Test
  void aBlendKeepsTheMetresOfItsBase() {
    Function<HeightSource, HeightField> kept =
        source ->
            new WorldBuilder()
                .landform(WorldSpec.builder().size(33).source(source).build(), JOB)
                .land()
                .heights();
    assertThat(
            kept.apply(
                    new BlendSource(ContourSource.DEFAULT, FourierSource.DEFAULT).withSpline(ZERO))
                .toArray())
        .containsExactly(kept.apply(ContourSource.DEFAULT).toArray(), within(1e-3f));
  }

  @Test
  void anEightBitBaseLeavesNoTerraces() {
    HeightField steps = HeightField.of(257, 257, JOB, (x, y) -> Math.round(x / 16.0 + y / 23.0));
    HeightField smooth =
        new BlendSource((domain, job) -> steps, FourierSource.DEFAULT)
            .withSpline(ZERO)
            .generate(new Domain(257, 256, 1), JOB)
            .mappedTo(steps.min(), steps.max());
    assertThat(
            IntStream.range(20, 236).mapToDouble(x -> smooth.get(x + 1, 128) - smooth.get(x, 128)))
        .allMatch(rise -> rise > 0.8 / 16 && rise < 1.2 / 16);
    // Half a level from smoothing, and as much again at most from normalizing the result.
    assertThat(
            IntStream.range(0, 257 * 257)
                .mapToDouble(
                    i -> Math.abs(smooth.get(i % 257, i / 257) - steps.get(i % 257, i / 257)))
                .max()
                .orElseThrow())
        .isLessThan(1);
  }

  @Test
  void aChangeRedoesOnlyWhatFollowsIt() {
    List<String> calls = new ArrayList<>();
    Function<String, HeightSource> counted =
        name ->
            (domain, job) -> {
              calls.add(name);
              return FourierSource.DEFAULT.generate(domain, job);
            };
    BlendSource blend = new BlendSource(counted.apply("base"), counted.apply("detail"));
    Domain domain = new Domain(33, 100, 1);
    blend.generate(domain, JOB);
    HeightField fine = kept(domain, blend);
    blend.withSpline(ZERO).withBounds(3, 9).generate(domain, JOB);
    assertThat(kept(domain, blend)).isSameAs(fine);
    blend.withStrength(7).generate(domain, JOB);
    new BlendSource(blend.base(), counted.apply("other detail")).generate(domain, JOB);
    assertThat(calls).containsExactly("base", "detail", "other detail");
  }

  /** Returns the high-passed detail that the domain has kept, and fails if there is none. */
  private static HeightField kept(Domain domain, BlendSource blend) {
    HeightField random =
        domain.part("detail", Hash.of(domain.seed(), "detail")).shapeOf(blend.detail(), JOB);
    return domain.cached(
        "fine",
        HeightField.class,
        List.of(random, blend.strength()),
        () -> {
          throw new AssertionError("it was not kept");
        });
  }

  private static float[] heights(HeightSource source) {
    return new WorldBuilder()
        .landform(WorldSpec.builder().size(65).heights(0, 100).source(source).build(), JOB)
        .land()
        .heights()
        .toArray();
  }
}
