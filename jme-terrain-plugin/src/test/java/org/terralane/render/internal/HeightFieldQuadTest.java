package org.terralane.render.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.asset.DesktopAssetManager;
import com.jme3.collision.CollisionResults;
import com.jme3.material.Material;
import com.jme3.math.Quaternion;
import com.jme3.math.Ray;
import com.jme3.math.Transform;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.terrain.geomipmap.NormalRecalcControl;
import com.jme3.terrain.geomipmap.TerrainPatch;
import com.jme3.terrain.geomipmap.TerrainQuad;
import com.jme3.util.BufferUtils;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.grid.HeightField;
import org.terralane.noise.internal.Hash;
import org.terralane.noise.internal.Perlin;
import org.terralane.work.Job;

class HeightFieldQuadTest {
  private static final int SIZE = 65;
  private static final HeightField HEIGHTS =
      HeightField.of(
          SIZE,
          SIZE,
          Job.inline(),
          (x, y) -> 9 * Perlin.at(1, x / 11.0, y / 11.0) + Hash.unit(2, x, y));

  @ParameterizedTest
  @ValueSource(ints = {9, 17, 33})
  void itIsTheTreeThatTheEngineBuilds(int patchSize) {
    TerrainQuad ours = HeightFieldQuad.of("land", HEIGHTS, patchSize, Job.inline());
    TerrainQuad stock = new TerrainQuad("land", patchSize, SIZE, HEIGHTS.toArray());

    assertThat(ours.getHeightMap()).isEqualTo(stock.getHeightMap());
    for (TerrainPatch expected : stock.descendantMatches(TerrainPatch.class)) {
      TerrainPatch patch = (TerrainPatch) ours.getChild(expected.getName());
      assertThat(
              List.of(
                  patch.getWorldTranslation().add(Vector3f.ZERO),
                  patch.getOffset().add(Vector2f.ZERO),
                  patch.getOffsetAmount(),
                  patch.getQuadrant()))
          .isEqualTo(
              List.of(
                  expected.getWorldTranslation().add(Vector3f.ZERO),
                  expected.getOffset().add(Vector2f.ZERO),
                  expected.getOffsetAmount(),
                  expected.getQuadrant()));
      for (VertexBuffer.Type type :
          List.of(VertexBuffer.Type.Position, VertexBuffer.Type.TexCoord)) {
        assertThat(floats(patch, type)).isEqualTo(floats(expected, type));
      }
    }
  }

  @Test
  void theEnginesMaterialsAndEditingStillWork() {
    TerrainQuad terrain = HeightFieldQuad.of("land", HEIGHTS, 17, Job.inline());
    terrain.setMaterial(
        new Material(new DesktopAssetManager(true), "Common/MatDefs/Terrain/TerrainLighting.j3md"));
    terrain.addControl(new NormalRecalcControl(terrain));
    terrain.setHeight(new Vector2f(3, 4), 50);
    terrain.updateLogicalState(0);
    terrain.updateGeometricState();

    assertThat(terrain.descendantMatches(TerrainPatch.class))
        .allMatch(patch -> floats(patch, VertexBuffer.Type.Tangent).length == 3 * 17 * 17);
    assertThat(hits(terrain, new Ray(new Vector3f(3, 100, 4), new Vector3f(0, -1, 0))))
        .containsExactly(50f);
  }

  @Property(seed = "3")
  void aRayMeetsWhatItMeetsOfAPlainMeshHoweverTheTerrainIsPlaced(@ForAll long seed) {
    Random random = new Random(seed);
    Transform frame =
        new Transform(
            new Vector3f(5, -7, 11),
            new Quaternion().fromAngles(0.3f * random.nextFloat(), 6 * random.nextFloat(), 0),
            new Vector3f(2, 0.5f, 3));
    Spatial terrain = HeightFieldQuad.of("land", HEIGHTS, 17, Job.inline());
    Spatial mesh = plainMesh();
    for (Spatial each : List.of(terrain, mesh)) {
      each.setLocalTransform(frame);
      each.updateGeometricState();
    }
    Vector3f from =
        frame.transformVector(
            new Vector3f(
                90 * random.nextFloat() - 45,
                15 * random.nextFloat(),
                90 * random.nextFloat() - 45),
            null);
    Vector3f to =
        frame.transformVector(
            new Vector3f(60 * random.nextFloat() - 30, -5, 60 * random.nextFloat() - 30), null);
    Ray ray = new Ray(from, to.subtract(from).normalizeLocal());

    assertThat(hits(terrain, ray)).containsExactly(hits(mesh, ray), within(0.01f));
  }

  private static Geometry plainMesh() {
    Mesh mesh = new Mesh();
    mesh.setBuffer(
        VertexBuffer.Type.Position,
        3,
        BufferUtils.createFloatBuffer(
            IntStream.range(0, SIZE * SIZE)
                .mapToObj(
                    i ->
                        new Vector3f(i % SIZE - 32, HEIGHTS.get(i % SIZE, i / SIZE), i / SIZE - 32))
                .toArray(Vector3f[]::new)));
    mesh.setBuffer(
        VertexBuffer.Type.Index,
        3,
        IntStream.range(0, SIZE * (SIZE - 1))
            .filter(i -> i % SIZE < SIZE - 1)
            .flatMap(i -> IntStream.of(i, i + SIZE, i + 1, i + 1, i + SIZE, i + SIZE + 1))
            .toArray());
    mesh.updateBound();
    return new Geometry("mesh", mesh);
  }

  private static float[] hits(Spatial target, Ray ray) {
    CollisionResults results = new CollisionResults();
    target.collideWith(ray.clone(), results);
    float[] distances = new float[results.size()];
    for (int i = 0; i < distances.length; i++) {
      distances[i] = results.getCollision(i).getDistance();
    }
    return distances;
  }

  private static float[] floats(Geometry geometry, VertexBuffer.Type type) {
    return BufferUtils.getFloatArray(geometry.getMesh().getFloatBuffer(type));
  }
}
