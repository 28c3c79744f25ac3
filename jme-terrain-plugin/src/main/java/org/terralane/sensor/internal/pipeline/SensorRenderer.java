package org.terralane.sensor.internal.pipeline;

import com.jme3.asset.AssetManager;
import com.jme3.light.DirectionalLight;
import com.jme3.light.Light;
import com.jme3.material.MatParamOverride;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Matrix3f;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.Renderer;
import com.jme3.renderer.ViewPort;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.shader.VarType;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.terralane.render.internal.CullingVolume;
import org.terralane.render.internal.Materials;
import org.terralane.render.internal.WorldLighting;
import org.terralane.render.internal.WorldView;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.work.Workers;
import org.terralane.world.CameraSpec;
import org.terralane.world.Intrinsics;
import org.terralane.world.Lens;
import org.terralane.world.Pose;
import org.terralane.world.SkySpec;

/**
 * Draws any scene through one camera. The picture and the truth come from the same state of the
 * scene graph.
 */
public final class SensorRenderer {
  /** Metres within which nothing is drawn. */
  private static final float NEAR = 0.3f;

  /** Lights a scene that holds no world. */
  private static final SkySpec CLEAR = SkySpec.DEFAULT.withWeather(0, 10_000_000, 0);

  private final RenderManager renderManager;
  private final boolean coded;
  private final RenderTargets buffers = new RenderTargets();
  private final Lens field;
  private final Lens plate;

  /** Has the frame's own pixels, so the level of detail is the same at either quality. */
  private final Camera eye;

  private final Camera plateCamera;
  private final Texture2D light;
  private final Texture2D adopted;
  private final FrameBuffer both;
  private final FrameBuffer lightAlone;
  private final FrameBuffer truthAlone;
  private final ScreenPass adopt;
  private final GroundTruthPass witness;
  private final PostProcessor darkroom;
  private final @Nullable CascadedShadowMaps shadows;
  private final MatParamOverride firstNumber =
      new MatParamOverride(VarType.Float, "FirstNumber", 0f);
  private final List<MatParamOverride> sensing;
  private final WorldLighting bareLight = new WorldLighting(CLEAR);
  private List<WorldView> views = List.of();
  private @Nullable Drawn last;

  private record Drawn(Pose pose, InstanceIdTable census) {}

  /**
   * What differs from frame to frame, besides the scene.
   *
   * @param exposure stops, in place of the camera's own
   * @param seed that of the noise
   * @param far metres to which a scene is drawn, unless a world in it needs more
   */
  public record Moment(Pose pose, double exposure, long seed, float far, ColorRGBA background) {}

  /**
   * Sets up a camera.
   *
   * @param foreign whether the scene may hold other materials than ours
   */
  public SensorRenderer(
      CameraSpec spec, boolean foreign, RenderManager renderManager, AssetManager assets) {
    this.renderManager = renderManager;
    coded = foreign && !renderManager.getRenderer().isLinearizeSrgbImages();
    field = spec.lens().pinhole(false);
    plate = spec.lens().pinhole(PostProcessor.isFine(spec));
    eye = new Camera(field.width(), field.height());
    plateCamera = new Camera(plate.width(), plate.height());
    boolean full = foreign || !spec.truth().isEmpty();
    sensing =
        List.of(
            new MatParamOverride(VarType.Int, "Sensing", coded ? 3 : full ? 2 : 1),
            new MatParamOverride(VarType.Vector4, "Plate", inWindow(plate)),
            firstNumber);

    light = buffers.smoothImage(plate.width(), plate.height(), Image.Format.RGBA16F);
    adopted = buffers.smoothImage(plate.width(), plate.height(), Image.Format.RGBA16F);
    Texture2D truth =
        buffers.image(
            plate.width(), plate.height(), full ? Image.Format.RGBA32F : Image.Format.RG32F);
    Texture2D depth = buffers.image(plate.width(), plate.height(), Image.Format.Depth24);
    both = buffers.over(light, truth, depth);
    lightAlone = buffers.over(light, depth);
    truthAlone =
        buffers.over(truth, buffers.image(plate.width(), plate.height(), Image.Format.Depth24));
    adopt = new ScreenPass("Adopt", buffers.over(adopted), assets);
    adopt.material().setTexture("Light", light);
    adopt.material().setTexture("Truth", truth);
    adopt.material().setVector4("Plate", inWindow(plate));
    witness = new GroundTruthPass(inWindow(plate));
    darkroom = new PostProcessor(spec, plate, truth, buffers, assets);
    shadows = spec.shadows() ? new CascadedShadowMaps(spec.width(), buffers, assets) : null;
  }

  /** Returns a pinhole's focal lengths and principal point in OpenGL's window coordinates. */
  static Vector4f inWindow(Lens pinhole) {
    Intrinsics k = pinhole.k();
    return new Vector4f(
        (float) k.fx(),
        (float) k.fy(),
        (float) (k.cx() + 0.5),
        (float) (pinhole.height() - 0.5 - k.cy()));
  }

  /** Returns the turn from the engine's view axes to the world's. */
  static Matrix3f viewToWorld(Camera camera) {
    return camera.getViewMatrix().toRotationMatrix().transposeLocal();
  }

  /** Returns the worlds that were in the last frame's scene. */
  public List<WorldView> views() {
    return views;
  }

  /** Returns the last picture, on the GPU. */
  public Texture2D picture() {
    return darkroom.picture();
  }

  /** Reads the last frame back. */
  public Readback read() {
    Drawn drawn = Objects.requireNonNull(last, "nothing was drawn");
    return darkroom.read(renderManager.getRenderer(), drawn.pose(), drawn.census());
  }

