package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.Geometry;
import com.jme3.scene.shape.Box;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.BuildListener;
import org.terralane.TerralaneState;
import org.terralane.dataset.Dataset;
import org.terralane.dataset.Recorder;
import org.terralane.grid.Vec3;
import org.terralane.headless.HeadlessRenderer;
import org.terralane.render.SurfaceClass;
import org.terralane.render.internal.engine.Vectors;
import org.terralane.sensor.Frame;
import org.terralane.sensor.InstanceMask;
import org.terralane.sensor.Lane;
import org.terralane.sensor.Reading;
import org.terralane.sensor.Sensor;
import org.terralane.world.CameraSpec;
import org.terralane.world.Distortion;
import org.terralane.world.Lens;
import org.terralane.world.Mount;
import org.terralane.world.SkySpec;
import org.terralane.world.World;

/** Sensors in a running game. */
@DisabledOnOs(
    value = OS.MAC,
    disabledReason = "a window needs the first thread, which the test runner has")
class SensorTest extends SensorTestBase {
  @ParameterizedTest
  @CsvSource({"FAST,false", "HIGH,false", "HIGH,true"})
  void depthIsWithinACentimetreAtFiftyMetresOnAKnownPlane(
      CameraSpec.Quality quality, boolean distorted) throws Exception {
    Geometry floor = new Geometry("floor", new Box(90, 1, 90), material("Light/Lighting"));
    Frame frame =
        capture(
            new CameraSpec(1280, 720, 60, quality)
                .withDistortion(distorted ? BARREL : Distortion.NONE)
                .withMount(new Mount(1.4, 0, 0, -3, 10, 4))
                .withShadows(false)
                .withTruth(CameraSpec.Truth.NORMALS),
            floor.move(0, -1, 0));
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    Vec3 up = frame.pose().toCamera(frame.pose().position().plus(Vec3.UP));
    for (int i = 0; i < frame.depth().length; i++) {
      double depth = -1.4 / frame.lens().ray(i % 1280, i / 1280).dot(up);
      if (depth > 45 && depth < 55) {
        errors.accept(Math.abs(frame.depth()[i] - depth));
        assertThat(
                up.minus(
                        new Vec3(
                            frame.normals()[3 * i],
                            frame.normals()[3 * i + 1],
                            frame.normals()[3 * i + 2]))
                    .length())
            .isLessThan(0.002);
      }
    }
    System.out.println(
        "metres of depth error, " + quality + (distorted ? ", distorted: " : ": ") + errors);
    assertThat(errors.getCount()).isGreaterThan(5000);
    assertThat(errors.getMax()).isLessThan(0.01);
  }

  @Test
  void aListenerMayStopTheSensorOrCloseARecorder(@TempDir Path folder) throws Exception {
    List<Integer> events = new CopyOnWriteArrayList<>();
    game.run(
        () -> {
          Sensor sensor = addSensor(CAMERA.withTruth(CameraSpec.Truth.FLOW));
          Recorder[] recorder = new Recorder[1];
          sensor.setRate(1000);
          sensor.addListener(
              reading -> {
                if (reading.index() >= 2) {
                  recorder[0].close();
                  sensor.setEnabled(false);
                }
              });
          sensor.addListener(reading -> events.add(reading.index()));
          recorder[0] = new Recorder(sensor, folder);
        });
    game.until(() -> events.size() == 4);
    assertThat(events).containsExactly(0, 1, 2, 3);
    assertThat(Dataset.open(folder).frames()).containsExactly(0, 1);
  }

  @Test
  void aSecondContextIsRefusedOnTheGamesThread() throws Exception {
    game.run(
        () -> assertThatThrownBy(HeadlessRenderer::open).hasMessageContaining("another thread"));
    assertThat(capture(CAMERA).lens().width()).isEqualTo(320);
  }

  @Test
  void twoSensorsReadOneInstantAndFlowFollowsWhatMoves(@TempDir Path folder) throws Exception {
    Geometry crate = square(material("Light/Lighting"), CRATE, 0, 0, 10);
    List<Reading> left = new CopyOnWriteArrayList<>();
    List<Reading> right = new CopyOnWriteArrayList<>();
    Recorder recorder =
        game.call(
            () -> {
              scene.attachChild(crate);
              addSensor(CAMERA.withTruth(CameraSpec.Truth.FLOW, CameraSpec.Truth.INSTANCES))
                  .addListener(left::add);
              addSensor(CAMERA.withMount(new Mount(0, 1, 0, 0, 0, 0))).addListener(right::add);
              sensors.get(1).addListener(reading -> app.enqueue(() -> crate.move(-0.2f, 0, 0)));
              sensors.forEach(sensor -> sensor.setRate(20));
              return new Recorder(sensors.get(0), folder);
            });
    game.until(
        () -> {
          sensors.forEach(sensor -> sensor.setEnabled(right.size() < 4));
          return right.size() >= 4;
        });
    game.run(recorder::close);
    double focal = CAMERA.lens().k().fx();
    for (int i = 0; i < 3; i++) {
      InstanceMask.Instance seen = left.get(i).frame().instances().instances().get(0);
      InstanceMask.Instance beside = right.get(i).frame().instances().instances().get(0);
      assertThat(left.get(i).time()).isEqualTo(right.get(i).time());
      assertThat(beside.thing()).isEqualTo(seen.thing());
      assertThat((double) seen.box().get(0) - beside.box().get(0))
          .isCloseTo(focal / 10, within(1.0));
      int pixel = 320 * 120 + seen.box().get(0) + 5;
      assertThat(Arrays.copyOfRange(left.get(i).flow(), 2 * pixel, 2 * pixel + 2))
          .containsExactly(new float[] {(float) (0.02 * focal), 0}, within(0.01f));
    }
    assertThat(left).hasSameSizeAs(right);
    assertThat(left.get(left.size() - 1).flow()[0]).isNaN();
    assertThat(Dataset.open(folder).classes()).contains(CRATE);
    assertThat(Dataset.open(folder).frames())
        .hasSameSizeAs(left)
        .allSatisfy(Dataset.open(folder)::verify);
    assertThatThrownBy(() -> new Recorder(sensors.get(0), folder))
        .hasMessageContaining("holds a dataset already");
  }

