package org.terralane.render.internal;

import com.jme3.asset.AssetManager;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.edit.Edit;
import org.terralane.grid.Land;
import org.terralane.grid.internal.Lattice;
import org.terralane.render.Garage;
import org.terralane.work.Job;
import org.terralane.work.Workers;
import org.terralane.world.RoadSpec;
import org.terralane.world.World;
import org.terralane.world.internal.build.BuiltRoad;

/**
 * The spatials that show one world. It is built on a worker, and then used on the render thread.
 */
public final class WorldView {

  private World world;
  private final AssetManager assets;
  private final Node ground = new WorldNode(this);
  private final Geometry sky;

  /** The square of a world that is one grid. */
  private final @Nullable GridView grid;

  private final Materials materials;
  private final TileScene tiles;
  private final HeightChanges heightChanges = new HeightChanges(() -> world().heights());
  private final WorldLighting lighting;
  private final Garage garage;
  private final PlantModels plants;
  private final @Nullable RoadView road;

  /** The detail for the game's camera, those for sensors, and the one that is attached. */
  private final CameraDetail mainDetail;

  private final IdentityHashMap<Camera, CameraDetail> sensorDetails = new IdentityHashMap<>();
  private CameraDetail activeDetail;

  /** What this view made; a game may attach its own spatials, and swap materials. */
  private final GpuObjects owned = new GpuObjects();

  /** Builds the spatials, and takes the job's progress from 0.8 to 1. */
  public WorldView(World world, AssetManager assets, Job job) {
    this.world = world;
    this.assets = assets;
    job.stage("meshes", 0.8, 1);
    materials = new Materials(world, assets);
    materials.addSharedTexturesTo(owned);
    Lattice lattice = world.heights().lattice();
    BuiltRoad builtRoad = world.builtRoad();
    OptionalDouble level = world.spec().water();
    WaterSurface water =
        level.isEmpty() ? null : new WaterSurface(world.heights(), level.getAsDouble(), materials);
    grid = lattice.isTiled() ? null : new GridView(world, ground, materials, water, owned, job);
    if (grid != null) {
      grid.terrain().setHeightListener(heightChanges);
    }
    road = builtRoad == null ? null : new RoadView(builtRoad, lattice.square(), materials);
    if (road != null) {
      ground.attachChild(road.node());
      road.node().descendantMatches(Geometry.class).forEach(owned::add);
    }
    ground.setShadowMode(RenderQueue.ShadowMode.CastAndReceive);
    Optional.ofNullable(water)
        .flatMap(WaterSurface::openSea)
        .ifPresent(
            sea -> {
              ground.attachChild(sea);
              owned.add(sea);
            });
    tiles = new TileScene(world, materials, water, heightChanges);
    ground.attachChild(tiles.node());
    plants = new PlantModels(materials, assets, owned);
    prepareToShow(world);
    mainDetail = newCameraDetail();
    activeDetail = mainDetail;
    mainDetail.attachTo(ground);
    sky = new ScreenTriangle("Terralane sky", materials.sky());
    sky.setQueueBucket(RenderQueue.Bucket.Sky);
    owned.add(sky);

    garage =
        new Garage(
            ground,
            new SharedCarParts(materials, owned, builtRoad == null ? null : builtRoad.surface()));
    lighting = new WorldLighting(world.spec().sky());
    lighting.addOverridesTo(ground);
    lighting.addOverridesTo(sky);
  }

  /**
   * Makes or loads the models and the materials that a world's edits bring, on any thread.
   *
   * @throws BadInputException if a game's model cannot be used
   */
  public void prepareToShow(World needing) {
    materials.layers().prepare(needing.cover().look());
    needing.scatter().stands().forEach(stand -> plants.get(stand.model()));
  }

  private CameraDetail newCameraDetail() {
    return new CameraDetail(
        tiles, new VegetationView(plants), road == null ? null : road.newDecals());
  }

