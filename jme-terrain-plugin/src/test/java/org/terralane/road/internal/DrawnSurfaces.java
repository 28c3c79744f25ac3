package org.terralane.road.internal;

import com.jme3.collision.CollisionResult;
import com.jme3.collision.CollisionResults;
import com.jme3.math.Ray;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.PatchMesher;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.internal.geometry.LocalOrigin;

/** All triangles that are drawn of a road and its land, for the engine to cast rays at. */
final class DrawnSurfaces {
  private final Node node = new Node();

  /** The first surface on a ray, and whether the ray meets its back, which is not drawn. */
  record Hit(String name, Vec3 point, boolean back) {}

  /** Takes a land of at most 129 samples a side. */
  DrawnSurfaces(Earthworks works) {
    RoadSurface surface = works.surface();
    Land land = works.land();
    int size = land.size();
    float[] positions = new float[3 * size * size];
    for (int i = 0; i < size * size; i++) {
      positions[3 * i] = (float) land.toMetres(i % size);
      positions[3 * i + 1] = land.heights().get(i % size, i / size);
      positions[3 * i + 2] = (float) land.toMetres(i / size);
    }
    PatchMesher mesher =
        new PatchMesher(size - 1, size - 1, works.underRoad(), works.cutout().holes(), false);
    ShortBuffer indices = ShortBuffer.allocate(mesher.maxIndices());
    mesher.triangulate(0, new int[1], indices);
    add(
        "land",
        new TriangleMesh(
            LocalOrigin.ZERO,
            positions,
            positions,
            positions,
            Arrays.copyOf(indices.array(), indices.position())));
    works.cutout().remains().forEach(mesh -> add("land", mesh));
    works.cutout().faces().forEach(mesh -> add("face", mesh));
    for (int segment = 0; segment < surface.segments().count(); segment++) {
      add("pavement", surface.pavement(segment));
      add("verge", surface.verges(segment));
    }
    for (Structure structure : surface.structures()) {
      structure.meshes().forEach(mesh -> add(structure.kind().name(), mesh));
    }
    node.updateGeometricState();
  }

  Optional<Hit> cast(Vec3 from, Vec3 direction) {
    Ray ray = new Ray(Vectors.toEngine(from), Vectors.toEngine(direction.unit()));
    CollisionResults results = new CollisionResults();
    node.collideWith(ray, results);
    CollisionResult hit = results.getClosestCollision();
    return hit == null
        ? Optional.empty()
        : Optional.of(
            new Hit(
                hit.getGeometry().getName(),
                Vectors.fromEngine(hit.getContactPoint()),
                hit.getContactNormal().dot(ray.direction) > 0));
  }

  private void add(String name, TriangleMesh triangles) {
    if (triangles.indices().length > 0) {
      Mesh mesh = new Mesh();
      mesh.setBuffer(VertexBuffer.Type.Position, 3, triangles.positions());
      mesh.setBuffer(VertexBuffer.Type.Index, 3, triangles.indices());
      mesh.updateBound();
      Geometry geometry = new Geometry(name, mesh);
      geometry.setLocalTranslation(Vectors.toEngine(triangles.origin()));
      node.attachChild(geometry);
    }
  }
}
