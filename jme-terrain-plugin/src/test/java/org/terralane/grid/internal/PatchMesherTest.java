package org.terralane.grid.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ShortBuffer;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.noise.internal.Hash;
import org.terralane.noise.internal.Perlin;
import org.terralane.work.Job;

class PatchMesherTest {
  private static final int CELLS = 64;
  private static final int PATCH = 16;

  /**
   * A mesh with no crack or overlap has each inner edge once in each direction, and the area of its
   * square.
   */
  @Property(seed = "1")
  void isWatertightAndKeepsPinnedCellsAtAnyLevels(
      @ForAll long seed, @ForAll @IntRange(max = 30) int pins) {
    Random random = new Random(seed);
    BitSet pinned = new BitSet();
    random.ints(pins, 0, CELLS * CELLS).forEach(pinned::set);
    PatchMesher mesher = new PatchMesher(CELLS, PATCH, pinned);
    int[] levels = random.ints(16, 0, mesher.maxLevel() + 1).toArray();
    Set<List<Vec3>> edges = new HashSet<>();
    double area = 0;
    for (int patch = 0; patch < levels.length; patch++) {
      ShortBuffer indices = ShortBuffer.allocate(mesher.maxIndices());
      mesher.triangulate(patch, levels, indices);
      for (indices.flip(); indices.hasRemaining(); ) {
        Vec3 a = vertex(patch, indices.get());
        Vec3 b = vertex(patch, indices.get());
        Vec3 c = vertex(patch, indices.get());
        double upward = b.minus(a).cross(c.minus(a)).y() / 2;
        assertThat(upward).isPositive();
        area += upward;
        assertThat(edges.add(List.of(a, b)) && edges.add(List.of(b, c)) && edges.add(List.of(c, a)))
            .isTrue();
      }
    }
    assertThat(area).isEqualTo(CELLS * CELLS);
    assertThat(edges)
        .allMatch(edge -> edges.contains(List.of(edge.get(1), edge.get(0))) || isOuter(edge));
    assertThat(pinned.stream())
        .allMatch(
            cell ->
                edges.contains(
                    List.of(
                        new Vec3(cell % CELLS + 1, 0, cell / CELLS),
                        new Vec3(cell % CELLS, 0, cell / CELLS + 1))));
  }

  @Property(seed = "6")
  void aLevelsErrorIsHowFarTheCoarserLandStrays(@ForAll long seed) {
    HeightField heights =
        HeightField.of(
            17,
            17,
            Job.inline(),
            (x, y) -> Hash.unit(seed, x, y) + 9 * Perlin.at(seed, x / 7.0, y / 7.0));
    float[] errors = PatchErrors.of(heights.toArray(), 3);

    double worst = 0;
    for (int level = 1; level <= 3; level++) {
      int side = 1 << level;
      Land coarse =
          new Land(
              HeightField.of(
                  16 / side + 1,
                  16 / side + 1,
                  Job.inline(),
                  (x, y) -> heights.get(side * x, side * y)),
              16);
      for (int i = 0; i < 17 * 17; i++) {
        worst =
            Math.max(
                worst,
                Math.abs(coarse.heightAt(i % 17 - 8, i / 17 - 8) - heights.get(i % 17, i / 17)));
      }
      assertThat((double) errors[level]).isCloseTo(worst, within(1e-4));
    }
  }

  @Test
  void aSpikeIsAnErrorFromTheLevelThatDropsIt() {
    HeightField heights =
        HeightField.of(17, 17, Job.inline(), (x, y) -> 3 * x + (x == 5 && y == 7 ? 2 : 0));
    assertThat(PatchErrors.of(heights.toArray(), 3)).containsExactly(0, 2, 2, 2);
  }

  private static Vec3 vertex(int patch, int index) {
    return new Vec3(
        patch % 4 * PATCH + index % (PATCH + 1), 0, patch / 4 * PATCH + index / (PATCH + 1));
  }

  private static boolean isOuter(List<Vec3> edge) {
    Vec3 middle = edge.get(0).plus(edge.get(1)).times(0.5);
    return middle.x() % CELLS == 0 || middle.z() % CELLS == 0;
  }
}
