package org.terralane.render.internal;

import com.jme3.material.Material;
import com.jme3.math.Vector4f;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.shader.VarType;
import com.jme3.texture.Texture2D;
import java.util.ArrayList;
import java.util.List;
import org.terralane.grid.Pixels;
import org.terralane.grid.Range;
import org.terralane.marking.internal.Markings;
import org.terralane.marking.internal.OutlineTable;
import org.terralane.render.Thing;
import org.terralane.road.internal.Bridge;
import org.terralane.road.internal.Repairs;
import org.terralane.road.internal.RoadSegments;
import org.terralane.road.internal.RoadSurface;
import org.terralane.road.internal.TriangleMesh;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.world.internal.build.BuiltRoad;

/** The spatials of a road: each piece's pavement and verges, and its bridges. */
final class RoadView {
  /** Pieces under one node, which the engine can cull together. */
  private static final int GROUP = 16;

  private final Node node = new Node("Terralane road");
  private final List<Geometry> pieces = new ArrayList<>();

  /** The pieces' own, which stay safe to change if a game gives the pieces others. */
  private final List<Material> pavings = new ArrayList<>();

  private final Texture2D noDecal = Textures.oneLevel(Textures.clamped(new Pixels(4, 4, 4)));
  private Markings markings;

  RoadView(BuiltRoad roadway, Materials materials) {
    RoadSurface ribbon = roadway.ribbon();
    double extent = ribbon.land().extent();
    Material paving = materials.pavement(roadway);
    DecalCache.show(paving, noDecal, 0);
    Material verge = materials.verge();
    markings = roadway.markings();
    List<Markings.Stroke> strokes = markings.strokes();
    List<Thing> things =
        InstanceSource.of(
            strokes.size(),
            i -> new Thing("paint:" + i, strokes.get(i).kind(), strokes.get(i).line()));
    Node group = node;
    for (int i = 0; i < ribbon.pieces().count(); i++) {
      if (i % GROUP == 0) {
        group = new Node("pieces from " + i);
        node.attachChild(group);
      }
      pavings.add(piece(paving, roadway, i));
      pieces.add(
          new IdentifiedGeometry(
              "pavement " + i, mesh(ribbon.pavement(i), extent), pavings.get(i), things));
      group.attachChild(pieces.get(i));
      TriangleMesh verges = ribbon.verges(i);
      if (verges.indices().length > 0) {
        group.attachChild(geometry("verges " + i, verges, extent, verge));
      }
    }
    for (Bridge bridge : ribbon.bridges()) {
      Geometry concrete =
          geometry("bridge", bridge.structure(ribbon.land()), extent, materials.concrete());
      concrete.setShadowMode(RenderQueue.ShadowMode.CastAndReceive);
      node.attachChild(concrete);
    }
    roadway
        .furniture()
        .forEach(furniture -> node.attachChild(PropGeometry.of(furniture, materials)));
    node.setShadowMode(RenderQueue.ShadowMode.Receive);
  }

  Node node() {
    return node;
  }

  /** Returns the decals for one more camera. */
  DecalCache newDecals() {
    return new DecalCache(markings, pieces, pavings, noDecal);
  }

  /** Takes the same lines under another wear, with each piece's outlines. */
  void repaint(Markings worn, List<OutlineTable> tables) {
    markings = worn;
    for (int piece = 0; piece < pavings.size(); piece++) {
      OutlineTable outlines = tables.get(piece);
      Textures.refill(
          pavings.get(piece).getTextureParam("Outlines").getTextureValue(),
          outlines.width(),
          outlines.numbers());
    }
  }

  private static Material piece(Material paving, BuiltRoad roadway, int piece) {
    Material material = paving.clone();
    OutlineTable outlines = roadway.outlines().get(piece);
    material.setTexture(
        "Outlines", Textures.table(outlines.width(), OutlineTable.ROWS, outlines.numbers()));
    material.setInt("FirstRow", piece * RoadSegments.ROWS);
    CrossSection section = roadway.road().section();
    double middle = (piece + 0.5) * roadway.ribbon().pieces().length();
    material.setFloat(
        "LaneWidth",
        (float)
            ((section.acrossLanes(middle, 1) - section.acrossLanes(middle, 0)) / section.lanes()));
    Repairs repairs = roadway.repairs().get(piece);
    Range patch = repairs.patchAcross();
    material.setParam(
        "Repairs",
        VarType.Vector4Array,
        new Vector4f[] {
          vector(repairs.patchAlong(), patch.low(), patch.high()),
          vector(repairs.lengthwise(), repairs.lengthwiseOffset(), repairs.twist()),
          vector(repairs.crosswise(), repairs.crosswiseAt(), repairs.patchTone())
        });
    return material;
  }

  private static Vector4f vector(Range range, double z, double w) {
    return new Vector4f((float) range.low(), (float) range.high(), (float) z, (float) w);
  }

  private static Geometry geometry(
      String name, TriangleMesh sheet, double extent, Material material) {
    return new Geometry(name, mesh(sheet, extent), material);
  }

  /** Returns a mesh with the texture coordinates that the terrain has at the same places. */
  private static Mesh mesh(TriangleMesh sheet, double extent) {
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
    mesh.setBuffer(VertexBuffer.Type.TexCoord2, 4, sheet.places());
    mesh.setBuffer(VertexBuffer.Type.Index, 3, sheet.indices());
    mesh.setStatic();
    mesh.updateBound();
    return mesh;
  }
}
