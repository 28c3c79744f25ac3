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
 * Draws any scene through one camera. The image and the ground truth come from the same state of
 * the scene graph.
 */
public final class SensorRenderer {
  /** The near plane, in metres. */
  private static final float NEAR = 0.3f;

  /** Lights a scene that holds no world. */
  private static final SkySpec CLEAR = SkySpec.DEFAULT.withWeather(0, 10_000_000, 0);

  private final RenderManager renderManager;
  private final boolean srgbBlending;
  private final RenderTargets targets = new RenderTargets();
  private final Lens pinholeLens;
  private final Lens targetLens;

  /** Has the frame's own resolution, so the level of detail is the same at either quality. */
  private final Camera lodCamera;

  private final Camera targetCamera;
  private final Texture2D sceneColor;
  private final Texture2D compositeColor;
  private final FrameBuffer combinedBuffer;
  private final FrameBuffer colorBuffer;
  private final FrameBuffer groundTruthBuffer;
  private final ScreenPass composite;
  private final GroundTruthPass groundTruthPass;
  private final PostProcessor postProcessor;
  private final @Nullable CascadedShadowMaps shadows;
  private final MatParamOverride firstInstanceId =
      new MatParamOverride(VarType.Float, "FirstInstanceId", 0f);
  private final List<MatParamOverride> forcedParams;
  private final WorldLighting fallbackLighting = new WorldLighting(CLEAR);
  private List<WorldView> views = List.of();
  private @Nullable DrawnFrame last;

  private record DrawnFrame(Pose pose, InstanceIdTable idTable) {}

  /**
   * What differs from frame to frame, besides the scene.
   *
   * @param exposure stops, in place of the camera's own
   * @param seed that of the noise
   * @param far metres to which a scene is drawn, unless a world in it needs more
   */
  public record FrameParameters(
      Pose pose, double exposure, long seed, float far, ColorRGBA background) {}

  /**
   * Sets up a camera.
   *
   * @param gameMaterials whether the scene may hold other materials than ours
   */
  public SensorRenderer(
      CameraSpec spec, boolean gameMaterials, RenderManager renderManager, AssetManager assets) {
    this.renderManager = renderManager;
    srgbBlending = gameMaterials && !renderManager.getRenderer().isLinearizeSrgbImages();
    pinholeLens = spec.lens().pinhole(false);
    targetLens = spec.lens().pinhole(PostProcessor.isSupersampled(spec));
    lodCamera = new Camera(pinholeLens.width(), pinholeLens.height());
    targetCamera = new Camera(targetLens.width(), targetLens.height());
    boolean fullGroundTruth = gameMaterials || !spec.truth().isEmpty();
    forcedParams =
        List.of(
            new MatParamOverride(
                VarType.Int, "SensorMode", srgbBlending ? 3 : fullGroundTruth ? 2 : 1),
            new MatParamOverride(VarType.Vector4, "Intrinsics", windowIntrinsics(targetLens)),
            firstInstanceId);

    sceneColor =
        targets.bilinearTexture(targetLens.width(), targetLens.height(), Image.Format.RGBA16F);
    compositeColor =
        targets.bilinearTexture(targetLens.width(), targetLens.height(), Image.Format.RGBA16F);
    Texture2D groundTruth =
        targets.nearestTexture(
            targetLens.width(),
            targetLens.height(),
            fullGroundTruth ? Image.Format.RGBA32F : Image.Format.RG32F);
    Texture2D depth =
        targets.nearestTexture(targetLens.width(), targetLens.height(), Image.Format.Depth24);
    combinedBuffer = targets.frameBuffer(sceneColor, groundTruth, depth);
    colorBuffer = targets.frameBuffer(sceneColor, depth);
    groundTruthBuffer =
        targets.frameBuffer(
            groundTruth,
            targets.nearestTexture(targetLens.width(), targetLens.height(), Image.Format.Depth24));
    composite = new ScreenPass("Composite", targets.frameBuffer(compositeColor), assets);
    composite.material().setTexture("SceneColor", sceneColor);
    composite.material().setTexture("GroundTruth", groundTruth);
    composite.material().setVector4("Intrinsics", windowIntrinsics(targetLens));
    groundTruthPass = new GroundTruthPass(windowIntrinsics(targetLens));
    postProcessor = new PostProcessor(spec, targetLens, groundTruth, targets, assets);
    shadows = spec.shadows() ? new CascadedShadowMaps(spec.width(), targets, assets) : null;
  }

  /** Returns a pinhole's intrinsics (fx, fy, cx, cy) in OpenGL's window coordinates. */
  static Vector4f windowIntrinsics(Lens pinhole) {
    Intrinsics k = pinhole.k();
    return new Vector4f(
        (float) k.fx(),
        (float) k.fy(),
        (float) (k.cx() + 0.5),
        (float) (pinhole.height() - 0.5 - k.cy()));
  }

  /** Returns the rotation from the engine's view space to world space. */
  static Matrix3f viewToWorld(Camera camera) {
    return camera.getViewMatrix().toRotationMatrix().transposeLocal();
  }

  /** Returns the worlds that were in the last frame's scene. */
  public List<WorldView> views() {
    return views;
  }

  /** Returns the last image, on the GPU. */
  public Texture2D picture() {
    return postProcessor.picture();
  }

  /** Reads the last frame back. */
  public Readback read() {
    DrawnFrame drawn = Objects.requireNonNull(last, "nothing was drawn");
    return postProcessor.read(renderManager.getRenderer(), drawn.pose(), drawn.idTable());
  }

