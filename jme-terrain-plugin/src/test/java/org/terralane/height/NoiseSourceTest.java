package org.terralane.height;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.terralane.grid.HeightField;
import org.terralane.noise.internal.Perlin;
import org.terralane.noise.internal.Simplex;
import org.terralane.work.Job;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

class NoiseSourceTest {
  private static final Job JOB = Job.inline();

  @Property(seed = "1")
  void matchesANaiveEquationThreeOne(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 10) int octaves,
      @ForAll @DoubleRange(min = 0.01, max = 10) double persistence,
      @ForAll @DoubleRange(min = 0.01, max = 4) double lacunarity,
      @ForAll @DoubleRange(max = 20) double base,
      @ForAll NoiseSource.Basis basis) {
    HeightField field =
        NoiseSource.DEFAULT
            .withWavelength(90)
            .withOctaves(octaves, persistence, lacunarity)
            .withBasis(basis, base)
            .generate(new Domain(33, 320, seed), JOB);
    HeightField naive =
        HeightField.of(
            33,
            33,
            JOB,
            (column, row) -> {
              double sum = 0;
              double total = 0;
              for (int i = 0; i < octaves; i++) {
                double x =
                    ((10 * column - 160) / 90.0 + NoiseSynthesis.ORIGIN) * Math.pow(lacunarity, i)
                        + base;
                double y =
                    ((10 * row - 160) / 90.0 + NoiseSynthesis.ORIGIN) * Math.pow(lacunarity, i)
                        + base;
                sum +=
                    (basis == NoiseSource.Basis.PERLIN
                            ? Perlin.at(seed, x, y)
                            : Simplex.at(seed, x, y))
                        * Math.pow(persistence, i);
                total += Math.pow(persistence, i);
              }
              return sum / total;
            });
    assertThat(field.toArray()).containsExactly(naive.toArray(), within(1e-5f));
  }

  @Property(seed = "2", tries = 30)
  void neighbouringTilesMeetExactlyInMetres(
      @ForAll long seed,
      @ForAll short x,
      @ForAll short z,
      @ForAll NoiseSource.Basis basis,
      @ForAll NoiseSource.Form form,
      @ForAll boolean warped) {
    NoiseSource noise =
        NoiseSource.DEFAULT.withBasis(basis, 0.37).withForm(form).withWarp(warped ? 0.4 : 0);
    BiFunction<Integer, Integer, HeightField> tile =
        (east, south) ->
            new WorldBuilder()
                .landform(
                    WorldSpec.builder()
                        .seed(seed)
                        .size(17)
                        .extent(777.7)
                        .source(noise.withTile(east, south))
                        .build(),
                    JOB)
                .land()
                .heights();
    HeightField here = tile.apply((int) x, (int) z);
    HeightField east = tile.apply(x + 1, (int) z);
    HeightField south = tile.apply((int) x, z + 1);
    for (int i = 0; i < 17; i++) {
      assertThat(east.get(0, i)).isEqualTo(here.get(16, i));
      assertThat(south.get(i, 0)).isEqualTo(here.get(i, 16));
    }
    assertThat(east.toArray()).isNotEqualTo(here.toArray());
    assertThat(List.of(here.min(), here.max())).allMatch(metres -> metres >= 0 && metres <= 180);
  }

  @Test
  void simplexNoiseIsContinuousAndFillsItsRange() {
    double[] values =
        IntStream.range(0, 400_000)
            .mapToDouble(i -> Simplex.at(3, -900 + i * 0.004, i * 0.0017))
            .toArray();
    assertThat(Arrays.stream(values).map(Math::abs).max().orElseThrow()).isBetween(0.85, 1.0);
    assertThat(
            IntStream.range(1, values.length)
                .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                .max()
                .orElseThrow())
        .isLessThan(0.04);
  }

  @Test
  void ridgesAreCrestsWhereThePlainNoiseIsZero() {
    NoiseSource one = NoiseSource.DEFAULT.withOctaves(1, 0.5, 2);
    Domain domain = new Domain(65, 4000, 5);
    HeightField plain = one.generate(domain, JOB);
    assertThat(one.withForm(NoiseSource.Form.RIDGED).generate(domain, JOB).toArray())
        .containsExactly(
            HeightField.of(65, 65, JOB, (x, y) -> Math.pow(1 - Math.abs(plain.get(x, y)), 2))
                .toArray(),
            within(0.06f));
  }
}
