package org.terralane.sensor.internal.pipeline;

import com.jme3.effect.ParticleEmitter;
import com.jme3.math.Transform;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Spatial;
import com.jme3.scene.instancing.InstancedGeometry;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.render.Label;
import org.terralane.render.SurfaceClass;
import org.terralane.render.Thing;
import org.terralane.render.internal.InstanceBatch;
import org.terralane.render.internal.InstanceSource;

/**
 * Assigns instance ids, from 1, to all that one frame draws, and maps a pixel's id back to its
 * object.
 */
public final class InstanceIdTable {
  /** The track ids of the game's objects, which all cameras share. */
  private static final Map<Spatial, String> TRACK_IDS = new WeakHashMap<>();

  private static final Set<Label> WARNED = ConcurrentHashMap.newKeySet();
  private static long lastTrackId;

  /**
   * Instances with consecutive ids.
   *
   * @param label null if their shader writes it
   * @param placement null if they do not move as one rigid body
   */
  private record Group(List<Thing> things, @Nullable Label label, @Nullable Placement placement) {}

  /** Where a spatial was when the frame was drawn. */
  private record Placement(Spatial spatial, Spatial root, Transform drawnTransform) {
    /** Plants come and go with each camera, and move with their world's ground. */
    static Placement of(Spatial drawn) {
      Spatial spatial = drawn instanceof InstanceBatch ? drawn.getParent().getParent() : drawn;
      return new Placement(spatial, rootOf(spatial), spatial.getWorldTransform().clone());
    }

    /** Returns nothing for a spatial that has left the scene. */
    Optional<Motion> motion() {
      return Optional.of(Motion.between(drawnTransform, spatial.getWorldTransform()))
          .filter(motion -> rootOf(spatial).equals(root));
    }
  }

  public static Spatial rootOf(Spatial spatial) {
    return spatial.getParent() == null ? spatial : rootOf(spatial.getParent());
  }

  private final NavigableMap<Integer, Group> groups = new TreeMap<>();
  private final IdentityHashMap<List<Thing>, Integer> shared = new IdentityHashMap<>();
  private final Map<Integer, Label> classes = new TreeMap<>();
  private int size;

  /** Starts with id 0, which is the land and moves with {@code ground}. */
  InstanceIdTable(Spatial ground) {
    Stream.of(SurfaceClass.values()).forEach(own -> classes.put(own.id(), own.label()));
    add(new Group(List.of(new Thing("", "", -1)), null, Placement.of(ground)));
  }

  /**
   * Returns the first id of a geometry that has one of our materials, or 0 if it draws no object
   * instances.
   */
  int registerOwn(Geometry geometry) {
    if (geometry instanceof InstanceSource source && !source.things().isEmpty()) {
      return shared.computeIfAbsent(
          source.things(), things -> add(new Group(things, null, Placement.of(geometry))));
    }
    return 0;
  }

  /** Returns the id of a game's geometry, or of its first instance. */
  int registerGameGeometry(Geometry geometry) {
    int first = size;
    if (geometry instanceof InstancedGeometry batch) {
      // With no camera nothing is culled, so the instances are the members in their order.
      batch.updateInstances(null);
      Stream.of(batch.getGeometries())
          .filter(Objects::nonNull)
          .forEach(member -> register(member, 1));
    } else {
      register(geometry, Math.max(1, geometry.getMesh().getInstanceCount()));
    }
    return first;
  }

  private void register(Geometry geometry, int count) {
    Spatial object = geometry;
    while (object != null && Label.of(object).isEmpty()) {
      object = object.getParent();
    }
    Label label = object == null ? SurfaceClass.OTHER.label() : Label.of(object).orElseThrow();
    Label other = classes.putIfAbsent(label.id(), label);
    if (other != null && !other.name().equals(label.name()) && WARNED.add(label)) {
      Logger.getLogger(InstanceIdTable.class.getName())
          .warning(
              "the labels '"
                  + other.name()
                  + "' and '"
                  + label.name()
                  + "' both have the id "
                  + label.id()
                  + ", so they are one class");
    }
    Spatial whole = object == null ? geometry : object;
    Thing thing = new Thing(trackId(whole), Objects.requireNonNullElse(whole.getName(), ""), -1);
    Mesh mesh = geometry.getMesh();
    boolean rigid =
        !mesh.isAnimated() && !mesh.hasMorphTargets() && !(geometry instanceof ParticleEmitter);
    if (geometry instanceof InstanceSource source) {
      add(new Group(source.things(), label, Placement.of(geometry)));
    } else if (count > 1) {
      add(
          new Group(
              InstanceSource.of(count, i -> new Thing(thing.track() + "/" + i, thing.name(), -1)),
              label,
              null));
    } else {
      add(new Group(List.of(thing), label, rigid ? Placement.of(geometry) : null));
    }
  }

  private static synchronized String trackId(Spatial object) {
    return TRACK_IDS.computeIfAbsent(object, key -> "object:" + ++lastTrackId);
  }

  private int add(Group group) {
    int first = size;
    groups.put(first, group);
    size += group.things().size();
    return first;
  }

  /** Returns one more than the last id. */
  public int size() {
    return size;
  }

  public List<Label> classes() {
    return List.copyOf(classes.values());
  }

  public Thing thing(int id) {
    Map.Entry<Integer, Group> group = groupOf(id);
    return group.getValue().things().get(id - group.getKey());
  }

  /** Returns the semantic class of a game's object, or null if its shader writes it. */
  public @Nullable Label label(int id) {
    return groupOf(id).getValue().label();
  }

  /**
   * Returns the rigid motion of each id's object in the world since the frame was drawn, if that is
   * known. Any thread may use the answer.
   */
  IntFunction<Optional<Motion>> motions() {
    NavigableMap<Integer, Optional<Motion>> motions = new TreeMap<>();
    groups.forEach(
        (first, group) ->
            motions.put(first, Optional.ofNullable(group.placement()).flatMap(Placement::motion)));
    return id -> Objects.requireNonNull(motions.floorEntry(id)).getValue();
  }

  private Map.Entry<Integer, Group> groupOf(int id) {
    return Objects.requireNonNull(groups.floorEntry(id));
  }
}
