package org.terralane.app.demo;

import com.jme3.app.Application;
import com.jme3.material.Material;
import com.jme3.math.Transform;
import com.jme3.renderer.Camera;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.shape.Quad;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.terralane.check.BadInputException;
import org.terralane.grid.Pixels;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.sensor.internal.LiveCamera;
import org.terralane.spec.internal.Specs;
import org.terralane.world.CameraSpec;
import org.terralane.world.Distortion;
import org.terralane.world.Optics;
import org.terralane.world.Pose;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.build.SiteSelection;

/**
 * Draws the world through the scene's own camera, and shows it with a ground truth view in an inset
 * or in half the window.
 */
final class CameraDisplay {
  /** The maximum image width in pixels: when ground truth is read back, and otherwise. */
  private static final int MAX_READBACK_WIDTH = 1280;

  private static final int MAX_WIDTH = 2560;
  private static final float NEAR_PLANE = 0.3f;

  private final Application app;
  private final Geometry imageQuad;
  private final Geometry truthQuad;
  private final DynamicTexture truthTexture = new DynamicTexture();
  private @Nullable CameraSpec camera;
  private @Nullable List<Object> configuredFor;
  private @Nullable LiveCamera liveCamera;
  private LiveCamera.@Nullable Snapshot previous;
  private GroundTruthView truthView = GroundTruthView.OFF;
  private boolean split;

  CameraDisplay(Application app, Node gui) {
    this.app = app;
    imageQuad = quad(gui, -20);
    truthQuad = quad(gui, -10);
    truthQuad.getMaterial().setTexture("ColorMap", truthTexture.texture());
  }

  private Geometry quad(Node gui, float depth) {
    Geometry quad =
        new Geometry(
            "screen",
            new Quad(1, 1),
            new Material(app.getAssetManager(), "Common/MatDefs/Misc/Unshaded.j3md"));
    quad.setLocalTranslation(0, 0, depth);
    quad.setCullHint(Spatial.CullHint.Always);
    gui.attachChild(quad);
    return quad;
  }

  GroundTruthView truthView() {
    return truthView;
  }

  void nextTruthView() {
    truthView = truthView.next();
  }

  boolean isSplit() {
    return split;
  }

  void toggleSplit() {
    split = !split;
    truthView = truthView == GroundTruthView.OFF ? GroundTruthView.LABELS : truthView;
  }

  /**
   * Gets ready for a frame, and gives the application's camera its pose, which sets the world's
   * LOD.
   */
  void prepare(WorldSpec spec, boolean fast, int fastWidth, Pose pose, Theme theme) {
    Camera window = app.getCamera();
    int width =
        Math.min(
            window.getWidth(),
            fast ? fastWidth : truthView == GroundTruthView.OFF ? MAX_WIDTH : MAX_READBACK_WIDTH);
    int height =
        Math.max(
            16, Math.min(MAX_WIDTH, width * window.getHeight() / Math.max(1, window.getWidth())));
    List<Object> wanted = List.of(spec.camera(), fast, truthView, width, height);
    if (!wanted.equals(configuredFor)) {
      configuredFor = wanted;
      configure(spec.camera(), fast, Math.max(16, width), height);
    }
    float right = NEAR_PLANE * (float) Math.tan(Math.toRadians(spec.camera().fov()) / 2);
    window.setFrustum(
        NEAR_PLANE,
        (float) (4 * SiteSelection.SIDES.high()),
        -right,
        right,
        right * height / width,
        -right * height / width);
    Vectors.place(window, pose, Transform.IDENTITY);

    imageQuad.setLocalScale(window.getWidth(), window.getHeight(), 1);
    imageQuad.setCullHint(Spatial.CullHint.Never);
    float truthWidth = split ? window.getWidth() / 2f : 0.3f * window.getWidth();
    float truthHeight = split ? window.getHeight() : 0.3f * window.getHeight();
    float left = split ? 0.5f : 0;
    truthQuad.setLocalScale(truthWidth, truthHeight, 1);
    truthQuad.setLocalTranslation(
        split ? truthWidth : theme.px(12),
        split ? 0 : window.getHeight() - theme.px(56) - truthHeight,
        -10);
    truthQuad
        .getMesh()
        .setBuffer(VertexBuffer.Type.TexCoord, 2, new float[] {left, 0, 1, 0, 1, 1, left, 1});
    truthQuad.setCullHint(
        truthView == GroundTruthView.OFF ? Spatial.CullHint.Always : Spatial.CullHint.Never);
  }

  private void configure(CameraSpec scene, boolean fast, int width, int height) {
    Optics optics = scene.optics();
    CameraSpec fitted =
        new CameraSpec(
                width,
                height,
                scene.fov(),
                fast ? CameraSpec.Quality.FAST : CameraSpec.Quality.HIGH)
            .withShadows(scene.shadows() && !fast)
            .withTruth(truthView.requiredTruth())
            .withOptics(
                Specs.with(optics, "blur", Math.min(16, optics.blur() * width / scene.width())));
    CameraSpec distorted = distorted(fitted, scene.distortion());
    if (!distorted.equals(camera)) {
      close();
      camera = distorted;
      liveCamera = new LiveCamera(distorted, false, app.getRenderManager(), app.getAssetManager());

      imageQuad.getMaterial().setTexture("ColorMap", liveCamera.picture());
    }
  }

  /**
   * A window that is taller than the camera's picture may reach beyond where the distortion holds.
   */
  private static CameraSpec distorted(CameraSpec camera, Distortion distortion) {
    try {
      return camera.withDistortion(distortion);
    } catch (BadInputException notInvertible) {
      return camera;
    }
  }

  void draw(Spatial scene, Pose pose) {
    if (liveCamera == null) {
      return;
    }
    liveCamera.draw(scene, pose);
    if (truthView != GroundTruthView.OFF) {
      LiveCamera.Snapshot now = liveCamera.read();
      LiveCamera.Snapshot last = Objects.requireNonNullElse(previous, now);
      truthTexture.upload(truthView.colorize(now.frame(), () -> last.flowToward(pose)));
      previous = now;
    }
  }

  /** Returns how the window shows the world from a pose, once it is prepared. */
  WindowView view(Pose pose) {
    Camera window = app.getCamera();
    return new WindowView(
        pose, Objects.requireNonNull(camera).lens(), window.getWidth(), window.getHeight());
  }

  /** Returns the picture that was drawn last. */
  Optional<Pixels> readImage() {
    return Optional.ofNullable(liveCamera).map(live -> live.read().frame().picture());
  }

  private void close() {
    if (liveCamera != null) {
      liveCamera.close();
    }
    previous = null;
  }
}
