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
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terralane.grid.Land;
import org.terralane.render.Garage;
import org.terralane.vegetation.Species;
import org.terralane.work.Job;
import org.terralane.work.Workers;
import org.terralane.world.RoadSpec;
import org.terralane.world.World;
import org.terralane.world.internal.build.BuiltRoad;

/**
 * The spatials that show one world. It is built on a worker, and then used on the render thread.
 */
public final class WorldView {
  private static final int PATCH_SIZE = 65;

  private World world;
  private final AssetManager assets;
  private final Node ground = new WorldNode(this);
  private final Geometry sky;
  private final TerrainQuad terrain;
  private final PatchLod lod;
  private final WorldLighting lighting;
  private final Garage garage;
  private final List<PlantModel> plants;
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
    Materials materials = new Materials(world, assets);
    Land land = world.land();
    BuiltRoad builtRoad = world.builtRoad();
    terrain =
        HeightFieldQuad.of(
            "Terralane terrain", land.heights(), Math.min(PATCH_SIZE, land.size() / 2 + 1), job);
    lod =
        builtRoad == null
            ? new PatchLod(terrain, new BitSet(), new BitSet(), job)
            : new PatchLod(
                terrain, builtRoad.underRoad(), builtRoad.surface().cutout().holes(), job);
    terrain.addControl(lod);
    terrain.setLocalScale((float) land.spacing(), 1, (float) land.spacing());
    terrain.setMaterial(materials.ground(land.spacing()));
    ground.attachChild(terrain);
    road = builtRoad == null ? null : new RoadView(builtRoad, materials);
    if (road != null) {
      ground.attachChild(road.node());
    }
    ground.setShadowMode(RenderQueue.ShadowMode.CastAndReceive);
    world
        .spec()
        .water()
        .ifPresent(
            level -> ground.attachChild(WaterSurface.geometry(land, level, materials.water())));
    Map<String, PlantModel> models = new HashMap<>();
    plants =
        world.scatter().stands().stream()
            .map(
                stand ->
                    models.computeIfAbsent(
                        stand.model(), name -> model(name, materials, assets, owned)))
            .toList();
    mainDetail = newCameraDetail();
    activeDetail = mainDetail;
    mainDetail.attachTo(ground);
    sky = new ScreenTriangle("Terralane sky", materials.sky());
    sky.setQueueBucket(RenderQueue.Bucket.Sky);
    owned.add(sky);
    ground.descendantMatches(Geometry.class).forEach(owned::add);

    garage =
        new Garage(
            ground,
            new SharedCarParts(materials, owned, builtRoad == null ? null : builtRoad.surface()));
    lighting = new WorldLighting(world.spec().sky());
    lighting.addOverridesTo(ground);
    lighting.addOverridesTo(sky);
  }

  private static PlantModel model(
      String name, Materials materials, AssetManager assets, GpuObjects owned) {
    Optional<Species> species = Species.named(name);
    if (species.isEmpty()) {
      return PlantModel.load(name, assets);
    }
    PlantModel model = PlantModel.of(species.get(), materials.plant(species.get()));
    model.levels().stream().flatMap(List::stream).forEach(owned::add);
    return model;
  }

  private CameraDetail newCameraDetail() {
    return new CameraDetail(
        new VegetationView(world, plants), road == null ? null : road.newDecals());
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
   * but its sky and the wear of its paint.
   */
  public static boolean canReuse(World shown, World other) {
    RoadSpec road = shown.spec().road();
    RoadSpec otherRoad = other.spec().road();
    return shown.land().equals(other.land())
        && shown.cover().equals(other.cover())
        && shown.scatter().equals(other.scatter())
        && shown.spec().seed() == other.spec().seed()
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

  /** Returns the terrain. */
  public TerrainQuad terrain() {
    return terrain;
  }

  /** Returns the sky. Its bound is infinite, so it belongs beside the ground, not under it. */
  public Spatial sky() {
    return sky;
  }

  /** Returns a far plane from within which a camera over the world sees all of it. */
  public float farPlane() {
    return (float)
        (2 * world.land().extent() + world.land().heights().max() - world.land().heights().min());
  }

  /** Returns the bytes of the road's decals that are held now, without their mip levels. */
  public long decalBytes() {
    return activeDetail.decalBytes();
  }

  /** Sets the level of detail for a camera ahead of time, on the thread that built the view. */
  public void prepareFor(Camera camera) {
    ground.updateGeometricState();
    lod.selectLevels(List.of(camera));
  }

  /** Makes the level of detail follow a camera, from the scene's next logical update on. */
  public void setLodCamera(Camera camera) {
    lod.setCamera(camera);
  }

  /**
   * Takes the scene's lights, and requests the decals and plants that a camera needs. Call it every
   * frame.
   */
  public void update(Camera camera, double plantDetail, Workers workers) {
    lighting.update(ground.getWorldLightList());
    mainDetail.update(camera, plantDetail, true, workers);
  }

  /** Waits for all that {@link #update} requested. */
  public void await() {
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
    activeDetail.update(camera, 1, false, workers);
    lod.selectLevels(List.of(camera));
    activeDetail.await();
  }

  /** Shows what the game's camera needs again. */
  public void showForMainCamera() {
    activate(mainDetail);
    lod.update(0);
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
    mainDetail.cancel();
  }

  /** Detaches the spatials and frees their GPU objects. The view cannot be used again. */
  public void release(Renderer renderer) {
    ground.removeFromParent();
    sky.removeFromParent();
    List.copyOf(sensorDetails.keySet()).forEach(this::releaseCamera);
    mainDetail.release();
    owned.release(assets, renderer);
  }
}
