package org.terralane.internal.render;

import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import java.util.List;
import org.terralane.render.Thing;

/** A geometry whose shader says which of its things each pixel shows. A loaded one has none. */
final class Listed extends Geometry implements Roster {
  private final List<Thing> things;

  /** For loading. */
  private Listed() {
    things = List.of();
  }

  Listed(String name, Mesh mesh, Material material, List<Thing> things) {
    super(name, mesh, material);
    this.things = things;
  }

  @Override
  public List<Thing> things() {
    return things;
  }
}
