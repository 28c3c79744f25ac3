package org.terralane.render.internal;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.terralane.cover.internal.GroundCover;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.render.Thing;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.vegetation.internal.PlantInstance;
import org.terralane.vegetation.internal.Scatter;
import org.terralane.vegetation.internal.VegetationLod;
import org.terralane.world.World;

/**
 * Selects the plant instances and their LOD for a viewpoint, and groups them into batches. It
 * caches the chunks that the last viewpoint needed.
 */
final class VegetationBatcher {
  /**
   * Distances, in times a model's height: where each level of detail ends, where thinning starts
   * and where nothing is left.
   */
  private static final double[] LOD_DISTANCES = {7, 26};

  private static final double THINNING_DISTANCE = 48;
  private static final double DRAW_DISTANCE = VegetationLod.DRAW_DISTANCE;

  /**
   * Metres of height below which a model keeps its detail as if it were this tall; the viewpoint is
   * that coarse.
   */
  private static final double MIN_LOD_HEIGHT = 5;

  /** How much larger a far plant may be drawn, to stand in for those that are gone. */
  private static final double MAX_GROWTH = 1.35;

  /** The fraction of the ranks in sight over which plants shrink away, rather than pop. */
  private static final double FADE = 0.15;

  /** Metres of height below which a built-in model is grass, which gets no instance id. */
  private static final double GRASS_HEIGHT = 0.5;

  /** Batches around the camera, so that the engine can cull those behind it. */
  private static final int SECTORS = 8;

  private final Scatter scatter;
  private final GroundCover cover;
  private final List<PlantModel> models;
  private Map<List<Integer>, List<PlantInstance>> chunks = Map.of();

  /** One draw call. {@code stand} is the first that has the model. */
  record Key(int stand, int level, int sector) {}

  /**
   * The instances of each part of a model, and their bounding box, in the terrain's local space.
   */
  record Batch(List<FloatBuffer> instances, BoundingBox bound, List<Thing> things) {}

  VegetationBatcher(World world, List<PlantModel> models) {
    this.scatter = world.scatter();
    this.cover = world.cover();
    this.models = models;
  }

  /**
   * Returns the batches in a fixed order. {@code eye} is in the terrain's local space, and {@code
   * detail} scales all distances.
   */
  synchronized Map<Key, Batch> batchesAround(Vec3 eye, double detail) {
    Map<List<Integer>, List<PlantInstance>> used = new HashMap<>();
    Map<Key, List<PlantInstance>> groups = new LinkedHashMap<>();
    double half = scatter.land().extent() / 2;
    for (int stand = 0; stand < models.size(); stand++) {
      double size = models.get(stand).height() * scatter.stands().get(stand).scale().middle();
      double reach = DRAW_DISTANCE * size * detail;
      for (int south = chunk(Math.max(-half, eye.z() - reach));
          south <= chunk(Math.min(half, eye.z() + reach));
          south++) {
        for (int east = chunk(Math.max(-half, eye.x() - reach));
            east <= chunk(Math.min(half, eye.x() + reach));
            east++) {
          double nearest =
              Math.hypot(
                      (east + 0.5) * Scatter.CHUNK - eye.x(),
                      (south + 0.5) * Scatter.CHUNK - eye.z())
                  - Scatter.CHUNK / Math.sqrt(2);
          if (nearest < reach) {
            List<Integer> key = List.of(stand, east, south);
            List<PlantInstance> plants =
                chunks.containsKey(key)
                    ? chunks.getOrDefault(key, List.of())
                    : scatter.plantsInChunk(stand, east, south);
            used.put(key, plants);
            gather(
                plants, stand, size, detail, rankThreshold(nearest / size / detail), eye, groups);
          }
        }
      }
    }
    chunks = used;
    Map<Key, Batch> batches = new LinkedHashMap<>();
    // Front to back, so that what they hide is never shaded.
    groups
        .values()
        .forEach(
            plants ->
                plants.sort(
                    Comparator.comparingDouble(
                        plant ->
                            (plant.x() - eye.x()) * (plant.x() - eye.x())
                                + (plant.z() - eye.z()) * (plant.z() - eye.z()))));
    groups.forEach(
        (key, plants) ->
            batches.put(
                key,
                batch(plants, models.get(key.stand()), scatter.stands().get(key.stand()).model())));
    return batches;
  }

