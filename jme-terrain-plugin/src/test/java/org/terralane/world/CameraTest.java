package org.terralane.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.terralane.check.BadInputException;
import org.terralane.format.internal.text.Json;
import org.terralane.grid.Vec3;
import org.terralane.marking.Wear;
import org.terralane.scene.internal.SceneWriter;
import org.terralane.world.internal.drive.Extrinsics;
import org.terralane.world.internal.drive.FrameSettings;

class CameraTest {
  private static final Intrinsics K = new Intrinsics(1000, 1010, 650, 350);
  private static final Pose NORTHWARD =
      Pose.looking(new Vec3(10, 2, 30), new Vec3(0, 0, -1), Vec3.UP);

  /** The pixels are those of OpenCV 4.6's projectPoints. */
  @ParameterizedTest
  @CsvSource({
    "0.5,-0.3,1,1105.42548,73.94347912",
    "-2,1,4,187.63305664,583.49530640",
    "0.01,0.7,1.1,657.38924055,930.10124155"
  })
  void projectsAsOpenCvDoes(double x, double y, double z, double u, double v) {
    Lens.Spot spot =
        new Lens(1280, 720, K, new Distortion(-0.28, 0.09, 0.001, -0.002, -0.01))
            .project(new Vec3(x, y, z))
            .orElseThrow();
    assertThat(new double[] {spot.x(), spot.y()})
        .containsExactly(new double[] {u, v}, within(1e-6));
  }

  @Property(seed = "6", tries = 300)
  void aPixelsRayLeadsBackToItAndLiesOnThePinhole(
      @ForAll @DoubleRange(min = -0.22, max = 0.4) double k1,
      @ForAll @DoubleRange(min = 0, max = 0.2) double k2,
      @ForAll @DoubleRange(min = -0.01, max = 0.01) double p,
      @ForAll @IntRange(max = 1279) int x,
      @ForAll @IntRange(max = 719) int y) {
    Lens lens = new Lens(1280, 720, K, new Distortion(k1, k2, p, -p / 2, 0));
    Lens.Spot back = lens.project(lens.ray(x, y).times(7)).orElseThrow();
    assertThat(new double[] {back.x(), back.y()})
        .containsExactly(new double[] {x, y}, within(1e-6));
    Lens.Spot onPlate = lens.pinhole(true).project(lens.ray(x, y)).orElseThrow();
    assertThat(lens.pinhole(true).contains(onPlate.x(), onPlate.y())).isTrue();
  }

  @Test
  void aPointBeyondTheFoldIsNotTakenBackIntoThePicture() {
    // The polynomial alone would put this point 0.05 from the axis.
    assertThat(
            new Lens(1280, 720, K, new Distortion(-0.2, 0, 0, 0, 0)).project(new Vec3(2.21, 0, 1)))
        .isEmpty();
    // This one dips and then grows again.
    assertThat(
            new Lens(1280, 720, K, new Distortion(-0.5, 0.06, 0, 0, 0))
                .project(new Vec3(2.4, 0, 1)))
        .isEmpty();
  }

  @Test
  void aMountTurnsAsItsNamesSay() {
    assertThat(new Mount(1, 2, 3, 0, 0, 0).on(NORTHWARD).position()).isEqualTo(new Vec3(12, 3, 27));
    assertThat(new Mount(0, 0, 0, 30, 0, 0).on(NORTHWARD).forward().y())
        .isCloseTo(0.5, within(1e-12));
    assertThat(new Mount(0, 0, 0, 0, 90, 0).on(NORTHWARD).forward().x())
        .isCloseTo(1, within(1e-12));
    assertThat(new Mount(0, 0, 0, 0, 0, 30).on(NORTHWARD).right().y())
        .isCloseTo(-0.5, within(1e-12));
  }

  @Property(seed = "7")
  void theCarrierIsFoundAgainUnderItsCamera(
      @ForAll @IntRange(min = -90, max = 90) int pitch,
      @ForAll @IntRange(min = -180, max = 180) int yaw,
      @ForAll @IntRange(min = -180, max = 180) int roll) {
    Mount mount = new Mount(1.2, -0.4, 2, pitch, yaw, roll);
    Pose camera = mount.on(NORTHWARD);
    Vec3 probe = new Vec3(3, -5, 7);
    assertThat(camera.right().cross(camera.down()).minus(camera.forward()).length())
        .isLessThan(1e-12);
    assertThat(
            Extrinsics.vehiclePose(mount, camera)
                .toWorld(probe)
                .minus(NORTHWARD.toWorld(probe))
                .length())
        .isLessThan(1e-9);
  }

