package org.terralane.physics.internal.collision;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.TileKey;
import org.terralane.work.Workers;
import org.terralane.world.World;

/**
 * The static bodies of one world. The road with its furniture is always there, and so is the land
 * of a world that is one grid. Tiles, trees, rocks and buildings are there only around bodies that
 * move, since a world has too many. It may be made on any thread, and is then used on that of its
 * space.
 */
public final class WorldCollision {
  /**
   * Metres around a moving body within which all is solid, and within which workers get it ready.
   */
  private static final double ACTIVE_RADIUS = 30;

  private static final double PREFETCH_RADIUS = 90;

  /** Metres per side of the squares whose plants are one body. */
  private static final double CHUNK = 64;

  private final List<StaticShape> road;
  private final Set<Part> permanent = new LinkedHashSet<>();

  /** The shapes that are in the space, or ready for it, or being made. */
  private final Map<Part, CompletableFuture<List<StaticShape>>> parts = new LinkedHashMap<>();

  private World world;
  private Vector3f scale = Vector3f.UNIT_XYZ.clone();
  private @Nullable StaticBodies bodies;

  /** Whether parts that are always there may be missing from the space. */
  private boolean changed;

  /** A tile of land or, with no key, the plants of a box. */
  private record Part(@Nullable TileKey key, Box box) {}

  /** Makes the shapes that are always there. */
  public WorldCollision(World world) {
    this.world = world;
    road = world.builtRoad() == null ? List.of() : RoadShapes.of(world.builtRoad());
    Lattice lattice = world.heights().lattice();
    if (!lattice.isTiled()) {
      lattice.tilesInSquare(0).forEach(key -> permanent.add(new Part(key, lattice.box(key))));
    }
    permanent.forEach(this::shapesOf);
  }

  /** Follows a world that differs only in its edits, from the next {@link #update} on. */
  public void setEdits(World edited) {
    World before = world;
    world = edited;
    if (edited.heights().equals(before.heights())) {
      return;
    }
    for (Part part : List.copyOf(parts.keySet())) {
      if (part.key() != null
          ? edited.heights().differsWithin(before.heights(), part.box())
          : edited.scatter().differsWithin(before.scatter(), part.box())) {
        drop(part);
        changed = true;
      }
    }
  }

  /** Keeps the bodies in a space, where the world's node is. Call it before each step. */
  public void update(PhysicsSpace space, Transform transform) {
    update(space, transform, null);
  }

  /** The same, with workers that make shapes before they are needed. */
  public void update(PhysicsSpace space, Transform transform, @Nullable Workers workers) {
    StaticBodies placed =
        bodies != null && bodies.canMoveTo(space, transform) ? bodies : start(space, transform);
    placed.moveTo(transform);
    List<Vector3f> movers =
        Stream.concat(
                space.getRigidBodyList().stream().filter(PhysicsRigidBody::isDynamic),
                space.getCharacterList().stream())
            .map(mover -> transform.transformInverseVector(mover.getPhysicsLocation(null), null))
            .toList();
    Set<Part> active = partsAround(movers, ACTIVE_RADIUS);
    Set<Part> near = partsAround(movers, PREFETCH_RADIUS);
    parts.keySet().stream()
        .filter(part -> !permanent.contains(part) && !near.contains(part))
        .toList()
        .forEach(this::drop);
    for (Part part :
        changed ? Stream.concat(permanent.stream(), active.stream()).toList() : active) {
      if (!placed.has(part)) {
        placed.put(part, shapesOf(part));
      }
    }
    if (changed) {
      space.activateAll(true);
    }
    changed = false;
    World current = world;
    Vector3f currentScale = scale;
    for (Part part : workers == null ? Set.<Part>of() : near) {
      parts.computeIfAbsent(
          part,
          key -> Objects.requireNonNull(workers).submit(() -> make(current, key, currentScale)));
    }
  }

  /** Takes the bodies out of their space. */
  public void removeFromSpace() {
    if (bodies != null) {
      bodies.clear();
    }
    bodies = null;
  }

  private StaticBodies start(PhysicsSpace space, Transform transform) {
    removeFromSpace();
    if (!scale.equals(transform.getScale())) {
      scale = transform.getScale().clone();
      parts.clear();
      road.forEach(piece -> piece.shape().setScale(scale));
    }
    StaticBodies started = new StaticBodies(space, transform);
    started.put("road", road);
    bodies = started;
    changed = true;
    return started;
  }

  private void drop(Part part) {
    Objects.requireNonNull(parts.remove(part)).cancel(false);
    if (bodies != null) {
      bodies.remove(part);
    }
  }

  /** A body cannot wait, so what no worker has finished is made here. */
  private List<StaticShape> shapesOf(Part part) {
    CompletableFuture<List<StaticShape>> shapes = parts.get(part);
    if (shapes == null || shapes.cancel(false) || shapes.isCompletedExceptionally()) {
      shapes = CompletableFuture.completedFuture(make(world, part, scale));
      parts.put(part, shapes);
    }
    return shapes.join();
  }

  private static List<StaticShape> make(World world, Part part, Vector3f scale) {
    return part.key() != null
        ? TerrainShapes.of(world, part.key(), scale)
        : PlantShapes.of(world, part.box(), scale);
  }

  private Set<Part> partsAround(List<Vector3f> movers, double radius) {
    Lattice lattice = world.heights().lattice();
    Set<Part> around = new LinkedHashSet<>();
    for (Vector3f at : movers) {
      if (Math.abs(lattice.clamp(at.x) - at.x) <= radius
          && Math.abs(lattice.clamp(at.z) - at.z) <= radius) {
        Box box = Box.around(at.x, at.z, radius);
        // Tiles of a very fine grid are too many for the whole radius.
        double side = lattice.tileCells() * lattice.spacing(0);
        lattice
            .tilesIn(0, Box.around(at.x, at.z, Math.min(radius, radius / ACTIVE_RADIUS * side)))
            .forEach(key -> around.add(new Part(key, lattice.box(key))));
        for (int south = (int) Math.floor(box.north() / CHUNK);
            south * CHUNK <= box.south();
            south++) {
          for (int east = (int) Math.floor(box.west() / CHUNK);
              east * CHUNK <= box.east();
              east++) {
            around.add(
                new Part(null, Box.around((east + 0.5) * CHUNK, (south + 0.5) * CHUNK, CHUNK / 2)));
          }
        }
      }
    }
    return around;
  }
}
