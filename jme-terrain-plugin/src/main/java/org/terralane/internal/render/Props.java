package org.terralane.internal.render;

import com.jme3.material.Material;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import java.util.List;
import org.terralane.internal.format.Section;
import org.terralane.internal.prop.Furniture;
import org.terralane.internal.prop.Model;
import org.terralane.render.SurfaceClass;
import org.terralane.render.Thing;

/** Makes the spatials of man-made things. */
public final class Props {
  private Props() {}

  private static Geometry prop(String name, Mesh mesh, Material material, List<Thing> things) {
    Geometry prop = new Listed(name, mesh, material, things);
    prop.setShadowMode(RenderQueue.ShadowMode.CastAndReceive);
    return prop;
  }

  static Geometry of(Furniture furniture, Materials materials) {
    return prop(
        Section.word(furniture.kind()),
        mesh(furniture.model()),
        materials.prop(SurfaceClass.valueOf(furniture.kind().name())),
        furniture.things().stream()
            .map(track -> new Thing(track, track.substring(0, track.indexOf(':')), -1))
            .toList());
  }

  /** Returns a part of a car. Each has its own list, since each moves in its own way. */
  public static Geometry ofCar(String track, Mesh mesh, Material material) {
    return prop(track, mesh, material, Roster.of(1, i -> new Thing(track, "car", -1)));
  }

  public static Mesh mesh(Model model) {
    Mesh mesh = new Mesh();
    mesh.setBuffer(VertexBuffer.Type.Position, 3, model.positions());
    mesh.setBuffer(VertexBuffer.Type.Normal, 3, model.part(3, 3));
    mesh.setBuffer(VertexBuffer.Type.Color, 4, model.part(6, 4));
    mesh.setBuffer(VertexBuffer.Type.TexCoord2, 3, model.part(10, 3));
    mesh.setBuffer(VertexBuffer.Type.Index, 3, model.indices());
    mesh.setStatic();
    mesh.updateBound();
    return mesh;
  }
}
