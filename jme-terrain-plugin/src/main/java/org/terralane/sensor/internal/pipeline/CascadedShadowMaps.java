package org.terralane.sensor.internal.pipeline;

import com.jme3.asset.AssetManager;
import com.jme3.material.Material;
import com.jme3.math.Matrix3f;
import com.jme3.math.Plane;
import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Camera;
import com.jme3.renderer.RenderManager;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.shader.VarType;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import java.util.ArrayList;
import java.util.List;
import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.render.internal.CullingVolume;
import org.terralane.render.internal.InstanceBatch;
import org.terralane.render.internal.WorldView;
import org.terralane.render.internal.engine.Vectors;

/**
 * The sun's cascaded shadow maps: four cascades around a camera, in one atlas. {@code
 * CascadedShadows.glsllib} reads them.
 */
final class CascadedShadowMaps {
  /** Metres from each cascade's center to its sides. */
  private static final float[] RADII = {14, 56, 240, 1400};

  /**
   * The fewest and the most texels across a cascade. In between it has about as many as the image.
   */
  private static final Range RESOLUTIONS = new Range(512, 2048);

  /** The fraction of its radius that a cascade's center lies ahead of the camera. */
  private static final float FORWARD_SHIFT = 0.7f;

  /** Metres toward the sun and away from it within which things cast and receive. */
  private static final float DEPTH_RANGE = 4000;

  /** Texels that a plant must span to be drawn into a cascade. */
  private static final float MIN_CASTER_TEXELS = 2.5f;

  /** The radius of the percentage-closer filter (PCF), in texels. */
  private static final float PCF_TEXELS = 3;

  /** The fraction of a cascade's radius within which no tap reads a wider one. */
  private static final float INNER_FRACTION = 0.8f;

  /**
   * The sine below which two rays span no plane, and what a float's rounding may put a ray behind
   * one.
   */
  private static final float PARALLEL = 0.01f;

  private static final float ROUNDING = 1e-6f;

  private final Texture2D atlas;
  private final FrameBuffer buffer;
  private final Material depthMaterial;
  private final int resolution;
  private final Camera atlasCamera;
  private final List<Camera> cascadeCameras = new ArrayList<>();

  CascadedShadowMaps(int imageWidth, RenderTargets targets, AssetManager assets) {
    resolution =
        (int)
            ScalarMath.clamp(
                Integer.highestOneBit(imageWidth), RESOLUTIONS.low(), RESOLUTIONS.high());
    atlasCamera = new Camera(2 * resolution, 2 * resolution);
    atlas = targets.bilinearTexture(2 * resolution, 2 * resolution, Image.Format.Depth24);
    atlas.setShadowCompareMode(Texture.ShadowCompareMode.LessOrEqual);
    buffer = targets.frameBuffer(atlas);
    depthMaterial = new Material(assets, "Common/MatDefs/Shadow/PreShadow.j3md");
    // Enough depth bias for the PCF taps. The engine's own lets a low sun through whole hills.
    depthMaterial.getAdditionalRenderState().setPolyOffset(3, 3);
    for (float radius : RADII) {
      Camera cascade = new Camera(2 * resolution, 2 * resolution);
      float left = (cascadeCameras.size() & 1) / 2f;
      float bottom = (cascadeCameras.size() >> 1) / 2f;
      cascade.setParallelProjection(true);
      cascade.setFrustum(1, 2 * DEPTH_RANGE + 1, -radius, radius, radius, -radius);
      cascade.setViewPort(left, left + 0.5f, bottom, bottom + 0.5f);
      cascadeCameras.add(cascade);
    }
  }

