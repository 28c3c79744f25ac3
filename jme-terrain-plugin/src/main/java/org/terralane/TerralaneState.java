package org.terralane;

import com.jme3.app.Application;
import com.jme3.app.SimpleApplication;
import com.jme3.app.state.BaseAppState;
import com.jme3.bullet.PhysicsSpace;
import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.terrain.geomipmap.TerrainQuad;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.check.internal.Require;
import org.terralane.edit.Edit;
import org.terralane.geo.Location;
import org.terralane.render.Garage;
import org.terralane.render.internal.WorldLighting;
import org.terralane.render.internal.WorldView;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.Road;
import org.terralane.work.Progress;
import org.terralane.world.Mount;
import org.terralane.world.Pose;
import org.terralane.world.World;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.drive.Extrinsics;

/**
 * Puts a world into a game:
 *
 * <pre>{@code
 * stateManager.attach(new TerralaneState(WorldSpec.preset("alpine")));
 * }</pre>
 *
 * <p>The world is built on worker threads and appears when it is done. Disabling the state takes it
 * out of the scene and stops those threads; detaching also frees its GPU objects. Either can be
 * undone.
 *
 * <p>The ground is lit by the brightest {@link DirectionalLight} and the {@link AmbientLight}s
 * above it in the scene graph, or by the spec's own sun if there are none.
 *
 * <p>Like the scene graph, this class belongs to the render thread. The spec, the progress and the
 * failure may be used from any thread.
 */
public final class TerralaneState extends BaseAppState {
  private static final Logger LOG = Logger.getLogger(TerralaneState.class.getName());

  private final Node node = new Node("Terralane");
  private final DirectionalLight sun = new DirectionalLight();
  private final List<BuildListener> listeners = new CopyOnWriteArrayList<>();
  private final DefaultCameraSetup cameraSetup = new DefaultCameraSetup();
  private final @Nullable Node parent;
  private final LiveWorld live;
  private boolean adjustCamera = true;
  private double plantDetail = 1;

  private @Nullable Spatial vehicle;

  /** Makes a state that adds the world to the root node of a {@link SimpleApplication}. */
  public TerralaneState(WorldSpec spec) {
    this(spec, null);
  }

  /**
   * Makes a state that adds the world to a node of the game's choice.
   *
   * @param parent that node, or null for the root node of a {@link SimpleApplication}
   */
  public TerralaneState(WorldSpec spec, @Nullable Node parent) {
    this.live = new LiveWorld(spec);
    this.parent = parent;
    WorldLighting.aim(sun, spec.sky());
  }

  /** Returns the latest spec with all edits, built or not. */
  public WorldSpec getSpec() {
    return live.spec();
  }

  /**
   * Builds another world, and cancels a build that is under way. The old world stays until the new
   * one is ready. Only the stages whose settings or files have changed are computed again.
   */
  public void setSpec(WorldSpec spec) {
    live.scheduler().submit(spec);
  }

  /**
   * Changes a part of the world, and adds the edit to the spec. Heights and normals answer for it
   * at once, collision from the next update, and the picture a frame or two later. Only the first
   * paint of a material that the world lacks starts a build.
   *
   * @throws BadInputException if its image, material or model cannot be used; nothing has changed
   *     then. What only a build can find, as before the first world, fails that build instead.
   */
  public void edit(Edit edit) {
    live.edit(Objects.requireNonNull(edit, "edit"));
  }

  /** Tells whether the world of the latest spec is built. */
  public boolean isReady() {
    return live.scheduler().isShown();
  }

  /** Returns how far the build of the latest spec has come. */
  public Progress getProgress() {
    return live.scheduler().progress();
  }

  /** Returns why the latest spec could not be built, if so. */
  public Optional<Throwable> getFailure() {
    return live.scheduler().failure();
  }

  /** Adds a listener. With none, a failed build is logged. */
  public void addListener(BuildListener listener) {
    listeners.add(Objects.requireNonNull(listener, "listener"));
  }

  /** Removes a listener. */
  public void removeListener(BuildListener listener) {
    listeners.remove(listener);
  }

  /** Returns the node that holds the terrain and the road. Move, turn or scale it at any time. */
  public Node getNode() {
    return node;
  }

  /**
   * Returns a light that matches the spec's sun. Add it to the root node to light the game's own
   * models alike.
   */
  public DirectionalLight getSun() {
    return sun;
  }

  /**
   * Sets whether a camera that the game has left as the engine made it is moved to a viewpoint, and
   * given a far plane and a fly speed to suit the world. The default is true.
   */
  public void setAdjustCamera(boolean adjust) {
    adjustCamera = adjust;
  }

  /**
   * Sets the ego vehicle, which carries the headlights of {@code sky.headlights}.
   *
   * @param carrier a spatial whose origin is on the ground and whose +Z is forward; null, the
   *     default, puts them below the application's camera
   */
  public void setVehicle(@Nullable Spatial carrier) {
    vehicle = carrier;
  }

  /**
   * Keeps collision for the land, the road and what stands beside it in a space, from now on and
   * through every rebuild. Only this needs Minie. The space must be stepped on the render thread,
   * as a {@code BulletAppState} does by default.
   *
   * @param space null to take the collision away
   */
  public void setPhysicsSpace(@Nullable PhysicsSpace space) {
    live.setPhysicsSpace(space == null ? null : new CollisionSync(space));
  }

