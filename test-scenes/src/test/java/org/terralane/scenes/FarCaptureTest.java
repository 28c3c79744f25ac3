package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.grid.Vec3;
import org.terralane.render.CarView;
import org.terralane.render.SurfaceClass;
import org.terralane.road.Road;
import org.terralane.sensor.Frame;
import org.terralane.sensor.Lane;
import org.terralane.sensor.LaneTracer;
import org.terralane.world.Lens;
import org.terralane.world.Pose;
import org.terralane.world.internal.drive.EgoPath;

/** Holds captures 50 km from the origin to the bounds that hold beside it. */
@Tag("slow")
class FarCaptureTest {
  private static final double STEP = 0.0003;
  private static RenderFixture fixture;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    fixture =
        new RenderFixture(
            LongRoad.in(folder, "sky.headlights=true", "road.lines=[{pattern: solid}]"));
  }

  @AfterAll
  static void close() {
    fixture.close();
  }

  /** Returns the station at which the road reaches an x. */
  private static double stationAt(double x) {
    double station = 0;
    for (int i = 0; i < 30; i++) {
      station += x - fixture.road().point(station, 0).x();
    }
    return station;
  }

  private static CarView carAt(Pose pose) {
    CarView car = fixture.view.garage().add("car:test", 0);
    car.place(pose);
    return car;
  }

  private static Pose moved(Pose pose, Vec3 by) {
    return new Pose(pose.position().plus(by), pose.right(), pose.down(), pose.forward());
  }

  private static double worst(String what, double x, IntStream cases, IntToDoubleFunction error) {
    double worst = cases.mapToDouble(error).map(Math::abs).max().orElseThrow();
    System.out.printf(Locale.ROOT, "MEASURE %s at x = %.0f: %.6f%n", what, x, worst);
    return worst;
  }

  private static IntStream pixels(Frame frame, SurfaceClass surface) {
    return IntStream.range(0, frame.depth().length)
        .filter(i -> frame.labels().data()[i] == surface.id());
  }

  private static Vec3 pointOf(Frame frame, int pixel) {
    int width = frame.lens().width();
    return RenderFixture.unproject(frame, pixel % width, pixel / width);
  }

  @ParameterizedTest
  @ValueSource(doubles = {300, 35_000})
  void depthFollowsStepsOfAThirdOfAMillimetre(double x) {
    // The camera moves along its axis toward the back of a car.
    Pose parked = new EgoPath(fixture.world).egoPoseAt(stationAt(x), 0);
    CarView car = carAt(parked);
    Pose eye = moved(parked, parked.forward().times(-5).plus(Vec3.UP.times(0.6)));
    int middle = 135 * 480 + 240;
    Frame first = fixture.capture(eye);
    assertThat(first.labels().data()[middle]).isEqualTo((byte) SurfaceClass.VEHICLE.id());
    IntToDoubleFunction cameraSteps =
        i ->
            fixture.capture(moved(eye, eye.forward().times(i * STEP))).depth()[middle]
                - (first.depth()[middle] - i * STEP);
    double ofCamera = worst("camera steps, m", x, IntStream.range(1, 9), cameraSteps);
    IntToDoubleFunction carSteps =
        i -> {
          car.place(moved(parked, eye.forward().times(i * STEP)));
          return fixture.capture(eye).depth()[middle] - (first.depth()[middle] + i * STEP);
        };
    double ofCar = worst("car steps, m", x, IntStream.range(1, 9), carSteps);
    car.node().removeFromParent();
    assertThat(List.of(ofCamera, ofCar)).allMatch(error -> error < STEP / 3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {300, 35_000})
  void paintLiesUnderTheLanePoints(double x) {
    // From 0.6 m a pixel spans 1.5 mm, and the center of a solid line's mask is finer still.
    Road road = fixture.road();
    double start = stationAt(x);
    IntToDoubleFunction offCenter =
        i -> {
          double station = start + 1.37 * i;
          Frame frame = fixture.captureFromAbove(station, 0, 0.6);
          Lane lane =
              LaneTracer.ahead(fixture.world.builtRoad(), station - 0.5, frame).stream()
                  .filter(line -> line.points().get(0).visible())
                  .findFirst()
                  .orElseThrow();
          assertThat(lane.points().get(0).world().minus(road.point(station, 0)).length())
              .isLessThan(1e-6);
          return IntStream.range(125 * 480, 145 * 480)
                  .filter(pixel -> frame.shape().data()[pixel] != 0)
                  .map(pixel -> pixel % 480)
                  .average()
                  .orElseThrow()
              - lane.points().get(0).x();
        };
    assertThat(worst("lane, pixels", x, IntStream.range(0, 10), offCenter)).isLessThan(0.8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {300, 35_000})
  void flowFollowsACarAndTheCamera(double x) {
    Pose parked = new EgoPath(fixture.world).egoPoseAt(stationAt(x), 0);
    CarView car = carAt(parked);
    Pose eye = moved(parked, parked.forward().times(-5).plus(Vec3.UP));
    Frame frame = fixture.capture(eye);
    Pose driven = new EgoPath(fixture.world).egoPoseAt(stationAt(x) + 0.7, 0.1);
    car.place(driven);
    Pose next = moved(eye, new Vec3(0.4001, 0, 0.0303));
    float[] flow = fixture.camera.flowToward(next).get();
    car.node().removeFromParent();
    IntToDoubleFunction error =
        i -> {
          Vec3 point = driven.toWorld(parked.toCamera(pointOf(frame, i)));
          Lens.Spot spot = frame.lens().project(next.toCamera(point)).orElseThrow();
          return Math.hypot(spot.x() - i % 480 - flow[2 * i], spot.y() - i / 480 - flow[2 * i + 1]);
        };
    assertThat(worst("flow, pixels", x, pixels(frame, SurfaceClass.VEHICLE), error))
        .isLessThan(0.02);
  }

  /** The last two places are where the meshes' origin changes. */
  @ParameterizedTest
  @ValueSource(doubles = {300, 4096, 34_304})
  void thePavementIsWholeAndAtItsDepth(double x) {
    Road road = fixture.road();
    IntToDoubleFunction height =
        i -> {
          Frame frame = fixture.captureFromAbove(stationAt(x) + i, 0, 2);
          assertThat(frame.labels().data())
              .containsOnly(SurfaceClass.ROAD.id(), SurfaceClass.MARKING.id());
          return IntStream.range(0, frame.depth().length / 97)
              .mapToObj(pixel -> pointOf(frame, 97 * pixel))
              .mapToDouble(
                  point -> {
                    Road.Place place = road.locate(point).orElseThrow();
                    return Math.abs(point.y() - road.height(place.station(), place.offset()));
                  })
              .max()
              .orElseThrow();
        };
    assertThat(worst("pavement, m", x, IntStream.range(-7, 14), height)).isLessThan(0.002);
  }

  @Test
  void framesAreTheSameInAnyOrder() {
    EgoPath path = new EgoPath(fixture.world);
    List<Pose> poses =
        List.of(35_000, 300, -35_000, 34_900).stream().map(x -> path.poseAt(stationAt(x))).toList();
    List<Frame> frames = poses.stream().map(fixture::capture).toList();
    for (int i : new int[] {1, 0, 3, 2}) {
      Frame again = fixture.capture(poses.get(i));
      assertThat(again.pose()).isEqualTo(poses.get(i));
      assertThat(again.picture().data()).isEqualTo(frames.get(i).picture().data());
      assertThat(again.depth()).isEqualTo(frames.get(i).depth());
    }
  }
}
