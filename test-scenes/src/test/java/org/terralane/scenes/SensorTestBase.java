package org.terralane.scenes;

import com.jme3.light.AmbientLight;
import com.jme3.light.DirectionalLight;
import com.jme3.material.Material;
import com.jme3.math.ColorRGBA;
import com.jme3.math.Rectangle;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.scene.shape.RectangleMesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.terralane.grid.Vec3;
import org.terralane.render.Label;
import org.terralane.sensor.Frame;
import org.terralane.sensor.Reading;
import org.terralane.sensor.Sensor;
import org.terralane.world.CameraSpec;
import org.terralane.world.Distortion;
import org.terralane.world.Lens;
import org.terralane.world.Mount;

/** A game with a lit scene, and a sensor rig in it. */
abstract class SensorTestBase extends GameTestBase {
  static final Label CRATE = new Label(40, "wooden crate", 0x0000E6);
  static final Label SIGN = new Label(41, "sign", 0xDCDC00);
  static final Distortion BARREL = new Distortion(-0.3, 0.1, 0.002, -0.001, 0);
  static final CameraSpec CAMERA =
      new CameraSpec(320, 240, 60, CameraSpec.Quality.FAST)
          .withMount(Mount.NONE)
          .withTruth(CameraSpec.Truth.INSTANCES, CameraSpec.Truth.NORMALS);

  final Node scene = new Node("scene");
  final Node rig = new Node("rig");
  final List<Sensor> sensors = new ArrayList<>();

  @BeforeEach
  void attachScene() throws Exception {
    scene.attachChild(rig);
    scene.addLight(new DirectionalLight(new Vector3f(0.3f, -0.8f, 0.5f).normalize()));
    scene.addLight(new AmbientLight(ColorRGBA.White.mult(0.3f)));
    game.run(() -> app.getRootNode().attachChild(scene));
  }

  @AfterEach
  void detachScene() throws Exception {
    game.run(
        () -> {
          sensors.forEach(app.getStateManager()::detach);
          scene.removeFromParent();
        });
  }

  Sensor addSensor(CameraSpec camera) {
    Sensor sensor = new Sensor(rig, camera);
    sensor.setRate(0);
    sensors.add(sensor);
    app.getStateManager().attach(sensor);
    return sensor;
  }

  static Reading read(Sensor sensor) throws Exception {
    CompletableFuture<Reading> reading = new CompletableFuture<>();
    game.run(
        () -> {
          sensor.addListener(reading::complete);
          sensor.trigger();
        });
    return game.await(reading);
  }

  Frame capture(CameraSpec camera, Spatial... things) throws Exception {
    game.run(() -> Stream.of(things).forEach(scene::attachChild));
    return read(addSensor(camera)).frame();
  }

  static Material material(String definition) {
    Material material =
        new Material(app.getAssetManager(), "Common/MatDefs/" + definition + ".j3md");
    if (definition.contains("PBR")) {
      material.setFloat("Metallic", 0);
    }
    return material;
  }

  /** A square that faces the rig. Seen from there, +X is to the left. */
  static Geometry square(Material material, Label label, float x, float y, float z) {
    Geometry square =
        new Geometry(
            "square",
            new RectangleMesh(
                new Rectangle(
                    new Vector3f(1, -1, 0), new Vector3f(-1, -1, 0), new Vector3f(1, 1, 0))),
            material);
    square.setLocalTranslation(x, y, z);
    Optional.ofNullable(label).ifPresent(own -> own.putOn(square));
    return square;
  }

  static int labelAt(Frame frame, double x, double y, double z) {
    Lens.Spot spot = frame.lens().project(frame.pose().toCamera(new Vec3(x, y, z))).orElseThrow();
    return frame.labels().get((int) Math.round(spot.x()), (int) Math.round(spot.y()), 0);
  }
}