  @Test
  void inAMovedWorldWhatStandsStillHasNoFlowAndWhatIsGoneHasUnknownFlow() throws Exception {
    state = new TerralaneState(HILLS);
    List<Reading> readings = new CopyOnWriteArrayList<>();
    Geometry crate = new Geometry("crate", new Box(1, 1, 1), material("Light/Lighting"));
    Sensor sensor =
        game.call(
            () -> {
              state.getNode().move(30, 0, 0);
              state.addListener(
                  new BuildListener() {
                    @Override
                    public void built(World world) {
                      // From here the road is in sight, but not underfoot.
                      rig.setLocalTransform(state.getRoadPose(100, 9));
                      rig.move(0, 9, 0);
                      crate.setLocalTranslation(rig.localToWorld(new Vector3f(0, 0, 9), null));
                      scene.attachChild(crate);
                    }

                    @Override
                    public void failed(Throwable cause) {}
                  });
              app.getStateManager().attach(state);
              return addSensor(CAMERA.withTruth(CameraSpec.Truth.FLOW));
            });
    sensor.addListener(readings::add);
    game.run(sensor::trigger);
    game.until(state::isReady);
    game.frames(1);
    game.run(crate::removeFromParent);
    read(sensor);
    Frame frame = readings.get(0).frame();
    float[] flow = readings.get(0).flow();
    assertThat(readings.get(0).lanes()).hasSize(3);
    assertThat(frame.labels().data())
        .contains(SurfaceClass.VEGETATION.id(), SurfaceClass.OTHER.id());
    assertThat(
            IntStream.range(0, flow.length)
                .filter(
                    i ->
                        frame.labels().data()[i / 2] == SurfaceClass.OTHER.id()
                            ? !Float.isNaN(flow[i])
                            : !(Math.abs(flow[i]) < 0.01))
                .count())
        .isZero();
  }

  @Test
  void inAWorldAGamesTruckHidesLanesCastsAShadowAndLeavesTheWindowAlone() throws Exception {
    attach(HILLS.toBuilder().sky(SkySpec.DEFAULT.withSun(0, 90)).build());
    Geometry truck = new Geometry("truck", new Box(2.5f, 1, 1), material("Light/PBRLighting"));
    CRATE.putOn(truck);
    game.run(
        () -> {
          state.getNode().move(40, 7, -25).rotate(0, 0.6f, 0);
          rig.setLocalTransform(state.getRoadPose(420, 1.75));
          truck.setLocalTransform(state.getRoadPose(432, 0));
          truck.move(0, 1.6f, 0).setShadowMode(RenderQueue.ShadowMode.Cast);
          scene.addLight(state.getSun());
        });
    game.frames(20);
    game.until(() -> workerThreads() == 0);
    byte[] window = game.screenshot();
    Sensor sensor = addSensor(CAMERA.withMount(Mount.DEFAULT).withShadows(true));
    Reading open = read(sensor);
    assertThat(game.screenshot()).isEqualTo(window);
    game.run(() -> scene.attachChild(truck));
    Reading blocked = read(sensor);

    assertThat(open.frame().instances().instances())
        .extracting(instance -> instance.thing().name())
        .contains("dash");
    assertThat(open.lanes()).extracting(Lane::label).containsExactly(253, 254, 255);
    List<Lane.Point> behind =
        blocked.lanes().stream()
            .flatMap(lane -> lane.points().stream())
            .filter(point -> point.x() > 1 && point.x() < 318 && point.y() > 1 && point.y() < 238)
            .filter(
                point ->
                    IntStream.range(0, 4)
                        .allMatch(
                            i ->
                                blocked
                                        .frame()
                                        .labels()
                                        .get((int) point.x() + i % 2, (int) point.y() + i / 2, 0)
                                    == 40))
            .toList();
    assertThat(behind).hasSizeGreaterThan(20).noneMatch(Lane.Point::visible);
    assertThat(
            IntStream.range(0, 320 * 240)
                .filter(
                    i ->
                        blocked.frame().labels().data()[i] == 40
                            && blocked.frame().shape().data()[i] != 0))
        .isEmpty();
    Lens.Spot under =
        open.frame()
            .lens()
            .project(
                open.frame()
                    .pose()
                    .toCamera(
                        Vectors.fromEngine(
                            game.call(() -> state.getRoadPose(432, 1).getTranslation()))))
            .orElseThrow();
    ToIntFunction<Reading> green =
        reading ->
            reading
                .frame()
                .picture()
                .get((int) Math.round(under.x()), (int) Math.round(under.y()), 1);
    assertThat(green.applyAsInt(blocked)).isLessThan(green.applyAsInt(open) - 15);
  }
}