  @ParameterizedTest
  @CsvSource({"6,90,0", "12,180,41.2", "18:00,270,0", "24,360,-41.2", "15:30,240,23.64"})
  void theHourPlacesTheSun(String time, double azimuth, double elevation) {
    SkySpec sky = WorldSpec.preset("satory", "sky.time=" + time).sky();
    assertThat(new double[] {sky.sunAzimuth(), sky.sunElevation()})
        .containsExactly(new double[] {azimuth, elevation}, within(0.02));
  }

  @Test
  void everyKeyIsWrittenAndReadBack(@TempDir Path folder) throws IOException {
    WorldSpec spec =
        WorldSpec.preset(
            "satory",
            "sky={time: 21, wet: 0.5, headlights: off}",
            "drive.vary={every: 5, wear: [0, 0.5], time: [20, 4]}",
            "camera={K: [[1000, 0, 650], [0, 1010, 350], [0, 0, 1]], distortion: [[-0.2, 0.05, 0.001, 0]], mount: {height: 2, yaw: 180}, exposure: 1, vignetting: 0.2, blur: 0.7, shotNoise: 0.02, readNoise: 0.001, shadows: no, truth: 'flow, normals', format: jpg}");
    assertThat(spec.camera())
        .isEqualTo(
            CameraSpec.DEFAULT
                .withK(K)
                .withDistortion(new Distortion(-0.2, 0.05, 0.001, 0, 0))
                .withMount(new Mount(2, 0, 0, -3, 180, 0))
                .withOptics(new Optics(1, 0.2, 0.7, 0.02, 0.001))
                .withShadows(false)
                .withTruth(CameraSpec.Truth.NORMALS, CameraSpec.Truth.FLOW)
                .withFormat(CameraSpec.Format.JPEG));
    assertThat(
            WorldSpec.load(
                Files.writeString(
                    folder.resolve("scene.json"), Json.document(SceneWriter.document(spec)))))
        .isEqualTo(spec);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "camera.distortion=[-0.9, 0, 0, 0, 0]|camera.distortion folds back within the picture",
        "camera.distortion=[0, 0, 0, 0, 0, 0.1, 0, 0]|must be a list of 4 or 5 numbers",
        "camera.K=[[1000, 2, 640], [0, 1000, 360], [0, 0, 1]]|with no skew",
        "camera.K=[[1000, 0, 0], [0, 1000, 0], [640, 360, 1]]|camera.K must be [[fx, 0, cx]",
        "camera.K=[[2000, 0, 1920], [0, 2000, 1080], [0, 0, 1]]|does not suit 1280x720",
        "camera.truth=depth|must be one of flow, instances, normals",
        "drive.vary.wear=[0.5, 0]|drive.vary.wear must have its lower end first",
        "drive.vary.wet=[0, 2]|drive.vary.wet must be in 0..1"
      })
  void refusesWhatCannotBeDrawn(String change, String message) {
    assertThatThrownBy(() -> WorldSpec.preset("satory", change))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSequenceSharesItsDrawsAndNoRangeDisturbsAnother() {
    WorldSpec spec =
        WorldSpec.preset(
            "satory",
            "road.wear.cracking=0.3",
            "drive.vary={every: 3, wear: [0.1, 0.6], time: [20, 4], visibility: [100, 10000]}");
    List<FrameSettings> takes =
        IntStream.range(0, 900).mapToObj(frame -> FrameSettings.of(spec, frame)).toList();
    assertThat(takes.get(3)).isEqualTo(takes.get(5)).isNotEqualTo(takes.get(6));
    assertThat(takes)
        .allSatisfy(
            take -> {
              assertThat(take.spec().road().wear())
                  .isEqualTo(Wear.of(take.sampled().get(Variation.Knob.WEAR)).withScars(0.3, 0));
              assertThat(take.spec().sky().sunElevation()).isLessThan(-19);
            });
    assertThat(takes.stream().filter(take -> take.spec().sky().visibility() < 1000).count())
        .isBetween(380L, 520L);
    assertThat(
            FrameSettings.of(
                    WorldSpec.preset("satory", "drive.vary={every: 3, wear: [0.1, 0.6]}"), 7)
                .sampled()
                .get(Variation.Knob.WEAR))
        .isEqualTo(takes.get(7).sampled().get(Variation.Knob.WEAR));
  }
}
