package org.terralane.physics.internal.collision;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.CompoundCollisionShape;
import com.jme3.bullet.collision.shapes.CylinderCollisionShape;
import com.jme3.bullet.collision.shapes.HeightfieldCollisionShape;
import com.jme3.bullet.collision.shapes.HullCollisionShape;
import com.jme3.bullet.objects.PhysicsBody;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Land;
import org.terralane.grid.Vec3;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.internal.TerrainCutout;
import org.terralane.road.internal.geometry.LocalOrigin;
import org.terralane.vegetation.Species;
import org.terralane.vegetation.internal.MeshBuilder;
import org.terralane.vegetation.internal.PlantInstance;
import org.terralane.vegetation.internal.Scatter;
import org.terralane.vegetation.internal.SpeciesMeshes;
import org.terralane.vegetation.internal.VegetationLod;
import org.terralane.world.World;
import org.terralane.world.internal.build.BuiltRoad;

/**
 * The static bodies of one world. Land, road and furniture are always there; trees, rocks and
 * buildings only around bodies that move, since a world has too many. It may be made on any thread,
 * and is then used on that of its space.
 */
public final class WorldCollision {
  /** Metres around a moving body within which all that stands is solid. */
  private static final double ACTIVE_RADIUS = 30;

  /** Metres of a trunk's radius, before scaling. */
  private static final double TRUNK_RADIUS = 0.3;

  private final Scatter scatter;
  private final List<PhysicsRigidBody> permanentBodies = new ArrayList<>();
  private final Map<List<Integer>, List<PhysicsRigidBody>> chunks = new LinkedHashMap<>();

  /** Where each body's origin lies in the world. */
  private final Map<PhysicsRigidBody, Vector3f> origins = new LinkedHashMap<>();

  private final CollisionShape heights;
  private final Map<Vec3, CollisionShape> road;
  private final float spacing;
  private final Transform currentTransform = new Transform();
  private @Nullable PhysicsSpace space;

  /** Makes the shapes. */
  public WorldCollision(World world) {
    scatter = world.scatter();
    Land land = world.land();
    spacing = (float) land.spacing();
    BuiltRoad builtRoad = world.builtRoad();
    TerrainCutout.Collision terrain =
        builtRoad == null
            ? new TerrainCutout.Collision(land.heights().toArray(), List.of())
            : builtRoad.surface().cutout().collision();
    // Minie's default splits each cell along the other diagonal than the mesh does.
    heights =
        new HeightfieldCollisionShape(
            land.size(),
            land.size(),
            terrain.heights(),
            new Vector3f(spacing, 1, spacing),
            PhysicsSpace.AXIS_Y,
            false,
            false,
            false,
            false);
    road = builtRoad == null ? Map.of() : RoadShapes.of(builtRoad, terrain.meshes());
  }

  private PhysicsRigidBody body(CollisionShape shape) {
    return body(shape, LocalOrigin.ZERO);
  }

  private PhysicsRigidBody body(CollisionShape shape, Vec3 origin) {
    PhysicsRigidBody body = new PhysicsRigidBody(shape, PhysicsBody.massForStatic);
    body.setFriction(0.8f);
    origins.put(body, Vectors.toEngine(origin));
    body.setPhysicsLocation(currentTransform.transformVector(origins.get(body), null));
    if (!currentTransform.getRotation().isIdentity()) {
      body.setPhysicsRotation(currentTransform.getRotation());
    }
    return body;
  }

