package org.terralane.render.internal;

import com.jme3.material.Material;
import com.jme3.math.Vector2f;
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
import org.terralane.check.internal.EnumWords;
import org.terralane.grid.Pixels;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.marking.internal.Markings;
import org.terralane.marking.internal.OutlineTable;
import org.terralane.render.SurfaceClass;
import org.terralane.render.Thing;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.internal.Earthworks;
import org.terralane.road.internal.Repairs;
import org.terralane.road.internal.RoadSegments;
import org.terralane.road.internal.RoadSurface;
import org.terralane.road.internal.Structure;
import org.terralane.road.internal.TriangleMesh;
import org.terralane.road.internal.geometry.CrossSection;
import org.terralane.world.internal.build.BuiltRoad;

/**
 * The spatials of a road: each segment's pavement and verges, its structures, and the land that it
 * cuts. In a tiled world the verges and the cut land are {@link TileVerges the tiles'}.
 */
final class RoadView {
  /** Segments under one node, which the engine can cull together. */
  private static final int GROUP = 16;

  private final Node node = new Node("Terralane road");
  private final List<Geometry> segments = new ArrayList<>();

  /** The segments' own materials, which stay safe to change if a game gives the segments others. */
  private final List<Material> segmentMaterials = new ArrayList<>();

  private final Texture2D noDecal = Textures.nearestMip(Textures.clamped(new Pixels(4, 4, 4)));
  private Markings markings;

  RoadView(BuiltRoad builtRoad, Box frame, Materials materials) {
    RoadSurface surface = builtRoad.surface();
    Earthworks earthworks = builtRoad.earthworks();
    Material pavement = materials.pavement(builtRoad);
    DecalCache.bind(pavement, noDecal, 0);
    Material verge = materials.verge();
    markings = builtRoad.markings();
    List<Markings.Stroke> strokes = markings.strokes();
    List<Thing> things =
        InstanceSource.of(
            strokes.size(),
            i -> new Thing("paint:" + i, strokes.get(i).kind(), strokes.get(i).line()));
    Node group = node;
    for (int i = 0; i < surface.segments().count(); i++) {
      if (i % GROUP == 0) {
        group = new Node("pieces from " + i);
        node.attachChild(group);
      }
      segmentMaterials.add(segmentMaterial(pavement, builtRoad, i));
      TriangleMesh paved = surface.pavement(i);
      segments.add(
          placed(
              new IdentifiedGeometry(
                  "pavement " + i, mesh(paved, frame), segmentMaterials.get(i), things),
              paved.origin()));
      group.attachChild(segments.get(i));
      TriangleMesh verges = earthworks == null ? null : surface.verges(i);
      if (verges != null && verges.indices().length > 0) {
        group.attachChild(geometry("verges " + i, verges, frame, verge));
      }
    }
    for (Structure structure : surface.structures()) {
      for (TriangleMesh part : structure.meshes()) {
        // Each has a material of its own, which holds its origin.
        attachCasters(
            EnumWords.of(structure.kind()),
            List.of(part),
            frame,
            materials.concrete(SurfaceClass.valueOf(structure.kind().name())));
      }
    }
    if (earthworks != null) {
      attachCasters("cut land", earthworks.cutout().remains(), frame, materials.ground(1));
      attachCasters("cut faces", earthworks.cutout().faces(), frame, verge);
    }
    builtRoad
        .furniture()
        .forEach(furniture -> node.attachChild(PropGeometry.of(furniture, materials)));
    node.setShadowMode(RenderQueue.ShadowMode.Receive);
  }

  private void attachCasters(String name, List<TriangleMesh> meshes, Box frame, Material material) {
    for (TriangleMesh triangles : meshes) {
      Geometry geometry = geometry(name, triangles, frame, material);
      geometry.setShadowMode(RenderQueue.ShadowMode.CastAndReceive);
      node.attachChild(geometry);
    }
  }

  Node node() {
    return node;
  }

  /** Returns the decals for one more camera. */
  DecalCache newDecals() {
    return new DecalCache(markings, segments, segmentMaterials, noDecal);
  }

