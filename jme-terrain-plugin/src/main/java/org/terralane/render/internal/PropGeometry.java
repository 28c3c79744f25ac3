package org.terralane.render.internal;

import com.jme3.material.Material;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import java.util.List;
import org.terralane.check.internal.EnumWords;
import org.terralane.prop.internal.PropMesh;
import org.terralane.prop.internal.RoadFurniture;
import org.terralane.render.SurfaceClass;
import org.terralane.render.Thing;
import org.terralane.render.internal.engine.Vectors;

/** Makes the geometries of props: road furniture and cars. */
public final class PropGeometry {
  private PropGeometry() {}

  private static Geometry prop(String name, Mesh mesh, Material material, List<Thing> things) {
    Geometry prop = new IdentifiedGeometry(name, mesh, material, things);
    prop.setShadowMode(RenderQueue.ShadowMode.CastAndReceive);
    return prop;
  }

  static Geometry of(RoadFurniture furniture, Materials materials) {
    Geometry batch =
        prop(
            EnumWords.of(furniture.kind()),
            mesh(furniture.mesh()),
            materials.prop(SurfaceClass.valueOf(furniture.kind().name())),
            furniture.instanceNames().stream()
                .map(track -> new Thing(track, track.substring(0, track.indexOf(':')), -1))
                .toList());
    batch.setLocalTranslation(Vectors.toEngine(furniture.mesh().origin()));
    return batch;
  }

  /** Returns a part of a car. Each has its own list, since each moves in its own way. */
  public static Geometry ofCar(String track, Mesh mesh, Material material) {
    return prop(track, mesh, material, InstanceSource.of(1, i -> new Thing(track, "car", -1)));
  }

  public static Mesh mesh(PropMesh model) {
    Mesh mesh = new Mesh();
    mesh.setBuffer(VertexBuffer.Type.Position, 3, model.positions());
    mesh.setBuffer(VertexBuffer.Type.Normal, 3, model.attribute(3, 3));
    mesh.setBuffer(VertexBuffer.Type.Color, 4, model.attribute(6, 4));
    mesh.setBuffer(VertexBuffer.Type.TexCoord2, 3, model.attribute(10, 3));
    mesh.setBuffer(VertexBuffer.Type.Index, 3, model.indices());
    mesh.setStatic();
    mesh.updateBound();
    return mesh;
  }
}
