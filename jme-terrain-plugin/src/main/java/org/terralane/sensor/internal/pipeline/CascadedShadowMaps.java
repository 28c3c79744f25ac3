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
 * The depth of a scene as the sun sees it, in four squares around a camera. {@code Shadows.glsllib}
 * reads them.
 */
final class CascadedShadowMaps {
  /** Metres from each square's middle to its sides. */
  private static final float[] RADII = {14, 56, 240, 1400};

  /**
   * The fewest and the most texels across a square. In between it has about as many as the picture.
   */
  private static final Range SIDES = new Range(512, 2048);

  /** The share of its radius that a square's middle lies ahead of the camera. */
  private static final float LEAD = 0.7f;

  /** Metres toward the sun and away from it within which things cast and receive. */
  private static final float REACH = 4000;

  /** Texels that a plant must span to be drawn into a square. */
  private static final float LEAST_TEXELS = 2.5f;

  /** Texels around a place that the taps read. */
  private static final float BLUR_TEXELS = 3;

  /** The share of a square's radius within which no tap reads a wider one. */
  private static final float SERVED = 0.8f;

  /**
   * The sine below which two rays span no plane, and what a float's rounding may put a ray behind
   * one.
   */
  private static final float PARALLEL = 0.01f;

  private static final float ROUNDING = 1e-6f;

  private final Texture2D maps;
  private final FrameBuffer buffer;
  private final Material plain;
  private final int side;
  private final Camera whole;
  private final List<Camera> squares = new ArrayList<>();

  CascadedShadowMaps(int pictureWidth, RenderTargets buffers, AssetManager assets) {
    side = (int) ScalarMath.clamp(Integer.highestOneBit(pictureWidth), SIDES.low(), SIDES.high());
    whole = new Camera(2 * side, 2 * side);
    maps = buffers.smoothImage(2 * side, 2 * side, Image.Format.Depth24);
    maps.setShadowCompareMode(Texture.ShadowCompareMode.LessOrEqual);
    buffer = buffers.over(maps);
    plain = new Material(assets, "Common/MatDefs/Shadow/PreShadow.j3md");
    // Enough for the taps that read it. The engine's own offset lets a low sun through whole hills.
    plain.getAdditionalRenderState().setPolyOffset(3, 3);
    for (float radius : RADII) {
      Camera square = new Camera(2 * side, 2 * side);
      float left = (squares.size() & 1) / 2f;
      float bottom = (squares.size() >> 1) / 2f;
      square.setParallelProjection(true);
      square.setFrustum(1, 2 * REACH + 1, -radius, radius, radius, -radius);
      square.setViewPort(left, left + 0.5f, bottom, bottom + 0.5f);
      squares.add(square);
    }
  }