  /** Returns the views whose ground is at or below a spatial. */
  public static List<WorldView> in(Spatial scene) {
    List<WorldView> views = new ArrayList<>();
    scene.depthFirstTraversal(
        spatial -> {
          if (spatial instanceof WorldNode node) {
            node.view().ifPresent(views::add);
          }
        });
    return views;
  }

  /**
   * Tells whether a geometry is a patch of terrain with no slope that faces away from the sun. It
   * casts no shadow then.
   */
  public static boolean isAllSunlit(Geometry geometry, Vector3f towardSun) {
    if (!(geometry.getUserData(PatchLod.MAX_SLOPE_KEY) instanceof Float steepest)) {
      return false;
    }
    Vector3f local =
        geometry.getWorldRotation().inverse().mult(towardSun).divideLocal(geometry.getWorldScale());
    return local.y > steepest * Math.hypot(local.x, local.z);
  }

  /** Returns the world's lighting. */
  public WorldLighting lighting() {
    return lighting;
  }

  /** Returns its vehicle factory. */
  public Garage garage() {
    return garage;
  }

  /**
   * Tells whether {@link #reuseFor} can show a world: it differs from one that is shown in little
   * but its edits, its sky and the wear of its paint.
   */
  public static boolean canReuse(World shown, World other) {
    RoadSpec road = shown.spec().road();
    RoadSpec otherRoad = other.spec().road();
    return shown.groundKey().equals(other.groundKey())
        && shown.spec().camera().quality() == other.spec().camera().quality()
        && Objects.equals(
            road, road == null || otherRoad == null ? otherRoad : otherRoad.withWear(road.wear()));
  }

  /** Shows a world that {@link #canReuse is compatible}. */
  public void reuseFor(World changed) {
    BuiltRoad builtRoad = changed.builtRoad();
    if (road != null
        && builtRoad != null
        && !Objects.equals(changed.spec().road(), world.spec().road())) {
      road.setMarkings(builtRoad.markings(), builtRoad.outlines());
      mainDetail.setMarkings(builtRoad.markings());
      sensorDetails.values().forEach(other -> other.setMarkings(builtRoad.markings()));
    }
    materials.layers().show(changed.cover().look(), owned);
    world = changed;
    lighting.setSky(changed.spec().sky());
  }

  /** Returns the world that is shown. */
  public World world() {
    return world;
  }

  /** Returns the terrain with the road, in metres. */
  public Node ground() {
    return ground;
  }

  /** Returns the one grid or, in a tiled world, the finest tile at the game's camera. */
  public TerrainQuad terrain() {
    return grid != null
        ? grid.terrain()
        : tiles
            .nearest(mainDetail.stream(), world.heights().lattice(), mainDetail.stream().eye())
            .orElseThrow();
  }

  /** Returns what a game has set on the terrain's quads since the last call, as edits. */
  public List<Edit> takeHeightChanges() {
    return heightChanges.take();
  }

  /** Tells whether the land that the game's camera sees has all of the world's edits. */
  public boolean showsEditedLand() {
    return (grid == null || grid.shows(world.heights()))
        && mainDetail.stream().shows(world.heights());
  }

  /** Tells whether its plants have them. */
  public boolean showsEditedPlants() {
    return mainDetail.vegetation().shows(world.heights());
  }

  /** Returns the metres that the game's camera has moved since its tiles were selected. */
  public double tileLag() {
    return mainDetail.stream().lag();
  }

  /** Returns the number of tiles that are kept. */
  public int tileCount() {
    return tiles.size();
  }

  /** Returns the sky. Its bound is infinite, so it belongs beside the ground, not under it. */
  public Spatial sky() {
    return sky;
  }

  /**
   * Returns a far plane from within which a camera over the world sees all of it, or to its
   * horizon.
   */
  public float farPlane() {
    Land base = world.heights().base();
    return (float)
        ((world.heights().lattice().horizon() ? Lattice.HORIZON_RANGE : 2 * base.extent())
            + base.heights().range().span());
  }

