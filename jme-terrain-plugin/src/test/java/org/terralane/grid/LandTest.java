package org.terralane.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.terralane.grid.internal.HeightFields;
import org.terralane.noise.internal.Hash;
import org.terralane.work.Job;

class LandTest {
  @Property(seed = "2")
  void aRowOfNormalsIsThoseOfItsSamples(@ForAll long seed, @ForAll @IntRange(max = 8) int row) {
    Land land =
        new Land(HeightField.of(9, 9, Job.inline(), (x, y) -> 5 * Hash.unit(seed, x, y)), 20);
    float[] xs = new float[9];
    float[] zs = new float[9];
    HeightFields.normals(land, row, xs, zs);

    for (int x = 0; x < 9; x++) {
      assertThat(Math.hypot(xs[x] - land.normal(x, row).x(), zs[x] - land.normal(x, row).z()))
          .isLessThan(1e-6);
    }
  }

  @Property(seed = "1")
  void aPlaneHasItsHeightAndNormalEverywhere(
      @ForAll @DoubleRange(min = -2, max = 2) double east,
      @ForAll @DoubleRange(min = -2, max = 2) double south,
      @ForAll @DoubleRange(min = -40, max = 40) double x,
      @ForAll @DoubleRange(min = -40, max = 40) double z) {
    Land land =
        new Land(
            HeightField.of(
                17,
                17,
                Job.inline(),
                (column, row) -> east * (5 * column - 40) + south * (5 * row - 40)),
            80);
    assertThat(land.heightAt(x, z)).isCloseTo(east * x + south * z, within(1e-4));
    assertThat(land.normalAt(x, z).minus(new Vec3(-east, 1, -south).unit()).length())
        .isLessThan(1e-5);
  }

  @Test
  void beyondTheEdgeItAnswersForTheEdge() {
    Land land = new Land(new HeightField(2, 2, new float[] {1, 2, 3, 4}), 10);
    assertThat(land.heightAt(99, 99)).isEqualTo(4);
    assertThat(land.heightAt(-99, 0)).isEqualTo(2);
  }
}
