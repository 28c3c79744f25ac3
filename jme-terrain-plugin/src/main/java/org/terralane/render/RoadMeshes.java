package org.terralane.render;

import com.jme3.material.Material;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import org.terralane.road.Ribbon;

/** Turns the sheets of a road's ribbon into geometries. */
final class RoadMeshes {
  private RoadMeshes() {}

  /** Returns a geometry with the texture coordinates that the terrain has at the same places. */
  static Geometry of(String name, Ribbon.Sheet sheet, double extent, Material material) {
    float[] positions = sheet.positions();
    float[] onTerrain = new float[positions.length / 3 * 2];
    for (int i = 0; i < positions.length / 3; i++) {
      onTerrain[2 * i] = (float) (0.5 + positions[3 * i] / extent);
      onTerrain[2 * i + 1] = (float) (0.5 - positions[3 * i + 2] / extent);
    }
    Mesh mesh = new Mesh();
    mesh.setBuffer(VertexBuffer.Type.Position, 3, positions);
    mesh.setBuffer(VertexBuffer.Type.Normal, 3, sheet.normals());
    mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, onTerrain);
    mesh.setBuffer(VertexBuffer.Type.TexCoord2, 2, sheet.places());
    mesh.setBuffer(VertexBuffer.Type.Index, 3, sheet.indices());
    mesh.setStatic();
    mesh.updateBound();
    Geometry geometry = new Geometry(name, mesh);
    geometry.setMaterial(material);
    return geometry;
  }
}
