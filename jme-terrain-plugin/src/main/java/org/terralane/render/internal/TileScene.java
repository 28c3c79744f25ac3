package org.terralane.render.internal;

import com.jme3.material.MatParamOverride;
import com.jme3.math.Vector2f;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.shader.VarType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terralane.edit.internal.EditedLand;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.TileKey;
import org.terralane.work.Job;
import org.terralane.world.World;
import org.terralane.world.internal.build.BuiltRoad;
import org.terralane.world.internal.tile.TileSelector;

/**
 * The tiles of a world: those that its cameras have selected, a bounded cache of others, and the
 * node that shows one camera's. Workers make tiles; all else is on the render thread.
 */
final class TileScene {
  /** Tiles that are kept though no camera has them selected. */
  private static final int SPARE = 48;

  private final Node node = new Node("Terralane tiles");
  private final MatParamOverride range =
      new MatParamOverride(VarType.Vector2, "LodRange", new Vector2f(1, 0));
  private final TileSelector selector = new TileSelector();
  private final Materials materials;
  private final @Nullable WaterSurface water;
  private final @Nullable TileVerges verges;
  private final HeightFieldQuad.HeightListener listener;

  /** In the order of their last selection. */
  private final Map<TileKey, Entry> tiles = new LinkedHashMap<>();

  private final Map<Object, Selection> selections = new HashMap<>();
  private @Nullable Object shownFor;
  private long requests;

  /** A tile, and the number of the request that made it. Later requests know later edits. */
  record Entry(TerrainTile tile, long request) {}

  /**
   * The tiles that a camera draws with the bits of their quadrants, and the viewpoint that they
   * were selected for.
   */
  record Selection(Map<TileKey, Integer> quadrants, TileSelector.Viewpoint view) {}

  /** What a worker has found or made for a selection, in a world. */
  record Delivery(Selection selection, EditedLand land, Map<TileKey, Entry> tiles) {}

  TileScene(
      World world,
      Materials materials,
      @Nullable WaterSurface water,
      HeightFieldQuad.HeightListener listener) {
    this.materials = materials;
    this.water = water;
    this.listener = listener;
    BuiltRoad road = world.builtRoad();
    verges =
        road != null && world.heights().lattice().isTiled() ? new TileVerges(road.surface()) : null;
    node.addMatParamOverride(range);
  }

  Node node() {
    return node;
  }

  /**
   * Returns the work that selects the tiles of a viewpoint, and makes those that are missing or
   * stale.
   */
  Function<Job, Delivery> request(World world, TileSelector.Viewpoint view, boolean exact) {
    return request(
        world, exact, job -> new Selection(selector.select(world.heights(), view, job), view));
  }

  /**
   * Returns the work that brings a selection up to date with a world's edits.
   *
   * @param exact whether each tile must be what a new one would be to the bit. If not, edits may be
   *     missing from its hidden quadrants, which only its coarsest mip levels show.
   */
  Function<Job, Delivery> request(World world, boolean exact, Function<Job, Selection> select) {
    Map<TileKey, Entry> known = new HashMap<>(tiles);
    long number = ++requests;
    return job -> {
      Selection selection = select.apply(job);
      Map<TileKey, Entry> found = new ConcurrentHashMap<>();
      Map<Integer, List<TileKey>> missing = new TreeMap<>(Comparator.reverseOrder());
      Map<Integer, Double> reaches = new HashMap<>();
      selection
          .quadrants()
          .forEach(
              (key, quadrants) -> {
                Entry entry = known.get(key);
                double reach =
                    reaches.computeIfAbsent(
                        key.level(), level -> world.tiles().reach(world.scatter(), level + 1));
                if (entry == null
                    || (exact
                        ? entry
                            .tile()
                            .isStale(world.heights(), reach + world.tiles().margin(key.level() + 1))
                        : entry.tile().isStale(world.heights(), quadrants, reach))) {
                  missing.computeIfAbsent(key.level(), level -> new ArrayList<>()).add(key);
                } else {
                  found.put(key, entry);
                }
              });
      for (List<TileKey> keys : missing.values()) {
        // Siblings share their parent's maps, which two threads would otherwise both make.
        List<TileKey> parents = keys.stream().map(key -> key.ancestor(1)).distinct().toList();
        job.forEach(parents.size(), i -> world.tiles().maps(world.scatter(), parents.get(i)));
        job.forEach(
            keys.size(),
            i ->
                found.put(
                    keys.get(i),
                    new Entry(
                        new TerrainTile(world, keys.get(i), materials, water, verges), number)));
      }
      return new Delivery(selection, world.heights(), found);
    };
  }

