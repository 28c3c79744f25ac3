package org.terralane.physics.internal.collision;

import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.MeshCollisionShape;
import com.jme3.bullet.collision.shapes.infos.IndexedMesh;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.grid.Vec3;
import org.terralane.prop.internal.RoadFurniture;
import org.terralane.road.internal.RoadSurface;
import org.terralane.road.internal.TriangleMesh;
import org.terralane.world.internal.build.BuiltRoad;

/** Makes the collision shapes of a road, its structures and its furniture. */
final class RoadShapes {
  private RoadShapes() {}

  private record Triangles(Vec3 origin, float[] positions, int[] indices) {
    static Triangles of(TriangleMesh mesh) {
      short[] indices = mesh.indices();
      return new Triangles(
          mesh.origin(),
          mesh.positions(),
          IntStream.range(0, indices.length).map(i -> Short.toUnsignedInt(indices[i])).toArray());
    }
  }

  /** Returns one shape for each local origin, in a fixed order. */
  static List<StaticShape> of(BuiltRoad builtRoad) {
    RoadSurface surface = builtRoad.surface();
    Stream<TriangleMesh> meshes =
        Stream.concat(
            IntStream.range(0, surface.segments().count())
                .boxed()
                .flatMap(segment -> Stream.of(surface.pavement(segment), surface.verges(segment))),
            surface.structures().stream().flatMap(structure -> structure.meshes().stream()));
    return byOrigin(
        Stream.concat(
            meshes.map(Triangles::of),
            builtRoad.furniture().stream()
                .map(RoadFurniture::mesh)
                .map(model -> new Triangles(model.origin(), model.positions(), model.indices()))));
  }

  /** Returns the same for some meshes. */
  static List<StaticShape> of(List<TriangleMesh> meshes) {
    return byOrigin(meshes.stream().map(Triangles::of));
  }

  private static List<StaticShape> byOrigin(Stream<Triangles> parts) {
    return parts
        .filter(part -> part.indices().length > 0)
        .collect(Collectors.groupingBy(Triangles::origin, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(group -> new StaticShape(group.getKey(), merge(group.getValue())))
        .toList();
  }

  /** Bullet takes few meshes in one shape, and a road has many. */
  private static CollisionShape merge(List<Triangles> parts) {
    FloatBuffer positions =
        BufferUtils.createFloatBuffer(
            parts.stream().mapToInt(part -> part.positions().length).sum());
    IntBuffer indices =
        BufferUtils.createIntBuffer(parts.stream().mapToInt(part -> part.indices().length).sum());
    for (Triangles part : parts) {
      int first = positions.position() / 3;
      IntStream.of(part.indices()).forEach(index -> indices.put(first + index));
      positions.put(part.positions());
    }
    return new MeshCollisionShape(false, new IndexedMesh(positions.flip(), indices.flip()));
  }
}