  /** Draws the maps, and gives them to the material that reads them. */
  void draw(
      DrawList subjects,
      Camera eye,
      Vector3f towardSun,
      RenderManager renderManager,
      Material reader) {
    Quaternion turn =
        new Quaternion()
            .lookAt(
                towardSun.negate(),
                Math.abs(towardSun.y) > 0.999f ? Vector3f.UNIT_X : Vector3f.UNIT_Y);
    Vector3f right = turn.getRotationColumn(0).negateLocal();
    Vector3f up = turn.getRotationColumn(1);
    Vector4f[] cascades = new Vector4f[RADII.length];
    RenderTargets.bind(buffer, whole, renderManager);
    renderManager.getRenderer().clearBuffers(false, true, false);
    renderManager.setForcedTechnique("PreShadow");
    renderManager.setForcedMaterial(plain);
    CullingVolume shading = shading(eye, towardSun);
    CullingVolume unserved = (center, radius) -> true;
    try {
      for (int i = 0; i < RADII.length; i++) {
        float texel = 2 * RADII[i] / side;
        float x = lead(eye, right, RADII[i], texel);
        float y = lead(eye, up, RADII[i], texel);
        cascades[i] = new Vector4f(x, y, 1 / RADII[i], 0.5f / REACH);
        Camera square = squares.get(i);
        square.setFrame(
            eye.getLocation()
                .add(right.mult(x))
                .addLocal(up.mult(y))
                .addLocal(towardSun.mult(REACH + 1)),
            turn);
        renderManager.setCamera(square, false);
        float blur = BLUR_TEXELS * texel;
        CullingVolume read = shading.and(unserved);
        CullingVolume casters =
            CullingVolume.seenBy(square)
                .and((center, radius) -> read.touches(center, radius + blur));
        for (Geometry geometry : subjects.seenBy(square)) {
          if (casts(geometry, texel, towardSun) && casters.touches(geometry)) {
            DrawList.drawWithin(casters, geometry, () -> renderManager.renderGeometry(geometry));
          }
        }
        unserved = outside(square.getLocation(), right, up, SERVED * RADII[i]);
      }
    } finally {
      renderManager.setForcedTechnique(null);
      renderManager.setForcedMaterial(null);
    }
    reader.setTexture("ShadowMaps", maps);
    reader.setParam("Cascades", VarType.Vector4Array, cascades);
    reader.setParam(
        "ViewToSun",
        VarType.Matrix3,
        new Matrix3f()
            .setRow(0, right)
            .setRow(1, up)
            .setRow(2, towardSun.negate())
            .mult(SensorRenderer.viewToWorld(eye)));
  }

  /**
   * Returns how far a square lies from the camera along an axis. It moves by whole texels, so
   * shadows do not crawl.
   */
  private static float lead(Camera eye, Vector3f axis, float radius, float texel) {
    double here = Vectors.fromEngine(eye.getLocation()).dot(Vectors.fromEngine(axis));
    return (float)
        (texel * Math.rint((here + LEAD * radius * eye.getDirection().dot(axis)) / texel) - here);
  }

  /**
   * Returns where things can shade what a camera sees: its pyramid, drawn out toward the sun. Its
   * sides are those of the pyramid's own and those through an edge and the sun that hold it all.
   */
  private static CullingVolume shading(Camera eye, Vector3f towardSun) {
    List<Vector3f> rays = new ArrayList<>(List.of(towardSun));
    for (float across : new float[] {eye.getFrustumLeft(), eye.getFrustumRight()}) {
      for (float above : new float[] {eye.getFrustumBottom(), eye.getFrustumTop()}) {
        rays.add(
            eye.getRotation()
                .mult(new Vector3f(-across, above, eye.getFrustumNear()))
                .normalizeLocal());
      }
    }
    List<Plane> sides = new ArrayList<>();
    for (Vector3f first : rays) {
      for (Vector3f second : rays) {
        Vector3f normal = first.cross(second);
        if (normal.length() > PARALLEL
            && rays.stream().allMatch(ray -> normal.dot(ray) > -ROUNDING)) {
          sides.add(new Plane(normal.normalizeLocal(), eye.getLocation()));
        }
      }
    }
    return CullingVolume.within(sides);
  }

  /** Returns all but a square shaft along the sun's rays. */
  private static CullingVolume outside(Vector3f middle, Vector3f right, Vector3f up, float half) {
    float x = middle.dot(right);
    float y = middle.dot(up);
    return (center, radius) ->
        Math.max(Math.abs(center.dot(right) - x), Math.abs(center.dot(up) - y)) + radius > half;
  }

  private static boolean casts(Geometry geometry, float texel, Vector3f towardSun) {
    RenderQueue.ShadowMode mode = geometry.getShadowMode();
    return (mode == RenderQueue.ShadowMode.Cast || mode == RenderQueue.ShadowMode.CastAndReceive)
        && !(geometry instanceof InstanceBatch plants && plants.size() < LEAST_TEXELS * texel)
        && !WorldView.isAllSunlit(geometry, towardSun);
  }
}