  /** Takes delivered tiles in place of older ones, and makes a selection a camera's. */
  void accept(Object camera, Selection selection, Delivery delivery) {
    for (TileKey key : delivery.selection().quadrants().keySet()) {
      Entry delivered = Objects.requireNonNull(delivery.tiles().get(key));
      Entry old = tiles.remove(key);
      Entry kept = old != null && old.request() >= delivered.request() ? old : delivered;
      if (old != null && !old.equals(kept)) {
        old.tile().owned().releaseData();
      }
      kept.tile().quad().setHeightListener(listener);
      tiles.put(key, kept);
    }
    selections.put(camera, selection);
    evict();
    if (shownFor != null) {
      show(shownFor);
    }
  }

  /** Shows a camera's tiles, in the order of its selection whatever was shown before. */
  void show(Object camera) {
    shownFor = camera;
    Selection selection = selections.get(camera);
    if (selection == null) {
      node.detachAllChildren();
      return;
    }
    range.setValue(
        new Vector2f((float) selection.view().range(), (float) selection.view().altitude()));
    List<Node> wanted = new ArrayList<>();
    selection
        .quadrants()
        .forEach(
            (key, quadrants) -> {
              tile(key).show(quadrants);
              wanted.add(tile(key).node());
            });
    Set<Spatial> kept = new HashSet<>(wanted);
    for (int i = node.getQuantity() - 1; i >= 0; i--) {
      if (!kept.contains(node.getChild(i))) {
        node.detachChildAt(i);
      }
    }
    for (int i = 0; i < wanted.size(); i++) {
      if (i == node.getQuantity() || !wanted.get(i).equals(node.getChild(i))) {
        wanted.get(i).removeFromParent();
        node.attachChildAt(wanted.get(i), i);
      }
    }
  }

  /** Sets the levels of detail within a camera's tiles. */
  void selectLods(Object camera, TileSelector.Viewpoint view, double focalLength) {
    Optional.ofNullable(selections.get(camera))
        .ifPresent(
            selection ->
                selection
                    .quadrants()
                    .keySet()
                    .forEach(key -> tile(key).selectLods(view, focalLength)));
  }

  /** Returns the finest of a camera's tiles that is nearest to a point. */
  Optional<HeightFieldQuad> nearest(Object camera, Lattice lattice, Vec3 point) {
    return Stream.ofNullable(selections.get(camera))
        .flatMap(selection -> selection.quadrants().keySet().stream())
        .min(
            Comparator.<TileKey>comparingDouble(
                    key -> lattice.box(key).distanceTo(point.x(), point.z()))
                .thenComparingInt(TileKey::level))
        .map(key -> tile(key).quad());
  }

  /** Drops a camera's selection. */
  void forget(Object camera) {
    selections.remove(camera);
    evict();
  }

  /** Returns the number of tiles that are kept. */
  int size() {
    return tiles.size();
  }

  /** Drops all tiles, and returns their GPU objects. */
  List<GpuObjects> takeAll() {
    List<GpuObjects> objects = tiles.values().stream().map(entry -> entry.tile().owned()).toList();
    tiles.clear();
    selections.clear();
    return objects;
  }

  private TerrainTile tile(TileKey key) {
    return Objects.requireNonNull(tiles.get(key)).tile();
  }

  private void evict() {
    List<TileKey> unused =
        tiles.keySet().stream()
            .filter(
                key ->
                    selections.values().stream()
                        .noneMatch(selection -> selection.quadrants().containsKey(key)))
            .toList();
    for (TileKey key : unused.subList(0, Math.max(0, unused.size() - SPARE))) {
      tile(key).owned().releaseData();
      tiles.remove(key);
    }
  }
}
