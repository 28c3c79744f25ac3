package org.terralane.height;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;
import org.terralane.work.Workers;
import org.terralane.world.ContourSource;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.build.Landform;

class ErosionTest {
  private static final Job JOB = Job.inline();

  @Test
  void everySourceAndStepIsTheSameOnAnyNumberOfThreads() {
    WorldSpec spec =
        WorldSpec.builder()
            .size(513)
            .heights(0, 500)
            .source(
                new BlendSource(
                    new BlendSource(ContourSource.DEFAULT, AutomatonSource.DEFAULT),
                    new BlendSource(FourierSource.DEFAULT, NoiseSource.DEFAULT)))
            .erosion(new Erosion(Erosion.Hydraulic.DEFAULT, Erosion.Thermal.DEFAULT))
            .build();
    Landform alone = new WorldBuilder().landform(spec, JOB);
    try (Workers workers = new Workers(7)) {
      Landform shared = new WorldBuilder().landform(spec, workers.newJob());
      assertThat(shared.land().heights().toArray()).isEqualTo(alone.land().heights().toArray());
      assertThat(shared.flow().toArray()).isEqualTo(alone.flow().toArray());
    }
  }

  @Test
  void aCliffSlumpsToTheTalusAngleAndLosesNoGround() {
    Land cliff = new Land(HeightField.of(33, 33, JOB, (x, y) -> x + y / 4 > 20 ? 10 : 0), 64);
    HeightField scree =
        erode(cliff, new Erosion(null, new Erosion.Thermal(30, 1500))).land().heights();
    assertThat(sum(scree)).isCloseTo(sum(cliff.heights()), withinPercentage(0.01));
    assertThat(
            IntStream.range(0, 32)
                .mapToDouble(x -> scree.get(x + 1, 16) - scree.get(x, 16))
                .max()
                .orElseThrow())
        .isCloseTo(2 * Math.tan(Math.toRadians(30)), within(0.02));
  }

  @Test
  void gentleSlopesDoNotSlump() {
    Land slope = new Land(HeightField.of(33, 33, JOB, (x, y) -> x), 64);
    assertThat(erode(slope, new Erosion(null, Erosion.Thermal.DEFAULT)).land().heights().toArray())
        .containsExactly(slope.heights().toArray(), within(1e-4f));
  }

  @Test
  void waterGathersInAValleyAndWearsItsSides() {
    Land valley =
        new Land(
            HeightField.of(
                129, 129, JOB, (x, y) -> Math.abs(x - 64) + 0.3 * y + Hash.unit(1, x, y)),
            512);
    Erosion.Result result = erode(valley, new Erosion(Erosion.Hydraulic.DEFAULT, null));
    IntToDoubleFunction flow =
        x ->
            IntStream.range(20, 100)
                .mapToDouble(y -> result.flow().get(x, y))
                .average()
                .orElseThrow();
    assertThat(flow.applyAsDouble(64)).isGreaterThan(0.5).isGreaterThan(5 * flow.applyAsDouble(4));
    assertThat(
            IntStream.range(20, 100)
                .mapToDouble(y -> result.land().heights().get(15, y) - valley.heights().get(15, y))
                .sum())
        .isLessThan(-10);
  }

  @Property(seed = "1", tries = 10)
  void theStrongestRainMakesNoSpike(@ForAll long seed, @ForAll @IntRange(max = 2000) int relief) {
    Land land =
        new Land(
            FourierSource.DEFAULT.generate(new Domain(65, 500, seed), JOB).mappedTo(0, relief),
            500);
    HeightField eroded =
        erode(land, new Erosion(new Erosion.Hydraulic(5, 10), null)).land().heights();
    assertThat(
            IntStream.range(0, 64 * 65)
                .mapToDouble(
                    i -> Math.abs(eroded.get(i % 64 + 1, i / 64) - eroded.get(i % 64, i / 64)))
                .max()
                .orElseThrow())
        .isLessThanOrEqualTo(0.3 * relief);
  }

  private static Erosion.Result erode(Land land, Erosion erosion) {
    return erosion.apply(land, new Domain(land.size(), land.extent(), 1), JOB);
  }

  private static double sum(HeightField field) {
    float[] samples = field.toArray();
    return IntStream.range(0, samples.length).mapToDouble(i -> samples[i]).sum();
  }
}
