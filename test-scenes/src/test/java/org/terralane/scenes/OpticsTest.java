package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.grid.Vec3;
import org.terralane.grid.internal.math.ScalarMath;
import org.terralane.render.SurfaceClass;
import org.terralane.sensor.Frame;
import org.terralane.sensor.Lane;
import org.terralane.sensor.LaneTracer;
import org.terralane.world.WorldSpec;
import org.terralane.world.internal.drive.EgoPath;

/** What the camera and the weather do to the picture, and what they leave of the ground truth. */
class OpticsTest {
  private static final String DISTORTED =
      "camera={width: 480, height: 270, K: [[400, 0, 251], [0, 410, 128], [0, 0, 1]], distortion: [-0.3, 0.1, 0.004, -0.003, 0], mount: {roll: 2}}";
  private static final Map<Lighting, Frame> RELIT = new EnumMap<>(Lighting.class);
  private static Frame plain;

  /** The changes that one camera can capture in turn. */
  private enum Lighting {
    UNDEREXPOSED("camera.exposure=-2"),
    THIN_FOG("sky.visibility=400", "camera.exposure=-1"),
    THICK_FOG("sky.visibility=40", "camera.exposure=-1"),
    WET("sky.wet=0.8"),
    NIGHT("sky.time=0", "camera.exposure=-1"),
    WET_NIGHT("sky.time=0", "camera.exposure=-1", "sky.wet=1"),
    NO_HEADLIGHTS("sky.time=0", "sky.headlights=off");

    final String[] changes;

    Lighting(String... changes) {
      this.changes = changes;
    }
  }

  private static WorldSpec scene(String... changes) {
    return WorldSpec.load(
        Cli.HILLS,
        Stream.concat(
                Stream.of(
                    "road.wear=new",
                    "road.lines=[{pattern: solid}]",
                    "camera={width: 480, height: 270, shadows: false}",
                    "sky.clouds=0"),
                Stream.of(changes))
            .toArray(String[]::new));
  }

  /** Captures the scene with other optics, which takes a camera of its own. */
  private static Frame withOptics(String... changes) {
    try (RenderFixture fixture = new RenderFixture(scene(changes))) {
      return assertSameGroundTruth(fixture.capture(plain.pose()));
    }
  }

  private static Frame relit(Lighting lighting) {
    return assertSameGroundTruth(RELIT.get(lighting));
  }

  /** No change of light or optics alters the ground truth. */
  private static Frame assertSameGroundTruth(Frame frame) {
    assertThat(frame.labels().data()).isEqualTo(plain.labels().data());
    assertThat(frame.paint().data()).isEqualTo(plain.paint().data());
    assertThat(frame.depth()).isEqualTo(plain.depth());
    return frame;
  }

  @BeforeAll
  static void captureEachLighting() {
    try (RenderFixture fixture = new RenderFixture(scene())) {
      plain = fixture.capture(new EgoPath(fixture.world).poseAt(60));
      for (Lighting lighting : Lighting.values()) {
        fixture.relight(scene(lighting.changes));
        RELIT.put(lighting, fixture.capture(plain.pose()));
      }
    }
  }

  private static double light(Frame frame, int pixel) {
    return ScalarMath.fromSrgb((frame.picture().data()[3 * pixel + 1] & 0xFF) / 255.0);
  }

  private static IntStream pixels(SurfaceClass surface, double near, double far) {
    return IntStream.range(0, plain.depth().length)
        .filter(
            i ->
                plain.labels().data()[i] == surface.id()
                    && plain.depth()[i] >= near
                    && plain.depth()[i] <= far);
  }

