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
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.sensor.internal.LiveCamera;
import org.terralane.world.CameraSpec;
import org.terralane.world.Distortion;
import org.terralane.world.Optics;
import org.terralane.world.Pose;
import org.terralane.world.WorldSpec;

/**
 * Draws the world through the scene's own camera, and shows it with a truth pass in an inset or in
 * half the window.
 */
final class CameraDisplay {
  /** The most pixels across the picture: when its truth is read back, and otherwise. */
  private static final int READ = 1280;

  private static final int FINE = 2560;
  private static final float NEAR = 0.3f;

  private final Application app;
  private final Geometry picture;
  private final Geometry truth;
  private final DynamicTexture colors = new DynamicTexture();
  private @Nullable CameraSpec camera;
  private @Nullable List<Object> askedFor;
  private @Nullable LiveCamera finder;
  private LiveCamera.@Nullable Still before;
  private GroundTruthView pass = GroundTruthView.OFF;
  private boolean split;

  CameraDisplay(Application app, Node gui) {
    this.app = app;
    picture = quad(gui, -20);
    truth = quad(gui, -10);
    truth.getMaterial().setTexture("ColorMap", colors.texture());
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

  GroundTruthView pass() {
    return pass;
  }

  void nextPass() {
    pass = pass.next();
  }

  boolean isSplit() {
    return split;
  }

  void toggleSplit() {
    split = !split;
    pass = pass == GroundTruthView.OFF ? GroundTruthView.LABELS : pass;
  }

  /**
   * Gets ready for a frame, and gives the application's camera its pose, which sets the world's
   * detail.
   */
  void aim(WorldSpec spec, boolean plain, int plainWidth, Pose pose, Theme theme) {
    Camera window = app.getCamera();
    int width =
        Math.min(window.getWidth(), plain ? plainWidth : pass == GroundTruthView.OFF ? FINE : READ);
    int height =
        (int)
            ScalarMath.clamp(
                (double) width * window.getHeight() / Math.max(1, window.getWidth()), 16, FINE);
    List<Object> wanted = List.of(spec.camera(), plain, pass, width, height);
    if (!wanted.equals(askedFor)) {
      askedFor = wanted;
      fit(spec.camera(), plain, Math.max(16, width), height);
    }
    float right = NEAR * (float) Math.tan(Math.toRadians(spec.camera().fov()) / 2);
    window.setFrustum(
        NEAR,
        (float) (4 * spec.terrain().extent()),
        -right,
        right,
        right * height / width,
        -right * height / width);
    Vectors.place(window, pose, Transform.IDENTITY);

    picture.setLocalScale(window.getWidth(), window.getHeight(), 1);
    picture.setCullHint(Spatial.CullHint.Never);
    float across = split ? window.getWidth() / 2f : 0.3f * window.getWidth();
    float down = split ? window.getHeight() : 0.3f * window.getHeight();
    float left = split ? 0.5f : 0;
    truth.setLocalScale(across, down, 1);
    truth.setLocalTranslation(
        split ? across : theme.px(12), split ? 0 : window.getHeight() - theme.px(56) - down, -10);
    truth
        .getMesh()
        .setBuffer(VertexBuffer.Type.TexCoord, 2, new float[] {left, 0, 1, 0, 1, 1, left, 1});
    truth.setCullHint(
        pass == GroundTruthView.OFF ? Spatial.CullHint.Always : Spatial.CullHint.Never);
  }

  private void fit(CameraSpec scene, boolean plain, int width, int height) {
    Optics optics = scene.optics();
    CameraSpec fitted =
        new CameraSpec(
                width,
                height,
                scene.fov(),
                plain ? CameraSpec.Quality.FAST : CameraSpec.Quality.HIGH)
            .withShadows(scene.shadows() && !plain)
            .withTruth(pass.needs())
            .withOptics(
                new Optics(
                    optics.exposure(),
                    optics.vignetting(),
                    Math.min(16, optics.blur() * width / scene.width()),
                    optics.shotNoise(),
                    optics.readNoise()));
    CameraSpec distorted = distorted(fitted, scene.distortion());
    if (!distorted.equals(camera)) {
      close();
      camera = distorted;
      finder = new LiveCamera(distorted, false, app.getRenderManager(), app.getAssetManager());

      picture.getMaterial().setTexture("ColorMap", finder.picture());
    }
  }

  /**
   * A window that is taller than the camera's picture may reach beyond where the distortion holds.
   */
  private static CameraSpec distorted(CameraSpec camera, Distortion distortion) {
    try {
      return camera.withDistortion(distortion);
    } catch (BadInputException folds) {
      return camera;
    }
  }

  void draw(Spatial scene, Pose pose) {
    if (finder == null) {
      return;
    }
    finder.draw(scene, pose);
    if (pass != GroundTruthView.OFF) {
      LiveCamera.Still now = finder.read();
      LiveCamera.Still last = Objects.requireNonNullElse(before, now);
      colors.show(pass.show(now.frame(), () -> last.flowToward(pose)));
      before = now;
    }
  }

  /** Returns the picture that was drawn last. */
  Optional<Pixels> still() {
    return Optional.ofNullable(finder).map(live -> live.read().frame().picture());
  }

  private void close() {
    if (finder != null) {
      finder.close();
    }
    before = null;
  }
}
