package org.terralane.render.internal;

import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import java.util.List;
import org.terralane.render.Thing;

/** A geometry whose shader writes an instance id for each pixel. A loaded one has no instances. */
public class IdentifiedGeometry extends Geometry implements InstanceSource {
  private final List<Thing> things;

  /** For loading. */
  protected IdentifiedGeometry() {
    things = List.of();
  }

  IdentifiedGeometry(String name, Mesh mesh, Material material, List<Thing> things) {
    super(name, mesh, material);
    this.things = things;
  }

  @Override
  public List<Thing> things() {
    return things;
  }
}
