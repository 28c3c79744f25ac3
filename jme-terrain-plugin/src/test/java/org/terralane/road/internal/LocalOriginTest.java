package org.terralane.road.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.terralane.grid.Vec3;
import org.terralane.road.internal.MeshChunks.Vertex;
import org.terralane.road.internal.geometry.LocalOrigin;

class LocalOriginTest {
  private static Vec3 vertexOf(TriangleMesh mesh, int index) {
    float[] at = mesh.positions();
    return mesh.origin().plus(new Vec3(at[3 * index], at[3 * index + 1], at[3 * index + 2]));
  }

  private static Vec3 stored(Vec3 first, Vec3 second) {
    TriangleMesh.Builder mesh = new TriangleMesh.Builder();
    mesh.vertex(first, Vec3.UP);
    mesh.vertex(second, Vec3.UP);
    return vertexOf(mesh.build(), 1);
  }

  /** Origins change at multiples of 512 m. */
  @Property(seed = "14", tries = 2000)
  void meshesOnBothSidesOfABorderShareAVertexToTheBit(
      @ForAll @IntRange(min = -98, max = 98) int column,
      @ForAll @IntRange(min = -20, max = 20) int row,
      @ForAll @DoubleRange(min = -90, max = 90) @Scale(9) double x,
      @ForAll @DoubleRange(min = -90, max = 90) @Scale(9) double z) {
    Vec3 shared = new Vec3(512 * column + x, 7, 512 * row + z);
    Vec3 span = new Vec3(100, 0, 100);
    Vec3 kept = stored(shared.minus(span), shared);
    assertThat(kept).isEqualTo(stored(shared.plus(span), shared));
    assertThat(kept.minus(shared).length()).isLessThan(Math.abs(column) > 17 ? 0.0001 : 0.0004);
  }

  @Test
  void facesFarApartGetMeshesOfTheirOwn() {
    MeshChunks chunks = new MeshChunks();
    List<Vec3> corners = List.of(new Vec3(0.1234, 0, 0), new Vec3(49_000.1234, 0, -30_000.4321));
    for (Vec3 corner : corners) {
      chunks.face(
          List.of(
              new Vertex(corner),
              new Vertex(corner.plus(new Vec3(0, 0, 1))),
              new Vertex(corner.plus(new Vec3(1, 0, 0)))));
    }
    List<TriangleMesh> meshes = chunks.build();
    assertThat(meshes).hasSize(2);
    assertThat(meshes.get(0).origin()).isEqualTo(LocalOrigin.ZERO);
    assertThat(vertexOf(meshes.get(1), 0).minus(corners.get(1)).length()).isLessThan(0.0001);
  }

  @Test
  void aPointThatSwaysOverABorderKeepsItsOrigin() {
    Vec3 origin = LocalOrigin.near(new Vec3(48_639, 0, 0));
    Vec3 across = new Vec3(48_641, 0, 0);
    assertThat(LocalOrigin.near(across)).isNotEqualTo(origin);
    assertThat(LocalOrigin.following(origin, across)).isEqualTo(origin);
  }
}