  /**
   * Draws a scene.
   *
   * @param workers make all that its worlds need for this pose, which are then left so; or null to
   *     draw them as they are
   */
  public void draw(Spatial scene, FrameParameters parameters, @Nullable Workers workers) {
    List<WorldView> found = WorldView.in(scene);
    views.stream()
        .filter(view -> !found.contains(view))
        .forEach(view -> view.releaseCamera(lodCamera));
    views = found;
    float far =
        (float)
            views.stream()
                .mapToDouble(view -> view.farPlane() * Math.abs(view.ground().getWorldScale().x))
                .reduce(parameters.far(), Math::max);
    setUpCamera(lodCamera, pinholeLens, parameters.pose(), far);
    setUpCamera(targetCamera, targetLens, parameters.pose(), far);
    if (workers != null) {
      views.forEach(view -> view.showFor(lodCamera, workers));
      scene.updateGeometricState();
    }
    WorldLighting lighting = views.isEmpty() ? fallbackLighting : views.get(0).lighting();
    boolean sunny = !views.isEmpty() || updateFallbackLighting(scene);

    DrawList drawList =
        new DrawList(scene, renderManager, new ViewPort("Terralane sensor", lodCamera));
    Vector3f towardSun = sunny ? lighting.towardSun().orElse(null) : null;
    if (shadows != null && towardSun != null) {
      shadows.draw(drawList, lodCamera, towardSun, renderManager, postProcessor.material());
    } else {
      postProcessor.material().clearParam("ShadowMaps");
    }
    InstanceIdTable idTable =
        new InstanceIdTable(views.isEmpty() ? new Node() : views.get(0).ground());
    Map<Boolean, List<Geometry>> byOwner =
        drawList.visibleTo(targetCamera).stream()
            .collect(
                Collectors.partitioningBy(geometry -> Materials.isOwn(geometry.getMaterial())));
    drawOwn(byOwner.getOrDefault(true, List.of()), idTable, parameters.background());
    List<Geometry> gameGeometries = byOwner.getOrDefault(false, List.of());
    boolean needsComposite =
        srgbBlending
            || !gameGeometries.isEmpty()
            || !parameters.background().equals(ColorRGBA.BlackNoAlpha);
    if (needsComposite) {
      drawGameGeometries(gameGeometries, idTable);
      lighting.bindTo(composite.material());
      composite.material().setParam("ViewToWorld", VarType.Matrix3, viewToWorld(lodCamera));
      composite.draw(targetCamera, renderManager);
    }
    lighting.bindTo(postProcessor.material());
    postProcessor.material().setTexture("SceneColor", needsComposite ? compositeColor : sceneColor);
    postProcessor.process(parameters.exposure(), parameters.seed(), renderManager);
    renderManager.getRenderer().clearClipRect();
    last = new DrawnFrame(parameters.pose(), idTable);
  }

  /** Takes the lights of a scene that holds no world, and tells whether one is a sun. */
  private boolean updateFallbackLighting(Spatial scene) {
    List<Light> lights = new ArrayList<>();
    scene.depthFirstTraversal(spatial -> spatial.getLocalLightList().forEach(lights::add));
    fallbackLighting.update(lights);
    return lights.stream().anyMatch(DirectionalLight.class::isInstance);
  }

  private static void setUpCamera(Camera camera, Lens pinhole, Pose pose, float far) {
    Vector4f k = windowIntrinsics(pinhole);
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

  private void drawOwn(List<Geometry> geometries, InstanceIdTable idTable, ColorRGBA background) {
    Renderer renderer = renderManager.getRenderer();
    RenderTargets.bind(combinedBuffer, targetCamera, renderManager);
    renderer.setBackgroundColor(ColorRGBA.BlackNoAlpha);
    renderer.clearBuffers(true, true, false);
    if (!background.equals(ColorRGBA.BlackNoAlpha)) {
      renderer.setFrameBuffer(colorBuffer);
      renderer.setBackgroundColor(background);
      renderer.clearBuffers(true, false, false);
      renderer.setFrameBuffer(combinedBuffer);
    }
    forcedParams.forEach(renderManager::addForcedMatParam);
    try {
      CullingVolume frustum = CullingVolume.frustumOf(targetCamera);
      for (Geometry geometry : geometries) {
        DrawList.drawCulled(
            frustum,
            geometry,
            () -> {
              firstInstanceId.setValue((float) idTable.registerOwn(geometry));
              draw(geometry);
            });
      }
    } finally {
      forcedParams.forEach(renderManager::removeForcedMatParam);
    }
  }

  /** The ground truth has a depth buffer of its own, since glass hides nothing in it. */
  private void drawGameGeometries(List<Geometry> geometries, InstanceIdTable idTable) {
    Renderer renderer = renderManager.getRenderer();
    // In the other order, the engine loses track of a buffer that it makes for the copy.
    renderer.setFrameBuffer(groundTruthBuffer);
    renderer.copyFrameBuffer(combinedBuffer, groundTruthBuffer, false, true);
    for (Geometry geometry : geometries) {
      if (geometry.getQueueBucket() != RenderQueue.Bucket.Sky) {
        groundTruthPass.draw(geometry, idTable.registerGameGeometry(geometry), renderManager);
      }
    }
    renderer.setFrameBuffer(colorBuffer);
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
    views.forEach(view -> view.releaseCamera(lodCamera));
    groundTruthPass.release();
    composite.release(renderManager.getRenderer());
    postProcessor.release(renderManager.getRenderer());
    targets.release();
  }
}