  private static double mean(Frame frame, SurfaceClass surface, double near, double far) {
    return pixels(surface, near, far).mapToDouble(i -> light(frame, i)).average().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "camera.quality=high",
        "camera.quality=fast",
        DISTORTED,
        "camera={width: 480, height: 270, quality: fast, distortion: [0.25, 0, 0, 0]}"
      })
  void lanesLandWithinHalfAPixelOfTheMiddleOfTheDrawnLine(String camera) {
    DoubleSummaryStatistics inPicture = new DoubleSummaryStatistics();
    DoubleSummaryStatistics inMask = new DoubleSummaryStatistics();
    try (RenderFixture fixture =
        new RenderFixture(scene(camera, "camera.shadows=false", "camera.exposure=-2"))) {
      for (int station = 0; station < 700; station += 140) {
        Frame frame = fixture.capture(new EgoPath(fixture.world).poseAt(station));
        for (Lane lane : LaneTracer.ahead(fixture.world.builtRoad(), station, frame)) {
          List<double[]> rows = new ArrayList<>();
          IntStream.range(1, 50)
              .forEach(
                  i ->
                      measure(
                          frame,
                          lane.label(),
                          lane.points().get(i - 1),
                          lane.points().get(i),
                          rows));
          // One row of a mask tells a middle only to half a pixel, so three are taken together.
          for (int i = 2; i < rows.size(); i++) {
            inPicture.accept(
                Math.abs(rows.subList(i - 2, i + 1).stream().mapToDouble(row -> row[0]).sum() / 3));
            inMask.accept(
                Math.abs(rows.subList(i - 2, i + 1).stream().mapToDouble(row -> row[1]).sum() / 3));
          }
        }
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %d rows; picture %.3f mean, %.3f worst; mask %.3f mean, %.3f worst%n",
        camera,
        inMask.getCount(),
        inPicture.getAverage(),
        inPicture.getMax(),
        inMask.getAverage(),
        inMask.getMax());
    assertThat(inMask.getCount()).isGreaterThan(800);
    assertThat(List.of(inPicture.getMax(), inMask.getMax())).allMatch(pixels -> pixels < 0.5);
  }

  /**
   * On each row between two points, takes how far the middles of the picture's light and of the
   * mask's run lie from the lane, square to it.
   */
  private static void measure(
      Frame frame, int label, Lane.Point near, Lane.Point far, List<double[]> rows) {
    double slope = (far.x() - near.x()) / (far.y() - near.y());
    for (int row = (int) near.y();
        row > far.y() && near.visible() && far.visible() && Math.abs(slope) < 4;
        row--) {
      double x = near.x() + slope * (row - near.y());
      int y = row;
      if (x > 30 && x < 450) {
        IntSummaryStatistics run =
            IntStream.rangeClosed((int) x - 22, (int) x + 22)
                .filter(column -> frame.shape().get(column, y, 0) == label)
                .summaryStatistics();
        double weight = 0;
        double moment = 0;
        double road =
            0.5
                * (light(frame, 480 * y + run.getMin() - 4)
                    + light(frame, 480 * y + run.getMax() + 4));
        for (int column = run.getMin() - 3; column <= run.getMax() + 3; column++) {
          weight += light(frame, 480 * y + column) - road;
          moment += (light(frame, 480 * y + column) - road) * column;
        }
        rows.add(
            new double[] {
              (moment / weight - x) / Math.hypot(1, slope),
              (run.getAverage() - x) / Math.hypot(1, slope)
            });
      }
    }
  }

  @Test
  void aStopHalvesTheLightAndVignettingTakesItsShareInTheCorner() {
    Frame dim = withOptics("camera.exposure=-1", "camera.vignetting=0.6");
    IntToDoubleFunction kept =
        first ->
            IntStream.range(first, first + 6)
                .mapToDouble(i -> light(dim, i) / light(plain, i))
                .average()
                .orElseThrow();
    assertThat(kept.applyAsDouble(480 * 269)).isCloseTo(0.5 * 0.4, within(0.015));
    assertThat(kept.applyAsDouble(480 * 150 + 237)).isCloseTo(0.5, within(0.015));
  }

  @Test
  void blurIsAGaussianInLinearLight() {
    Frame blurred = withOptics("camera.blur=2", "camera.exposure=-2");
    Frame sharp = relit(Lighting.UNDEREXPOSED);
    for (int y = 100; y < 260; y += 3) {
      for (int x = 10; x < 470; x += 7) {
        double sum = 0;
        for (int i = 0; i < 17 * 17; i++) {
          int dx = i % 17 - 8;
          int dy = i / 17 - 8;
          sum +=
              Math.exp(-(dx * dx + dy * dy) / 8.0)
                  / (8 * Math.PI)
                  * light(sharp, 480 * (y + dy) + x + dx);
        }
        assertThat(255 * ScalarMath.toSrgb(sum))
            .isCloseTo(blurred.picture().get(x, y, 1), within(1.2));
      }
    }
  }

  @Test
  void noiseHasItsVarianceAndIsNewInEachFrame() {
    Frame noisy = withOptics("camera.shotNoise=0.05", "camera.readNoise=0.015");
    int[] road = pixels(SurfaceClass.ROAD, 0, 30).toArray();
    IntToDoubleFunction deviation =
        i -> (light(noisy, i) - light(plain, i)) / Math.sqrt(0.0025 * light(plain, i) + 0.000225);
    assertThat(IntStream.of(road).mapToDouble(deviation).average().orElseThrow())
        .isCloseTo(0, within(0.03));
    assertThat(IntStream.of(road).mapToDouble(deviation).map(z -> z * z).average().orElseThrow())
        .isCloseTo(1, within(0.05));
    assertThat(
            IntStream.of(road)
                .mapToDouble(i -> deviation.applyAsDouble(i) * deviation.applyAsDouble(i - 1))
                .average()
                .orElseThrow())
        .isCloseTo(0, within(0.03));
    try (RenderFixture fixture =
        new RenderFixture(scene("camera.shotNoise=0.05", "camera.readNoise=0.015"))) {
      Frame next = fixture.camera.capture(plain.pose(), plain.pose(), 1);
      assertThat(
              IntStream.of(road)
                  .mapToDouble(
                      i -> deviation.applyAsDouble(i) * (light(next, i) - light(plain, i)) / 0.022)
                  .average()
                  .orElseThrow())
          .isCloseTo(0, within(0.03));
      assertThat(fixture.capture(plain.pose()).picture().data()).isEqualTo(noisy.picture().data());
    }
  }

  @Test
  void fogLeavesTheContrastThatKoschmiederGives() {
    Frame thin = relit(Lighting.THIN_FOG);
    Frame thick = relit(Lighting.THICK_FOG);
    double air = mean(thick, SurfaceClass.SKY, 0, 0);
    assertThat(
            (air - mean(thick, SurfaceClass.ROAD, 9.5, 10.5))
                / (air - mean(thin, SurfaceClass.ROAD, 9.5, 10.5)))
        .isCloseTo(Math.pow(0.02, 10 / 40.0 - 10 / 400.0), within(0.03));
  }

  @Test
  void aWetRoadIsDarkerUnderfootAndMirrorsTheSkyAhead() {
    Frame wet = relit(Lighting.WET);
    assertThat(mean(wet, SurfaceClass.ROAD, 0, 5))
        .isLessThan(0.85 * mean(plain, SurfaceClass.ROAD, 0, 5));
    assertThat(mean(wet, SurfaceClass.ROAD, 25, 60))
        .isGreaterThan(1.3 * mean(wet, SurfaceClass.ROAD, 0, 5));
  }

  @Test
  void atNightPaintIsRetroreflectiveUnlessItIsWet() {
    ToDoubleFunction<Frame> contrast =
        frame -> mean(frame, SurfaceClass.MARKING, 15, 30) / mean(frame, SurfaceClass.ROAD, 15, 30);
    Frame night = relit(Lighting.NIGHT);
    assertThat(mean(night, SurfaceClass.SKY, 0, 0)).isLessThan(0.005);
    assertThat(contrast.applyAsDouble(night)).isGreaterThan(2 * contrast.applyAsDouble(plain));
    assertThat(mean(relit(Lighting.WET_NIGHT), SurfaceClass.MARKING, 15, 30))
        .isLessThan(0.5 * mean(night, SurfaceClass.MARKING, 15, 30));
    assertThat(mean(relit(Lighting.NO_HEADLIGHTS), SurfaceClass.MARKING, 0, 30)).isLessThan(0.01);
  }

  /**
   * A narrow camera sees few of the trees whose shadows it sees, and draws only what matters to it.
   */
  @Test
  void treesOutOfSightCastTheirShadowsIntoIt() {
    String[] scene = {
      "sky={sunElevation: 20, sunAzimuth: 100, clouds: 0}",
      "vegetation=[{model: broadleaf, density: 40}]",
      "camera.shadows=true"
    };
    List<Frame> frames = new ArrayList<>();
    for (int width : new int[] {480, 160}) {
      WorldSpec spec =
          scene(scene)
              .with(
                  "camera={width: "
                      + width
                      + ", height: 120, quality: fast, shadows: true, K: [300, 0, "
                      + (width - 1) / 2.0
                      + ", 0, 300, 59.5, 0, 0, 1]}");
      try (RenderFixture fixture = new RenderFixture(spec)) {
        frames.add(fixture.captureFromAbove(300, 0, 60));
      }
    }

    DoubleSummaryStatistics light = new DoubleSummaryStatistics();
    for (int i = 0; i < 160 * 120; i++) {
      light.accept(light(frames.get(1), i));
      assertThat(light(frames.get(1), i))
          .isCloseTo(light(frames.get(0), i / 160 * 480 + 160 + i % 160), within(0.02));
    }
    assertThat(light.getMax() / light.getMin()).isGreaterThan(3);
  }

  @Test
  void hillsCastShadowsWhereARayTowardTheSunMeetsThem() {
    String low = "sky={sunElevation: 12, sunAzimuth: 100}";
    Frame sunny;
    try (RenderFixture fixture = new RenderFixture(scene(low, "vegetation=none"))) {
      sunny = fixture.captureFromAbove(300, 0, 280);
    }
    DoubleSummaryStatistics inSun = new DoubleSummaryStatistics();
    DoubleSummaryStatistics inShade = new DoubleSummaryStatistics();
    try (RenderFixture fixture =
        new RenderFixture(scene(low, "vegetation=none", "camera.shadows=true"))) {
      Frame shaded = fixture.capture(sunny.pose());
      Vec3 sun = fixture.world.spec().sky().towardSun();
      for (int i = 0; i < sunny.depth().length; i += 17) {
        Vec3 point = RenderFixture.unproject(sunny, i % 480, i / 480);
        // The steepest tangent at which the land ahead rises over the ray.
        double cover =
            IntStream.range(3, 300)
                .mapToDouble(
                    step -> {
                      Vec3 at = point.plus(sun.times(step));
                      return (fixture.world.heightAt(at.x(), at.z()) - at.y()) / step;
                    })
                .max()
                .orElseThrow();
        if (sunny.depth()[i] > 0
            && Math.abs(cover) > 0.1
            && fixture.world.normalAt(point.x(), point.z()).dot(sun) > 0.15) {
          (cover > 0 ? inShade : inSun).accept(light(shaded, i) / light(sunny, i));
        }
      }
    }
    assertThat(inShade.getCount()).isGreaterThan(20);
    assertThat(inShade.getAverage()).isLessThan(0.85);
    assertThat(inSun.getAverage()).as("the land does not shade itself").isGreaterThan(0.998);
  }
}
