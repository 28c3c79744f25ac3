package org.terralane.render.internal;

import com.jme3.asset.AssetLoadException;
import com.jme3.asset.AssetManager;
import com.jme3.asset.AssetNotFoundException;
import com.jme3.bounding.BoundingSphere;
import com.jme3.material.Material;
import com.jme3.math.Matrix4f;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.util.BufferUtils;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.terralane.check.BadInputException;
import org.terralane.vegetation.Species;
import org.terralane.vegetation.internal.MeshBuilder;
import org.terralane.vegetation.internal.SpeciesMeshes;
import org.terralane.vegetation.internal.VegetationLod;

/**
 * The meshes and materials of one kind of plant.
 *
 * @param levels the parts at each level of detail; a part's transform places it within the model
 * @param boundingSpheres the bounding sphere of each part's mesh
 * @param height its size in metres, which sets its draw distance
 * @param radius metres from its foot within which all of it lies
 */
record PlantModel(
    List<List<Geometry>> levels,
    Map<Geometry, BoundingSphere> boundingSpheres,
    double height,
    float radius,
    boolean builtIn) {
  private PlantModel(List<List<Geometry>> levels, double height, float radius, boolean builtIn) {
    this(
        levels,
        levels.stream()
            .flatMap(List::stream)
            .distinct()
            .collect(Collectors.toMap(part -> part, PlantModel::boundingSphere)),
        height,
        radius,
        builtIn);
  }

  /** Makes a built-in model. */
  static PlantModel of(Species species, Material material) {
    List<List<Geometry>> levels =
        IntStream.range(0, VegetationLod.LEVELS)
            .mapToObj(
                level ->
                    List.of(
                        new Geometry(
                            species.word(), mesh(SpeciesMeshes.of(species, level)), material)))
            .toList();
    return new PlantModel(levels, species.height(), radius(levels.get(0)), true);
  }

  /** Loads a game's model. Its meshes and textures stay the game's. */
  static PlantModel load(String path, AssetManager assets) {
    Spatial model;
    try {
      model = assets.loadModel(path);
    } catch (AssetNotFoundException | AssetLoadException e) {
      throw new BadInputException(
          path,
          e instanceof AssetNotFoundException
              ? "the asset manager finds no such model"
              : "the model cannot be loaded: " + e.getMessage());
    }
    List<Geometry> parts = new ArrayList<>();
    model.updateGeometricState();
    model.depthFirstTraversal(
        spatial -> {
          if (spatial instanceof Geometry geometry) {
            Material material = geometry.getMaterial().clone();
            if (material.getMaterialDef().getMaterialParam("UseInstancing") == null) {
              throw new BadInputException(
                  path,
                  "its material "
                      + material.getMaterialDef().getName()
                      + " has no UseInstancing, so it cannot be scattered");
            }
            material.setBoolean("UseInstancing", true);
            Geometry part = new Geometry(path, geometry.getMesh(), material);
            part.setLocalTransform(geometry.getWorldTransform());
            part.setQueueBucket(geometry.getQueueBucket());
            parts.add(part);
          }
        });
    if (parts.isEmpty()) {
      throw new BadInputException(path, "the model has no geometry");
    }
    return new PlantModel(
        Collections.nCopies(VegetationLod.LEVELS, parts), radius(parts), radius(parts), false);
  }

  List<Matrix4f> offsets() {
    return levels.get(0).stream()
        .map(part -> part.getLocalTransform().toTransformMatrix())
        .toList();
  }

  /** Returns a geometry for each part, with no instances yet. */
  List<InstanceBatch> instanced(int level) {
    return levels.get(level).stream()
        .map(
            part ->
                new InstanceBatch(
                    part, Objects.requireNonNull(boundingSpheres.get(part)), height, builtIn))
        .toList();
  }

  private static BoundingSphere boundingSphere(Geometry part) {
    Vector3f center = part.getModelBound().getCenter();
    return new BoundingSphere(
        (float) points(part).mapToDouble(center::distance).max().orElse(0), center);
  }

  private static Stream<Vector3f> points(Geometry part) {
    return Stream.of(
        BufferUtils.getVector3Array(
            part.getMesh().getFloatBuffer(VertexBuffer.Type.Position).duplicate()));
  }

  private static float radius(List<Geometry> parts) {
    return (float)
        parts.stream()
            .flatMapToDouble(
                part ->
                    points(part)
                        .mapToDouble(
                            point ->
                                part.getLocalTransform().transformVector(point, null).length()))
            .max()
            .orElse(1);
  }

  private static Mesh mesh(MeshBuilder.Mesh shape) {
    Mesh mesh = new Mesh();
    int count = shape.vertices().length / MeshBuilder.STRIDE;
    int first = 0;
    for (VertexBuffer.Type type :
        List.of(
            VertexBuffer.Type.Position,
            VertexBuffer.Type.Normal,
            VertexBuffer.Type.Color,
            VertexBuffer.Type.TexCoord)) {
      int components = Math.min(3, MeshBuilder.STRIDE - first);
      float[] values = new float[count * components];
      for (int i = 0; i < values.length; i++) {
        values[i] =
            (float) shape.vertices()[i / components * MeshBuilder.STRIDE + first + i % components];
      }
      mesh.setBuffer(type, components, values);
      first += components;
    }
    mesh.setBuffer(VertexBuffer.Type.Index, 3, shape.indices());
    mesh.setStatic();
    mesh.updateBound();
    return mesh;
  }
}
