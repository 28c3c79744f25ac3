package org.terralane.render.internal;

import com.jme3.material.Material;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.terrain.geomipmap.TerrainPatch;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.terralane.edit.internal.EditedLand;
import org.terralane.grid.Land;
import org.terralane.grid.internal.Box;
import org.terralane.grid.internal.Lattice;
import org.terralane.grid.internal.Raster;
import org.terralane.grid.internal.TileKey;
import org.terralane.road.internal.Earthworks;
import org.terralane.work.Job;
import org.terralane.work.Workers;
import org.terralane.world.World;

/**
 * The terrain of a world that is one grid: one {@code TerrainQuad} with one material, and its
 * water. Where edits reach a page, its four patches get that page's heights and maps, so an edit
 * costs the same however large the grid is.
 */
final class GridView {

  private final Node ground;
  private final Materials materials;
  private final @Nullable WaterSurface water;
  private final HeightFieldQuad terrain;
  private final PatchLod lod;
  private final Material shared;
  private final @Nullable Geometry skirt;
  private final Map<TileKey, Page> pages = new HashMap<>();
  private final PendingWork<Update> pending = new PendingWork<>();
  private EditedLand shown;

  /** A page's spatials; its material is null where no edit reaches. */
  private record Page(
      TileKey key,
      Raster heights,
      List<PatchLod.Measures> measures,
      @Nullable Material material,
      Collection<Geometry> water,
      GpuObjects owned) {}

  private record Update(EditedLand land, List<Page> pages, @Nullable Mesh skirt) {}

  GridView(
      World world,
      Node ground,
      Materials materials,
      @Nullable WaterSurface water,
      GpuObjects owned,
      Job job) {
    this.ground = ground;
    this.materials = materials;
    this.water = water;
    Lattice lattice = world.heights().lattice();
    Land land = world.heights().base();
    Earthworks earthworks = world.builtRoad() == null ? null : world.builtRoad().earthworks();
    terrain =
        HeightFieldQuad.of("Terralane terrain", land.heights(), lattice.tileCells() / 2 + 1, job);
    lod =
        new PatchLod(
            terrain,
            earthworks == null ? new BitSet() : earthworks.underRoad(),
            earthworks == null ? new BitSet() : earthworks.cutout().holes(),
            lattice.horizon(),
            job);
    terrain.addControl(lod);
    terrain.setLocalScale((float) land.spacing(), 1, (float) land.spacing());
    shared = materials.ground(land.spacing());
    terrain.setMaterial(shared);
    terrain.descendantMatches(Geometry.class).forEach(owned::add);
    ground.attachChild(terrain);
    skirt =
        lattice.horizon()
            ? new Geometry("Terralane skirt", GridSkirt.mesh(world.heights()), materials.ground(1))
            : null;
    if (skirt != null) {
      skirt.setShadowMode(RenderQueue.ShadowMode.Receive);
      owned.add(skirt.getMaterial());
      ground.attachChild(skirt);
    }
    shown = world.heights();
    apply(
        update(
            world, box -> water != null || world.heights().lastTouching(box) != null, false, job));
  }

  HeightFieldQuad terrain() {
    return terrain;
  }

  PatchLod lod() {
    return lod;
  }

  /** Tells whether it shows a world's edits. */
  boolean shows(EditedLand land) {
    return shown.equals(land);
  }

  /** Shows the pages that are done, and requests those that a world's edits change. */
  void update(World world, Workers editWorkers) {
    pending.poll().ifPresent(this::apply);
    EditedLand before = shown;
    if (pending.isIdle() && !shows(world.heights())) {
      pending.start(
          editWorkers,
          job -> {
            boolean edge = skirt != null && GridSkirt.differs(world.heights(), before);

            return update(world, box -> world.heights().differsWithin(before, box), edge, job);
          });
    }
  }

  void await() {
    pending.await().ifPresent(this::apply);
  }

  void cancel() {
    pending.cancel();
  }

  void release(GpuObjects heir) {
    pages.values().forEach(page -> heir.absorb(page.owned()));
    if (skirt != null) {
      skirt.getMesh().getBufferList().forEach(VertexBuffer::dispose);
    }
  }

  /** Makes the pages whose box, with all from where an edit can reach it, has changed. */
  private Update update(World world, Predicate<Box> changed, boolean edge, Job job) {
    Lattice lattice = world.heights().lattice();
    double reach = world.tiles().reach(world.scatter(), 0);
    List<TileKey> keys =
        lattice.tilesInSquare(0).stream()
            .filter(key -> changed.test(lattice.box(key).grown(reach)))
            .toList();
    Page[] made = new Page[keys.size()];
    job.forEach(made.length, i -> made[i] = page(world, keys.get(i), reach));
    return new Update(
        world.heights(), List.of(made), edge ? GridSkirt.mesh(world.heights()) : null);
  }

  private Page page(World world, TileKey key, double reach) {
    Lattice lattice = world.heights().lattice();
    GpuObjects owned = new GpuObjects();
    Raster heights = world.heights().page(key);
    Material material = null;
    if (world.heights().lastTouching(lattice.box(key).grown(reach)) != null) {
      material = materials.page(lattice.spacing(0));
      new PageTextures(material, lattice.square(), materials.isFast(), owned)
          .bind(world.tiles().maps(world.scatter(), key), world.tiles().look(), lattice);
      owned.add(material);
    }
    List<PatchLod.Measures> measures =
        IntStream.range(0, 4)
            .mapToObj(
                quadrant -> lod.measure(heights.part(lattice.quadrant(key, quadrant)).values()))
            .toList();
    return new Page(
        key,
        heights,
        measures,
        material,
        water == null ? List.of() : water.over(key, heights, owned).values(),
        owned);
  }

  private void apply(Update update) {
    for (Page page : update.pages()) {
      Page old = pages.put(page.key(), page);
      Material before = old == null || old.material() == null ? shared : old.material();
      Material after = page.material() == null ? shared : page.material();
      for (int quadrant = 0; quadrant < 4 && !before.equals(after); quadrant++) {
        TerrainPatch patch =
            lod.setHeights(
                page.heights(),
                shown.lattice().quadrant(page.key(), quadrant),
                page.measures().get(quadrant));
        // A material of the game's own stays.
        if (patch.getMaterial().equals(before)) {
          after.getAdditionalRenderState().set(shared.getAdditionalRenderState());
          patch.setMaterial(after);
        }
      }
      if (old != null) {
        old.water().forEach(Geometry::removeFromParent);
        old.owned().releaseData();
      }
      page.water().forEach(ground::attachChild);
    }
    if (skirt != null && update.skirt() != null) {
      skirt.getMesh().getBufferList().forEach(VertexBuffer::dispose);
      skirt.setMesh(update.skirt());
    }
    shown = update.land();
  }
}