  private void gather(
      List<PlantInstance> plants,
      int stand,
      double size,
      double detail,
      double maxRank,
      Vec3 eye,
      Map<Key, List<PlantInstance>> groups) {
    int first = models.indexOf(models.get(stand));
    for (int i = 0; i < plants.size() && plants.get(i).rank() < maxRank; i++) {
      PlantInstance plant = plants.get(i);
      double dx = plant.x() - eye.x();
      double dz = plant.z() - eye.z();
      double distance =
          Math.sqrt(dx * dx + dz * dz + (plant.y() - eye.y()) * (plant.y() - eye.y()))
              / size
              / detail;
      double threshold = rankThreshold(distance);
      if (plant.rank() < threshold) {
        double growth =
            plant.rank() == 0
                ? 1
                : ScalarMath.clamp(Math.sqrt(distance / THINNING_DISTANCE), 1, MAX_GROWTH);
        float scale =
            (float)
                (plant.scale()
                    * growth
                    * Math.min(1, (threshold - plant.rank()) / (FADE * threshold)));
        double lodDistance = distance * Math.min(1, size / MIN_LOD_HEIGHT);
        int level = lodDistance < LOD_DISTANCES[0] ? 0 : lodDistance < LOD_DISTANCES[1] ? 1 : 2;
        int sector =
            (dx < 0 ? SECTORS / 2 : 0) + (dz < 0 ? 2 : 0) + (Math.abs(dx) < Math.abs(dz) ? 1 : 0);
        groups
            .computeIfAbsent(new Key(first, level, sector), key -> new ArrayList<>())
            .add(
                new PlantInstance(
                    plant.x(), plant.y(), plant.z(), plant.yaw(), scale, plant.rank()));
      }
    }
  }

  /**
   * Returns the rank below which plants are drawn, at a distance in times their height. Near by it
   * is over 1.
   */
  private static double rankThreshold(double distance) {
    double nearness = THINNING_DISTANCE / Math.max(distance, 1);
    return nearness
        * nearness
        * ScalarMath.smoothstep(DRAW_DISTANCE, 0.8 * DRAW_DISTANCE, distance);
  }

  private Batch batch(List<PlantInstance> plants, PlantModel model, String name) {
    List<Matrix4f> offsets = model.offsets();
    List<FloatBuffer> instances =
        offsets.stream()
            .map(offset -> FloatBuffer.allocate(InstanceBatch.FLOATS * plants.size()))
            .toList();
    Vector3f min = Vector3f.POSITIVE_INFINITY.clone();
    Vector3f max = Vector3f.NEGATIVE_INFINITY.clone();

    Matrix4f instanceMatrix = new Matrix4f();
    Matrix4f partMatrix = new Matrix4f();
    Quaternion rotation = new Quaternion();
    Vector3f corner = new Vector3f();
    for (PlantInstance plant : plants) {
      float sine = plant.scale() * (float) Math.sin(plant.yaw());
      float cosine = plant.scale() * (float) Math.cos(plant.yaw());
      instanceMatrix.set(
          new float[] {
            cosine,
            0,
            sine,
            plant.x(),
            0,
            plant.scale(),
            0,
            plant.y(),
            -sine,
            0,
            cosine,
            plant.z(),
            0,
            0,
            0,
            1
          });
      for (int part = 0; part < offsets.size(); part++) {
        instanceMatrix.mult(offsets.get(part), partMatrix);
        // The engine's shaders rotate normals by the inverse of this quaternion.
        partMatrix.toRotationQuat(rotation).normalizeLocal();
        if (model.builtIn()) {
          // Ours takes the ground's normal instead, and the ambient occlusion at the plant's foot.
          Vector3f groundNormal = Vectors.toEngine(scatter.land().normalAt(plant.x(), plant.z()));
          rotation.set(
              -groundNormal.x,
              -groundNormal.y,
              -groundNormal.z,
              (float) cover.ambientOcclusion(scatter.land(), plant.x(), plant.z()));
        }
        instances
            .get(part)
            .put(
                new float[] {
                  partMatrix.m00, partMatrix.m10, partMatrix.m20, -rotation.getX(), partMatrix.m01,
                      partMatrix.m11, partMatrix.m21, -rotation.getY(),
                  partMatrix.m02, partMatrix.m12, partMatrix.m22, -rotation.getZ(), partMatrix.m03,
                      partMatrix.m13, partMatrix.m23, rotation.getW()
                });
      }
      float radius = plant.scale() * model.radius();
      min.minLocal(corner.set(plant.x() - radius, plant.y() - radius, plant.z() - radius));
      max.maxLocal(corner.set(plant.x() + radius, plant.y() + radius, plant.z() + radius));
    }
    int counted = model.builtIn() && model.height() < GRASS_HEIGHT ? 0 : plants.size();
    return new Batch(
        instances,
        new BoundingBox(min, max),
        InstanceSource.of(counted, i -> thing(name, plants.get(i))));
  }

  /** A plant's track id is its position, in centimetres. */
  private static Thing thing(String name, PlantInstance plant) {
    return new Thing(
        name + ":" + Math.round(100 * plant.x()) + "," + Math.round(100 * plant.z()), name, -1);
  }

  private static int chunk(double metres) {
    return (int) Math.floor(metres / Scatter.CHUNK);
  }
}