  /** Takes the same lines under another wear, with each segment's outlines. */
  void setMarkings(Markings worn, List<OutlineTable> tables) {
    markings = worn;
    for (int segment = 0; segment < segmentMaterials.size(); segment++) {
      OutlineTable outlines = tables.get(segment);
      Textures.updateTable(
          segmentMaterials.get(segment).getTextureParam("Outlines").getTextureValue(),
          outlines.width(),
          outlines.texels());
    }
  }

  private static Material segmentMaterial(Material pavement, BuiltRoad builtRoad, int segment) {
    Material material = pavement.clone();
    OutlineTable outlines = builtRoad.outlines().get(segment);
    material.setTexture(
        "Outlines", Textures.lookupTable(outlines.width(), OutlineTable.ROWS, outlines.texels()));
    material.setInt("FirstRow", segment * RoadSegments.ROWS);
    CrossSection section = builtRoad.road().section();
    double middle = (segment + 0.5) * builtRoad.surface().segments().length();
    material.setFloat(
        "LaneWidth",
        (float)
            ((section.acrossLanes(middle, 1) - section.acrossLanes(middle, 0)) / section.lanes()));
    double length = builtRoad.surface().segments().length();
    Range portals = builtRoad.surface().portalsAround(middle);
    if (portals.low() < length / 2 && portals.high() > -length / 2) {
      material.setVector2(
          "Tunnel",
          new Vector2f(
              (float) (portals.low() + length / 2), (float) (portals.high() + length / 2)));
    }
    Repairs repairs = builtRoad.repairs().get(segment);
    Range patch = repairs.patchAcross();
    material.setParam(
        "Repairs",
        VarType.Vector4Array,
        new Vector4f[] {
          vector(repairs.patchAlong(), patch.low(), patch.high()),
          vector(repairs.lengthwise(), repairs.lengthwiseOffset(), repairs.crackSeed()),
          vector(repairs.crosswise(), repairs.crosswiseAt(), repairs.patchTone())
        });
    return material;
  }

  private static Vector4f vector(Range range, double z, double w) {
    return new Vector4f((float) range.low(), (float) range.high(), (float) z, (float) w);
  }

  /** Returns a geometry whose texture coordinates span a frame, as the land's under it do. */
  static Geometry geometry(String name, TriangleMesh triangles, Box frame, Material material) {
    return placed(new Geometry(name, mesh(triangles, frame), material), triangles.origin());
  }

  /** Moves a geometry to its mesh's origin, and tells that to a material that asks for it. */
  private static Geometry placed(Geometry geometry, Vec3 origin) {
    geometry.setLocalTranslation(Vectors.toEngine(origin));
    if (geometry.getMaterial().getMaterialDef().getMaterialParam("MeshOrigin") != null) {
      geometry
          .getMaterial()
          .setVector2("MeshOrigin", new Vector2f((float) origin.x(), (float) origin.z()));
    }
    return geometry;
  }

  /** Returns a mesh with the texture coordinates that the terrain has at the same places. */
  private static Mesh mesh(TriangleMesh triangles, Box frame) {
    float[] positions = triangles.positions();
    float[] onTerrain = new float[positions.length / 3 * 2];
    for (int i = 0; i < positions.length / 3; i++) {
      onTerrain[2 * i] =
          (float)
              ((triangles.origin().x() + positions[3 * i] - frame.west())
                  / (frame.east() - frame.west()));
      onTerrain[2 * i + 1] =
          (float)
              ((frame.south() - triangles.origin().z() - positions[3 * i + 2])
                  / (frame.south() - frame.north()));
    }
    Mesh mesh = new Mesh();
    mesh.setBuffer(VertexBuffer.Type.Position, 3, positions);
    mesh.setBuffer(VertexBuffer.Type.Normal, 3, triangles.normals());
    mesh.setBuffer(VertexBuffer.Type.TexCoord, 2, onTerrain);
    mesh.setBuffer(VertexBuffer.Type.TexCoord2, 4, triangles.texCoords());
    mesh.setBuffer(VertexBuffer.Type.Index, 3, triangles.indices());
    mesh.setStatic();
    mesh.updateBound();
    return mesh;
  }
}