  /**
   * Returns the factory of vehicles that are lit and labelled as the world is. A build that changes
   * more than sky and wear makes a new one.
   *
   * @throws IllegalStateException if no world is built
   */
  public Garage getGarage() {
    return requireView().garage();
  }

  /**
   * Scales the LOD and draw distances of vegetation, for the application's camera alone.
   *
   * @param factor 0.1..1; the default is 1
   */
  public void setPlantDetail(double factor) {
    Require.range("plantDetail", factor, 0.1, 1);
    plantDetail = factor;
  }

  /** Returns the world that is shown, which during a rebuild is the old one. */
  public Optional<World> getWorld() {
    return live.view().map(WorldView::world);
  }

  /**
   * Returns the terrain: the one quad or, in a world of tiles, the finest tile at the camera.
   * Heights that are set on it become edits.
   *
   * @throws IllegalStateException if no world is built
   */
  public TerrainQuad getTerrain() {
    return requireView().terrain();
  }

  /**
   * Returns the height of the land or road at a point, all in the game's world coordinates. Beyond
   * a terrain with no horizon it is that of the nearest edge.
   *
   * @throws IllegalStateException if no world is built
   */
  public float getHeight(float x, float z) {
    return transformedWorld().heightAt(x, z);
  }

  /**
   * Returns the upward unit normal at a point, as a new vector in the game's world coordinates.
   *
   * @throws IllegalStateException if no world is built
   */
  public Vector3f getNormal(float x, float z) {
    return transformedWorld().normalAt(x, z);
  }

  /**
   * Returns the pose at Frenet coordinates on the road, in the game's world coordinates: +Z runs
   * along the road and +Y is its normal, as for a model of a car. The scale is 1.
   *
   * @param station metres along the road, before any scaling
   * @param offset metres to the right of its middle
   * @throws IllegalStateException if no world with a road is built
   */
  public Transform getRoadPose(double station, double offset) {
    return transformedWorld().roadPose(station, offset);
  }

  /**
   * Returns the Frenet coordinates (station and offset) of a point in the game's world coordinates,
   * if it is over the road or its verges. At a bridge the nearer level counts.
   *
   * @throws IllegalStateException if no world with a road is built
   */
  public Optional<Road.Place> locateOnRoad(Vector3f point) {
    return transformedWorld().locate(point);
  }

  /** Returns where a point of the game's world lies on the earth, if the world is georeferenced. */
  public Optional<Location> getLocation(Vector3f point) {
    return transformedWorld().location(point);
  }

  /** Returns the game's point on the land or road at some degrees, in a georeferenced world. */
  public Optional<Vector3f> getPosition(double longitude, double latitude) {
    return transformedWorld().position(longitude, latitude);
  }

  @Override
  protected void initialize(Application app) {
    if (parent == null && !(app instanceof SimpleApplication)) {
      throw new IllegalStateException(
          "outside a SimpleApplication, give TerralaneState a parent node");
    }
  }

  @Override
  protected void onEnable() {
    live.start();
    root().attachChild(node);
    live.view().ifPresent(this::attachSky);
  }

  @Override
  public void update(float tpf) {
    Application app = getApplication();
    live.update(
        app,
        plantDetail,
        () -> cameraSetup.predict(app.getCamera(), adjustCamera, node.getWorldTransform()),
        this::show,
        this::fail);
    live.syncCollision(node.getWorldTransform());
  }

  @Override
  public void render(RenderManager renderManager) {
    live.view().ifPresent(view -> view.lighting().updateHeadlights());
  }

  private Pose vehiclePose() {
    Camera camera = getApplication().getCamera();
    return vehicle == null
        ? Extrinsics.vehiclePose(
            Mount.DEFAULT, Vectors.poseOf(camera.getLocation(), camera.getRotation()))
        : Vectors.poseOf(vehicle.getWorldTranslation(), vehicle.getWorldRotation());
  }

  @Override
  protected void onDisable() {
    live.stop();
    node.removeFromParent();
    live.view().ifPresent(view -> view.sky().removeFromParent());
  }

  @Override
  protected void cleanup(Application app) {
    live.release(app.getRenderer());
  }

  private Runnable show(WorldView built, boolean isNew) {
    Application app = getApplication();

    node.attachChild(built.ground());
    built.sky().removeFromParent();
    live.syncCollision(node.getWorldTransform());
    attachSky(built);
    WorldLighting.aim(sun, built.world().spec().sky());
    built.setLodCamera(app.getCamera());
    built.lighting().setEgoVehicle(this::vehiclePose);
    if (adjustCamera && isNew) {
      cameraSetup.apply(app, built, node.getWorldTransform());
    }
    built.world().notes().forEach(LOG::warning);
    return () -> listeners.forEach(listener -> listener.built(built.world()));
  }

  private void fail(Throwable cause) {
    if (listeners.isEmpty()) {
      BuildListener logging = world -> {};
      logging.failed(cause);
    }
    listeners.forEach(listener -> listener.failed(cause));
  }

  private void attachSky(WorldView shown) {
    if (shown.world().spec().sky().visible()) {
      root().attachChild(shown.sky());
    }
  }

  private Node root() {
    return parent != null ? parent : ((SimpleApplication) getApplication()).getRootNode();
  }

  private TransformedWorld transformedWorld() {
    return new TransformedWorld(requireView().world(), node.getWorldTransform());
  }

  private WorldView requireView() {
    return live.view()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "no world is built yet; wait for isReady() or add a BuildListener"));
  }
}