  /**
   * Draws a scene.
   *
   * @param workers make all that its worlds need for this pose, which are then left so; or null to
   *     draw them as they are
   */
  public void draw(Spatial scene, Moment moment, @Nullable Workers workers) {
    List<WorldView> found = WorldView.in(scene);
    views.stream().filter(view -> !found.contains(view)).forEach(view -> view.forget(eye));
    views = found;
    float far =
        (float)
            views.stream()
                .mapToDouble(view -> view.farPlane() * Math.abs(view.ground().getWorldScale().x))
                .reduce(moment.far(), Math::max);
    aim(eye, field, moment.pose(), far);
    aim(plateCamera, plate, moment.pose(), far);
    if (workers != null) {
      views.forEach(view -> view.showFor(eye, workers));
      scene.updateGeometricState();
    }
    WorldLighting daylight = views.isEmpty() ? bareLight : views.get(0).daylight();
    boolean sunny = !views.isEmpty() || followLights(scene);

    DrawList subjects = new DrawList(scene, renderManager, new ViewPort("Terralane sensor", eye));
    Vector3f towardSun = sunny ? daylight.towardSun().orElse(null) : null;
    if (shadows != null && towardSun != null) {
      shadows.draw(subjects, eye, towardSun, renderManager, darkroom.material());
    } else {
      darkroom.material().clearParam("ShadowMaps");
    }
    InstanceIdTable census =
        new InstanceIdTable(views.isEmpty() ? new Node() : views.get(0).ground());
    Map<Boolean, List<Geometry>> byOwner =
        subjects.seenBy(plateCamera).stream()
            .collect(
                Collectors.partitioningBy(geometry -> Materials.isOwn(geometry.getMaterial())));
    drawOwn(byOwner.getOrDefault(true, List.of()), census, moment.background());
    List<Geometry> foreign = byOwner.getOrDefault(false, List.of());
    boolean mixed =
        coded || !foreign.isEmpty() || !moment.background().equals(ColorRGBA.BlackNoAlpha);
    if (mixed) {
      drawForeign(foreign, census);
      daylight.feed(adopt.material());
      adopt.material().setParam("ViewToWorld", VarType.Matrix3, viewToWorld(eye));
      adopt.draw(plateCamera, renderManager);
    }
    daylight.feed(darkroom.material());
    darkroom.material().setTexture("Light", mixed ? adopted : light);
    darkroom.develop(moment.exposure(), moment.seed(), renderManager);
    renderManager.getRenderer().clearClipRect();
    last = new Drawn(moment.pose(), census);
  }

  /** Takes the lights of a scene that holds no world, and tells whether one is a sun. */
  private boolean followLights(Spatial scene) {
    List<Light> lights = new ArrayList<>();
    scene.depthFirstTraversal(spatial -> spatial.getLocalLightList().forEach(lights::add));
    bareLight.follow(lights);
    return lights.stream().anyMatch(DirectionalLight.class::isInstance);
  }

  private static void aim(Camera camera, Lens pinhole, Pose pose, float far) {
    Vector4f k = inWindow(pinhole);
    camera.setParallelProjection(false);
    camera.setFrustum(
        NEAR,
        far,
        -NEAR * k.z / k.x,
        NEAR * (pinhole.width() - k.z) / k.x,
        NEAR * (pinhole.height() - k.w) / k.y,
        -NEAR * k.w / k.y);
    Vectors.place(camera, pose, Transform.IDENTITY);
  }

  private void drawOwn(List<Geometry> geometries, InstanceIdTable census, ColorRGBA background) {
    Renderer renderer = renderManager.getRenderer();
    RenderTargets.bind(both, plateCamera, renderManager);
    renderer.setBackgroundColor(ColorRGBA.BlackNoAlpha);
    renderer.clearBuffers(true, true, false);
    if (!background.equals(ColorRGBA.BlackNoAlpha)) {
      renderer.setFrameBuffer(lightAlone);
      renderer.setBackgroundColor(background);
      renderer.clearBuffers(true, false, false);
      renderer.setFrameBuffer(both);
    }
    sensing.forEach(renderManager::addForcedMatParam);
    try {
      CullingVolume frustum = CullingVolume.seenBy(plateCamera);
      for (Geometry geometry : geometries) {
        DrawList.drawWithin(
            frustum,
            geometry,
            () -> {
              firstNumber.setValue((float) census.enrolOwn(geometry));
              draw(geometry);
            });
      }
    } finally {
      sensing.forEach(renderManager::removeForcedMatParam);
    }
  }

  /** The truth has a depth buffer of its own, since glass hides nothing in it. */
  private void drawForeign(List<Geometry> geometries, InstanceIdTable census) {
    Renderer renderer = renderManager.getRenderer();
    // In the other order, the engine loses track of a buffer that it makes for the copy.
    renderer.setFrameBuffer(truthAlone);
    renderer.copyFrameBuffer(both, truthAlone, false, true);
    for (Geometry geometry : geometries) {
      if (geometry.getQueueBucket() != RenderQueue.Bucket.Sky) {
        witness.draw(geometry, census.enrolForeign(geometry), renderManager);
      }
    }
    renderer.setFrameBuffer(lightAlone);
    geometries.forEach(this::draw);
  }

  private void draw(Geometry geometry) {
    boolean sky = geometry.getQueueBucket() == RenderQueue.Bucket.Sky;
    renderManager.getRenderer().setDepthRange(sky ? 1 : 0, 1);
    renderManager.renderGeometry(geometry);
    renderManager.getRenderer().setDepthRange(0, 1);
  }

  /** Frees its GPU objects, and what the worlds keep for it. */
  public void release() {
    views.forEach(view -> view.forget(eye));
    witness.release();
    adopt.release(renderManager.getRenderer());
    darkroom.release(renderManager.getRenderer());
    buffers.release();
  }
}
