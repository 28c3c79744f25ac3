package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import com.jme3.shadow.DirectionalLightShadowRenderer;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.terralane.grid.Vec3;
import org.terralane.render.SurfaceClass;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.road.Road;
import org.terralane.sensor.Frame;
import org.terralane.sensor.Lane;
import org.terralane.sensor.Reading;
import org.terralane.sensor.Sensor;
import org.terralane.world.Pose;
import org.terralane.world.SkySpec;
import org.terralane.world.internal.drive.EgoPath;

/** A game whose world and camera lie 50 km from its scene's origin. */
@Tag("slow")
class FarGameTest extends SensorTestBase {
  private static final Vector3f FAR = new Vector3f(40_000, 0, -36_000);

  /** Returns a driver's pose on a grid that floats hold both here and far out. */
  private Pose driver() {
    Pose pose = new EgoPath(state.getWorld().orElseThrow()).poseAt(100);
    Vector3f position = Vectors.toEngine(pose.position()).add(FAR).subtract(FAR);
    return new Pose(Vectors.fromEngine(position), pose.right(), pose.down(), pose.forward());
  }

  private void moveTo(Vector3f shift) throws Exception {
    game.run(
        () -> {
          state.getNode().setLocalTranslation(shift);
          Vectors.place(app.getCamera(), driver(), new Transform(shift));
          rig.setLocalTranslation(app.getCamera().getLocation());
          rig.setLocalRotation(app.getCamera().getRotation());
        });
    game.frames(2);
  }

  @Test
  void aSensorWithAnOriginReadsWhatItDoesNearTheMiddle() throws Exception {
    attach(HILLS);
    moveTo(Vector3f.ZERO);
    Reading near = read(game.call(() -> addSensor(CAMERA)));
    moveTo(FAR);
    Sensor sensor = game.call(() -> addSensor(CAMERA));
    game.run(() -> sensor.setOrigin(Vectors.fromEngine(FAR.negate())));
    Reading far = read(sensor);

    assertThat(far.frame().pose()).isEqualTo(near.frame().pose());
    assertThat(far.lanes()).isNotEmpty().hasSameSizeAs(near.lanes());
    for (int i = 0; i < far.lanes().size(); i++) {
      Lane.Point here = near.lanes().get(i).points().get(10);
      Lane.Point there = far.lanes().get(i).points().get(10);
      assertThat(there.world().minus(here.world()).length()).isLessThan(1e-6);
      assertThat(Math.hypot(there.x() - here.x(), there.y() - here.y())).isLessThan(1e-4);
    }
    Frame frame = near.frame();
    double worst =
        IntStream.range(0, frame.depth().length)
            .filter(i -> frame.labels().data()[i] == SurfaceClass.ROAD.id())
            .filter(
                i ->
                    frame.depth()[i] < 20
                        && far.frame().labels().data()[i] == SurfaceClass.ROAD.id())
            .mapToDouble(i -> Math.abs(far.frame().depth()[i] - frame.depth()[i]))
            .max()
            .orElseThrow();
    System.out.printf(Locale.ROOT, "MEASURE a sensor's depth far out, m: %.6f%n", worst);
    assertThat(worst).isLessThan(1e-4);
  }

  @Test
  void theEnginesShadowsFallOnTheRoadAsTheyDoNearTheMiddle() throws Exception {
    attach(HILLS.toBuilder().sky(SkySpec.DEFAULT.withSun(200, 50)).build());
    Road road = state.getWorld().orElseThrow().road().orElseThrow();
    Vec3 above = road.point(105, 0).plus(Vec3.UP.times(12));
    DirectionalLightShadowRenderer shadows =
        new DirectionalLightShadowRenderer(app.getAssetManager(), 512, 1);
    shadows.setLight(state.getSun());
    shadows.setShadowZExtend(60);
    game.run(
        () -> {
          Geometry roof = new Geometry("roof", new Box(40, 1, 40));
          roof.setMaterial(material("Misc/Unshaded"));
          roof.setShadowMode(RenderQueue.ShadowMode.Cast);
          roof.setLocalTranslation(Vectors.toEngine(above));
          state.getNode().attachChild(roof);
          app.getViewPort().addProcessor(shadows);
        });
    moveTo(Vector3f.ZERO);
    double shaded = roadBrightness();
    double brightest = 0;
    for (int i = 0; i < 8; i++) {
      moveTo(FAR.add(1013 * i, 0, 517 * i));
      brightest = Math.max(brightest, roadBrightness());
    }
    game.run(() -> app.getViewPort().removeProcessor(shadows));
    double lit = roadBrightness();
    System.out.printf(
        Locale.ROOT, "MEASURE lit %.1f, shaded %.1f, far %.1f%n", lit, shaded, brightest);
    assertThat(shaded).isLessThan(0.8 * lit);
    assertThat(brightest).isLessThan(1.05 * shaded);
  }

  private static double roadBrightness() throws Exception {
    return AppDriver.channelStatistics(game.screenshot(), 0, 0.2, 1).getAverage();
  }
}
