package org.terralane.grid.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.terralane.grid.Vec3;
import org.terralane.noise.internal.Perlin;

class PatchMeshTest {
  private static final int CELLS = 16;

  @Property(tries = 40, seed = "14")
  void trianglesCoverAllButTheHolesWithinTheirToleranceAndASkirtHangsAllRound(
      @ForAll long seed, @ForAll @IntRange(max = 30) int centimetres) {
    Raster heights =
        Raster.of(
            Sampler.of((x, z) -> 3 * Perlin.at(seed, x / 19, z / 19)),
            new Window(0, 1, 0, 0, CELLS + 1, CELLS + 1));
    BitSet holes = new BitSet();
    holes.set(CELLS + 1 + Math.floorMod(seed, CELLS - 2));
    PatchMesh mesh = PatchMesh.of(heights, holes, holes, centimetres / 100.0);
    short[] indices = mesh.lods().get(0);
    double area = 0;
    double skirt = 0;

    for (int i = 0; i < indices.length; i += 3) {
      List<Vec3> corners =
          List.of(
              vertex(mesh, indices[i]), vertex(mesh, indices[i + 1]), vertex(mesh, indices[i + 2]));
      List<Vec3> onTop =
          corners.stream()
              .filter(corner -> corner.y() > heights.at(corner.x(), corner.z()) - 0.1)
              .toList();
      Vec3 normal =
          corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0)));
      Vec3 middle = corners.stream().reduce(Vec3::plus).orElseThrow().times(1 / 3.0);
      if (onTop.size() == 3) {
        area += normal.y() / 2;
        // A fan's triangles are not the two that the error is measured against, which at worst
        // doubles it.
        assertThat(middle.y())
            .isCloseTo(heights.at(middle.x(), middle.z()), within(2 * centimetres / 100.0 + 1e-5));
      } else {
        assertThat(
                normal.x() * (middle.x() - CELLS / 2.0) + normal.z() * (middle.z() - CELLS / 2.0))
            .as("it faces out")
            .isPositive();
        skirt +=
            onTop.size() == 2
                ? Math.hypot(
                    onTop.get(0).x() - onTop.get(1).x(), onTop.get(0).z() - onTop.get(1).z())
                : 0;
      }
    }
    assertThat(area).isCloseTo(CELLS * CELLS - 1, within(1e-6));
    assertThat(skirt).isCloseTo(4 * CELLS, within(1e-6));
  }

  private static Vec3 vertex(PatchMesh mesh, int index) {
    return new Vec3(
        mesh.positions()[3 * index],
        mesh.positions()[3 * index + 1],
        mesh.positions()[3 * index + 2]);
  }
}