  /** Returns the bytes of the road's decals that are held now, without their mip levels. */
  public long decalBytes() {
    return activeDetail.decalBytes();
  }

  /** Sets the level of detail for a camera ahead of time, on the thread that built the view. */
  public void prepareFor(Camera camera, Job job) {
    ground.updateGeometricState();
    if (grid != null) {
      grid.lod().selectLevels(List.of(camera));
    }
    mainDetail.stream().prepare(world, camera, job);
    ground.updateGeometricState();
  }

  /** Makes the level of detail follow a camera, from the scene's next logical update on. */
  public void setLodCamera(Camera camera) {
    if (grid != null) {
      grid.lod().setCamera(camera);
    }
  }

  /**
   * Takes the scene's lights, and requests the tiles that some cameras need, and the decals and
   * plants of the first. Call it every frame.
   */
  public void update(
      List<Camera> cameras, double plantDetail, Workers workers, Workers editWorkers) {
    lighting.update(ground.getWorldLightList());
    if (grid != null) {
      grid.update(world, editWorkers);
    }
    mainDetail.update(world, cameras, plantDetail, true, workers, editWorkers);
  }

  /** Waits for all that {@link #update} requested. */
  public void await() {
    if (grid != null) {
      grid.await();
    }
    mainDetail.await();
  }

  /**
   * Shows the terrain LOD, plants and decals that another camera needs, and waits for them. They
   * are kept apart from those of the game's camera, and stay in the scene until {@link
   * #showForMainCamera}.
   */
  public void showFor(Camera camera, Workers workers) {
    lighting.update(ground.getWorldLightList());
    lighting.updateHeadlights();
    activate(sensorDetails.computeIfAbsent(camera, key -> newCameraDetail()));
    activeDetail.update(world, List.of(camera), 1, false, workers, workers);
    while (grid != null && !grid.shows(world.heights())) {
      grid.update(world, workers);
      grid.await();
    }
    if (grid != null) {
      grid.lod().selectLevels(List.of(camera));
    }
    activeDetail.await();
  }

  /** Shows what the game's camera needs again. */
  public void showForMainCamera() {
    activate(mainDetail);
    if (grid != null) {
      grid.lod().update(0);
    }
  }

  /** Frees what was kept for a camera that {@link #showFor} was given. */
  public void releaseCamera(Camera camera) {
    CameraDetail gone = sensorDetails.remove(camera);
    if (gone != null) {
      activate(mainDetail);
      gone.release();
    }
  }

  private void activate(CameraDetail wanted) {
    if (!wanted.equals(activeDetail)) {
      activeDetail.detach();
      activeDetail = wanted;
      activeDetail.attachTo(ground);
    }
  }

  /** Cancels what {@link #update} requested. Call it before the workers are closed. */
  public void cancel() {
    if (grid != null) {
      grid.cancel();
    }
    mainDetail.cancel();
  }

  /** Detaches the spatials and frees their GPU objects. The view cannot be used again. */
  public void release(Renderer renderer) {
    retire(renderer).forEach(Runnable::run);
  }

  /**
   * Detaches the spatials, and returns the short steps that free their GPU objects, to be run in
   * order.
   */
  public List<Runnable> retire(Renderer renderer) {
    List<Runnable> steps = new ArrayList<>();
    tiles.takeAll().forEach(tile -> steps.add(() -> owned.absorb(tile)));
    ground.removeFromParent();
    sky.removeFromParent();
    List.copyOf(sensorDetails.keySet()).forEach(this::releaseCamera);
    mainDetail.cancel();
    steps.add(mainDetail::release);
    if (grid != null) {
      grid.cancel();
      grid.release(owned);
    }
    steps.add(() -> owned.release(assets, renderer));
    return steps;
  }
}