  /** Draws the maps, and gives them to the material that reads them. */
  void draw(
      DrawList drawList,
      Camera camera,
      Vector3f towardSun,
      RenderManager renderManager,
      Material receiver) {
    Quaternion lightRotation =
        new Quaternion()
            .lookAt(
                towardSun.negate(),
                Math.abs(towardSun.y) > 0.999f ? Vector3f.UNIT_X : Vector3f.UNIT_Y);
    Vector3f right = lightRotation.getRotationColumn(0).negateLocal();
    Vector3f up = lightRotation.getRotationColumn(1);
    Vector4f[] cascades = new Vector4f[RADII.length];
    RenderTargets.bind(buffer, atlasCamera, renderManager);
    renderManager.getRenderer().clearBuffers(false, true, false);
    renderManager.setForcedTechnique("PreShadow");
    renderManager.setForcedMaterial(depthMaterial);
    CullingVolume casterVolume = casterVolume(camera, towardSun);
    CullingVolume outsideFinerCascade = (center, radius) -> true;
    try {
      for (int i = 0; i < RADII.length; i++) {
        float texel = 2 * RADII[i] / resolution;
        float x = snappedOffset(camera, right, RADII[i], texel);
        float y = snappedOffset(camera, up, RADII[i], texel);
        cascades[i] = new Vector4f(x, y, 1 / RADII[i], 0.5f / DEPTH_RANGE);
        Camera cascade = cascadeCameras.get(i);
        cascade.setFrame(
            camera
                .getLocation()
                .add(right.mult(x))
                .addLocal(up.mult(y))
                .addLocal(towardSun.mult(DEPTH_RANGE + 1)),
            lightRotation);
        renderManager.setCamera(cascade, false);
        float pcfRadius = PCF_TEXELS * texel;
        CullingVolume sampled = casterVolume.and(outsideFinerCascade);
        CullingVolume casters =
            CullingVolume.frustumOf(cascade)
                .and((center, radius) -> sampled.intersects(center, radius + pcfRadius));
        for (Geometry geometry : drawList.visibleTo(cascade)) {
          if (casts(geometry, texel, towardSun) && casters.intersects(geometry)) {
            DrawList.drawCulled(casters, geometry, () -> renderManager.renderGeometry(geometry));
          }
        }
        outsideFinerCascade = outside(cascade.getLocation(), right, up, INNER_FRACTION * RADII[i]);
      }
    } finally {
      renderManager.setForcedTechnique(null);
      renderManager.setForcedMaterial(null);
    }
    receiver.setTexture("ShadowMaps", atlas);
    receiver.setParam("Cascades", VarType.Vector4Array, cascades);
    receiver.setParam(
        "ViewToSun",
        VarType.Matrix3,
        new Matrix3f()
            .setRow(0, right)
            .setRow(1, up)
            .setRow(2, towardSun.negate())
            .mult(SensorRenderer.viewToWorld(camera)));
  }

  /**
   * Returns how far a cascade lies from the camera along an axis. It snaps to whole texels, so
   * shadows do not shimmer.
   */
  private static float snappedOffset(Camera camera, Vector3f axis, float radius, float texel) {
    double here = Vectors.fromEngine(camera.getLocation()).dot(Vectors.fromEngine(axis));
    return (float)
        (texel
                * Math.rint(
                    (here + FORWARD_SHIFT * radius * camera.getDirection().dot(axis)) / texel)
            - here);
  }

  /**
   * Returns the volume of potential shadow casters: the view frustum, extruded toward the sun. Of
   * the frustum's side planes, and the planes through one of its edges and the sun, those that
   * enclose it all bound it.
   */
  private static CullingVolume casterVolume(Camera camera, Vector3f towardSun) {
    List<Vector3f> rays = new ArrayList<>(List.of(towardSun));
    for (float across : new float[] {camera.getFrustumLeft(), camera.getFrustumRight()}) {
      for (float above : new float[] {camera.getFrustumBottom(), camera.getFrustumTop()}) {
        rays.add(
            camera
                .getRotation()
                .mult(new Vector3f(-across, above, camera.getFrustumNear()))
                .normalizeLocal());
      }
    }
    List<Plane> sides = new ArrayList<>();
    for (Vector3f first : rays) {
      for (Vector3f second : rays) {
        Vector3f normal = first.cross(second);
        if (normal.length() > PARALLEL
            && rays.stream().allMatch(ray -> normal.dot(ray) > -ROUNDING)) {
          sides.add(new Plane(normal.normalizeLocal(), camera.getLocation()));
        }
      }
    }
    return CullingVolume.ofPlanes(sides);
  }

  /** Returns all space but a square prism along the sun's rays. */
  private static CullingVolume outside(Vector3f middle, Vector3f right, Vector3f up, float half) {
    float x = middle.dot(right);
    float y = middle.dot(up);
    return (center, radius) ->
        Math.max(Math.abs(center.dot(right) - x), Math.abs(center.dot(up) - y)) + radius > half;
  }

  private static boolean casts(Geometry geometry, float texel, Vector3f towardSun) {
    RenderQueue.ShadowMode mode = geometry.getShadowMode();
    return (mode == RenderQueue.ShadowMode.Cast || mode == RenderQueue.ShadowMode.CastAndReceive)
        && !(geometry instanceof InstanceBatch plants && plants.size() < MIN_CASTER_TEXELS * texel)
        && !WorldView.isAllSunlit(geometry, towardSun);
  }
}
