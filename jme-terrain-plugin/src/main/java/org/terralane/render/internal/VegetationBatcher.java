package org.terralane.render.internal;

import com.jme3.bounding.BoundingBox;
import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.terralane.grid.Range;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.render.Thing;
import org.terralane.vegetation.Stand;
import org.terralane.vegetation.internal.CanopyOcclusion;
import org.terralane.vegetation.internal.PlantInstance;
import org.terralane.vegetation.internal.Scatter;
import org.terralane.vegetation.internal.VegetationLod;
import org.terralane.work.Job;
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

  private static final double THINNING_DISTANCE = VegetationLod.THINNING_DISTANCE;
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

  /** Chunks within a stand's draw distance, at most, and the least metres of their side. */
  private static final double CHUNKS_IN_REACH = 12;

  private static final double MIN_CHUNK = 16;

  /**
   * How far from what is in sight a plant may stand and cast a shadow into it, in times its height.
   */
  private static final double SHADOW_LENGTH = 12;

  private final PlantModels models;
  private Map<ChunkKey, PlantChunk> chunks = Map.of();

  private record ChunkKey(int stand, double side, int east, int south) {
    Box box() {
      return new Box(east * side, south * side, (east + 1) * side, (south + 1) * side);
    }
  }

  /** A chunk that is needed up to a rank, for a model of some size. */
  private record Need(ChunkKey key, String model, double size, double rank) {}

  /** One draw call. */
  record Key(String model, int level, int sector) {}

  /**
   * The instances of each part of a model, and their bounding box, in the terrain's local space.
   */
  record Batch(List<float[]> instances, BoundingBox bound, List<Thing> things) {}

  /** A plant of a chunk as it is drawn, with its squared distance on the map. */
  private record Drawn(PlantChunk chunk, int index, float y, float scale, float nearness) {
    PlantInstance plant() {
      return chunk.plants()[index];
    }
  }

  VegetationBatcher(PlantModels models) {
    this.models = models;
  }

  /**
   * Returns the batches in a fixed order. {@code eye} is in the terrain's local space, and {@code
   * detail} scales all distances.
   */
  synchronized Map<Key, Batch> batchesAround(
      World world, Vec3 eye, double detail, BoxCuller sight, Job job) {
    Scatter scatter = world.scatter();
    List<Need> needs = needs(scatter, eye, detail, sight);
    CanopyOcclusion canopy = new CanopyOcclusion(scatter);
    double reach = world.tiles().reach(scatter, 0);
    Map<ChunkKey, PlantChunk> used = new ConcurrentHashMap<>(2 * needs.size());
    List<Need> missing = new ArrayList<>();
    for (Need need : needs) {
      PlantChunk chunk = chunks.get(need.key());
      if (chunk != null && chunk.serves(scatter, need.rank(), reach)) {
        used.put(need.key(), chunk);
      } else {
        missing.add(need);
      }
    }
    job.forEach(
        missing.size(),
        i -> {
          Need need = missing.get(i);
          // Twice the ranks, so that it lasts while the camera comes nearer.
          used.put(
              need.key(),
              new PlantChunk(
                  world,
                  canopy,
                  need.key().stand(),
                  need.size(),
                  need.key().box(),
                  Math.min(1, 2 * need.rank())));
        });
    chunks = used;
    Map<Key, List<Drawn>> groups = new LinkedHashMap<>();
    needs.forEach(
        need -> gather(Objects.requireNonNull(used.get(need.key())), need, detail, eye, groups));
    Map<Key, Batch> batches = new LinkedHashMap<>();
    groups.forEach(
        (key, plants) ->
            batches.put(key, batch(frontToBack(plants), models.get(key.model()), key.model())));
    return batches;
  }

  private List<Need> needs(Scatter scatter, Vec3 eye, double detail, BoxCuller sight) {
    Lattice lattice = scatter.land().lattice();
    List<Stand> stands = scatter.stands();
    List<Need> needs = new ArrayList<>();
    for (int stand = 0; stand < stands.size(); stand++) {
      Stand kind = stands.get(stand);
      double size = models.get(kind.model()).height() * kind.scale().middle();
      double reach = DRAW_DISTANCE * size * detail;
      double side = MIN_CHUNK;
      while (side * CHUNKS_IN_REACH < reach) {
        side *= 2;
      }
      int first = (int) Math.floor(lattice.clamp(eye.x() - reach) / side);
      int last = (int) Math.floor(lattice.clamp(eye.x() + reach) / side);
      for (int south = (int) Math.floor(lattice.clamp(eye.z() - reach) / side);
          south * side <= lattice.clamp(eye.z() + reach);
          south++) {
        for (int east = first; east <= last; east++) {
          ChunkKey key = new ChunkKey(stand, side, east, south);
          double nearest = key.box().distanceTo(eye.x(), eye.z());
          if (nearest < reach
              && sight.test(
                  key.box().grown(SHADOW_LENGTH * size),
                  new Range(eye.y() - reach, eye.y() + reach))) {
            needs.add(
                new Need(
                    key, kind.model(), size, Math.min(1, rankThreshold(nearest / size / detail))));
          }
        }
      }
    }
    return needs;
  }

  private static void gather(
      PlantChunk chunk, Need need, double detail, Vec3 eye, Map<Key, List<Drawn>> groups) {
    PlantInstance[] plants = chunk.plants();
    for (int i = 0; i < plants.length && plants[i].rank() < need.rank(); i++) {
      PlantInstance plant = plants[i];
      double dx = plant.x() - eye.x();
      double dz = plant.z() - eye.z();
      double metres = Math.sqrt(dx * dx + dz * dz + (plant.y() - eye.y()) * (plant.y() - eye.y()));
      double distance = metres / need.size() / detail;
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
        double lodDistance = distance * Math.min(1, need.size() / MIN_LOD_HEIGHT);
        int level = lodDistance < LOD_DISTANCES[0] ? 0 : lodDistance < LOD_DISTANCES[1] ? 1 : 2;
        int sector =
            (dx < 0 ? SECTORS / 2 : 0) + (dz < 0 ? 2 : 0) + (Math.abs(dx) < Math.abs(dz) ? 1 : 0);
        groups
            .computeIfAbsent(new Key(need.model(), level, sector), key -> new ArrayList<>())
            .add(new Drawn(chunk, i, chunk.height(i, metres), scale, (float) (dx * dx + dz * dz)));
      }
    }
  }

  /** Sorts, so that what they hide is never shaded. Positive floats order as their bits do. */
  private static Drawn[] frontToBack(List<Drawn> plants) {
    long[] order = new long[plants.size()];
    Arrays.setAll(
        order, i -> (long) Float.floatToRawIntBits(plants.get(i).nearness()) << Integer.SIZE | i);
    Arrays.sort(order);
    Drawn[] sorted = new Drawn[order.length];
    Arrays.setAll(sorted, i -> plants.get((int) order[i]));
    return sorted;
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

  private static Batch batch(Drawn[] plants, PlantModel model, String name) {
    List<Matrix4f> offsets = model.offsets();
    List<float[]> instances =
        offsets.stream().map(offset -> new float[InstanceBatch.FLOATS * plants.length]).toList();
    Vector3f min = Vector3f.POSITIVE_INFINITY.clone();
    Vector3f max = Vector3f.NEGATIVE_INFINITY.clone();
    Matrix4f instance = new Matrix4f();
    Matrix4f placed = new Matrix4f();
    Quaternion rotation = new Quaternion();
    Vector3f corner = new Vector3f();
    for (int i = 0; i < plants.length; i++) {
      Drawn drawn = plants[i];
      PlantInstance plant = drawn.plant();
      instance.m02 = drawn.scale() * (float) Math.sin(plant.yaw());
      instance.m00 = drawn.scale() * (float) Math.cos(plant.yaw());
      instance.m20 = -instance.m02;
      instance.m22 = instance.m00;
      instance.m11 = drawn.scale();
      instance.setTranslation(plant.x(), drawn.y(), plant.z());
      for (int part = 0; part < offsets.size(); part++) {
        float[] out = instances.get(part);
        int at = InstanceBatch.FLOATS * i;
        if (model.builtIn()) {
          // Ours takes the ground's normal, and the ambient occlusion at the plant's foot.
          write(instance, out, at);
          for (int component = 0; component < 4; component++) {
            out[at + 4 * component + 3] = drawn.chunk().ground(drawn.index(), component);
          }
        } else {
          // The engine's shaders rotate normals by the inverse of this quaternion.
          write(instance.mult(offsets.get(part), placed), out, at);
          placed.toRotationQuat(rotation).normalizeLocal();
          out[at + 3] = -rotation.getX();
          out[at + 7] = -rotation.getY();
          out[at + 11] = -rotation.getZ();
          out[at + 15] = rotation.getW();
        }
      }
      float radius = drawn.scale() * model.radius();
      min.minLocal(corner.set(plant.x() - radius, drawn.y() - radius, plant.z() - radius));
      max.maxLocal(corner.set(plant.x() + radius, drawn.y() + radius, plant.z() + radius));
    }
    int counted = model.builtIn() && model.height() < GRASS_HEIGHT ? 0 : plants.length;
    return new Batch(
        instances,
        new BoundingBox(min, max),
        InstanceSource.of(counted, i -> thing(name, plants[i].plant())));
  }

  /** Writes a matrix's four columns, each but for its last number. */
  private static void write(Matrix4f matrix, float[] out, int at) {
    out[at] = matrix.m00;
    out[at + 1] = matrix.m10;
    out[at + 2] = matrix.m20;
    out[at + 4] = matrix.m01;
    out[at + 5] = matrix.m11;
    out[at + 6] = matrix.m21;
    out[at + 8] = matrix.m02;
    out[at + 9] = matrix.m12;
    out[at + 10] = matrix.m22;
    out[at + 12] = matrix.m03;
    out[at + 13] = matrix.m13;
    out[at + 14] = matrix.m23;
  }

  /** A plant's track id is its position, in centimetres. */
  private static Thing thing(String name, PlantInstance plant) {
    return new Thing(
        name + ":" + Math.round(100 * plant.x()) + "," + Math.round(100 * plant.z()), name, -1);
  }
}