  /** Keeps the bodies in a space, where the world's node is. Call it before each step. */
  public void update(PhysicsSpace into, Transform transform) {
    if (!into.equals(space)
        || !currentTransform.getRotation().equals(transform.getRotation())
        || !currentTransform.getScale().equals(transform.getScale())) {
      removeFromSpace();
      createBodies(transform);
      space = into;
      permanentBodies.forEach(into::addCollisionObject);
      into.activateAll(true);
    } else if (!currentTransform.equals(transform)) {
      currentTransform.set(transform);
      origins.forEach((body, origin) -> move(body, transform.transformVector(origin, null), into));
      into.activateAll(true);
    }
    Set<List<Integer>> wanted = new LinkedHashSet<>();
    Stream.concat(
            into.getRigidBodyList().stream().filter(PhysicsRigidBody::isDynamic),
            into.getCharacterList().stream())
        .forEach(
            mover -> {
              Vector3f at = transform.transformInverseVector(mover.getPhysicsLocation(null), null);
              for (int corner = 0;
                  corner < 4 && Math.max(Math.abs(at.x), Math.abs(at.z)) < scatter.land().extent();
                  corner++) {
                wanted.add(
                    List.of(
                        (int)
                            Math.floor(
                                (at.x + (corner % 2 == 0 ? -ACTIVE_RADIUS : ACTIVE_RADIUS))
                                    / Scatter.CHUNK),
                        (int)
                            Math.floor(
                                (at.z + (corner < 2 ? -ACTIVE_RADIUS : ACTIVE_RADIUS))
                                    / Scatter.CHUNK)));
              }
            });
    List.copyOf(chunks.keySet()).stream()
        .filter(chunk -> !wanted.contains(chunk))
        .forEach(
            chunk ->
                Objects.requireNonNull(chunks.remove(chunk))
                    .forEach(
                        body -> {
                          into.removeCollisionObject(body);
                          origins.remove(body);
                        }));
    for (List<Integer> chunk : wanted) {
      if (!chunks.containsKey(chunk)) {
        List<PhysicsRigidBody> bodies = chunkBodies(chunk.get(0), chunk.get(1));
        bodies.forEach(into::addCollisionObject);
        chunks.put(chunk, bodies);
      }
    }
  }

  /** Adding a body anew renews its bounds for rays at once, and drops its old contacts. */
  private static void move(PhysicsRigidBody body, Vector3f location, PhysicsSpace within) {
    if (within.contains(body)) {
      within.removeCollisionObject(body);
    }
    body.setPhysicsLocation(location);
    within.addCollisionObject(body);
  }

  private void createBodies(Transform transform) {
    if (!currentTransform.getScale().equals(transform.getScale())) {
      heights.setScale(transform.getScale().mult(new Vector3f(spacing, 1, spacing)));
      road.values().forEach(shape -> shape.setScale(transform.getScale()));
    }
    currentTransform.set(transform);
    // Minie cannot rotate a height field, but it can rotate a compound that holds one.
    CompoundCollisionShape rotatable = new CompoundCollisionShape();
    rotatable.addChildShape(heights);
    permanentBodies.add(body(transform.getRotation().isIdentity() ? heights : rotatable));
    road.forEach((origin, shape) -> permanentBodies.add(body(shape, origin)));
  }

  /** Returns one body for all that is solid in a chunk, or none. */
  private List<PhysicsRigidBody> chunkBodies(int east, int south) {
    CompoundCollisionShape all = new CompoundCollisionShape();
    for (int stand = 0; stand < scatter.stands().size(); stand++) {
      // A game's own model is taken for a tree.
      Species species =
          Species.named(scatter.stands().get(stand).model()).orElse(Species.BROADLEAF);
      for (PlantInstance plant :
          isSolid(species) ? scatter.plantsInChunk(stand, east, south) : List.<PlantInstance>of()) {
        Vector3f size = currentTransform.getScale().mult(plant.scale());
        all.addChildShape(
            shapeOf(species, size),
            new Transform(
                new Vector3f(plant.x(), plant.y(), plant.z())
                    .multLocal(currentTransform.getScale()),
                new Quaternion().fromAngles(0, plant.yaw(), 0)));
      }
    }
    return all.countChildren() == 0 ? List.of() : List.of(body(all));
  }

  private static boolean isSolid(Species species) {
    return species == Species.ROCK || species.height() > Species.BUSH.height();
  }

  private static CollisionShape shapeOf(Species species, Vector3f size) {
    if (species != Species.ROCK && !species.isBuilding()) {
      return new CylinderCollisionShape(
          (float) TRUNK_RADIUS * size.x, (float) species.height() * size.y, PhysicsSpace.AXIS_Y);
    }
    double[] vertices = SpeciesMeshes.of(species, VegetationLod.LEVELS - 1).vertices();
    return new HullCollisionShape(
        IntStream.range(0, vertices.length / MeshBuilder.STRIDE)
            .map(i -> i * MeshBuilder.STRIDE)
            .mapToObj(
                at ->
                    new Vector3f(
                            (float) vertices[at],
                            (float) vertices[at + 1],
                            (float) vertices[at + 2])
                        .multLocal(size))
            .distinct()
            .toList());
  }

  /** Takes the bodies out of their space. */
  public void removeFromSpace() {
    PhysicsSpace from = space;
    if (from != null) {
      Stream.concat(permanentBodies.stream(), chunks.values().stream().flatMap(List::stream))
          .filter(from::contains)
          .forEach(from::removeCollisionObject);
    }
    permanentBodies.clear();
    chunks.clear();
    origins.clear();
    space = null;
  }
}
